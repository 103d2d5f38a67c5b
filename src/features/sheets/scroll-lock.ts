import { matches } from '../../dom/members.js';
import { isScrollKey } from '../../dom/scrollers.js';
import { windowOf } from '../../dom/tree.js';
import type { Direction } from '../../input/drags.js';
import { elementsBelow, scrollsWith } from '../../input/own-drags.js';

const USES_KEYS = 'input,textarea,select,audio,video,[contenteditable]';
const USES_SPACE = 'button,summary';

/** Whether `target` may scroll in a way that no script can see: a list box, or a closed shadow root. */
function mayScrollUnseen(target?: HTMLElement): boolean {
  const isCustom = !!target?.localName.includes('-');
  return matches(target, 'select,option,input:focus') || (isCustom && !target!.shadowRoot);
}

/**
 * Keeps the wheel and the keys from scrolling what is behind `frame`. It sets no `overflow` on the
 * document, which would move the page by its scrollbar and clash with a UI kit's own lock.
 */
export function lockScrolling(frame: HTMLElement, signal: AbortSignal): void {
  const stopUnlessUsed = (event: Event, direction: Direction) => {
    const path = elementsBelow(event, frame);
    const isUsed =
      mayScrollUnseen(path[0]) || path.some((element) => scrollsWith(element, direction));
    if (!isUsed) event.preventDefault();
  };
  const onWheel = (event: WheelEvent) => {
    const { ctrlKey, shiftKey, deltaX, deltaY } = event;
    // With Ctrl it zooms, and with Shift it goes sideways.
    if (!ctrlKey && !shiftKey && Math.abs(deltaY) > Math.abs(deltaX))
      stopUnlessUsed(event, [0, -Math.sign(deltaY)]);
  };
  const onKey = (event: KeyboardEvent) => {
    const { key, shiftKey, altKey } = event;
    const path = event.composedPath();
    if (!isScrollKey(event) || /Left|Right/.test(key) || altKey || !path.includes(frame)) return;
    if (key === ' ' ? matches(path[0], USES_SPACE) : shiftKey) return;
    if (elementsBelow(event, frame).some((element) => matches(element, USES_KEYS))) return;
    stopUnlessUsed(event, [0, /Up|Home/.test(key) || shiftKey ? 1 : -1]);
  };
  frame.addEventListener('wheel', onWheel, { passive: false, signal });
  // Last, since a widget may pass over a key that has been cancelled.
  windowOf(frame).addEventListener('keydown', onKey, { signal });
}
