/** Clones a template, and sets the text of each `[data-text=name]` in it from `values`. */
function fill(templateId, values) {
  const element = document.getElementById(templateId).content.firstElementChild.cloneNode(true);
  for (const field of element.querySelectorAll('[data-text]')) {
    field.textContent = values[field.dataset.text] ?? '';
  }
  if (values.title) element.dataset.stackTitle = values.title;
  if (values.hue) element.style.setProperty('--hue', values.hue);
  return element;
}

// A classic script, so that the demos that load nothing also open from disk.
window.fill = fill;
