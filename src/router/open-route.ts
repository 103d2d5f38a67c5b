/** Works out what the views are to hold, for a route to be open. No DOM. */

import { parentChain } from './parent-chain.js';
import type { Route, RouteTable } from './route-table.js';
import { isSameAddress, isSamePath, type Match } from './routes.js';
import { newStep } from './state.js';
import {
  findPage,
  findStack,
  isTabs,
  pageAt,
  shownViews,
  stackId,
  withInner,
  withShown,
  type Branch,
  type Found,
  type Page,
} from './tree.js';

export type Chain = Match<Route>[];

export interface Opening {
  wanted: Branch;
  /** Routes whose stack will exist only once the pages of `wanted` are there. */
  rest: Chain;
  /** The live page that a `replace` ends. */
  replaced?: Page;
}

/** The stack that `route` opens in: the one that it names, or else the outermost on show. */
function stackFor(tree: Branch, { stack }: Route): Found | undefined {
  return stack ? findStack(tree, stack) : shownViews(tree).find(({ branch }) => !isTabs(branch));
}

/** The path to a tab that is not loaded, and whose template has the stack. */
function findTemplate(tree: Branch, { stack }: Route) {
  return stack ? findPage(tree, ({ stackIds }) => stackIds?.includes(stack)) : undefined;
}

function hasAddress(page: Page | undefined, url: string): boolean {
  return !page?.isRenamed && isSameAddress(page?.step.url, url);
}

function newPage({ url, fragment }: Match<Route>): Page {
  return { step: newStep({ url, fragment }), isUnasked: true };
}

function withPages({ path, branch }: Found, pages: Page[]): Branch {
  return withShown(path, { ...branch, pages });
}

/** Whether routes open in a stack that lies in `page`. */
function holdsRoutes(table: RouteTable, { inner }: Page): boolean {
  const isHeld = (route: Route) =>
    route.stack && (findStack(inner!, route.stack) ?? findTemplate(inner!, route));
  return !!inner && table.routes.some(isHeld);
}

/** `top` over its parents. A route whose stack is nowhere yet has the page that holds it for one. */
export function chainOf(table: RouteTable, tree: Branch, top: Match<Route>): Chain {
  const parentOf = (match: Match<Route>) => {
    const { route } = match;
    const needsHolder = route.stack && !stackFor(tree, route) && !findTemplate(tree, route);
    return table.parentOf(match) ?? (needsHolder ? table.holderOf(route.stack!) : undefined);
  };
  return parentChain(top, parentOf, ({ route }) => route.path);
}

/** The route whose page has to be there before the stack of `match` can be. */
function holderFor(table: RouteTable, tree: Branch, match: Match<Route>) {
  return chainOf(table, tree, match).findLast(
    ({ route }) => stackFor(tree, route) ?? findTemplate(tree, route),
  );
}

/** Whether there is any way to the stack of `match`. */
export function canOpen(table: RouteTable, tree: Branch, match: Match<Route>): boolean {
  return !match.route.stack || !!holderFor(table, tree, match);
}

/** The page that `match` would go on top of, if that is its page and is on show. */
export function pageShowing(tree: Branch, { route, url }: Match<Route>): Page | undefined {
  const { branch } = stackFor(tree, route) ?? {};
  const isShown = shownViews(tree).some((shown) => shown.branch === branch);
  const page = branch?.pages.at(-1);
  return isShown && hasAddress(page, url) ? page : undefined;
}

/** The stack whose top page a `replace` ends: the innermost on show that routes open in. */
function stackToReplaceIn(table: RouteTable, tree: Branch): Found | undefined {
  const named = new Set(table.routes.map(({ stack }) => stack));
  const found = shownViews(tree)
    .filter(({ branch }) => !isTabs(branch))
    .findLast(({ branch }, index) => branch.pages.length && (!index || named.has(stackId(branch))));
  return found && !holdsRoutes(table, found.branch.pages.at(-1)!) ? found : undefined;
}

/** What a link does: it shows the route's stack, and puts the page on top. */
export function followLink(
  table: RouteTable,
  tree: Branch,
  match: Match<Route>,
  replace = false,
  wantsParents = false,
): Opening {
  const target = stackFor(tree, match.route);
  if (!target) return reachStack(table, tree, match, replace);
  const former = replace ? stackToReplaceIn(table, tree) : undefined;
  if (!former || former.branch === target.branch) {
    const replaced = former?.branch.pages.at(-1);
    const pages = pagesWith(table, target, match, { replace: !!replaced, wantsParents });
    return { wanted: withPages(target, pages), rest: [], replaced };
  }
  const { wanted, replaced } = withoutTop(table, tree, former);
  return { ...followLink(table, wanted, match, false, !!replaced), replaced };
}

/** A page in another stack, such as a sign-in, cannot be replaced, but it can go. A tab keeps its home. */
function withoutTop(table: RouteTable, tree: Branch, { path, branch }: Found) {
  const top = branch.pages.at(-1)!;
  const isHome = !top.step.url || isSamePath(top.step.url, table.homeOf(stackId(branch))?.url);
  if (branch.pages.length === 1 && (isHome || top.isElement)) return { wanted: tree };
  return {
    wanted: withInner(path, { ...branch, pages: branch.pages.slice(0, -1) }),
    replaced: top,
  };
}

