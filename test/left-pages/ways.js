// The ways in which a second page comes over a first one with the same content.
import { mount, SIZE, statusOf, until } from '../support/helpers.js';

/** Renders its content only once it is connected, as a hand-written component does. */
customElements.define(
  'late-page',
  class extends HTMLElement {
    connectedCallback() {
      if (!this.firstChild) this.innerHTML = this.content;
    }
  },
);

const section = (content) => `<section>${content}</section>`;
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

function templateOf(content) {
  return create('template', { innerHTML: section(content) });
}

const inStack = (add, remove = (stack) => stack.pop()) => ({ tag: 'stack-view', add, remove });
const takeOut = (stack) => stack.currentItem.remove();
const asTab = (tag, isLoaded) => ({
  tag,
  isLoaded,
  add(view, content) {
    view.append(isLoaded ? create('section', { innerHTML: content }) : templateOf(content));
    view.currentIndex = 1;
  },
  remove: (view) => (view.currentIndex = 0),
});

export const WAYS = {
  'a pushed template': inStack((stack, content) => stack.push(templateOf(content))),
  'a sheet': inStack((stack, content) =>
    stack.push({ item: templateOf(content), present: 'sheet' }),
  ),
  'a pushed element that renders late': inStack((stack, content) =>
    stack.push(create('late-page', { content })),
  ),
  "a framework's child": inStack(
    (stack, innerHTML) => stack.append(create('section', { innerHTML })),
    takeOut,
  ),
  'a child added as text': inStack(
    (stack, content) => stack.insertAdjacentHTML('beforeend', section(content)),
    takeOut,
  ),
  'a tab that is a template': asTab('switch-view', false),
  'a page of a swipe view': asTab('swipe-view', true),
};

/** Mounts a view with one page. `leave()` gives the second page, and `comeBack()` returns from it. */
export async function openWay({ tag, add, remove, isLoaded }, content, around = 'div') {
  const holder = await mount(
    `<${around}><${tag} style="${SIZE}">${section(content)}</${tag}></${around}>`,
  );
  const view = holder.firstElementChild;
  const atRest = () => until(() => !view.busy && statusOf(view.currentItem) === 'active');
  await atRest();
  return {
    view,
    first: view.currentItem,
    async leave(second = content) {
      add(view, second);
      await atRest();
      // One that is loaded ahead has run its code before it is current.
      return Object.assign(view.currentItem, { isNew: !isLoaded });
    },
    comeBack: () => (remove(view), atRest()),
  };
}

export function inEachWay(title, declare) {
  for (const [name, way] of Object.entries(WAYS))
    describe(`${title}, with ${name}`, () => declare((...args) => openWay(way, ...args), name));
}

/** Runs `action` while the document has these rules. */
export async function withRules(textContent, action) {
  const style = document.head.appendChild(create('style', { textContent }));
  try {
    await action();
  } finally {
    style.remove();
  }
}
