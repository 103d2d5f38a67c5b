// Runs the code that the page shows, in the look that is chosen. The demos take that look too.
const [app, code, looks] = ['app', 'code', 'looks'].map((id) => document.getElementById(id));
const sample = code.textContent;
const inLook = (look) => sample.replace('"ios"', `"${look}"`);

function showCode(look) {
  const parts = inLook(look).split(/((?<=<\/?)[\w-]+|"[^"]*"|(?:data-stack|swipe|back)-[\w-]+)/);
  const mark = (text) =>
    Object.assign(document.createElement('span'), {
      textContent: text,
      className: text.startsWith('"') ? 'value' : text.includes('-') ? 'ours' : 'tag',
    });
  code.replaceChildren(...parts.map((text, index) => (index % 2 ? mark(text) : text)));
}

looks.addEventListener('change', ({ target: { value: look } }) => {
  preferences.change((data) => (data.look = look));
  app.contentDocument.documentElement.dataset.stackLook = look;
  showCode(look);
});

const first = preferences.data.look === 'material' ? 'material' : 'ios';
looks.querySelector(`[value=${first}]`).checked = true;
showCode(first);
app.srcdoc = inLook(first)
  .replace('<script src="', '<link rel="stylesheet" href="landing/sample.css">$&../dist/')
  .replace('lake.svg', 'documents/$&');
