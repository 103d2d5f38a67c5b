/** Where each kind of navigation leads. No DOM. */

import type { StepRecord } from './records.js';
import type { Route, RouteTable } from './route-table.js';
import { isSameAddress, isSamePath, type Match } from './routes.js';
import type { Snapshot } from './snapshot.js';
import type { Step, StepsByPage } from './state.js';
import { sortByPage } from './steps.js';

export interface OpenOptions {
  replace?: boolean;
  isImmediate?: boolean;
  /** The link or form that asks for the page. */
  origin?: Element;
}

interface AnyTarget extends OpenOptions {
  /** The routes' pages that it would create, bottom first. The guards are asked about each. */
  creates: Match<Route>[];
}

/** A `push` goes on top of its stack. A `deep-link` takes the place of what the stacks hold. */
export interface RouteTarget extends AnyTarget {
  kind: 'push' | 'deep-link';
  /** The wanted page, over any parents that it needs. */
  chain: Match<Route>[];
}

/** The views are to hold exactly these steps. */
export interface StoredTarget extends AnyTarget {
  kind: 'history' | 'reload';
  steps: readonly Step[];
  aside?: StepsByPage;
  /** The records of the steps that have been on show since the document loaded. */
  remembered?: readonly StepRecord[];
}

export type Target = RouteTarget | StoredTarget;

/** Whether a page is `stored`, or came by itself and is just like it. */
export function standsFor({ step, isNew }: Snapshot['existing'][number], stored: Step): boolean {
  const isAlike = () =>
    step.level === stored.level &&
    stored.index === undefined &&
    step.source === stored.source &&
    (step.url === stored.url || isSamePath(step.url, stored.url));
  return step.id === stored.id || (!!isNew && isAlike());
}

/** The step of the page that `match` would go on top of, if that is its page already. */
export function stepShowing({ stacks }: Snapshot, { route, url }: Match<Route>): Step | undefined {
  const step = stacks.find(({ id }) => !route.stack || id === route.stack)?.current;
  return isSameAddress(step?.url, url) ? step : undefined;
}

/** A tab that is still empty gets the route's parents beneath its page. */
export function pushTarget(
  table: RouteTable,
  now: Snapshot,
  match: Match<Route>,
  { replace, isImmediate, origin }: OpenOptions = {},
): RouteTarget {
  const { stack } = match.route;
  const isInStack = (other?: Match<Route>): other is Match<Route> =>
    !!stack && other?.route.stack === stack;
  const parked = [...now.parked.values()]
    .flat()
    .map(({ url }) => table.match(url))
    .filter(isInStack);
  const needsParents = stack && !parked.length && !now.filledStacks.has(stack);
  const chain = needsParents ? table.withParents(match).filter(isInStack) : [match];
  const creates = [...parked.filter(({ url }) => url !== match.url), ...chain];
  return { kind: 'push', chain, creates, replace, isImmediate, origin };
}

export function deepLinkTarget(table: RouteTable, match: Match<Route>): RouteTarget {
  const chain = table.withParents(match);
  return { kind: 'deep-link', chain, creates: chain };
}

/** Pages in hidden tabs are not among those that it creates, since they are parked. */
export function storedTarget(
  table: RouteTable,
  { existing }: Snapshot,
  stored: Omit<StoredTarget, 'creates'>,
): StoredTarget {
  const ids = new Set(existing.map(({ step }) => step.id));
  const creates = sortByPage(stored.steps)
    .shown.filter((step) => !ids.has(step.id) && !existing.some((own) => standsFor(own, step)))
    .flatMap(({ url }) => table.match(url) ?? []);
  // What is remembered is newer than what was stored.
  const latest = new Map(stored.remembered?.map(({ step }) => [step.id, step]));
  return { ...stored, creates, steps: stored.steps.map((step) => latest.get(step.id) ?? step) };
}

/** The target that takes the place of one whose guard has redirected to `match`. */
export function redirectTarget(
  table: RouteTable,
  now: Snapshot,
  refused: Target,
  match: Match<Route>,
): Target {
  if (refused.kind === 'deep-link' || refused.kind === 'reload')
    return deepLinkTarget(table, match);
  return pushTarget(table, now, match, refused.kind === 'push' ? refused : {});
}
