import { splitMove } from '../input/direction.js';
import { SLOP_PX } from '../input/drags.js';
import { Speedometer } from '../input/speed.js';
import type { Strip } from './strip.js';

/** What the touches and wheels that the browser scrolls a strip by mean for its layout. */
export interface ScrollingUser {
  /** The user is moving the strip, which is to stop moving by itself. */
  takeOver(): void;
  hold(): void;
  /** `flick` is positive towards the last page. */
  lift(flick: number): void;
}

function followTouch(start: TouchEvent, strip: Strip, user: ScrollingUser) {
  const listeners = new AbortController();
  const first = start.changedTouches[0]!;
  const speed = new Speedometer();
  const forward = strip.directionOf(1);
  const onMove = (event: TouchEvent) => {
    const touch = event.touches[0];
    if (!touch) return;
    const [dx, dy] = [touch.clientX - first.clientX, touch.clientY - first.clientY];
    const { along, across } = splitMove(dx, dy, forward);
    const isSwipe = Math.abs(along) > Math.max(SLOP_PX, across);
    if (strip.isSliding && isSwipe) user.takeOver();
    speed.note(event, along);
  };
  const onEnd = (end: Event) => {
    listeners.abort();
    user.lift(speed.flickAt(end));
  };
  user.hold();
  speed.note(start, 0);
  // On the target, which gets the rest of a touch even if its page is unloaded meanwhile.
  const target = start.composedPath()[0] as HTMLElement;
  const options = { passive: true, signal: listeners.signal };
  target.addEventListener('touchmove', onMove, options);
  for (const type of ['touchend', 'touchcancel']) target.addEventListener(type, onEnd, options);
}

export function watchNativeScrolling(strip: Strip, user: ScrollingUser): void {
  const onWheel = ({ deltaX, deltaY }: WheelEvent) => {
    // One that scrolls a page, across the strip, is no reason to stop.
    if (Math.abs(deltaY) > Math.abs(deltaX) === strip.isVertical) user.takeOver();
  };
  const onTouch = (start: TouchEvent) => strip.isBraking || followTouch(start, strip, user);
  strip.scroller.addEventListener('wheel', onWheel, { passive: true });
  strip.scroller.addEventListener('touchstart', onTouch, { passive: true });
}
