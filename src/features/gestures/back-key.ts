import type { View } from '../../api/views.js';
import { hasModalFrame } from '../../dom/overlays.js';
import { watchViews } from '../../dom/registry.js';
import { windowOf } from '../../dom/tree.js';
import { hasCloseWatcher, watchForClose } from '../../input/close-watcher.js';
import { listenForEscape } from '../../input/escape.js';
import { isInLeftPage, viewsAround, wayBackOf } from '../../views/nesting.js';

/** Whether nothing in the page had a use for the last key, an Escape. It serves one view. */
let isEscapeUnclaimed = false;

function takeEscape(): boolean {
  const wasUnclaimed = isEscapeUnclaimed;
  isEscapeUnclaimed = false;
  return wasUnclaimed;
}

/** Makes Escape and Android's Back call `back()`. */
export function enableBackKey(view: View, signal: AbortSignal): void {
  // From the first page of a tab, the way back leads on through the tabs.
  const nearestWayBack = () =>
    [view, ...viewsAround(view).filter(wayBackOf)].find((candidate) => candidate.canGoBack);
  const isArmed = () => !signal.aborted && !!nearestWayBack() && !isInLeftPage(view.currentItem);
  const goBack = () => void nearestWayBack()?.back();
  let watcher: AbortController | undefined;
  // The app may have a watcher of its own, and only the browser knows whose turn it is.
  const awaitsCloseRequest = () => (isEscapeUnclaimed = !!watcher && windowOf(view) === window);
  addEventListener('keydown', () => takeEscape(), { capture: true, signal });
  const isEscape = listenForEscape(view, { isArmed, onEscape: goBack, awaitsCloseRequest }, signal);

  if (!hasCloseWatcher()) return;
  const update = () => {
    // A modal sheet hears of Android's Back itself.
    if (!isArmed() || hasModalFrame(view)) {
      watcher?.abort();
      watcher = undefined;
    } else if (!watcher) {
      watcher = new AbortController();
      // A key says whose it is. An overlay that the key before it has closed may still have focus.
      const isOurs = (isForOverlay: boolean) => (isEscape() ? takeEscape() : !isForOverlay);
      watchForClose(view, (isForOverlay) => isOurs(isForOverlay) && goBack(), watcher.signal);
    }
  };
  watchViews(view, update, signal);
  signal.addEventListener('abort', update);
  queueMicrotask(update);
}
