/** What the views hold, or are to hold, as a tree of plain values. No DOM. */

import type { StackEntry } from '../api/sources.js';
import type { View } from '../api/views.js';
import type { Step } from './state.js';

export type Position = Pick<Step, 'scroll' | 'offset' | 'fragment' | 'detent'>;

/** An entry of a stack, or a tab: a page of a swipe or switch view. */
export interface Page {
  step: Step;
  /** The view in it. */
  inner?: Branch;
  /** It is in a view, loaded or not. In a stack, such pages come before any others. */
  isLive?: boolean;
  /** It is still to be made, and the guards have not allowed that yet. */
  isUnasked?: boolean;
  /** How it was pushed, which may be more than history can store. */
  pushed?: Pick<StackEntry, 'source' | 'properties'>;
  /** Its source is an element, which can be in a stack only once. */
  isElement?: boolean;
  /** The app has given it the address of another route. */
  isRenamed?: boolean;
  /** For a tab that is not loaded, the ids of the stacks in its template. */
  stackIds?: readonly string[];
  /** In a plan, where a live page is to be scrolled. */
  position?: Position;
}

/** The pages of one view. */
export interface Branch {
  /** The view's id, and then the index of each tab around it, nearest first, joined by `/`. */
  name?: string;
  pages: Page[];
  /** The index of the current tab. A stack has none. */
  tab?: number;
  backTo?: 'first' | 'previous';
  /** Unset while the pages are parked, which means that they wait for their view. */
  view?: View;
}

export interface Place {
  branch: Branch;
  index: number;
}

/** A view, and the places of the pages around it, outermost first. */
export interface Found {
  path: Place[];
  branch: Branch;
}

export const isTabs = (branch: Branch): boolean => branch.tab !== undefined;
export const currentIndex = ({ tab, pages }: Branch): number => tab ?? pages.length - 1;
export const pageAt = ({ branch, index }: Place): Page => branch.pages[index]!;
export const stackId = (branch: Branch): string | undefined =>
  isTabs(branch) ? undefined : branch.name?.split('/')[0];

export function isHiddenTab(branch: Branch, index: number): boolean {
  return isTabs(branch) && index !== branch.tab;
}

/** Whether Back leads through the page at `index`, or starts there. */
export function isOnTheWay({ tab, backTo }: Branch, index: number): boolean {
  if (tab === undefined || index === tab) return true;
  return backTo === 'previous' ? index < tab : backTo === 'first' && !index;
}

/** The view at each level that is on show, outermost first. */
export function shownViews(branch: Branch | undefined, path: Place[] = []): Found[] {
  if (!branch) return [];
  const index = currentIndex(branch);
  const inner = shownViews(branch.pages[index]?.inner, [...path, { branch, index }]);
  return [{ path, branch }, ...inner];
}

/** The path to a page that passes `test`, ending with its own place. Pages on show come first. */
export function findPage(branch: Branch, test: (page: Page) => unknown): Place[] | undefined {
  const search = (index: number) => {
    const page = branch.pages[index]!;
    const rest = page.inner && findPage(page.inner, test);
    return rest || test(page) ? [{ branch, index }, ...(rest ?? [])] : undefined;
  };
  let found = isTabs(branch) && branch.pages.length ? search(branch.tab!) : undefined;
  for (let index = branch.pages.length; !found && index--;)
    if (index !== branch.tab) found = search(index);
  return found;
}

export function findStack(tree: Branch, id: string): Found | undefined {
  if (stackId(tree) === id) return { path: [], branch: tree };
  const path = findPage(tree, ({ inner }) => inner && stackId(inner) === id);
  return path && { path, branch: pageAt(path.at(-1)!).inner! };
}

/** The tree in which `inner` has taken the place of what the last page of `path` holds. */
export function withInner(path: Place[], inner: Branch | undefined): Branch {
  return path.reduceRight((held, place) => {
    const pages = place.branch.pages.with(place.index, { ...pageAt(place), inner: held });
    return { ...place.branch, pages };
  }, inner)!;
}

/** The same, with each page of `path` made current: a tab by choosing it, any other by popping to it. */
export function withShown(path: Place[], inner: Branch | undefined): Branch {
  const shown = path.map(({ branch, index }) => ({
    index,
    branch: isTabs(branch)
      ? { ...branch, tab: index }
      : { ...branch, pages: branch.pages.slice(0, index + 1) },
  }));
  return withInner(shown, inner);
}

/** Calls `visit` for each page, and goes into those for which it returns true. */
export function walk(
  branch: Branch | undefined,
  visit: (page: Page, branch: Branch, index: number) => boolean,
): void {
  branch?.pages.forEach((page, index) => visit(page, branch, index) && walk(page.inner, visit));
}

/** The pages that the guards have to allow, bottom first. Those parked in a hidden tab can wait. */
export function unaskedPages(tree: Branch): Page[] {
  const pages: Page[] = [];
  walk(tree, (page, branch, index) => {
    if (page.isUnasked) pages.push(page);
    return !isHiddenTab(branch, index) || !!page.inner?.view;
  });
  return pages;
}

/** How many of the pages of a live stack are still there in `wanted`. */
export function keptCount({ pages }: Branch): number {
  return pages.findLastIndex(({ isLive }) => isLive) + 1;
}

/** A live page that is removed, or a tab that the user goes back from. */
export interface Leaving extends Place {
  isRemoved: boolean;
}

/** The pages that have a say in the change from `live` to `wanted`, top first. */
export function leavingPages(live: Branch | undefined, wanted: Branch | undefined): Leaving[] {
  if (!live?.view || !wanted?.view || live === wanted) return [];
  const kept = isTabs(live) ? live.pages.length : keptCount(wanted);
  const leaving: Leaving[] = [];
  const note = (index: number) => {
    const [own, page] = [live.pages[index]!, wanted.pages[index]];
    if (index >= kept) leaving.push({ branch: live, index, isRemoved: true });
    else if (own !== page) leaving.push(...leavingPages(own.inner, page!.inner));
  };
  if (isTabs(live)) note(live.tab!);
  if (live.backTo && wanted.tab! < live.tab!)
    leaving.push({ branch: live, index: live.tab!, isRemoved: false });
  for (let index = live.pages.length; index--;) if (index !== live.tab) note(index);
  return leaving;
}
