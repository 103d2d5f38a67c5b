/** What a drag has to leave to the elements that it starts on. */

import { isOn } from '../api/attributes.js';
import { matches } from '../dom/members.js';
import { FRAME } from '../dom/overlays.js';
import { isOpenPopover } from '../dom/support.js';
import { isElement } from '../dom/tree.js';
import type { Direction } from './direction.js';

const USES_MOUSE = 'input,textarea,select,audio,video,canvas,[contenteditable],[draggable=true]';

/** The elements from the target of `event` up to `boundary`. */
export function elementsBelow(event: Event, boundary: EventTarget): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(boundary)).filter(isElement);
}

/** Whether `element` handles every drag on this axis itself. */
function keepsDrags(element: Element, isVertical: boolean): boolean {
  return (
    matches(element, '[type=range],[role=slider]') ||
    isOn(element.getAttribute('data-stack-no-swipe')) ||
    (isVertical ? /none|^pan-x(?! pan-y)/ : /none|^pan-y/).test(
      getComputedStyle(element).touchAction,
    )
  );
}

/** Whether a finger that moves this way would scroll `element`. */
export function scrollsWith(element: Element, [x, y]: Direction): boolean {
  const range = x
    ? element.scrollWidth - element.clientWidth
    : element.scrollHeight - element.clientHeight;
  const { overflowX, overflowY, direction, flexDirection } = getComputedStyle(element);
  if (range <= 1 || !/auto|scroll/.test(x ? overflowX : overflowY)) return false;
  const offset = x ? element.scrollLeft : element.scrollTop;
  // Offsets count down from 0 where the content starts at the right or the bottom.
  const isReversed = x
    ? (direction === 'rtl') !== (flexDirection === 'row-reverse')
    : flexDirection === 'column-reverse';
  const behind = isReversed ? range + offset : offset;
  return (x + y > 0 ? behind : range - behind) >= 1;
}

/** Whether `element` has taken the pointer, as a drawing pad does. A finger is captured in any case. */
function hasTaken(element: Element, down: PointerEvent): boolean {
  const isCaptured = down.type === 'pointerdown' && element.hasPointerCapture?.(down.pointerId);
  return isCaptured && (down.pointerType === 'mouse' || down.defaultPrevented);
}

/** Whether something between the press and `boundary` has a use for every drag on this axis. */
export function isDragKept(down: Event, boundary: EventTarget, isVertical: boolean): boolean {
  return elementsBelow(down, boundary).some(
    (element) =>
      keepsDrags(element, isVertical) ||
      (isOpenPopover(element) && !matches(element, FRAME)) ||
      hasTaken(element, down as PointerEvent),
  );
}

/** The same, or for a drag this way. */
export function hasOwnDrag(down: Event, boundary: EventTarget, direction: Direction): boolean {
  const isMouse = (down as PointerEvent).pointerType === 'mouse';
  const usesIt = (element: Element) =>
    isMouse ? matches(element, USES_MOUSE) : scrollsWith(element, direction);
  return isDragKept(down, boundary, !direction[0]) || elementsBelow(down, boundary).some(usesIt);
}

/**
 * Returns a way to ask whether something below `boundary` has taken the pointer of `down`. Ask as
 * the drag sets off: React handles a press at its root, after all other listeners.
 */
export function watchPointer(down: PointerEvent, boundary: EventTarget): () => boolean {
  const path = elementsBelow(down, boundary);
  return () => path.some((element) => hasTaken(element, down));
}

/**
 * The same for the latest press in `boundary`, where cancelling any of its events counts too. Not
 * for an edge swipe: apps cancel `touchstart` at the edge to turn off Safari's own swipe.
 */
export function watchPresses(boundary: HTMLElement): () => boolean {
  let events: Event[] = [];
  let isPointerTaken = () => false;
  const note = (event: Event) => {
    if (event.type === 'pointerdown') {
      events = [];
      isPointerTaken = watchPointer(event as PointerEvent, boundary);
    }
    events.push(event);
  };
  for (const type of ['pointerdown', 'mousedown', 'touchstart'])
    boundary.addEventListener(type, note, { capture: true, passive: true });
  return () => events.some(({ defaultPrevented }) => defaultPrevented) || isPointerTaken();
}

/** Whether a drag of the mouse from here would select text. */
export function isOnText(down: PointerEvent): boolean {
  const [target, ...around] = down.composedPath() as HTMLElement[];
  const style = getComputedStyle(target!);
  const isFixed = ['user-select', '-webkit-user-select'].some(
    (name) => style.getPropertyValue(name) === 'none',
  );
  if (isFixed || [target, ...around].some((node) => matches(node, 'button,a[href]'))) return false;
  const range = new Range();
  return [...target!.childNodes].some((node) => {
    const isInline = isElement(node) && getComputedStyle(node).display === 'inline';
    if (!(isInline || node.nodeType === Node.TEXT_NODE) || !node.textContent!.trim()) return false;
    range.selectNode(node);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return left <= down.x && down.x <= right && top <= down.y && down.y <= bottom;
  });
}
