/** Sorts out shared elements that lie in one another. */

import { pathFrom } from '../../dom/tree.js';
import type { End } from './partners.js';

/** The two elements that have one key. */
export interface Pair {
  key: string;
  start?: End;
  end?: End;
}

function liesIn(inner?: End, outer?: End): boolean {
  return !!inner && !!outer && pathFrom(inner.element).slice(1).includes(outer.element);
}

export function canFly({ start, end }: Pair): boolean {
  return [start, end].every((one) => one && one.place.likeness !== 'poor');
}

/** Leaves out those that another carries at both ends. The others are in the order to draw them. */
export function untangle(pairs: Pair[]): Pair[] {
  const apart = pairs.filter(
    ({ start, end }) =>
      !pairs.some((other) => liesIn(start, other.start) && liesIn(end, other.end)),
  );
  const flying = apart.filter(canFly);
  const nested = new Set<Pair>();
  for (const side of ['start', 'end'] as const) {
    for (const inner of flying) {
      for (const outer of flying.filter((other) => liesIn(inner[side], other[side]))) {
        nested.add(inner);
        outer[side]!.apart.push(inner[side]!.element);
        // It shows in its page for just as long as what is around it does.
        inner[side]!.place.likeness = outer[side]!.place.likeness;
      }
    }
  }
  return [...apart.filter((pair) => !nested.has(pair)), ...nested];
}
