import { matches } from '../dom/members.js';
import { arrowStep } from '../input/arrows.js';
import { splitMove } from '../input/direction.js';
import { trackDrags, type Drag } from '../input/drags.js';
import { hasOwnDrag } from '../input/own-drags.js';
import type { SwipeLayout } from './swipe-layout.js';

/** How far a finger pulls at the first or last page before that counts as a step. */
const PULL_PX = 48;
/** Wheel events closer together than this are one gesture. */
const WHEEL_GAP_MS = 300;

const USES_ARROWS =
  'input:not([type=checkbox],[type=button],[type=submit]),select,textarea,audio,video,[contenteditable]';

export interface Stepper {
  isEnabled(): boolean;
  takesMouse(): boolean;
  isAtEdge(step: number): boolean;
  step(step: number): void;
}

/** Turns into steps what native scrolling does not: arrow keys, the mouse, and gestures past either end. */
export function listenForSteps(layout: SwipeLayout, stepper: Stepper): void {
  const { strip } = layout;
  const { scroller } = strip;
  const isOurs = (event: Event, step: number) =>
    stepper.isEnabled() && !hasOwnDrag(event, scroller, strip.directionOf(step));
  /** How far a scroll by `x` and `y` goes towards the last page, if that is mostly along the strip. */
  const forward = (x: number, y: number) => {
    const { along, across } = splitMove(x, y, strip.directionOf(-1));
    return Math.abs(along) > across ? along : 0;
  };

  scroller.addEventListener('keydown', (event) => {
    const step = arrowStep(event, scroller, strip.isVertical);
    const isTyping = event.composedPath().some((node) => matches(node, USES_ARROWS));
    if (!step || isTyping || !isOurs(event, step)) return;
    event.preventDefault();
    stepper.step(step);
  });

  let lastWheel = -Infinity;
  const onWheel = (event: WheelEvent) => {
    const step = Math.sign(forward(event.deltaX, event.deltaY));
    if (!step) return;
    const isNew = event.timeStamp - lastWheel > WHEEL_GAP_MS;
    lastWheel = event.timeStamp;
    if (isNew && !layout.busy && stepper.isAtEdge(step) && isOurs(event, step)) stepper.step(step);
  };

  let start: Touch | undefined;
  /** The steps past an end that nothing under the finger had a use for when it came down. */
  let freeSteps: number[] = [];
  const onTouchStart = (event: TouchEvent) => {
    start = layout.busy || strip.isBraking ? undefined : event.touches[0];
    freeSteps = [-1, 1].filter((step) => stepper.isAtEdge(step) && isOurs(event, step));
  };
  const onTouchMove = (event: TouchEvent) => {
    // The strip is scrolling, or something inside has taken the drag.
    if (layout.busy || event.defaultPrevented) start = undefined;
    const touch = event.touches[0];
    const pull =
      start && touch && forward(start.clientX - touch.clientX, start.clientY - touch.clientY);
    if (!pull || Math.abs(pull) < PULL_PX) return;
    start = undefined;
    if (freeSteps.includes(Math.sign(pull)) && stepper.isAtEdge(Math.sign(pull)))
      stepper.step(Math.sign(pull));
  };

  const offerDrag = (down: PointerEvent): Drag | undefined => {
    const isFollowed = down.pointerType === 'mouse' ? stepper.takesMouse() : strip.isBraking;
    if (!isFollowed || !isOurs(down, 1) || !isOurs(down, -1)) return undefined;
    const { pitch } = strip;
    const edges = [-1, 1].filter((step) => stepper.isAtEdge(step));
    let followed = 0;
    return {
      direction: strip.directionOf(1),
      isTwoWay: true,
      length: pitch,
      begin: () => true,
      follow(progress) {
        layout.dragBy(progress - followed);
        followed = progress;
      },
      release({ flick }) {
        layout.letGo(flick);
        const step = Math.sign(followed);
        if (Math.abs(followed) * pitch >= PULL_PX && edges.includes(step) && stepper.isAtEdge(step))
          stepper.step(step);
      },
    };
  };
  trackDrags(scroller, undefined, offerDrag, true);
  // Not before it is needed, since every touch then has to wait for the main thread.
  layout.onBrake = () => {
    layout.onBrake = undefined;
    trackDrags(scroller, undefined, offerDrag);
  };

  const passive = { passive: true };
  scroller.addEventListener('wheel', onWheel, passive);
  scroller.addEventListener('touchstart', onTouchStart, passive);
  scroller.addEventListener('touchmove', onTouchMove, passive);
}
