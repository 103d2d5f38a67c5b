import { focusedElement } from '../display/focus.js';
import { matches } from '../dom/members.js';
import { CLOSED_BY_ESCAPE, FRAME_ATTRIBUTE, isOverlay, OVERLAY } from '../dom/overlays.js';
import { searchIn } from '../dom/search.js';
import { isElement, pathFrom } from '../dom/tree.js';

interface CloseWatcher {
  onclose: (() => void) | null;
  destroy(): void;
}
declare const CloseWatcher: (new () => CloseWatcher) | undefined;

export const hasCloseWatcher = (): boolean => typeof CloseWatcher !== 'undefined';

const isClosedDialog = (node: unknown) => matches(node, 'dialog:not([open],[popover])');

/**
 * With no tap between them, the browser puts a watcher and an overlay in one group, and a request
 * closes both. The result says whether an overlay that is not around `own` has this request.
 */
function trackOverlays(own: Element, signal: AbortSignal): () => boolean {
  const isOther = (node: unknown): node is HTMLElement =>
    isElement(node) && !pathFrom(own).includes(node) && !node.hasAttribute(FRAME_ATTRIBUTE);
  const isOpen = (node: unknown) => isOther(node) && isOverlay(node, ...CLOSED_BY_ESCAPE);
  const hasClosed = (node: unknown) => isClosedDialog(node) && isOther(node);
  let hasJustClosed = false;
  const onEvent = (event: Event) => {
    // Only `focusout` comes out of a shadow root.
    if (event.type === 'focusout' ? !event.composedPath().some(hasClosed) : !isOpen(event.target))
      return;
    hasJustClosed = true;
    setTimeout(() => (hasJustClosed = false));
  };
  for (const type of ['beforetoggle', 'focusout'])
    addEventListener(type, onEvent, { capture: true, signal });
  return () => {
    const wasClosed = hasJustClosed || pathFrom(focusedElement()).some(hasClosed);
    // The next request may come before the timer.
    hasJustClosed = false;
    return wasClosed || searchIn(document.body)(OVERLAY).some(isOpen);
  };
}

/**
 * Tells of each close request, such as Android's Back, where the browser reports them. It may be for
 * an overlay that is not around `own`.
 */
export function watchForClose(
  own: Element,
  onClose: (isForOverlay: boolean) => unknown,
  signal: AbortSignal,
): void {
  if (!hasCloseWatcher() || signal.aborted) return;
  const isForOverlay = trackOverlays(own, signal);
  let watcher: CloseWatcher;
  const renew = () => {
    watcher = new CloseWatcher!();
    watcher.onclose = () => {
      // First, so that a guard's own dialog is the newer.
      renew();
      onClose(isForOverlay());
    };
  };
  renew();
  signal.addEventListener('abort', () => watcher.destroy());
}
