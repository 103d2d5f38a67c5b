import { withAttribute } from '../../api/attributes.js';
import { contains, matches, setAttribute } from '../../dom/members.js';
import { BACK_ATTRIBUTE, TRIGGER } from '../../input/clicks.js';
import { isAway, pagesAround } from '../../left-pages/standing.js';
import type { Plugin } from '../../plugins/plugin.js';

function submitButtonsOf(form: HTMLFormElement): HTMLButtonElement[] {
  const root = form.getRootNode() as ParentNode;
  return [...root.querySelectorAll<HTMLButtonElement>('button,input')].filter(
    (button) => button.form === form && /submit|image/.test(button.type),
  );
}

function isInOtherPage(button: Element, field: Element): boolean {
  const [page] = pagesAround(button);
  return !!page && !contains(page, field) && [button, field].some((one) => isAway(one, 'beside'));
}

function onKey(event: KeyboardEvent) {
  const field = event.composedPath()[0] as HTMLInputElement;
  if (event.key !== 'Enter' || !matches(field, 'input') || !field.form) return;
  const buttons = submitButtonsOf(field.form).filter((button) => button !== (field as Element));
  const own = buttons.filter((button) => !isInOtherPage(button, field));
  // A trigger sends no form. One that leads on will do where there is no other button.
  const meant =
    own.find((button) => !matches(button, TRIGGER)) ??
    own.find((button) => !matches(button, withAttribute(BACK_ATTRIBUTE)));
  for (const button of buttons.slice(0, meant && buttons.indexOf(meant))) {
    const type = button.getAttribute('type');
    // Not by `form=""`, after which Firefox does not give it its form back.
    button.type = 'button';
    setTimeout(() => button.type === 'button' && setAttribute(button, 'type', type));
  }
}

/**
 * Enter in a field presses the first submit button of its form. For that moment, this makes plain
 * buttons of those that the user cannot mean: a button of another page, and a back button.
 */
export const defaultButton: Plugin = {
  name: 'default-button',
  // `keypress` is the event on which a field sends its form. Adding the listener again does nothing.
  connect: (view) => view.getRootNode().addEventListener('keypress', onKey as EventListener, true),
};
