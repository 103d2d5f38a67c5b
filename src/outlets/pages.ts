/** Turns the locations that an app's router visits into a stack of pages. No DOM, and no mutation. */

import { parentChain } from '../router/parent-chain.js';
import { firstSegments } from './paths.js';

/** No browser keeps more history entries than this. */
const MAX_RECORDS = 100;

export interface Visit<Location> {
  /** Identifies the history entry. */
  key: string;
  path: string;
  /** `pop` is any move through history, Forward too. */
  action: 'push' | 'replace' | 'pop';
  location: Location;
  /** Set if the router was redirected. It may not know from where. */
  redirect?: { from?: string };
  /** Set if history has got entries on the way here that were never shown. */
  skipsEntries?: boolean;
}

/** What an outlet needs to know of its routes. */
export interface Routing<Location> {
  /** How many segments the path of the outlet's own layout has. */
  readonly depth: number;
  /** The same for the outermost layout of `path` that is inside the outlet and has a segment of its own. */
  layoutDepthOf(path: string): number | undefined;
  /** The innermost route for a path, if that is one of the outlet's. */
  routeOf(path: string): object | undefined;
  /** Whether a deep link may put this path's page beneath another: it is no redirect or catch-all. */
  canBeParent(path: string): boolean;
  /** The app's own choice of a parent. Undefined leaves it to the default. */
  parentOf?: (path: string) => string | null | undefined;
  locate(path: string): Location;
}

export interface OutletPage<Location> {
  readonly id: number;
  readonly path: string;
  /** What all the locations that are this one page have in common. */
  readonly scope: string;
  readonly location: Location;
  /** False for a parent that has not been shown, and for a page that `keep-alive` has unloaded. */
  readonly isMounted: boolean;
  /** Whether the router has been at it, and so has allowed it. */
  readonly wasVisited?: boolean;
  /** A key for its content, which is made anew when this changes. */
  readonly generation?: number;
}

/** A history entry that the outlet has seen. */
interface HistoryRecord<Location> {
  key: string;
  /** Unset if the location was another outlet's. */
  pages?: readonly OutletPage<Location>[];
  /** Whether it is known to come right after the record before it. */
  isAdjacent: boolean;
}

export interface OutletState<Location> {
  readonly pages: readonly OutletPage<Location>[];
  /** Pages that stay rendered for the length of their exit. */
  readonly leaving: readonly OutletPage<Location>[];
  /** Whether the router's location is this outlet's. */
  readonly isOwner: boolean;
  /** How to go from one page to another that is neither beneath it nor above. */
  readonly operation: 'pop' | 'replace';
  readonly records: readonly HistoryRecord<Location>[];
  readonly position: number;
  /** That of the router's location, whoever's it is. */
  readonly path?: string;
  readonly lastId: number;
}

export function emptyState<Location>(): OutletState<Location> {
  const history = { records: [], position: -1 };
  return { pages: [], leaving: [], isOwner: false, operation: 'replace', lastId: 0, ...history };
}

const tidy = (path: string) => path.replace(/\/+$/, '') || '/';

/** The children of a layout are one page, so that it keeps one instance. */
export function scopeOf<Location>(path: string, routing: Routing<Location>): string {
  return firstSegments(path, routing.layoutDepthOf(path) ?? Infinity);
}

function nearestParent<Location>(path: string, routing: Routing<Location>): string | undefined {
  while (path !== '/') {
    path = tidy(path.slice(0, path.lastIndexOf('/')));
    if (routing.canBeParent(path)) return path;
  }
  return undefined;
}

function parentOf<Location>(path: string, routing: Routing<Location>): string | undefined {
  const chosen = routing.parentOf?.(path);
  const parent = chosen === undefined ? nearestParent(path, routing) : chosen;
  return parent && routing.routeOf(parent) ? tidy(parent) : undefined;
}

