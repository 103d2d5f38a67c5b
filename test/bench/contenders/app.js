// One shop, for each way in. `h` is React's, Vue's or the one below.

const picture = (index) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><rect width="4" height="3" fill="hsl(${index * 7} 60%25 70%25)"/><circle cx="2" cy="1" r="1"/></svg>`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const image = (h, index) => h('img', { src: picture(index), width: 120, height: 90, alt: '' });
const field = (h, name) => h('label', null, name, h('input', { name }));
const sizes = (h) => h('select', null, ...[...'SML'].map((size) => h('option', null, size)));

/** `link` makes the way to the product's page. */
export const listPage = (h, link) =>
  h(
    'section',
    null,
    h('form', null, field(h, 'Search'), sizes(h), h('button', null, 'Filter')),
    link,
    ...times(120, (index) =>
      h(
        'article',
        null,
        image(h, index),
        h(
          'div',
          null,
          h('h2', null, `Lamp ${index}`),
          h('p', null, 'Brass and linen, ', h('em', null, 'made to order'), ' in three weeks.'),
          h('ul', null, ...['Warm', 'Dimmable', 'E27'].map((tag) => h('li', null, tag))),
          h('label', null, h('input', { type: 'checkbox' }), 'Compare'),
          h('button', null, 'Add'),
        ),
      ),
    ),
  );

export const productPage = (h) =>
  h(
    'section',
    null,
    h('h1', null, 'Lamp'),
    ...times(6, (index) => image(h, index)),
    h('form', null, ...times(12, (index) => field(h, `Line ${index}`)), sizes(h), h('textarea')),
    ...times(20, () => h('blockquote', null, h('b', null, 'Five stars'), ' It lights the hall.')),
  );

export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes ?? {})) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** The toolbar and the tabs around `stacks`. */
export const shell = (h, ...stacks) =>
  h(
    'main',
    null,
    h('stack-toolbar', { for: 'tabs' }),
    h('switch-view', { id: 'tabs' }, ...stacks),
    h('stack-tabs', { for: 'tabs', variant: 'bar' }),
  );

document.head.append(
  element(
    'style',
    null,
    `main { display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr); height: 100vh }
    article { display: flex; gap: 8px; margin: 8px; border-radius: 8px; box-shadow: 0 1px 3px #0004 }
    ul { display: flex; gap: 16px; padding: 0 } label { display: block }`,
  ),
);

const stackNow = () => document.querySelector('stack-view');
function arrival(go) {
  const arrived = new Promise((resolve) =>
    stackNow().addEventListener('stackchange', resolve, { once: true }),
  );
  go();
  return arrived.then(() => stackNow().finished);
}

export function offer(goBack = () => history.back()) {
  window.contender = {
    get stack() {
      return stackNow();
    },
    openProduct: () => arrival(() => stackNow().querySelector('a').click()),
    goBack: () => arrival(goBack),
  };
}
