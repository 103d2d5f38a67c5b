/** An overlay can also open after its page was left. A modal one that cannot be seen locks the whole app. */

import { isActiveOrActivating, statusOf } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { CLOSED_BY_ESCAPE, isOverlay } from '../dom/overlays.js';
import { viewsIn } from '../dom/registry.js';
import { searchIn } from '../dom/search.js';
import { isRendered, isVisible } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isInInactivePage } from '../views/nesting.js';
import { overlays } from './overlays.js';

/** Whether the user can see and use an overlay whose page is not active. */
function isWithinReach(overlay: HTMLElement, page: HTMLElement, view: View): boolean {
  // A view that has just been revealed does not know it yet.
  if (page === view.currentItem) return isVisible(overlay) && !isInInactivePage(view);
  const status = statusOf(page);
  // A child with none has been popped, or is a placeholder.
  if (!status) return isRendered(overlay);
  // An inactive page may be painted, but is inert to all that is not in a modal dialog.
  const isInModal = pathFrom(overlay).some((node) => isOverlay(node, 'modal'));
  return status === 'inactive' && isInModal && isVisible(overlay);
}

function closeIfLate(view: View, overlay: HTMLElement) {
  if (!isOverlay(overlay, ...CLOSED_BY_ESCAPE)) return;
  const page = pathFrom(overlay).find((node) => node.parentNode === view);
  if (!isElement(page) || isActiveOrActivating(page) || isWithinReach(overlay, page, view)) return;
  overlays.giveUp(page, searchIn(page));
}

/** Nothing reports a dialog in a shadow root. What shows is that the user cannot reach the app. */
function unlock(views: HTMLElement[]) {
  for (const view of views as View[]) {
    for (const dialog of searchIn(view)('dialog[open]')) closeIfLate(view, dialog);
  }
}

function onPointer({ target, x, y }: PointerEvent) {
  // A pointer over what is inert meets the root.
  if (target !== document.documentElement) return;
  const isUnderPointer = (view: Element) => {
    const { left, right, top, bottom } = view.getBoundingClientRect();
    return left < x && x < right && top < y && y < bottom;
  };
  unlock(viewsIn(document).filter(isUnderPointer));
}

function onKey({ target, key }: KeyboardEvent) {
  if (key !== 'Tab') return;
  if (target === document.body || isInInactivePage(target as Node)) unlock(viewsIn(document));
}

export function closeLateOverlays(view: View, signal: AbortSignal): void {
  const onOpened = ({ target }: Event | MutationRecord) => closeIfLate(view, target as HTMLElement);
  const observer = new MutationObserver((records) => records.forEach(onOpened));
  observer.observe(view, { subtree: true, attributeFilter: ['open'] });
  signal.addEventListener('abort', () => observer.disconnect());
  view.addEventListener('toggle', onOpened, { capture: true, signal });
  // One pair serves every view; adding it again does nothing.
  addEventListener('pointerover', onPointer, true);
  addEventListener('keydown', onKey, true);
}
