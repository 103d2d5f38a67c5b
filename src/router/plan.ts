/** Decides what history should do next. No DOM. */

import type { RouterState, Step } from './state.js';

/** Chromium and Firefox keep 50 entries, so writing more than that at once is wasted. */
const HISTORY_LIMIT = 50;

/** `length` is how many of the wanted groups of steps the written entry holds. */
export type HistoryAction =
  { type: 'push' | 'replace'; length: number } | { type: 'go'; delta: number };

/** Groups steps by the history entry that each came with. */
export function splitByEntry(steps: readonly Step[]): Step[][] {
  const groups: Step[][] = [];
  for (const step of steps) {
    if (step.joins && groups.length) groups.at(-1)!.push(step);
    else groups.push([step]);
  }
  return groups;
}

function commonLength(a: Step[][], b: Step[][]): number {
  const idsOf = (group?: Step[]) => group?.map(({ id }) => id).join(' ');
  let length = 0;
  while (length < a.length && idsOf(a[length]) === idsOf(b[length])) length++;
  return length;
}

/**
 * One action that brings the `current` history entry nearer to `wanted`, or undefined if they
 * agree. Asking again after each action corrects for anything that the browser did meanwhile.
 *
 * `reach` is how far back history can go within the app. `left` is the entry that the user has just
 * left: if the views did not follow, history returns there, which keeps the entries ahead.
 */
export function planHistory(
  current: RouterState,
  wanted: Step[][],
  reach: number,
  left?: RouterState,
): HistoryAction | undefined {
  const held = splitByEntry(current.steps);
  const common = commonLength(held, wanted);
  const hasExtra = common < held.length;
  const isMissing = common < wanted.length;
  if (!hasExtra && !isMissing) return undefined;

  const heldBefore = splitByEntry(left?.steps ?? []);
  if (left && commonLength(heldBefore, wanted) === wanted.length) {
    const popped = heldBefore.length - wanted.length;
    const delta = left.position - popped - current.position;
    if (popped ? delta > 0 : delta) return { type: 'go', delta };
  }
  if (common && !hasExtra) {
    return { type: 'push', length: Math.max(common + 1, wanted.length - HISTORY_LIMIT + 1) };
  }
  const length = isMissing ? common + 1 : common;
  const distance = Math.min(held.length - length, reach);
  return distance > 0 ? { type: 'go', delta: -distance } : { type: 'replace', length };
}
