/** Brings the views to a list of stored steps. */

import type { Descriptor } from '../api/sources.js';
import type { Paged, Stack, View } from '../api/views.js';
import type { Operation } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { whenRendered } from '../dom/ready.js';
import { isStack, selectPage } from '../views/nesting.js';
import { nameOf } from './read-views.js';
import { amend } from './records.js';
import type { Page } from './snapshot.js';
import type { Step } from './state.js';
import { sortByPage } from './steps.js';
import { showStack } from './tabs.js';
import { standsFor, type StoredTarget } from './targets.js';
import type { RouterParts } from './parts.js';

/** Adds as many of `items` as can be, from the bottom. Returns how many. */
export function addMost(
  stack: Stack,
  items: Descriptor[],
  replacesAll: boolean,
  operation?: Operation,
): number {
  for (let count = items.length; count; count--) {
    try {
      if (replacesAll) stack.replace(null, items.slice(0, count), operation);
      else stack.pushItems(items.slice(0, count), operation);
      return count;
    } catch (error) {
      if (count === items.length) report(error);
    }
  }
  return 0;
}

/** Whether `page` stands for `stored`. One that came by itself then takes its id. */
function adopt({ step, record }: Page, stored: Step | undefined): boolean {
  if (!stored || !standsFor({ step, isNew: record.isNew }, stored)) return false;
  const { id, url, unmatched, scroll, offset, detent } = stored;
  if (record.isNew) amend(record, { id, url, unmatched, scroll, offset, detent });
  record.isNew = false;
  return true;
}

/** What the views hold that `steps` lack, and what they lack of `steps`. */
function compare(parts: RouterParts, steps: readonly Step[]) {
  const { pages, views } = parts.read();
  let matched = 0;
  let common = 0;
  for (const page of pages) {
    if (adopt(page, steps[matched])) matched++;
    // A state may not list the first entry of a stack.
    else if (!page.step.joins || steps[matched]?.joins) break;
    common++;
  }
  // The bottom page of a stack cannot be popped; it is replaced instead.
  const surplus = pages.slice(common || 1).filter(({ view, step }) => view && !step.joins);
  return { surplus, missing: steps.slice(matched), isAtBottom: !common, views };
}

/** Goes back over the last pages of one view. A promise means that a guard has not answered yet. */
function goBack(surplus: Page[], animate: boolean): Promise<boolean> | undefined {
  const view = surplus.at(-1)!.view!;
  const first = surplus.findLastIndex((page) => page.view !== view) + 1;
  const before = view.currentItem;
  const answer = view.back({
    toIndex: surplus[first]!.backIndex,
    operation: animate && !first ? 'pop' : 'immediate',
  });
  return view.currentItem === before ? answer : undefined;
}

/** The view that `step` belongs in, which is shown first if a route names it. */
function showViewOf(parts: RouterParts, step: Step, animate: boolean): View | undefined {
  const { root } = parts;
  const fits = (view?: View) =>
    !!view &&
    isStack(view) === (step.index === undefined) &&
    (step.level ? view !== root && nameOf(view, root) === step.view : view === root);
  // An older state may count levels differently.
  const find = ({ views } = parts.read()) => [views[step.level], ...views].find(fits);
  const id = parts.table.match(step.url)?.route.stack;
  if (id && !find()) showStack(root, id, animate);
  return find();
}

/** Pushes the steps at the start of `missing` that belong to `stack`. Returns false if some cannot be. */
function addEntries(
  { table, records }: RouterParts,
  { remembered, isImmediate }: StoredTarget,
  stack: Stack,
  missing: Step[],
  isAtBottom: boolean,
) {
  const pushed = new Map(remembered?.map((record) => [record.step.id, record.pushed]));
  const items: Descriptor[] = [];
  for (const step of missing) {
    const item = step.level === missing[0]!.level && table.toDescriptor(step, pushed.get(step.id));
    if (!item) break;
    items.push(records.expect(item, step));
  }
  const operation = isImmediate || items.length < missing.length ? 'immediate' : undefined;
  return addMost(stack, items, isAtBottom || !!missing[0]!.joins, operation) === items.length;
}

/** Goes straight to the last page of `view` that `missing` passes through. */
function goToPage(view: Paged, missing: Step[], animate: boolean): boolean {
  const { level } = missing[0]!;
  const end = missing.findIndex((step) => step.level < level);
  const last = missing.slice(0, end < 0 ? undefined : end).findLast((s) => s.level === level)!;
  return selectPage(view, last.index ?? 0, animate);
}

async function approach(parts: RouterParts, target: StoredTarget, signal: AbortSignal) {
  const animate = !target.isImmediate;
  let waitedAt = -1;
  let distance = Infinity;
  // A page that takes a stored id gives the tabs in it theirs.
  compare(parts, target.steps);

  while (!signal.aborted) {
    const { surplus, missing, isAtBottom, views } = compare(parts, target.steps);
    // Missing steps weigh most, since pushing a page may bring nested entries that then have to go.
    const left = missing.length * 1e5 + surplus.length;
    // No progress means that the app redirects, and then it has the last word.
    if (!left || left >= distance) return;

    if (surplus.length) {
      const answer = goBack(surplus, animate && !missing.length);
      if (answer && !(await answer)) return;
    } else {
      const view = showViewOf(parts, missing[0]!, animate);
      if (!view) {
        // It may be in a page that is still loading.
        const around = (views[missing[0]!.level - 1] ?? views.at(-1))?.currentItem;
        if (!around || waitedAt === missing.length) return;
        waitedAt = missing.length;
        const release = parts.hold(signal);
        await whenRendered(around);
        release();
        continue;
      }
      const isAdded = isStack(view)
        ? addEntries(parts, target, view, missing, isAtBottom)
        : goToPage(view as Paged, missing, animate);
      if (!isAdded) return;
    }
    distance = left;
  }
}

/**
 * Asks the guards of the pages that it leaves, and stops below the first step that cannot be
 * restored. Unless a guard or a page makes it wait, it is done on return.
 */
export function restoreSteps(
  parts: RouterParts,
  target: StoredTarget,
  signal: AbortSignal,
): Promise<void> {
  const { parked } = parts.records;
  const { shown, shownIds, hidden } = sortByPage(target.steps);
  if (target.kind === 'reload') {
    for (const [id, held] of [...Object.entries(target.aside ?? {}), ...hidden])
      parked.set(id, held);
  }
  const existing = new Set(parts.read().existing.map(({ step }) => step.id));
  for (const step of shown) if (!existing.has(step.id)) parts.scroll.expect(step);
  for (const [id, held] of hidden) {
    if (!held.some((step) => existing.has(step.id))) parked.set(id, held);
  }

  const released = [...parked].filter(([id]) => shownIds.includes(id));
  for (const [id] of released) parked.delete(id);
  const done = approach(parts, target, signal);
  /** A guard may keep a tab from being reached. */
  const parkUnreached = () => {
    const reached = sortByPage(parts.read().steps).shownIds;
    for (const [id, held] of released) if (!reached.includes(id)) parked.set(id, held);
  };
  return released.length ? done.finally(parkUnreached) : done;
}
