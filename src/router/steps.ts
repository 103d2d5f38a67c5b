/** What a list of steps means. No DOM. */

import type { RouterState, Step } from './state.js';

/** The step that gives the address: the highest route that is not in a hidden tab. */
export function addressedStep(steps: readonly Step[]): Step | undefined {
  /** Steps at this level or deeper belong to a tab that a later one hides. */
  let hiddenFrom = Infinity;
  return steps.findLast(({ level, index, url, unmatched }) => {
    if (level >= hiddenFrom) return false;
    hiddenFrom = index === undefined ? Infinity : level;
    return url ?? unmatched;
  });
}

export function urlOf(steps: readonly Step[]): string {
  const step = addressedStep(steps);
  return step?.unmatched ?? step?.url ?? '/';
}

/** Properties never change, so they are not compared. */
function isSameStep(a: Step, b: Step): boolean {
  const fields = ['id', 'url', 'unmatched', 'offset', 'detent'] as const;
  return (
    a === b ||
    (fields.every((name) => a[name] === b[name]) && a.scroll?.join() === b.scroll?.join())
  );
}

/** Whether an entry that holds `a` needs no rewrite to hold `b`. */
export function holdsSame(
  a: Pick<RouterState, 'steps' | 'aside'>,
  b: Pick<RouterState, 'steps' | 'aside'>,
): boolean {
  const listsOf = ({ steps, aside = {} }: typeof a) => [steps, ...Object.values(aside)];
  const [ours, theirs] = [listsOf(a), listsOf(b)];
  const isSame = (list: Step[], index: number) =>
    list.length === theirs[index]!.length &&
    list.every((step, place) => isSameStep(step, theirs[index]![place]!));
  return ours.length === theirs.length && ours.every(isSame);
}

/** `state` with each of its lists of steps changed, the way back first. */
export function mapSteps(
  { aside = {}, ...state }: RouterState,
  change: (steps: Step[]) => Step[],
): RouterState {
  const changed: RouterState = { ...state, steps: change(state.steps) };
  for (const [id, held] of Object.entries(aside)) (changed.aside ??= {})[id] = change(held);
  return changed;
}

/** What is left of the step of a page that is not to come back. It only keeps count of the entries. */
export function lostStep({ id, level, view, joins }: Step): Step {
  return { id, level, view, joins, isLost: true };
}

/** `steps` with nothing left of the pages that have ended, nor of those in or above them. */
export function withoutEnded(steps: Step[], ended: ReadonlySet<string>): Step[] {
  let lostFrom = Infinity;
  return steps.map((step) => {
    if (step.level < lostFrom) lostFrom = ended.has(step.id) ? step.level : Infinity;
    return step.level < lostFrom ? step : lostStep(step);
  });
}
