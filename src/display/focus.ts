import { attempt } from '../checks/errors.js';
import { contains, focus } from '../dom/members.js';
import { whenRendered } from '../dom/ready.js';
import { isRendered } from '../dom/support.js';
import { pathFrom } from '../dom/tree.js';
import { stacksAround } from '../views/nesting.js';

const madeFocusable = new WeakSet<Element>();

/** What has focus in the document that `near` is in. */
export function focusedElement(near?: Element | null): HTMLElement | null {
  let element = (near?.ownerDocument ?? document).activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** What to give focus back to later. An item that has it for want of anything better is not that. */
export function currentOpener(near: Element): HTMLElement | undefined {
  const focused = focusedElement(near);
  return focused && focused !== near.ownerDocument.body && !madeFocusable.has(focused)
    ? focused
    : undefined;
}

export function hasFocusIn(item: Element): boolean {
  const focused = focusedElement(item);
  return focused !== item.ownerDocument.body && pathFrom(focused).includes(item);
}

/** Whether focus is in `stack` or nowhere. Focus on something around the stack is nowhere. */
export function mayTakeFocus(stack: HTMLElement): boolean {
  const focused = focusedElement(stack);
  return (
    !focused ||
    // The usual cases, which need no walk.
    focused === stack.ownerDocument.body ||
    contains(stack, focused) ||
    pathFrom(stack).includes(focused) ||
    stacksAround(focused).some((around) => around === stack)
  );
}

/** Scrolling would pull a page that is still sliding in into view. */
function tryFocus(element: HTMLElement | null | undefined): boolean {
  const before = focusedElement(element);
  // WebKit would focus an element that no slot shows.
  if (element && isRendered(element)) attempt(() => focus(element, { preventScroll: true }));
  return element === before || focusedElement(element) !== before;
}

export function tryAutofocus(item: HTMLElement): boolean {
  return [item, item.shadowRoot].some((root) =>
    [...(root?.querySelectorAll<HTMLElement>('[autofocus]') ?? [])].some(tryFocus),
  );
}

/** Focuses `opener` if it still can be, else the `autofocus` element, else the item. */
export function moveFocusInto(item: HTMLElement, opener?: HTMLElement): void {
  if (hasFocusIn(item) || tryFocus(opener) || tryAutofocus(item)) return;
  focusItself(item);
  // The content may render later, and a toolbar shows the opener again only after this.
  const tryAgain = () => focusedElement(item) === item && (tryFocus(opener) || tryAutofocus(item));
  if (opener) setTimeout(tryAgain);
  else if ('updateComplete' in item) void whenRendered(item).then(tryAgain);
}

/** Focuses `item`, which is focusable for only that long if it was not. */
export function focusItself(item: HTMLElement): void {
  if (!item.hasAttribute('tabindex') && item.tabIndex < 0) {
    madeFocusable.add(item);
    // A negative tabindex on a shadow host would take all that is in it out of the tab order.
    item.tabIndex = item.shadowRoot ? 0 : -1;
    item.addEventListener('blur', onItemBlur);
  }
  tryFocus(item);
}

function onItemBlur(this: HTMLElement) {
  // Not when it is only the window that lost focus.
  if (focusedElement(this) !== this) undoFocusable(this);
}

export function undoFocusable(item: HTMLElement): void {
  if (!madeFocusable.delete(item)) return;
  item.removeEventListener('blur', onItemBlur);
  item.removeAttribute('tabindex');
}

/** Whether `item` has no `tabindex` of its author's. One that it has only for now is then the caller's. */
export function adoptTabIndex(item: HTMLElement): boolean {
  return madeFocusable.delete(item) || !item.hasAttribute('tabindex');
}
