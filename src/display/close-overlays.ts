import type { ItemEvent } from '../api/events.js';
import { attempt } from '../checks/errors.js';
import { animate, contains, matches } from '../dom/members.js';
import type { Search } from '../dom/search.js';
import { isOpenPopover, isVisible } from '../dom/support.js';
import {
  ARIA_MODAL,
  isLightDialog,
  isLightPopover,
  isModalDialog,
  isOpenSelect,
} from './overlays.js';

const ANY_MODAL = `dialog[open],${ARIA_MODAL}`;
const MANUAL_POPOVER = '[popover=manual]';

/** Marks an Escape that is meant for one overlay, and is no reason to go back. Any bundle can read it. */
export const FOR_OVERLAY = Symbol.for('stack-view-element.escape');

export function sendEscape(overlay: Element): void {
  const escape = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, composed: true };
  overlay.dispatchEvent(
    Object.assign(new KeyboardEvent('keydown', escape), { [FOR_OVERLAY]: true }),
  );
}

/** Closes a modal the way its library would, so that its backdrop and its locks go too. */
function askToClose(modal: HTMLElement): void {
  const { host } = modal.getRootNode() as { host?: Element & { open?: unknown } };
  if (modal.localName === 'dialog') {
    // A component hears of it as it would of Escape. The dialog is closed whatever it answers.
    const isComponents = host && matches(modal, ':modal');
    if (isComponents) modal.dispatchEvent(new Event('cancel', { cancelable: true }));
  } else if (host?.open === true) {
    host.open = false;
  } else if (isVisible(modal)) {
    sendEscape(modal);
  }
}

/** Manual popovers are their owner's to close, and it may be keeping track. */
function hideUntilBack(item: HTMLElement, popover: HTMLElement) {
  const veil = animate(popover, { visibility: 'hidden', opacity: 0 }, { fill: 'forwards' });
  const veiled = new AbortController();
  const unveil = (event: Event) => {
    if ((event as ItemEvent).item !== item) return;
    veil.cancel();
    veiled.abort();
  };
  for (const type of ['activating', 'removed']) {
    item.addEventListener(type, unveil, { capture: true, signal: veiled.signal });
  }
}

/** No method closes the list of an `appearance: base-select`, but a change of appearance does. */
function closeList(select: HTMLElement) {
  const change = animate(select, { appearance: ['auto', 'auto'] }, { fill: 'forwards' });
  void getComputedStyle(select).display;
  change.cancel();
}

/** Closes the browser's own modals and popovers, which would block any other page. */
export function closeBlockingOverlays(item: Element, search: Search): void {
  for (const element of search<HTMLDialogElement>('dialog[open],[popover]')) {
    if (isModalDialog(element)) element.close();
    if (isLightPopover(element)) element.hidePopover?.();
  }
  const { fullscreenElement } = item.getRootNode() as Partial<Document>;
  if (fullscreenElement && contains(item, fullscreenElement)) void document.exitFullscreen();
}

/** Makes a page that is left give up all that would stay on screen, or go on taking keys or presses. */
export function closeOverlays(item: HTMLElement, search: Search): void {
  for (const overlay of search(`${ANY_MODAL},${MANUAL_POPOVER},select`).reverse()) {
    if (matches(overlay, ANY_MODAL)) attempt(() => askToClose(overlay));
    if (isLightDialog(overlay) && !isModalDialog(overlay)) (overlay as HTMLDialogElement).close();
    if (matches(overlay, MANUAL_POPOVER) && isOpenPopover(overlay)) hideUntilBack(item, overlay);
    if (isOpenSelect(overlay)) closeList(overlay);
  }
  const { pointerLockElement: holder } = item.getRootNode() as Partial<Document>;
  // eslint-disable-next-line project/browser-floor -- not reached where no pointer can be locked
  if (holder && contains(item, holder)) document.exitPointerLock();
  closeBlockingOverlays(item, search);
}
