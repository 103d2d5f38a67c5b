import type { Status } from './events.js';

/** A view sets these two on each of its loaded pages. */
export const STATUS_ATTRIBUTE = 'data-stack-status';
export const INDEX_ATTRIBUTE = 'data-stack-index';

/** The author sets these. */
export const TITLE_ATTRIBUTE = 'data-stack-title';
export const VISIBLE_ATTRIBUTE = 'data-stack-visible';
export const PRESENT_ATTRIBUTE = 'data-stack-present';
export const DETENTS_ATTRIBUTE = 'data-stack-detents';
export const DETENT_ATTRIBUTE = 'data-stack-detent';
export const MODAL_FROM_ATTRIBUTE = 'data-stack-modal-from';
export const TRANSITION_ATTRIBUTE = 'data-stack-transition';
export const UNSAVED_ATTRIBUTE = 'data-stack-unsaved';

/** A selector for the elements on which an attribute is set. */
export function withAttribute(name: string): string {
  return `[${name}]:not([${name}=false])`;
}

export const UNSAVED = withAttribute(UNSAVED_ATTRIBUTE);

/** Whether unloading `item` would lose work. */
export function isUnsaved(item: Element): boolean {
  return isOn(item.getAttribute(UNSAVED_ATTRIBUTE)) || !!item.querySelector(UNSAVED);
}

/** The status of `node`, or null if it is no page. */
export function statusOf(node: Node | null): Status | null {
  return ((node as Element | null)?.getAttribute?.(STATUS_ATTRIBUTE) ?? null) as Status | null;
}

/** The index of a page in its view, or NaN for any other element. */
export function indexOf(item: Element): number {
  return parseInt(item.getAttribute(INDEX_ATTRIBUTE) ?? '');
}

export function isActiveOrActivating(item: Element | null): boolean {
  const status = statusOf(item);
  return status === 'active' || status === 'activating';
}

/** Whether an attribute with this value is set. Frameworks write a false value as "false". */
export function isOn(value: string | null | undefined): boolean {
  return value != null && value !== 'false';
}

/** The value of an attribute, if it is set. */
export function valueIfOn(value: string | null | undefined): string | undefined {
  return isOn(value) ? value! : undefined;
}

/** The text of an attribute that may stand bare, if it is set. JSX writes a bare one as "true". */
export function textIfOn(value: string | null): string | undefined {
  return valueIfOn(value)?.replace(/^true$/, '');
}

export function asksToStayPainted(item: Element): boolean {
  return isOn(item.getAttribute(VISIBLE_ATTRIBUTE));
}

export function titleOf(item: Element | null): string {
  return item?.getAttribute(TITLE_ATTRIBUTE) ?? '';
}

/** Whether a `data-stack-icon` is a URL, as opposed to text such as an emoji. */
export function isIconUrl(icon: string): boolean {
  return /\w[./]\w/.test(icon);
}
