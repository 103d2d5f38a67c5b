/** What a list of steps means. No DOM. */

import type { RouterState, Step } from './state.js';

/** The id of the page at `index`, in a view that lies in the page with the id `holder`. */
export function pageId(holder: string, index: number): string {
  return `${holder}/${index}`;
}

export interface Pages {
  /** The steps that are not in a hidden page. */
  shown: Step[];
  /** The ids of the pages that are not hidden. */
  shownIds: string[];
  hidden: Map<string, Step[]>;
}

/** Tells the steps in pages that a later page of the same swipe or switch view hides from the rest. */
export function sortByPage(steps: readonly Step[]): Pages {
  const pages: Pages = { shown: [], shownIds: [], hidden: new Map() };
  const sort = (steps: readonly Step[], level: number, holder: string) => {
    // A nested view's first page has no step, or one that only joins.
    const places = [{ id: pageId(holder, 0), own: [] as Step[], inside: [] as Step[] }];
    for (const step of steps) {
      if (step.level === level && !step.joins) places.push({ id: step.id, own: [], inside: [] });
      places.at(-1)![step.level > level ? 'inside' : 'own'].push(step);
    }
    const isPaged = places.at(-1)!.own[0]?.index !== undefined;
    for (const place of places) {
      const { id, own, inside } = place;
      pages.shown.push(...own);
      if (isPaged && place !== places.at(-1)) {
        if (inside.length) pages.hidden.set(id, inside);
      } else {
        pages.shownIds.push(id);
        if (inside.length) sort(inside, level + 1, id);
      }
    }
  };
  sort(steps, 0, '');
  return pages;
}

/** The step that gives the address: the highest route among those on show. */
export function addressedStep(steps: readonly Step[]): Step | undefined {
  return sortByPage(steps).shown.findLast((step) => step.url ?? step.unmatched);
}

export function urlOf(steps: readonly Step[]): string {
  const step = addressedStep(steps);
  return step?.unmatched ?? step?.url ?? '/';
}

/** Differs where two states with the same steps need a rewrite. Properties never change. */
export function fingerprint({ steps, aside = {} }: Pick<RouterState, 'steps' | 'aside'>): string {
  return JSON.stringify(
    [steps, ...Object.values(aside)].map((list) =>
      list.map(({ id, url, unmatched, scroll, offset, detent }) => [
        id,
        url,
        unmatched,
        scroll,
        offset,
        detent,
      ]),
    ),
  );
}

/** `state` with each of its lists of steps changed, the way back first. */
export function mapSteps(state: RouterState, change: (steps: Step[]) => Step[]): RouterState {
  const { version, position } = state;
  const changed: RouterState = { version, position, steps: change(state.steps) };
  for (const [id, held] of Object.entries(state.aside ?? {}))
    (changed.aside ??= {})[id] = change(held);
  return changed;
}
