/** Animate: starts the motion of a change of page. */

import { TRANSITION_ATTRIBUTE } from '../api/attributes.js';
import type { PresetName, Transition } from '../api/transitions.js';
import { attempt } from '../checks/errors.js';
import type { ItemState } from '../display/item-state.js';
import { createMoves, type Moves, type Swap } from '../transitions/moves.js';
import { itemOf, type Entry } from './entry.js';
import type { Parts } from './parts.js';

/**
 * `travellers` are the entries that arrive or depart, and so may bring a transition of their own.
 * `others` are further items whose role changes, and which settle when the two pages do.
 */
export function startMoves(
  { host, display: { slots }, player, hooks }: Parts<'host' | 'display' | 'player' | 'hooks'>,
  swap: Swap,
  travellers: (Entry | undefined)[],
  others: ItemState[],
): Moves {
  const { enterItem, operation } = swap;
  // A page that comes back while it is still in sight keeps its place among the others.
  if (enterItem && !(operation === 'pop' && player.isMoving(enterItem))) {
    slots.setLayer(enterItem, operation === 'pop' ? -1 : 1);
  }
  const overrides = travellers.flatMap((entry) => [
    entry?.request?.transition as Transition | undefined,
    itemOf(entry)?.getAttribute(TRANSITION_ATTRIBUTE) as PresetName | undefined,
  ]);
  const moves = createMoves(swap, [...overrides, host, host.transition, 'slide'], slots.shield);
  for (const hook of hooks) attempt(() => hook.animate?.(moves, swap));
  for (const { item } of others) if (!moves.has(item)) moves.set(item, null);
  return moves;
}
