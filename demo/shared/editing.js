/* global fill */

/** Asks a question in a sheet over `page`. It resolves to whether the user chose `action`. */
function confirmIn(page, { question, action, cancel = 'Cancel' }) {
  const stack = StackView.of(page);
  const sheet = fill('confirm', { title: question, question, action, cancel });
  sheet.querySelector('.danger').onclick = () => stack.popWithResult(true);
  return stack.pushForResult(sheet);
}

/** Makes `page` an editor of `values`, which asks before it loses a change. */
function editIn(page, values, save) {
  const form = page.querySelector('form');
  const fields = [...form.querySelectorAll('[name]')];
  for (const field of fields) field.value = values[field.name] ?? '';
  const before = fields.map(({ value }) => value);

  // With this attribute, the browser also asks before a reload or before it leaves the app.
  form.addEventListener('input', () => {
    const isChanged = fields.some(({ value }, index) => value !== before[index]);
    page.toggleAttribute('data-stack-unsaved', isChanged);
  });
  page.addEventListener('beforeback', (event) => {
    if (!page.hasAttribute('data-stack-unsaved')) return;
    const words = { question: 'Discard your changes?', action: 'Discard', cancel: 'Keep editing' };
    event.waitUntil(confirmIn(page, words));
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    save(Object.fromEntries(fields.map(({ name, value }) => [name, value.trim()])));
  });
  return page;
}

Object.assign(window, { confirmIn, editIn });
