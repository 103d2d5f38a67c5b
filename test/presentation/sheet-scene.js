import { byId, mount, page, part, runningIn, until } from '../support/helpers.js';

/** A stack under a bar, so that the viewport is plainly more than the stack. */
export async function mountApp(attributes = '', children = '') {
  await mount(`<button id="outside" style="display: block; height: 50px">Outside</button>
    <stack-view id="stack" style="width: 400px; height: 300px" ${attributes}>
      <section id="a" style="background: #fff"><button id="opener">Open</button></section>${children}
    </stack-view>`);
  await until(() => byId('stack').currentItem?.dataset.stackStatus === 'active');
  return byId('stack');
}

export function sheet(id = 's', data = {}, content = '<div style="height: 200px"></div>') {
  const item = page(id, content);
  Object.assign(item.dataset, { stackPresent: 'sheet', stackTitle: id, ...data });
  return item;
}

export const heightShown = (item) => Math.round(innerHeight - item.getBoundingClientRect().top);
export const handleOf = (stack) => part(stack, 'handle');
export const modalsIn = (stack) => stack.shadowRoot.querySelectorAll('dialog.modal').length;
export const atRest = (stack) => until(() => !stack.busy && !runningIn(stack).length);

export async function present(stack, ...args) {
  const item = stack.push(sheet(...args));
  await atRest(stack);
  return item;
}
