import { contains, matches } from '../dom/members.js';
import type { Search } from '../dom/search.js';
import { isOpenPopover } from '../dom/support.js';

export function isModalDialog(element: HTMLElement): boolean {
  return element.localName === 'dialog' && matches(element, ':modal');
}

/** Whether `element` is an open popover that Escape or a press elsewhere would close. */
export function isLightPopover(element: HTMLElement): boolean {
  return element.getAttribute('popover') !== 'manual' && isOpenPopover(element);
}

/** The same for a dialog, which by its `closedby` need not be modal. */
export function isLightDialog(element: HTMLElement): boolean {
  return (
    matches(element, 'dialog[open]') &&
    /any|request/.test((element as HTMLDialogElement).closedBy ?? '')
  );
}

export function isOpenSelect(element: HTMLElement): boolean {
  if (element.localName !== 'select') return false;
  // eslint-disable-next-line project/browser-floor -- not reached where it is not supported
  return !!globalThis.CSS?.supports?.('selector(:open)') && matches(element, ':open');
}

/** Left open in a page that cannot be used, any of these would block the app or take its keys. */
export function closeOverlays(item: Element, search: Search): void {
  for (const element of search<HTMLDialogElement>('dialog[open],[popover]')) {
    if (isModalDialog(element)) element.close();
    if (isLightPopover(element)) element.hidePopover?.();
  }
  const { fullscreenElement } = item.getRootNode() as Partial<Document>;
  if (fullscreenElement && contains(item, fullscreenElement)) void document.exitFullscreen();
}
