/** Changes the views to hold a tree. */

import { statusOf } from '../api/attributes.js';
import type { Descriptor } from '../api/sources.js';
import { SELECT, type Paged, type Stack, type View } from '../api/views.js';
import type { Operation } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { whenRendered } from '../dom/ready.js';
import { isChanging, viewsIn } from '../dom/registry.js';
import { pushFrom } from '../input/push-from.js';
import { markLeftByUser } from '../views/entry-notes.js';
import { follow, nameOf, viewIn } from './inner-views.js';
import type { RouterParts } from './parts.js';
import { routedIdsOf } from './read-views.js';
import { isBare, restore } from './restore.js';
import {
  isHiddenTab,
  isTabs,
  keptCount,
  unaskedPages,
  walk,
  type Branch,
  type Page,
} from './tree.js';

export interface Manner {
  isImmediate?: boolean;
  /** The pages that go are not finished, since the user goes back from them. */
  isBack?: boolean;
  /** The link that asks for the page. */
  origin?: Element;
}

/** The parked branches whose page is still rendering. */
const awaited = new WeakSet<Branch>();

/** Inner views change first, while they are out of sight, so that only the wanted page is activated. */
export function writeViews(parts: RouterParts, live: Branch, wanted: Branch, manner: Manner): void {
  if (live === wanted) return;
  const writePage = (index: number) => {
    const [own, page] = [live.pages[index]!, wanted.pages[index]!];
    if (own === page) return;
    if (page.position) {
      own.step = page.step;
      parts.scroll.expect(own, page.position);
    }
    if (page.inner?.view && own.inner) writeViews(parts, own.inner, page.inner, manner);
    else own.inner = page.inner;
  };
  const prepare = (index: number) => {
    writePage(index);
    fillPage(parts, live.pages[index]!, live.view!.get(index));
  };

  if (isTabs(live)) {
    const tab = wanted.tab!;
    if (!live.pages[tab]) return;
    if (tab === live.tab) prepare(tab);
    else if (!(live.view as Paged)[SELECT](tab, !manner.isImmediate, () => prepare(tab))) return;
    live.pages.forEach((_, index) => index === tab || writePage(index));
  } else {
    const kept = keptCount(wanted);
    for (let index = 0; index < kept - 1; index++) writePage(index);
    if (kept) prepare(kept - 1);
    writeStack(parts, live.view as Stack, kept, wanted.pages.slice(kept), manner);
  }
}

/** Keeps the lowest `kept` entries of `stack`, and puts `added` over them. */
function writeStack(parts: RouterParts, stack: Stack, kept: number, added: Page[], manner: Manner) {
  const { records, table, scroll } = parts;
  const items = added.flatMap((page) => {
    const descriptor = table.toDescriptor(page.step, page.pushed);
    scroll.expect(page);
    return descriptor ? records.expect(descriptor, page) : [];
  });
  const operation = manner.isImmediate ? 'immediate' : undefined;
  if (manner.isBack) markLeftByUser(stack.entries.slice(kept));

  if (stack.depth <= kept) {
    addMost(items, (most) => pushFrom(manner.origin, stack, most, operation));
  } else if (items.length) {
    addMost(items, (most) => replaceFrom(stack, kept, most, operation));
  } else if (kept) {
    stack.popToIndex(kept - 1, operation);
  } else {
    stack.clear(operation);
  }
}

function replaceFrom(stack: Stack, index: number, items: Descriptor[], operation?: Operation) {
  // Only an entry that is loaded can be named.
  while (index && !stack.get(index)) stack.removeItem(index);
  const isReturn = index < stack.depth - 1 && items.length === 1;
  stack.replace(
    index ? stack.get(index) : null,
    items,
    operation ?? (isReturn ? 'pop' : undefined),
  );
}

/** Adds as many of `items` as can be made, from the bottom. */
function addMost(items: Descriptor[], add: (most: Descriptor[]) => void) {
  for (let count = items.length; count; count--) {
    try {
      return add(items.slice(0, count));
    } catch (error) {
      if (count === items.length) report(error);
    }
  }
}

/** Gives each page that is loaded what is parked in it. Returns whether anything has changed. */
export function fillViews(parts: RouterParts, tree: Branch): boolean {
  let hasFilled = false;
  walk(tree, (page, branch, index) => {
    if (!page.inner || isHiddenTab(branch, index)) return false;
    if (page.inner.view) return true;
    hasFilled = fillPage(parts, page, branch.view!.get(index)) || hasFilled;
    return false;
  });
  return hasFilled;
}

function fillPage(parts: RouterParts, page: Page, item: HTMLElement | null): boolean {
  const parked = page.inner;
  if (!parked || parked.view || !item || unaskedPages(parked).length) return false;
  const view = viewFor(parts, item, parked);
  if (view && isChanging(view)) return false;
  if (!view && !isBare(parked)) return (dropOnceRendered(parts, page, item), false);

  page.inner = undefined;
  // The read gives the page its live view.
  parts.read();
  const live = page.inner as Branch | undefined;
  if (!live) return true;
  const canMake = (page: Page) => parts.table.canMake(page);
  const wanted = restore(live, parked, { canMake, isFresh: true });
  writeViews(parts, live, wanted, { isImmediate: true, isBack: true });
  parts.read();
  fillViews(parts, page.inner!);
  return true;
}

/** A view in a page that has never been shown is known only by its name. */
function viewFor({ root, table }: RouterParts, item: HTMLElement, parked: Branch) {
  let named: Branch | undefined = parked;
  while (named && named.name === undefined) named = named.pages[0]?.inner;
  const view = (viewsIn(item) as View[]).find((view) => nameOf(view, root) === named?.name);
  if (view) follow(view, root);
  return viewIn(item, routedIdsOf(table));
}

/** The view may be in content that is still to come. If it is not, what is parked has no place. */
function dropOnceRendered(parts: RouterParts, page: Page, item: HTMLElement) {
  const parked = page.inner!;
  if (awaited.has(parked)) return;
  awaited.add(parked);
  const drop = () => {
    awaited.delete(parked);
    if (page.inner === parked && statusOf(item) && !viewFor(parts, item, parked))
      page.inner = undefined;
    parts.schedule();
  };
  void whenRendered(item).then(() => parts.turns.take(drop));
}
