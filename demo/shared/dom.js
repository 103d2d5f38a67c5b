// These are classic scripts, so that the demos that load nothing also open from disk.

/** Sets the text of each `[data-text=name]` in `element` that `values` has, and its title and hue. */
function writeIn(element, values) {
  for (const field of element.querySelectorAll('[data-text]')) {
    if (field.dataset.text in values) field.textContent = values[field.dataset.text];
  }
  if (values.title) element.dataset.stackTitle = values.title;
  if (values.hue) element.style.setProperty('--hue', values.hue);
  return element;
}

/** Clones a template, and writes `values` in it. */
function fill(templateId, values = {}) {
  const { content } = document.getElementById(templateId);
  return writeIn(document.importNode(content.firstElementChild, true), values);
}

/** Gives `list` a child for each value. One whose `id` was there stays, so that focus can return to it. */
function drawList(list, values, templateId, draw) {
  const former = new Map([...list.children].map((child) => [child.dataset.id, child]));
  const children = values.map((value) => {
    const child = former.get(`${value.id}`) ?? fill(templateId);
    child.dataset.id = value.id;
    draw(child, value);
    return child;
  });
  for (const child of former.values()) if (!children.includes(child)) child.remove();
  for (const [index, child] of children.entries())
    if (list.children[index] !== child) list.insertBefore(child, list.children[index] ?? null);
}

Object.assign(window, { writeIn, fill, drawList });
