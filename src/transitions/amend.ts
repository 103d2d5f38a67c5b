/** For plug-ins that change the moves of a transition, or add to them. */

import { slotOf } from '../dom/assignment.js';
import type { Moves } from './moves.js';
import { animationsOf, lengthOf } from './player.js';
import type { Timing } from './settings.js';

/** The animation that sets the pace of a transition. It has none if nothing moves. */
export function leadOf(moves: Moves): Animation | undefined {
  return animationsOf(moves).sort((a, b) => lengthOf(b) - lengthOf(a))[0];
}

/** The timing of the longest move, for others to keep in step with. */
export function timingOf(moves: Moves): Timing | undefined {
  const lead = leadOf(moves);
  const duration = lead && lengthOf(lead);
  return duration ? { duration, easing: lead.effect!.getTiming().easing! } : undefined;
}

/** Takes an item's move away. One that an earlier transition is moving comes smoothly to rest. */
export function keepStill(moves: Moves, item: HTMLElement): void {
  const timing = timingOf(moves);
  moves.get(item)?.cancel();
  const slot = slotOf(item);
  const rest = { transform: 'none', opacity: 1 };
  moves.set(
    item,
    timing && slot?.getAnimations().length ? slot.animate([rest, rest], timing) : null,
  );
}
