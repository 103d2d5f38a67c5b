/** An app's data, kept in `localStorage`. */
function createStore(name, initial = {}) {
  const key = `stack-view demo: ${name}`;
  const drawers = new Set();
  const read = () => JSON.parse(localStorage.getItem(key)) ?? structuredClone(initial);
  const redraw = () => drawers.forEach((draw) => draw(store.data));
  const store = {
    data: read(),
    change(edit) {
      edit(store.data);
      localStorage.setItem(key, JSON.stringify(store.data));
      redraw();
    },
    /** Calls `draw` now, and after each change for as long as `page` is in its stack. */
    keepDrawn(page, draw) {
      draw(store.data);
      drawers.add(draw);
      page.addEventListener('removed', () => drawers.delete(draw));
      return page;
    },
  };
  // The app may be open in another tab too.
  addEventListener('storage', () => {
    store.data = read();
    redraw();
  });
  return store;
}

/** Saves the named fields in a view as they change, and fills them in each page that it makes. */
function keepFields(view, store) {
  const restore = (root) => {
    for (const field of root.querySelectorAll('[name]:not(form.sign-in *)')) {
      const saved = store.data[field.name];
      if (saved === undefined) continue;
      if (field.type === 'checkbox') field.checked = saved;
      else if (field.type === 'radio') field.checked = field.value === saved;
      else field.value = saved;
    }
  };
  restore(view);
  // A page's events stop at its own stack, so these listen on their way down.
  for (const type of ['pageload', 'activating'])
    view.addEventListener(type, ({ target }) => restore(target), true);
  view.addEventListener('input', ({ target }) => {
    const { name, type, checked, value } = target;
    if (name && !target.closest('form.sign-in'))
      store.change((data) => (data[name] = type === 'checkbox' ? checked : value));
  });
}

// The landing page has a switch for this.
const preferences = createStore('preferences', { look: 'auto' });
document.documentElement.dataset.stackLook = preferences.data.look;

Object.assign(window, { createStore, keepFields, preferences });
