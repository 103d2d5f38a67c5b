import { windowOf } from '../dom/tree.js';
import { dropClick } from './clicks.js';
import { splitMove, type Direction } from './direction.js';
import { watchPointer } from './own-drags.js';
import { onRelease } from './release.js';
import { Speedometer } from './speed.js';

/** Less than the distance at which any browser starts to scroll. */
export const SLOP_PX = 6;
/** How far from an edge an edge drag may start. */
export const EDGE_PX = 28;

export interface DragEnd {
  /** It was let go past halfway, or with a flick forward. */
  isCompleted: boolean;
  /** The browser has taken the pointer away. */
  isCancelled: boolean;
  /** In px/ms, or 0. */
  flick: number;
}

export interface Drag {
  /** The way that the drag must set off, and that counts as forward. */
  direction: Direction;
  /** Lets it set off the opposite way too. */
  isTwoWay?: boolean;
  /** The distance that makes a whole drag. */
  length: number;
  /** The pointer has set off the right way. Return false to let it go. */
  begin(): boolean;
  /** Called with the share of `length` covered. */
  follow(progress: number): void;
  release(end: DragEnd): void;
}

/** How far inside the leading edge of `box` a pointer is. */
export function fromLeadingEdge({ clientX }: PointerEvent, box: DOMRect, rtl: boolean): number {
  return rtl ? box.right - clientX : clientX - box.left;
}

/** The presses that an inner element has a drag for, on each axis. */
const claimed = { x: new WeakSet<Event>(), y: new WeakSet<Event>() };

/**
 * Follows one pointer at a time: a finger or pen, or with `byMouse` the mouse. `offer` says which
 * drag, if any, a press could start.
 */
export function trackDrags(
  target: HTMLElement | Document,
  signal: AbortSignal | undefined,
  offer: (down: PointerEvent) => Drag | undefined,
  byMouse = false,
): void {
  let dragging = false;

  const onDown = (down: PointerEvent) => {
    const isOurs = down.isPrimary && !down.button && (down.pointerType === 'mouse') === byMouse;
    const drag = isOurs && !dragging && offer(down);
    const claims = drag && claimed[drag.direction[0] ? 'x' : 'y'];
    if (!claims || claims.has(down)) return;
    claims.add(down);
    const isPointerTaken = watchPointer(down, target);
    const speed = new Speedometer();
    let distance = 0;
    speed.note(down, distance);

    const release = (end: Event) => {
      if (!dragging) return;
      dragging = false;
      const flick = speed.flickAt(end);
      const isCancelled = end.type === 'pointercancel';
      const isCompleted = !isCancelled && (flick ? flick > 0 : distance > drag.length / 2);
      drag.release({ isCompleted, isCancelled, flick });
    };
    const listeners = onRelease(down, release);

    const onMove = (move: PointerEvent) => {
      if (move.pointerId !== down.pointerId) return;
      const dx = move.clientX - down.clientX;
      const dy = move.clientY - down.clientY;
      const { along, across } = splitMove(dx, dy, drag.direction);
      distance = along;
      if (!dragging) {
        if (Math.hypot(dx, dy) < SLOP_PX) return;
        const isRightWay = (drag.isTwoWay ? Math.abs(along) : along) > across;
        dragging = isRightWay && !isPointerTaken() && drag.begin();
        if (!dragging) return listeners.abort();
        // Beginning ends a transition, which cancels a press on the page that was leaving.
        if (listeners.signal.aborted) return release(new Event('pointercancel'));
        if (byMouse) dropClick();
      }
      // A mouse would select what it crosses.
      if (byMouse) getSelection()?.removeAllRanges();
      speed.note(move, distance);
      drag.follow(distance / drag.length);
    };
    const options = { capture: true, signal: listeners.signal };
    const view = windowOf(down.target);
    view.addEventListener('pointermove', onMove, options);
    // Or it would carry a link or an image away.
    view.addEventListener('dragstart', (event) => event.preventDefault(), options);
  };

  target.addEventListener('pointerdown', onDown as EventListener, { signal });
  if (byMouse) return;
  // `touch-action` cannot keep the browser from scrolling: every scroller inside resets it.
  target.addEventListener(
    'touchmove',
    (event) => {
      if (dragging && event.cancelable) event.preventDefault();
    },
    // First, so that a sheet can see that the move is taken.
    { passive: false, capture: true, signal },
  );
}
