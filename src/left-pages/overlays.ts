import { attempt } from '../checks/errors.js';
import { animate, contains } from '../dom/members.js';
import { FOR_OVERLAY, isOverlay, OVERLAY } from '../dom/overlays.js';
import { linksOf } from '../dom/registry.js';
import type { Search } from '../dom/search.js';
import { isVisible } from '../dom/support.js';
import type { Belongings } from './belongings.js';
import { Held } from './held.js';

const veiled = new Held('beneath');

function sendEscape(overlay: Element): void {
  const escape = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, composed: true };
  overlay.dispatchEvent(
    Object.assign(new KeyboardEvent('keydown', escape), { [FOR_OVERLAY]: true }),
  );
}

/** Hides an element by an animation, since its owner may write its style. Returns how to undo that. */
function veil(element: Element): () => void {
  const animation = animate(element, { visibility: 'hidden', opacity: 0 }, { fill: 'forwards' });
  animation.persist();
  return () => animation.cancel();
}

/** Closes a modal the way its library would, so that its backdrop and its locks go too. */
function askToClose(modal: HTMLElement, page: HTMLElement): void {
  const { host } = modal.getRootNode() as { host?: Element & { open?: unknown } };
  if (modal.localName === 'dialog') {
    // A component hears of it as it would of Escape. The dialog is closed whatever it answers.
    const isComponents = host && isOverlay(modal, 'modal');
    if (isComponents) modal.dispatchEvent(new Event('cancel', { cancelable: true }));
  } else if (host?.open === true) {
    host.open = false;
  } else if (isVisible(modal) && !linksOf(page.parentNode ?? page).unmountsPages) {
    sendEscape(modal);
  }
}

/** No method closes the list of an `appearance: base-select`, but a change of appearance does. */
function closeList(select: HTMLElement) {
  const change = animate(select, { appearance: ['auto', 'auto'] }, { fill: 'forwards' });
  void getComputedStyle(select).display;
  change.cancel();
}

/** Closes the browser's own modals and popovers, which would block any other page. */
export function closeBlockingOverlays(page: Element, found: HTMLElement[]): void {
  for (const element of found) {
    if (isOverlay(element, 'modal')) (element as HTMLDialogElement).close();
    if (isOverlay(element, 'popover')) element.hidePopover?.();
  }
  const { fullscreenElement } = page.getRootNode() as Partial<Document>;
  if (fullscreenElement && contains(page, fullscreenElement)) void document.exitFullscreen();
}

function closeOverlays(page: HTMLElement, search: Search): void {
  const found = search(OVERLAY);
  for (const overlay of found.toReversed()) {
    if (isOverlay(overlay, 'modal', 'kit-modal')) attempt(() => askToClose(overlay, page));
    if (isOverlay(overlay, 'light-dialog') && !isOverlay(overlay, 'modal'))
      (overlay as HTMLDialogElement).close();
    // These are their owner's to close, and it may be keeping track.
    if (isOverlay(overlay, 'manual-popover') && !veiled.has(overlay))
      veiled.add(overlay, veil(overlay));
    if (isOverlay(overlay, 'select-list')) closeList(overlay);
  }
  const { pointerLockElement: holder } = page.getRootNode() as Partial<Document>;
  // eslint-disable-next-line project/browser-floor -- not reached where no pointer can be locked
  if (holder && contains(page, holder)) document.exitPointerLock();
  closeBlockingOverlays(page, found);
}

/** All that would stay on screen, or go on taking keys or presses. */
export const overlays: Belongings = {
  from: 'beneath',
  giveUp: closeOverlays,
  giveBack: (page) => veiled.giveBack(page),
};
