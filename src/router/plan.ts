/** Decides what history should do next. No DOM. */
import type { RouterState, Step } from './state.js';

/** Chromium and Firefox keep 50 entries, so writing more than that at once is wasted. */
const HISTORY_LIMIT = 50;

/** `length` is how many of the stack's steps the written entry holds. */
export type HistoryAction =
  { type: 'push' | 'replace'; length: number } | { type: 'go'; delta: number };

function commonLength(a: readonly Step[], b: readonly Step[]): number {
  let length = 0;
  while (length < a.length && a[length]!.id === b[length]?.id) length++;
  return length;
}

/**
 * One action that brings the `current` history entry nearer to the stack's `steps`, or undefined
 * if they agree. Asking again after each action corrects for anything the browser did meanwhile.
 *
 * `reach` is how far back history can go within the app. `abandoned` is the entry that the user has
 * just left: if the stack did not follow, history returns there, which keeps the entries ahead.
 */
export function planHistory(
  current: RouterState,
  steps: readonly Step[],
  reach: number,
  abandoned?: RouterState,
): HistoryAction | undefined {
  const common = commonLength(current.steps, steps);
  const hasExtra = common < current.steps.length;
  const isMissing = common < steps.length;
  if (!hasExtra && !isMissing) return undefined;

  if (abandoned && commonLength(abandoned.steps, steps) === steps.length) {
    const popped = abandoned.steps.length - steps.length;
    const delta = abandoned.position - popped - current.position;
    if (popped ? delta > 0 : delta) return { type: 'go', delta };
  }
  if (common && !hasExtra) {
    return { type: 'push', length: Math.max(common + 1, steps.length - HISTORY_LIMIT + 1) };
  }
  const length = isMissing ? common + 1 : common;
  const distance = Math.min(current.steps.length - length, reach);
  return distance > 0 ? { type: 'go', delta: -distance } : { type: 'replace', length };
}