/** The pages for a visit to one of the outlet's own paths. The last has yet to be given its location. */
function pagesFor<Location>(
  state: OutletState<Location>,
  { key, path, action }: Visit<Location>,
  routing: Routing<Location>,
  isGoingBack: boolean,
): readonly OutletPage<Location>[] {
  const { pages, isOwner } = state;
  let { lastId } = state;
  const create = (path: string) => ({
    id: ++lastId,
    path,
    scope: scopeOf(path, routing),
    location: routing.locate(path),
    isMounted: false,
  });

  const recorded = action === 'pop' && state.records.find((record) => record.key === key)?.pages;
  if (recorded) {
    return recorded.map(
      (page) => pages.find(({ id }) => id === page.id) ?? { ...page, isMounted: false },
    );
  }
  const wanted = scopeOf(path, routing);
  // A router may have learnt only by now that the top page is a layout.
  const isInTop = pages.length > 0 && scopeOf(pages.at(-1)!.path, routing) === wanted;
  const index = isInTop ? pages.length - 1 : pages.findLastIndex(({ scope }) => scope === wanted);
  const returns = index === pages.length - 1 || isGoingBack || !isOwner || action === 'pop';
  if (index >= 0 && returns) return pages.slice(0, index + 1);
  if (pages.length && action === 'push') return [...pages, create(path)];
  const top = isOwner ? pages.at(-1) : undefined;
  const changesParams = top && routing.routeOf(top.path) === routing.routeOf(path);
  if (action === 'replace' && changesParams) return pages;
  if (pages.length && action === 'replace')
    return [...pages.slice(0, isOwner ? -1 : undefined), create(path)];

  // A deep link, or a history entry from before a reload.
  const chain = parentChain(path, (child) => parentOf(child, routing));
  const scopes = chain.map((link) => scopeOf(link, routing));
  const joint = pages.findLastIndex(({ scope }) => scopes.includes(scope));
  const start = scopes.lastIndexOf(pages[joint]?.scope ?? '') + 1;
  const rest = chain.filter((_, at) => at >= start && scopes[at] !== scopes[at + 1]);
  return [...pages.slice(0, joint + 1), ...rest.map(create)];
}

function record<Location>(
  { records, position }: OutletState<Location>,
  { key, action, skipsEntries }: Visit<Location>,
  pages: readonly OutletPage<Location>[] | undefined,
): Pick<OutletState<Location>, 'records' | 'position'> {
  if (action === 'push' && position >= 0) {
    const kept = [
      ...records.slice(0, position + 1),
      { key, pages, isAdjacent: !skipsEntries },
    ].slice(-MAX_RECORDS);
    return { records: kept, position: kept.length - 1 };
  }
  const index = action === 'replace' ? position : records.findIndex((known) => known.key === key);
  if (index >= 0) {
    return { records: records.with(index, { ...records[index]!, key, pages }), position: index };
  }
  // Where it lies is not known, so nothing is ever counted across it.
  const kept = [...records, { key, pages, isAdjacent: false }].slice(-MAX_RECORDS);
  return { records: kept, position: kept.length - 1 };
}

/** Whether the user may have changed, as by signing out: a redirect or a replace to another section. */
function leavesSection<Location>(
  { path: former }: OutletState<Location>,
  { path, action, redirect }: Visit<Location>,
  { depth }: Routing<Location>,
  isGoingBack: boolean,
): boolean {
  const isOther = (from?: string) =>
    !!from && firstSegments(from, depth + 1) !== firstSegments(path, depth + 1);
  const isReplace = action === 'replace' && !isGoingBack;
  return (isReplace && isOther(former)) || (!!redirect && isOther(redirect.from ?? former));
}

/** The state in which no page is mounted again before the router has allowed it anew. */
function withoutVisits<Location>(state: OutletState<Location>): OutletState<Location> {
  const forget = (pages: readonly OutletPage<Location>[]) =>
    pages.map((page) => ({ ...page, isMounted: false, wasVisited: false }));
  return {
    ...state,
    pages: forget(state.pages),
    records: state.records.map((one) => ({ ...one, pages: one.pages && forget(one.pages) })),
  };
}

