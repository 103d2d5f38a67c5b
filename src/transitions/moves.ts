import { asksToStayPainted } from '../api/attributes.js';
import type { Transition, TransitionContext } from '../api/transitions.js';
import { checkChoice } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { slotOf } from '../dom/assignment.js';
import { animate } from '../dom/members.js';
import { linksOf } from '../dom/registry.js';
import { PRESET_NAMES, presetKeyframes } from './presets.js';
import {
  isRtl,
  prefersReducedMotion,
  readTiming,
  REDUCED_MOTION_MS,
  type Timing,
} from './settings.js';

/** The items of one transition, the exiting one first, with their animations. */
export type Moves = Map<HTMLElement, Animation | null>;

/** The two pages of a transition. */
export type Swap = Omit<TransitionContext, 'item' | 'rtl'>;

/** The first of `choices` that has something to say for this item. */
function animateItem(
  context: TransitionContext,
  choices: (Transition | null | undefined)[],
  timing: Timing,
): Animation | null {
  const { item, enterItem, operation, rtl } = context;
  const isEntering = item === enterItem;
  const wrapper = slotOf(item);
  // Its owner has moved it out of the view, or this is a DOM for unit tests.
  if (!wrapper?.animate) return null;
  for (const choice of choices) {
    // A framework writes a false value as "false".
    if (!choice || choice === ('false' as string)) continue;
    if (typeof choice === 'string') {
      const name = checkChoice(operation, 'transition', choice, PRESET_NAMES)!;
      const isUpper = isEntering !== (operation === 'pop');
      // An item that stays painted under the top one would snap back at the end.
      const staysPut = !isUpper && asksToStayPainted(item);
      if (name === 'none' || !timing.duration || staysPut) return null;
      const { poses } = linksOf(item.parentNode!);
      const reduced = prefersReducedMotion();
      // The slot, because a transform on the item would take hold of its fixed descendants.
      return animate(
        wrapper,
        presetKeyframes(reduced ? 'fade' : name, rtl, isUpper, isEntering, poses),
        reduced ? Math.min(timing.duration, REDUCED_MOTION_MS) : timing,
      );
    }
    const slot = choice[`${operation}${isEntering ? 'Enter' : 'Exit'}`];
    const motion = typeof slot === 'function' ? slot(context) : slot;
    if (motion === null || motion instanceof Animation) return motion;
    if (motion) return animate(item, motion.keyframes, motion.options ?? timing);
  }
  return null;
}

/** Starts the animations of one transition. If one cannot be started, neither runs. */
export function createMoves(
  swap: Swap,
  choices: (Transition | null | undefined)[],
  timed: Element,
): Moves {
  const rtl = isRtl(timed);
  const timing = readTiming(timed);
  const items = [swap.exitItem, swap.enterItem].filter((item) => !!item);
  const moves: Moves = new Map(items.map((item) => [item, null]));
  try {
    for (const item of items) moves.set(item, animateItem({ ...swap, item, rtl }, choices, timing));
  } catch (error) {
    report(error);
    for (const [item, animation] of moves) {
      animation?.cancel();
      moves.set(item, null);
    }
  }
  return moves;
}
