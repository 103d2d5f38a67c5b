/** Turns fingers and the mouse into moves of a sheet, in turn with the scrollers in it. */

import { matches, scrollTo } from '../../dom/members.js';
import { FRAME, isOverlay } from '../../dom/overlays.js';
import { isPresented } from '../../dom/registry.js';
import { scrollsDown } from '../../dom/scrollers.js';
import { DOWN, type Direction } from '../../input/direction.js';
import { SLOP_PX, trackDrags, type Drag } from '../../input/drags.js';
import {
  elementsBelow,
  hasOwnDrag,
  isDragKept,
  isOnText,
  scrollsWith,
  watchPresses,
} from '../../input/own-drags.js';
import { Speedometer } from '../../input/speed.js';

export interface Draggable {
  /** Whether it could stand higher. */
  canRise(): boolean;
  /** Returns false if it cannot be dragged now. */
  grab(): boolean;
  /** Moves it down by `distance`. Returns how much of a move upward it could not follow. */
  moveBy(distance: number): number;
  release(flick: number, isCancelled: boolean): void;
}

const UP: Direction = [0, -1];
/** How long a flick would carry on, for content that the browser is not scrolling itself. */
const COAST_MS = 300;

/** Whether `element` scrolls and asks that no drag go on beyond it, as a picker's wheel does. */
function keepsScrolls(element: HTMLElement): boolean {
  // We set this on a sheet's page ourselves.
  if (isPresented(element) || !scrollsDown(element)) return false;
  return /contain|none/.test(getComputedStyle(element).overscrollBehaviorY);
}

/** By touch events, which go on while the browser scrolls. Pointer events end there. */
function followTouch(
  start: TouchEvent,
  path: HTMLElement[],
  sheet: Draggable,
  isTaken: () => boolean,
) {
  const { clientX, clientY, identifier } = start.touches[0]!;
  const scroller = path.find(scrollsDown);
  const scrolls = (direction: Direction) => path.some((element) => scrollsWith(element, direction));
  const speed = new Speedometer();
  const listeners = new AbortController();
  let mode: 'undecided' | 'scrolling' | 'dragging' = 'undecided';
  let lastY = clientY;
  /** Where the content was when the drag began, and how far the drag has scrolled it since. */
  let origin = 0;
  let scrolled = 0;
  speed.note(start, clientY);

  const onMove = (move: TouchEvent) => {
    const touch = [...move.touches].find((other) => other.identifier === identifier);
    if (!touch) return;
    const distance = touch.clientY - lastY;
    if (mode === 'undecided') {
      const across = Math.abs(touch.clientX - clientX);
      if (Math.hypot(across, distance) < SLOP_PX) return;
      if (across > Math.abs(distance) || move.defaultPrevented || isTaken())
        return listeners.abort();
    }
    lastY = touch.clientY;
    speed.note(move, lastY);
    if (mode !== 'dragging') {
      const wasScrolling = mode === 'scrolling';
      const drags =
        distance > 0 ? !scrolls(DOWN) : !wasScrolling && (sheet.canRise() || !scrolls(UP));
      mode = drags && sheet.grab() ? 'dragging' : 'scrolling';
      origin = scroller?.scrollTop ?? 0;
      // The content may have taken this move to reach its top.
      if (wasScrolling || mode === 'scrolling') return;
    }
    if (move.cancelable) move.preventDefault();
    const undone = Math.min(Math.max(distance, 0), scrolled);
    const excess = sheet.moveBy(distance - undone);
    if (!scroller) return;
    scrolled += excess - undone;
    if (excess || undone || !move.cancelable)
      scrollTo(scroller, { top: origin + scrolled, behavior: 'instant' });
  };

  const onEnd = (end: TouchEvent) => {
    if ([...end.touches].some((other) => other.identifier === identifier)) return;
    listeners.abort();
    if (mode !== 'dragging') return;
    const flick = speed.flickAt(end);
    sheet.release(scrolled ? 0 : flick, end.type === 'touchcancel');
    if (scrolled && flick)
      scrollTo(scroller!, { top: origin + scrolled - flick * COAST_MS, behavior: 'smooth' });
  };

  // On the target, which gets the rest of a touch even if it is removed meanwhile.
  const options = { passive: false, signal: listeners.signal };
  path[0]!.addEventListener('touchmove', onMove, options);
  path[0]!.addEventListener('touchend', onEnd, options);
  path[0]!.addEventListener('touchcancel', onEnd, options);
}

export function listenForSheetDrags(
  panel: HTMLElement,
  handle: HTMLElement,
  sheet: Draggable,
): void {
  /** A sheet that a stack in this one presents is inside it too. */
  const isInOther = (event: Event) =>
    elementsBelow(event, panel).some((one) => isOverlay(one, 'modal') || matches(one, FRAME));

  const isPressTaken = watchPresses(panel);

  const onTouch = (start: TouchEvent) => {
    const path = [...elementsBelow(start, panel), panel];
    const isOnHandle = start.target === handle;
    const isKept = !isOnHandle && (isDragKept(start, panel, true) || path.some(keepsScrolls));
    if (start.touches.length === 1 && !isKept && !isInOther(start))
      followTouch(start, path, sheet, () => !isOnHandle && isPressTaken());
  };
  panel.addEventListener('touchstart', onTouch, { passive: true });
  // Safari decides whether a move can be cancelled before the listener above has added its own.
  panel.addEventListener('touchmove', () => {}, { passive: false });

  const offerToMouse = (down: PointerEvent): Drag | undefined => {
    const { offsetX, target } = down as PointerEvent & { target: HTMLElement };
    const isOnScrollbar = scrollsDown(target) && (offsetX < 0 || offsetX > target.clientWidth);
    if (
      isInOther(down) ||
      isOnScrollbar ||
      (target !== handle && (hasOwnDrag(down, panel, DOWN) || isOnText(down)))
    )
      return undefined;
    let followed = 0;
    return {
      direction: DOWN,
      isTwoWay: true,
      length: 1,
      begin: () => (target === handle || !isPressTaken()) && sheet.grab(),
      follow: (distance) => (followed = distance + sheet.moveBy(distance - followed)),
      release: ({ flick, isCancelled }) => sheet.release(flick, isCancelled),
    };
  };
  trackDrags(panel, undefined, offerToMouse, true);
}
