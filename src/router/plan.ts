/** Decides what history should do next. No DOM. */

import type { RouterState, Step } from './state.js';

/** Chromium and Firefox keep 50 entries, so writing more than that at once is wasted. */
const HISTORY_LIMIT = 50;

/** `length` is how many of the wanted steps the written entry holds. */
export type HistoryAction =
  { type: 'push' | 'replace'; length: number } | { type: 'go'; delta: number };

export interface HistoryFacts {
  /** How far back history can go within the app. */
  reach: number;
  /** The entry that the user has just left. If the views did not follow, history returns there. */
  left?: RouterState;
  /** If nothing of the current entry is wanted, one entry is to hold all, as for a deep link. */
  startsOver?: boolean;
}

/** For each history entry that the steps from `start` on take, how many steps it holds in all. */
export function entryEnds(steps: readonly Step[], start = 0): number[] {
  const ends: number[] = [];
  for (let end = start + 1; end <= steps.length; end++) if (!steps[end]?.joins) ends.push(end);
  return ends;
}

/** How many steps two lists share, in whole history entries. */
function commonLength(a: readonly Step[], b: readonly Step[]): number {
  let length = 0;
  while (length < a.length && a[length]!.id === b[length]?.id) length++;
  while (length && (a[length]?.joins || b[length]?.joins)) length--;
  return length;
}

/**
 * One action that brings the `current` history entry nearer to `wanted`, or undefined if they
 * agree. Asking again after each action corrects for anything that the browser did meanwhile.
 */
export function planHistory(
  current: RouterState,
  wanted: readonly Step[],
  { reach, left, startsOver }: HistoryFacts,
): HistoryAction | undefined {
  const common = commonLength(current.steps, wanted);
  const extra = entryEnds(current.steps, common).length;
  const missing = entryEnds(wanted, common);
  if (!extra && !missing.length) return undefined;

  const kept = left ? commonLength(left.steps, wanted) : 0;
  if (left && (kept > common || kept === wanted.length)) {
    const popped = entryEnds(left.steps, kept).length;
    const delta = left.position - popped - current.position;
    if (popped ? delta > 0 : delta) return { type: 'go', delta };
  }
  if (startsOver && !common)
    return reach ? { type: 'go', delta: -reach } : { type: 'replace', length: wanted.length };
  if (common && !extra) return { type: 'push', length: missing.at(-HISTORY_LIMIT) ?? missing[0]! };
  const distance = Math.min(extra - Number(missing.length > 0), reach);
  return distance > 0
    ? { type: 'go', delta: -distance }
    : { type: 'replace', length: missing[0] ?? common };
}