/** The state for another outlet to go on from. It has the way back, but only the top page's content. */
export function withoutContent<Location>(state: OutletState<Location>): OutletState<Location> {
  const rest = withoutVisits(state);
  return { ...rest, pages: rest.pages.with(-1, state.pages.at(-1)!), leaving: [] };
}

/** The state after a visit. `backPath` is the path that an outlet is going back to. */
export function visit<Location>(
  former: OutletState<Location>,
  given: Visit<Location>,
  routing: Routing<Location>,
  backPath?: string,
): OutletState<Location> {
  const { location, action } = given;
  const path = tidy(given.path);
  const arrival = { ...given, path, key: `${given.key} ${path}` };
  const isGoingBack = action === 'replace' && path === backPath;
  const state = leavesSection(former, arrival, routing, isGoingBack)
    ? withoutVisits(former)
    : former;
  if (!routing.routeOf(path))
    return { ...state, ...record(state, arrival, undefined), path, isOwner: false };

  const found = pagesFor(state, arrival, routing, isGoingBack);
  const pages = found.with(-1, {
    ...found.at(-1)!,
    path,
    scope: scopeOf(path, routing),
    location,
    isMounted: true,
    wasVisited: true,
  });
  const ids = new Set(pages.map(({ id }) => id));
  return {
    ...record(state, arrival, pages),
    path,
    pages,
    leaving: [...former.leaving, ...former.pages].filter(({ id }) => !ids.has(id)),
    isOwner: true,
    operation: action === 'pop' ? 'pop' : 'replace',
    lastId: Math.max(state.lastId, ...ids),
  };
}

/** How many history entries lie back to the page at `index`, if only pages above it lie between. */
export function distanceTo<Location>(
  state: OutletState<Location>,
  index: number,
): number | undefined {
  const { records, position, pages } = state;
  const topOf = (at: number) => pages.findIndex(({ id }) => id === records[at]?.pages?.at(-1)?.id);
  let at = position;
  while (topOf(at) > index && records[at]!.isAdjacent) at--;
  return at < position && topOf(at) === index ? position - at : undefined;
}

/** The state in which the pages with these ids are mounted, or are not. */
export function withMounted<Location>(
  state: OutletState<Location>,
  ids: number[],
  isMounted: boolean,
): OutletState<Location> {
  const changes = (page: OutletPage<Location>) =>
    ids.includes(page.id) &&
    page.isMounted !== isMounted &&
    !(state.isOwner && page === state.pages.at(-1));
  if (!state.pages.some(changes)) return state;
  return {
    ...state,
    pages: state.pages.map((page) => (changes(page) ? { ...page, isMounted } : page)),
  };
}

export function withRemade<Location>(
  state: OutletState<Location>,
  id: number,
): OutletState<Location> {
  const remake = (page: OutletPage<Location>) => ({
    ...page,
    generation: (page.generation ?? 0) + 1,
  });
  return { ...state, pages: state.pages.map((page) => (page.id === id ? remake(page) : page)) };
}

/** The state in which the top page has taken the place of all between it and the first. */
export function withoutDetails<Location>(state: OutletState<Location>): OutletState<Location> {
  const { records, position, pages: former } = state;
  const pages = [former[0]!, former.at(-1)!];
  return {
    ...state,
    pages,
    leaving: [...state.leaving, ...former.slice(1, -1)],
    records: records.with(position, { ...records[position]!, pages }),
  };
}

/** What to render. The order never changes, so that no framework moves a page in the DOM. */
export function renderedPages<Location>(state: OutletState<Location>): OutletPage<Location>[] {
  return [...state.pages, ...state.leaving].sort((a, b) => a.id - b.id);
}
