/** Works out what the views are to hold, to be as a stored tree says. No DOM. */

import { isSamePath } from './routes.js';
import { isUnlisted, unlistedPage } from './tree-steps.js';
import { isOnTheWay, isTabs, type Branch, type Page } from './tree.js';

export interface Restoring {
  canMake(page: Page): boolean;
  /** The live pages have just come with their markup, so any of them may be a stored one. */
  isFresh?: boolean;
}

/** A view of either kind that is at its first page. */
const atFirstPage = (inner?: Branch): Branch => ({ pages: [unlistedPage(inner)] });

/** Whether `branch` says no more than that its view is at its first page. */
export function isBare({ name, tab, pages }: Branch): boolean {
  return name === undefined && tab === undefined && !pages[0]?.inner;
}

/** Keeps the live pages that `stored` has too. A page that cannot be made is left out. */
export function restore(live: Branch | undefined, stored: Branch, rules: Restoring): Branch {
  if (!live || (!live.view && isBare(live))) return stored;
  const isOtherView = !!stored.name && !!live.name && stored.name !== live.name;
  const isOtherKind = isTabs(live) ? !isTabs(stored) && !!stored.name : isTabs(stored);
  // An older state may have no step for a view that lies around the one that it names.
  if (isOtherView || isOtherKind) stored = around(live, stored);
  return isTabs(live) ? restoreTabs(live, stored, rules) : restoreStack(live, stored, rules);
}

/** What a state would say of `live`, if `inner` is in one of its pages. */
function around(live: Branch, inner: Branch): Branch {
  if (!isTabs(live)) return atFirstPage(inner);
  const tabsAroundLive = live.name!.split('/').length - 1;
  const named = Number(inner.name!.split('/').at(-1 - tabsAroundLive));
  const tab = live.pages[named] ? named : live.tab!;
  return { tab, pages: live.pages.map((_, i) => unlistedPage(i === tab ? inner : undefined)) };
}

/** `own`, with the view in it as `page` has it. */
function restoreInner(own: Page, page: Page | undefined, rules: Restoring): Page {
  if (!own.inner && !page?.inner) return own;
  return { ...own, inner: restore(own.inner, page?.inner ?? atFirstPage(), rules) };
}

/** `own`, which came by itself, with the id and the scroll position of `page`. */
function adopt(own: Page, { step }: Page): Page {
  if (isUnlisted(step)) return own;
  const { id, url, unmatched, scroll, offset, detent, fragment } = step;
  const position = { scroll, offset, detent, fragment };
  return { ...own, step: { ...own.step, id, url, unmatched, ...position }, position };
}

function standsFor({ step: own }: Page, { step }: Page, { isFresh }: Restoring): boolean {
  if (own.id === step.id || isUnlisted(step)) return true;
  const isAlike =
    own.source === step.source && (own.url === step.url || isSamePath(own.url, step.url));
  return isAlike && !step.isLost && !!(isFresh || step.joins);
}

function restoreStack(live: Branch, stored: Branch, rules: Restoring): Branch {
  const pages: Page[] = [];
  let isCommon = true;
  /** A page with no route belongs to the one beneath it, and is left out with that. */
  let isOverGap = false;
  for (const [index, page] of stored.pages.entries()) {
    const own = live.pages[index];
    isCommon &&= !!own && standsFor(own, page, rules);
    if (isCommon) {
      const kept = own!.step.id === page.step.id ? own! : adopt(own!, page);
      pages.push(restoreInner(kept, page, rules));
    } else if (rules.canMake(page) && (page.step.url || !isOverGap)) {
      isOverGap = false;
      // Its markup may start a view in it elsewhere than at its first page.
      const isTop = index === stored.pages.length - 1;
      pages.push(isTop && !page.inner ? { ...page, inner: atFirstPage() } : page);
    } else {
      isOverGap = !isUnlisted(page.step);
    }
  }
  return { ...live, pages: pages.length ? pages : live.pages.slice(0, 1) };
}

function restoreTabs(live: Branch, stored: Branch, rules: Restoring): Branch {
  const tab = stored.tab ?? 0;
  if (live.view && tab >= live.pages.length) return live;
  const length = Math.max(live.pages.length, live.view ? 0 : stored.pages.length);
  const pages = Array.from({ length }, (_, index) => {
    const page = stored.pages[index];
    let own = live.pages[index] ?? unlistedPage();
    if (rules.isFresh && page) own = adopt(own, page);
    const isListed = !!page?.inner || (!!page && isOnTheWay(stored, index));
    // A tab that the user goes back from is left at its first page.
    if (!isListed && !(live.backTo && isOnTheWay(live, index))) return own;
    const isParked = index !== tab && (rules.isFresh || !own.inner?.pages.length);
    return isParked && page?.inner ? { ...own, inner: page.inner } : restoreInner(own, page, rules);
  });
  return { ...live, tab, pages };
}
