import { matches } from '../dom/members.js';
import { CLOSED_BY_ESCAPE, FOR_OVERLAY, isOverlay, OVERLAY } from '../dom/overlays.js';
import { searchIn } from '../dom/search.js';
import { isRendered, isVisible } from '../dom/support.js';
import { isElement, pathFrom, windowOf } from '../dom/tree.js';
import { isInInactivePage } from '../views/nesting.js';
import { EXPANDED } from './menus.js';

/** Whether Escape would close `element`. */
function isOpenOverlay(element: HTMLElement): boolean {
  const isLibrarys =
    isOverlay(element, 'kit-modal') && isVisible(element) && !isInInactivePage(element);
  const isLight = isOverlay(element, ...CLOSED_BY_ESCAPE) && isRendered(element);
  return isOverlay(element, 'modal', 'sheet') || isLight || isLibrarys;
}

/** Whether `element`, which is or holds the one with focus, does something on Escape. */
function usesEscape(element: HTMLElement): boolean {
  if (matches(element, 'input[type=search]')) return !!(element as HTMLInputElement).value;
  return isOverlay(element, 'select-list', 'kit-modal') || matches(element, EXPANDED);
}

/** Whether anything has a use for this Escape, other than `own` and the overlays around the stack. */
function isEscapeTaken(event: Event, stack: Element, own: Element[]): boolean {
  const around = [...pathFrom(stack), ...own];
  const isOther = (element: HTMLElement) => !around.includes(element);
  const path = event.composedPath().filter(isElement);
  const root = stack.getRootNode() as ShadowRoot;
  // A closed shadow root is searched only from inside.
  const scopes = [stack.ownerDocument.body, ...(root.mode === 'closed' ? root.children : [])];
  const overlays = scopes.flatMap((scope) => searchIn(scope)(OVERLAY));
  return (
    (!!root.fullscreenElement && isOther(root.fullscreenElement as HTMLElement)) ||
    path.filter(isOther).some(usesEscape) ||
    overlays.filter(isOther).some(isOpenOverlay) ||
    searchIn(stack)(EXPANDED).some((opener) => isVisible(opener) && !isInInactivePage(opener))
  );
}

/** A close request this soon after Escape is that same key press. */
const SAME_PRESS_MS = 500;

export interface EscapeListener {
  isArmed(): boolean;
  /** Overlays that are the listener's own, and so have no prior claim. */
  ownOverlays?(): Element[];
  onEscape(): void;
  /** Returns true to leave the key to the browser, whose close request is then the listener's to hear. */
  awaitsCloseRequest?(): boolean;
}

/**
 * Tells of each Escape that nothing else has a use for. It is read as a key, since browsers group
 * close requests and would close a dialog and the page in one press. The result says whether a
 * close request that comes now is that of a key press.
 */
export function listenForEscape(
  view: Element,
  listener: EscapeListener,
  signal: AbortSignal,
): () => boolean {
  let time = -Infinity;
  /** The press that nothing else had a use for when it began. A widget may have closed since. */
  let unclaimed: Event | undefined;

  const onKeyStart = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || FOR_OVERLAY in event) return;
    // The press lasts until the app's listeners are done, which takes long on a slow device.
    time = Infinity;
    setTimeout(() => (time = performance.now()));
    if (event.isComposing || !listener.isArmed()) return;
    if (!isEscapeTaken(event, view, listener.ownOverlays?.() ?? [])) unclaimed = event;
  };
  const onKeyEnd = (event: KeyboardEvent) => {
    if (event !== unclaimed || event.defaultPrevented || !listener.isArmed()) return;
    // A light overlay that is still open cannot be seen, but would get the close request.
    const hasOverlay = searchIn(view)(OVERLAY).some((one) =>
      isOverlay(one, 'light-dialog', 'popover'),
    );
    if (!event.repeat && event.isTrusted && !hasOverlay && listener.awaitsCloseRequest?.()) return;
    event.preventDefault();
    if (!event.repeat) listener.onEscape();
  };
  windowOf(view).addEventListener('keydown', onKeyStart, { capture: true, signal });
  windowOf(view).addEventListener('keydown', onKeyEnd, { signal });
  return () => performance.now() - time < SAME_PRESS_MS;
}
