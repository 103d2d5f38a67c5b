/** Turns a tree into the lists of steps that history stores, and back. No DOM. */

import type { RouterState, Step, StepsByPage } from './state.js';
import { isOnTheWay, isTabs, type Branch, type Page } from './tree.js';

export type Steps = Pick<RouterState, 'steps' | 'aside'>;

/** The id of the page at `index`, in a view that lies in the page with the id `holder`. */
function pageId(holder: string, index: number): string {
  return `${holder}/${index}`;
}

/** Stands for a page that has no step: the first of a nested view, or a tab that is not listed. */
export function unlistedPage(inner?: Branch): Page {
  return { step: { id: '', level: 0, joins: true }, inner };
}

export function isUnlisted({ joins, url, source, index, isLost }: Step): boolean {
  return !!joins && !url && !source && !index && !isLost;
}

/** The way back, bottom first, and the tabs that are not on it. Each step is told where it stands. */
export function stepsOf(tree: Branch): Required<Steps> {
  const aside: StepsByPage = {};

  function list(branch: Branch, level: number, holder: string, into: Step[]) {
    const view = level ? branch.name : undefined;
    const hasTabs = isTabs(branch);
    branch.pages.forEach((page, place) => {
      const isFirstInside = !!level && !place;
      // The page around a view has the history entry of its first page, and of tabs with no way back.
      const joins = isFirstInside || (hasTabs && !!level && !branch.backTo) || undefined;
      const id = hasTabs ? pageId(holder, place) : page.step.id;
      const index = hasTabs ? place : undefined;
      let { step } = page;
      if (step.id !== id || step.level !== level || step.view !== view || step.joins !== joins)
        page.step = step = { ...step, id, level, view, index, joins };

      const held = isOnTheWay(branch, place) ? into : [];
      if (held === into && !isUnlisted(step)) into.push(step);
      if (page.inner) list(page.inner, level + 1, isFirstInside ? pageId(holder, 0) : id, held);
      if (held !== into && held.length) aside[id] = held;
    });
  }

  const steps: Step[] = [];
  list(tree, 0, '', steps);
  return { steps, aside };
}

/** `remembered` has, by id, what is known of some pages beyond their stored steps. */
export function treeOf(
  { steps, aside = {} }: Steps,
  remembered?: ReadonlyMap<string, Page>,
): Branch {
  const asideIds = Object.keys(aside);

  function pageOf(stored: Step, inner?: Branch): Page {
    const { step = stored, pushed, isRenamed } = remembered?.get(stored.id) ?? {};
    return { step, pushed, isRenamed, inner, isUnasked: true };
  }

  function read(list: readonly Step[], level: number, holder: string): Branch | undefined {
    const prefix = `${holder}/`;
    const asideHere = asideIds.filter((id) => id.startsWith(prefix));
    if (!list.length && !asideHere.length) return undefined;
    const groups: { step?: Step; inside: Step[] }[] = [];
    for (const step of list) {
      if (step.level <= level) groups.push({ step, inside: [] });
      else (groups.at(-1) ?? (groups[0] = { inside: [] })).inside.push(step);
    }
    const own = groups.flatMap(({ step }) => step ?? []);
    const name = own[0]?.view;
    const asideTabs = asideHere.map((id) => Number(/^\d{1,4}/.exec(id.slice(prefix.length))));
    const tab = own.at(-1)?.index ?? (asideTabs.some(Boolean) ? 0 : undefined);
    const innerOf = (id: string, inside: Step[] = aside[id] ?? []) => read(inside, level + 1, id);

    if (tab === undefined) {
      const [first] = groups;
      if (level && (!first || (first.step && !first.step.joins))) groups.unshift({ inside: [] });
      const pages = groups.map(({ step, inside }, index) => {
        const inner = innerOf(level && !index ? pageId(holder, 0) : step!.id, inside);
        return step ? pageOf(step, inner) : unlistedPage(inner);
      });
      return { name, pages };
    }
    const byIndex = new Map(groups.map((group) => [group.step?.index ?? 0, group]));
    const pages = Array.from({ length: Math.max(tab, ...asideTabs) + 1 }, (_, index) => {
      const { step, inside } = byIndex.get(index) ?? {};
      const inner = innerOf(pageId(holder, index), inside);
      return step ? { step, inner } : unlistedPage(inner);
    });
    const leadsBack = level ? !own[0]?.joins : !own[0]?.index;
    const backTo = tab > 1 && byIndex.has(tab - 1) ? 'previous' : 'first';
    return { name, pages, tab, backTo: leadsBack ? backTo : undefined };
  }

  return read(steps, 0, '') ?? { pages: [] };
}
