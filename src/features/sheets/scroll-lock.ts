import { focusedElement, focusItself } from '../../display/focus.js';
import { matches } from '../../dom/members.js';
import { isScrollKey } from '../../dom/scrollers.js';
import { windowOf } from '../../dom/tree.js';
import type { Direction } from '../../input/direction.js';
import { elementsBelow, scrollsWith } from '../../input/own-drags.js';

const PRESSED =
  'button,summary,[type=checkbox],[type=button],[type=submit],[type=reset],[type=file],[type=color]';
const TYPED_IN =
  'textarea,[contenteditable],input:not([type=range],[type=number],[type*=date],[type=time])';
const OPERATED = 'input,textarea,select,audio,video,[contenteditable]';

/** Whether `key` does something in `element` other than scroll. */
function usesKey(element: Element, key: string): boolean {
  if (matches(element, PRESSED)) return key === ' ';
  return matches(element, OPERATED) && !(key.startsWith('Page') && matches(element, TYPED_IN));
}

/** Whether `target` may scroll in a way that no script can see: a list box, or a closed shadow root. */
function mayScrollUnseen(target?: HTMLElement): boolean {
  const isCustom = !!target?.localName.includes('-');
  return (
    matches(target, 'select,option,:is([type=number],[type=range]):focus') ||
    (isCustom && !target!.shadowRoot)
  );
}

function stopUnlessUsed(event: Event, path: HTMLElement[], direction: Direction) {
  const isUsed =
    mayScrollUnseen(path[0]) || path.some((element) => scrollsWith(element, direction));
  if (!isUsed) event.preventDefault();
}

/**
 * Keeps the wheel and the keys from scrolling what is behind `frame`. It sets no `overflow` on the
 * document, which would move the page by its scrollbar and clash with a UI kit's own lock.
 */
export function lockScrolling(frame: HTMLElement, item: HTMLElement, signal: AbortSignal): void {
  const onWheel = (event: WheelEvent) => {
    const { ctrlKey, shiftKey, deltaX, deltaY } = event;
    const path = elementsBelow(event, frame);
    // With Ctrl it zooms, and with Shift it goes sideways.
    const isUpOrDown = !shiftKey && Math.abs(deltaY) > Math.abs(deltaX);
    if (ctrlKey) return;
    if (isUpOrDown) stopUnlessUsed(event, path, [0, -Math.sign(deltaY)]);
    else if (matches(path[0], '[part=backdrop]')) event.preventDefault();
  };
  const onKey = (event: KeyboardEvent) => {
    const { key, shiftKey, altKey } = event;
    if (!isScrollKey(event) || /Left|Right/.test(key) || altKey || (shiftKey && key !== ' '))
      return;
    // What had focus may have been removed. The key acts on what has it after this.
    const isLost = event.target === frame.ownerDocument.body;
    if (isLost) focusItself(item);
    if (isLost ? focusedElement(item) !== item : !event.composedPath().includes(frame)) return;
    const path = isLost ? [item] : elementsBelow(event, frame);
    if (!path.some((element) => usesKey(element, key)))
      stopUnlessUsed(event, path, [0, /Up|Home/.test(key) || shiftKey ? 1 : -1]);
  };
  frame.addEventListener('wheel', onWheel, { passive: false, signal });
  // Last, since a widget may pass over a key that has been cancelled.
  windowOf(frame).addEventListener('keydown', onKey, { signal });
}