/** Shows the tab or the page in which the route's stack will be. */
function reachStack(table: RouteTable, tree: Branch, match: Match<Route>, replace: boolean) {
  const holder = holderFor(table, tree, match);
  if (!holder) return { wanted: tree, rest: [match] };
  const path =
    holder === match
      ? findTemplate(tree, match.route)
      : findPage(tree, (page) => hasAddress(page, holder.url));
  if (!path) {
    const opening: Opening = followLink(table, tree, holder, replace);
    return { ...opening, rest: [...opening.rest, match] };
  }
  const former = replace ? stackToReplaceIn(table, tree) : undefined;
  const { wanted, replaced } = former ? withoutTop(table, tree, former) : { wanted: tree };
  const opening: Opening = replaced
    ? reachStack(table, wanted, match, false)
    : { wanted: withShown(path, pageAt(path.at(-1)!).inner), rest: [match] };
  return { ...opening, replaced };
}

/**
 * The pages of a stack once `match` is on top. An empty stack gets the route's parents too. With
 * `wantsParents`, so does one that holds only the first few of them.
 */
function pagesWith(
  table: RouteTable,
  found: Found,
  match: Match<Route>,
  { replace, wantsParents }: { replace: boolean; wantsParents: boolean },
): Page[] {
  const { path, branch } = found;
  const { route, url, fragment } = match;
  const held = replace ? branch.pages.slice(0, -1) : branch.pages;

  const isTabsFirst = (page: Page, index: number) =>
    !index &&
    path.some((place) => isTabs(place.branch)) &&
    (hasAddress(page, url) || (!url.includes('?') && isSamePath(page.step.url, url)));
  const hasItsElement = ({ isElement, step }: Page) =>
    isElement && table.match(step.url)?.route.page === route.page;
  const isThere = !replace && hasAddress(held.at(-1), url);
  const index = isThere
    ? held.length - 1
    : held.findIndex((page, i) => isTabsFirst(page, i) || hasItsElement(page));

  const page = held[index];
  if (page && hasAddress(page, url)) {
    const scrolled = { ...page, step: { ...page.step, fragment }, position: { fragment } };
    return [...held.slice(0, index), fragment ? scrolled : page];
  }
  const beneath = page ? held.slice(0, index) : held;
  const isInStack = ({ route: { stack } }: Match<Route>) =>
    stack ? stack === stackId(branch) : !route.stack || !path.length;
  const chain = table.withParents(match).slice(0, -1).filter(isInStack);
  const isParent = (page: Page, i: number) => isSamePath(page.step.url, chain[i]?.url);
  const getsParents = wantsParents ? beneath.every(isParent) : !beneath.length;
  return [...beneath, ...[...(getsParents ? chain.slice(beneath.length) : []), match].map(newPage)];
}

/** What a deep link does: the routes of `chain` take the place of what their stacks hold. */
export function openChain(table: RouteTable, tree: Branch, chain: Chain, done: Chain): Opening {
  const [match, ...rest] = chain;
  if (!match) return { wanted: tree, rest };
  const target = stackFor(tree, match.route);
  if (!target) {
    const tab = findTemplate(tree, match.route);
    return { wanted: tab ? withShown(tab, undefined) : tree, rest: chain };
  }
  const { pages } = target.branch;
  const placed = pages.findLastIndex(({ step }) => done.some(({ url }) => url === step.url));
  const next =
    placed < 0
      ? overOwnPage(table, target, match)
      : [...pages.slice(0, placed + 1), newPage(match)];
  return openChain(table, withPages(target, next), rest, [...done, match]);
}

/** The stack's own first page stays if it is the route's, or is what the app has for a root. */
function overOwnPage(table: RouteTable, { path, branch }: Found, match: Match<Route>): Page[] {
  const [own] = branch.pages;
  const { route, url, fragment } = match;
  if (!own) return [newPage(match)];
  if (own.step.url === url)
    return [{ ...own, step: { ...own.step, fragment }, position: { fragment } }];
  const isOutermost = !path.length || !route.stack;
  const isRoot = isOutermost && (own.step.url ?? '/') === '/' && !isSamePath(url, '/');
  const stays = isRoot || (holdsRoutes(table, own) && !isSamePath(own.step.url, url));
  return stays ? [own, newPage(match)] : [newPage(match)];
}

/** The first route of the tabs that `chain` would cover while they are empty, and where it belongs. */
export function coveredHome(table: RouteTable, tree: Branch, chain: Chain) {
  const isOuter = ({ route }: Match<Route>) => !route.stack || route.stack === stackId(tree);
  if (isTabs(tree) || !chain.every(isOuter)) return undefined;
  const index = chain.slice(0, -1).findIndex(({ route }) => table.stacksIn(route).length);
  const own = shownViews(tree.pages[0]?.inner).at(-1)?.branch;
  const ownId = own && !own.pages.length ? stackId(own) : undefined;
  if (index < 0 && isSamePath(tree.pages[0]?.step.url, chain.at(-1)!.url)) return undefined;
  const home = table.homeOf(index < 0 ? ownId : table.stacksIn(chain[index]!.route)[0]);
  const isOwnFirst = index < 0 && isSamePath(tree.pages[0]?.step.url, chain[0]!.url);
  return home && { home, index: index + 1 + Number(isOwnFirst) };
}
