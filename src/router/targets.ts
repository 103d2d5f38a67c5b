/** Where each kind of navigation leads. No DOM. */

import {
  chainOf,
  coveredHome,
  followLink,
  openChain,
  type Chain,
  type Opening,
} from './open-route.js';
import { restore } from './restore.js';
import type { Route, RouteTable } from './route-table.js';
import { isSameAddress, type Match } from './routes.js';
import { addressedStep } from './steps.js';
import { stepsOf, treeOf } from './tree-steps.js';
import {
  findPage,
  isHiddenTab,
  isTabs,
  leavingPages,
  pageAt,
  unaskedPages,
  withInner,
  type Branch,
  type Leaving,
  type Page,
} from './tree.js';

export interface OpenOptions {
  replace?: boolean;
  back?: boolean;
  isImmediate?: boolean;
  /** The link that asks for the page. */
  origin?: Element;
}

interface AnyTarget extends OpenOptions {
  /** A guard has sent the user here, so the page opens even if those beneath it may not. */
  isRedirect?: boolean;
}

/** What the user or the app wants. It is planned afresh whenever the views may have changed. */
export type Target = AnyTarget &
  (
    | { kind: 'link'; match: Match<Route> }
    /** `done` is the part of the chain that is in place, and `rest` the part that is not. */
    | { kind: 'deep-link'; match: Match<Route>; done?: Chain; rest?: Chain }
    | { kind: 'back' | 'forward' | 'reload'; stored: Branch }
    /** The tab that holds this parked page. */
    | { kind: 'tab'; page: Page }
  );

export interface Plan {
  wanted: Branch;
  /** The routes that the guards are asked about, top first: a sign-in hears of the wanted page. */
  creates: Match<Route>[];
  /** The addresses among those that the navigation can do without. */
  optional: Set<string>;
  /** The pages that are asked before they go, top first. */
  asks: Leaving[];
  /** What is left to do once `wanted` has brought the stack for it. */
  next?: Target & { match: Match<Route> };
  /** The route that waits for that stack. */
  unplaced?: Route;
  /** The only page of the outermost stack is replaced, so history is not to grow. */
  startsOver?: boolean;
}

/** `leftOut` has the addresses of pages beneath the wanted one that the guards do not allow. */
export function planFor(
  table: RouteTable,
  live: Branch,
  target: Target,
  leftOut: ReadonlySet<string> = new Set(),
): Plan {
  const optional = new Set<string>();
  const { rest, replaced, next, asksNobody, ...opening } = open(table, live, target, optional);
  const wanted = leftOut.size ? without(opening.wanted, leftOut) : opening.wanted;
  const isAllowed = ({ url }: Match<Route>) => !leftOut.has(url);
  const pages = unaskedPages(wanted);
  const creates = [...pages.flatMap(({ step }) => table.match(step.url) ?? []), ...rest]
    .filter(isAllowed)
    .reverse();

  if ('match' in target) {
    // What is parked in a tab is not to keep a link to that tab from working.
    const isParked = (page: Page) => findPage(live, (other) => other === page);
    const spare = target.isRedirect ? creates : pages.filter(isParked).map(({ step }) => step);
    for (const { url } of spare) if (url) optional.add(url);
    optional.delete(target.match.url);
  }
  const isAsked = (leaving: Leaving) =>
    leaving.isRemoved ? pageAt(leaving) !== replaced : target.kind === 'back';
  const asks = asksNobody ? [] : leavingPages(live, wanted).filter(isAsked);
  // Forward only brings pages back.
  if (target.kind === 'forward' && asks.length)
    return { wanted: live, creates: [], optional, asks: [] };
  const startsOver = !!replaced && replaced === live.pages[0];
  if (next?.kind === 'deep-link') next.rest = next.rest?.filter(isAllowed);
  return { wanted, creates, optional, asks, next, unplaced: rest[0]?.route, startsOver };
}

function open(
  table: RouteTable,
  live: Branch,
  target: Target,
  optional: Set<string>,
): Opening & Pick<Plan, 'next'> & { asksNobody?: boolean } {
  const canMake = (page: Page) => table.canMake(page);
  if (target.kind === 'tab') return { wanted: withTabsOf(live, target.page), rest: [] };
  if ('stored' in target) {
    const isFresh = target.kind === 'reload';
    const wanted = restore(live, target.stored, { canMake, isFresh });
    return { wanted, rest: [], asksNobody: isFresh };
  }
  if (target.kind === 'deep-link') {
    const { match, done = [] } = target;
    const chain = target.rest ?? chainOf(table, live, match);
    const covered = !target.rest && !target.isRedirect && coveredHome(table, live, chain);
    if (covered) {
      chain.splice(covered.index, 0, covered.home);
      optional.add(covered.home.url);
    }
    const { wanted, rest } = openChain(table, live, chain, done);
    const placed = [...done, ...chain.slice(0, chain.length - rest.length)];
    const next = rest.length ? { ...target, done: placed, rest } : undefined;
    return { wanted, rest, next, asksNobody: true };
  }
  const { match, back, replace } = target;
  const beneath = back && wayBackTo(live, match.url);
  if (beneath) return { wanted: restore(live, beneath, { canMake }), rest: [], asksNobody: true };
  const opening = followLink(table, live, match, replace || back);
  const next = opening.rest.length ? { ...target, replace: false, back: false } : undefined;
  return { ...opening, next, asksNobody: back };
}

/** The way back up to the nearest page beneath the current one that has this address. */
function wayBackTo(live: Branch, url: string): Branch | undefined {
  const { steps } = stepsOf(live);
  for (let index = steps.length - 1; index--;) {
    const step = steps[index]!;
    if (!isSameAddress(step.url, url)) continue;
    // What is in the page stays as it is, such as the step of a wizard.
    const after = steps.findIndex(
      (other, i) => i > index && (other.level <= step.level || other.url),
    );
    const kept = steps.slice(0, after);
    if (after >= 0 && addressedStep(kept) === step) return treeOf({ steps: kept });
  }
  return undefined;
}

/** `live` with each tab around `page` chosen. */
function withTabsOf(live: Branch, page: Page): Branch {
  const path = findPage(live, (other) => other === page)?.slice(0, -1);
  if (!path?.some(({ branch, index }) => isHiddenTab(branch, index))) return live;
  const chosen = path.map(({ branch, index }) => ({
    index,
    branch: isTabs(branch) ? { ...branch, tab: index } : branch,
  }));
  return withInner(chosen, pageAt(path.at(-1)!).inner);
}

function without(branch: Branch, urls: ReadonlySet<string>): Branch {
  const pages = branch.pages
    .filter(({ isUnasked, step }) => !isUnasked || !urls.has(step.url!))
    .map((page, index) =>
      page.inner && !isHiddenTab(branch, index)
        ? { ...page, inner: without(page.inner, urls) }
        : page,
    );
  return { ...branch, pages };
}

/** The target that takes the place of one whose guard has redirected to `match`. */
export function redirectTarget(refused: Target, match: Match<Route>): Target {
  const { kind, replace, back, isImmediate, origin } = refused;
  if (kind === 'deep-link' || kind === 'reload')
    return { kind: 'deep-link', match, isImmediate, isRedirect: true };
  const options = kind === 'link' && { replace: replace || back, isImmediate, origin };
  return { kind: 'link', match, ...options, isRedirect: true };
}
