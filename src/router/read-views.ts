import { indexOf, PRESENT_ATTRIBUTE, statusOf } from '../api/attributes.js';
import type { Paged, Stack, View } from '../api/views.js';
import { childrenOf } from '../dom/members.js';
import { isPresented, viewsIn } from '../dom/registry.js';
import { pathFrom } from '../dom/tree.js';
import { isStack, wayBackOf } from '../views/nesting.js';
import { stepsOf, type Records, type StepRecord } from './records.js';
import type { RouteTable } from './route-table.js';
import type { Page, ViewsSnapshot } from './snapshot.js';
import { pageId } from './steps.js';
import { isEmptyStack, isInCurrentPages } from './tabs.js';

/** Where in the tree of views a view is. */
interface Position {
  level: number;
  /** The id of the page around it. */
  holder: string;
  isShown: boolean;
  isInTabs: boolean;
}

/** A name for a nested view that survives a reload: its id, and the tabs that it is in. */
export function nameOf(view: View, root: View): string {
  const path = pathFrom(view);
  const tabs = path
    .slice(0, path.indexOf(root))
    .filter((node) => statusOf(node) && !isStack(node.parentNode))
    .map((page) => indexOf(page as Element));
  return [view.id, ...tabs].join('/');
}

function absent(record: StepRecord): Page {
  return { step: record.step, record, backIndex: -1, isShown: false };
}

/** Reads `root` and the views in it as one list, in the order that Back walks it. It changes nothing. */
export function readViews(root: View, records: Records, table: RouteTable): ViewsSnapshot {
  const routedIds = new Set(table.routes.flatMap(({ stack }) => stack || []));
  const parked = new Map(records.parked);
  const views: View[] = [];
  const aside = new Map<string, Page[]>();
  const contents = new Map<object, Page[]>();
  let tabToFill: string | undefined;

  function readView(view: View | undefined, position: Position): Page[] {
    if (!view) return [];
    if (position.isShown) views.push(view);
    return isStack(view)
      ? readStack(view, position)
      : readTabs(view as Paged, { ...position, isInTabs: true });
  }

  /** The outermost view on the way back that lies in `item`. */
  function viewIn(item: HTMLElement): View | undefined {
    // Those that routes name count by where they stand, since they may be empty or never shown.
    const isNamed = (view: View) =>
      (wayBackOf(view) || (isStack(view) && routedIds.has(view.id))) &&
      isInCurrentPages(view, item);
    const inner = viewsIn(item) as View[];
    const active = inner.filter((view) => view === records.activeViews.get(item));
    const candidates = [...active, ...inner.filter(isNamed)];
    return candidates.sort((a, b) => pathFrom(a).length - pathFrom(b).length)[0];
  }

  function readStack(stack: Stack, position: Position): Page[] {
    const { level, holder } = position;
    const view = level ? nameOf(stack, root) : undefined;
    return stack.entries.flatMap((entry, index, { length }) => {
      const { item } = entry;
      const isShown = position.isShown && index === length - 1;
      // The first entry of a nested stack comes and goes with the page around it.
      const joins = (!!level && !index) || undefined;
      const isListed = !joins || position.isInTabs || routedIds.has(stack.id);
      const record = isListed ? records.ofEntry(entry) : undefined;
      const inside = { ...position, level: level + 1, isShown };
      inside.holder = joins ? pageId(holder, 0) : record!.step.id;
      const nested = item
        ? readView(viewIn(item), inside)
        : (records.contents.get(entry) ?? []).map(absent);
      contents.set(entry, nested);
      if (!record || (joins && !record.step.url && !record.step.source)) return nested;

      const step = { ...record.step, level, view, joins };
      if (isPresented(item)) step.present = item!.getAttribute(PRESENT_ATTRIBUTE)!;
      return [{ step, record, view: stack, item, backIndex: index - 1, isShown }, ...nested];
    });
  }

  function readTabs(view: Paged, position: Position): Page[] {
    const { level, holder } = position;
    const { currentIndex } = view;
    const way = wayBackOf(view);
    const name = level ? nameOf(view, root) : undefined;
    const items = new Map(childrenOf(view).map((child) => [indexOf(child), child]));
    const pages: Page[] = [];

    for (let index = 0; index < view.count; index++) {
      const isCurrent = index === currentIndex;
      if (!way && !isCurrent) continue;
      const id = pageId(holder, index);
      const item = items.get(index);
      const record = records.ofTab(view, { id, level, view: name, index });
      const formerContents = records.contents.get(record);
      if (!item && formerContents?.length) parked.set(id, stepsOf(formerContents));

      const isShown = position.isShown && isCurrent;
      if (isShown && parked.has(id)) tabToFill ??= id;
      const inside = { ...position, level: level + 1, holder: id, isShown };
      const live = item && !parked.has(id) ? readView(viewIn(item), inside) : [];
      contents.set(record, live);
      const nested = parked.get(id)?.map((step) => absent({ step })) ?? live;

      if (isCurrent || !index || (way === 'previous' && index < currentIndex)) {
        const backIndex = way === 'previous' ? index - 1 : 0;
        if (index || !level)
          pages.push({ step: record.step, record, view, item, backIndex, isShown });
        pages.push(...nested);
      } else if (nested.length) {
        aside.set(id, nested);
      }
    }
    return pages;
  }

  const pages = readView(root, { level: 0, holder: '', isShown: true, isInTabs: false });
  const parkedSteps = new Set([...parked.values()].flat());
  return {
    steps: stepsOf(pages),
    aside: Object.fromEntries([...aside].map(([id, held]) => [id, stepsOf(held)])),
    parked,
    tabToFill,
    existing: [pages, ...aside.values()]
      .flat()
      .filter(({ step }) => !parkedSteps.has(step))
      .map(({ step, record }) => ({ step, isNew: record.isNew })),
    stacks: views.filter(isStack).map((stack) => ({
      id: stack.id,
      current: pages.find(({ view, isShown }) => view === stack && isShown)?.step,
    })),
    filledStacks: new Set([...routedIds].filter((id) => !isEmptyStack(root, id))),
    pages,
    views,
    contents,
  };
}

/** Puts in the records what `snapshot` holds, for when its pages are unloaded or popped. */
export function keep(snapshot: ViewsSnapshot, records: Records): void {
  for (const [id, steps] of snapshot.parked) records.parked.set(id, steps);
  for (const { record, step } of snapshot.pages) record.step = step;
  for (const [key, pages] of snapshot.contents) {
    for (const { record, step } of pages) record.step = step;
    if (!pages.length) records.contents.delete(key);
    else
      records.contents.set(
        key,
        pages.map(({ record }) => record),
      );
  }
}
