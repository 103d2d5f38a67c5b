import { PRESENT_ATTRIBUTE } from '../api/attributes.js';
import { ENTRIES, type Paged, type Stack, type View } from '../api/views.js';
import { isPresented } from '../dom/registry.js';
import { isStack, wayBackOf } from '../views/nesting.js';
import { idsInTemplate, nameOf, viewIn } from './inner-views.js';
import { amend, park, type Records } from './records.js';
import type { RouteTable } from './route-table.js';
import type { Branch, Page } from './tree.js';

/** A page that has an item and a step. */
export interface LoadedPage {
  page: Page;
  item: HTMLElement;
  /** Whether it is, or holds, the page on show. */
  isShown: boolean;
}

/** What the views hold at one moment. */
export interface Snapshot {
  tree: Branch;
  /** Each comes before those in it. */
  loaded: LoadedPage[];
  /** The views on show, outermost first. */
  views: View[];
}

/** Where in the tree of views a view is. */
interface Where {
  isShown: boolean;
  isInTabs: boolean;
}

export function routedIdsOf(table: RouteTable): Set<string> {
  return new Set(table.routes.flatMap(({ stack }) => stack || []));
}

/** Reads `root` and the views in it. The pages of the tree are the records, brought up to date. */
export function readViews(root: View, records: Records, table: RouteTable): Snapshot {
  const routedIds = routedIdsOf(table);
  const loaded: LoadedPage[] = [];
  const views: View[] = [];

  function readView(view: View, where: Where): Branch {
    if (where.isShown) views.push(view);
    const branch = isStack(view) ? readStack(view, where) : readTabs(view as Paged, where);
    return { ...branch, name: nameOf(view, root), view };
  }

  function readInside(page: Page, item: HTMLElement, where: Where) {
    // What is parked stands for the view's content until it has been put there.
    if (page.inner && !page.inner.view) return;
    const view = viewIn(item, routedIds);
    page.inner = view && readView(view, where);
  }

  function readStack(stack: Stack, { isShown, isInTabs }: Where): Branch {
    const listsFirst = stack === root || isInTabs || routedIds.has(stack.id);
    const pages = stack.entries.map((entry, index, { length }) => {
      const { item } = entry;
      const page = records.ofEntry(entry, !!index || listsFirst);
      page.isLive = true;
      if (!item) return (park(page), page);
      const present = isPresented(item) ? item.getAttribute(PRESENT_ATTRIBUTE)! : undefined;
      if (present && present !== page.step.present) amend(page, { present });
      const where = { isShown: isShown && index === length - 1, isInTabs };
      if (page.pushed) loaded.push({ page, item, isShown: where.isShown });
      readInside(page, item, where);
      return page;
    });
    return { pages };
  }

  function readTabs(view: Paged, { isShown }: Where): Branch {
    const tab = view.currentIndex;
    const pages = view[ENTRIES].map(({ index, declared, state }) => {
      const page = records.ofTab(declared);
      page.isLive = true;
      page.stackIds = state || !routedIds.size ? undefined : idsInTemplate(declared);
      if (!state) return (park(page, true), page);
      const where = { isShown: isShown && index === tab, isInTabs: true };
      if (index || view === root) loaded.push({ page, item: state.item, isShown: where.isShown });
      readInside(page, state.item, where);
      return page;
    });
    return { pages, tab: pages[tab] ? tab : 0, backTo: wayBackOf(view) };
  }

  return { tree: readView(root, { isShown: true, isInTabs: false }), loaded, views };
}
