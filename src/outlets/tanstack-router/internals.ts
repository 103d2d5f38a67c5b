/** All that the outlet uses which TanStack Router does not promise to keep. docs/other-routers.md lists it. */

import type {
  AnyRoute,
  AnyRouteMatch,
  AnyRouter,
  ParsedLocation,
  RouterState,
} from '@tanstack/react-router';
import { missingInternal } from '../errors.js';

export type State = RouterState<AnyRoute, AnyRouteMatch>;

const STORES = [
  'status',
  'location',
  'resolvedLocation',
  'ids',
  'matches',
  '__store',
  'getMatchStore',
];

export function checkInternals(router: AnyRouter): void {
  const { stores = {} } = router as { stores?: object };
  const missing = STORES.find((name) => !(name in stores));
  if (missing) throw missingInternal(`router.stores.${missing}`, 'TanStack Router');
  if (!Array.isArray(router.getMatchedRoutes?.('/')))
    throw missingInternal('router.getMatchedRoutes() to give an array', 'TanStack Router');
}

/** The routes of `path` from the root down, and whether they stand for all of it. */
export function branchOf(
  router: AnyRouter,
  path: string,
): { routes: readonly AnyRoute[]; isFound: boolean } {
  const [routes, params, found] = router.getMatchedRoutes(path);
  return { routes, isFound: !!found && !('**' in params) };
}

/** Identifies the history entry. */
export function keyOf({ state }: Pick<ParsedLocation, 'state'>): string {
  return state.__TSR_key ?? '';
}

const isStore = (value: unknown) => 'subscribe' in Object(value);

/** Stands in for `router.stores`, through which every hook reads the router's state. */
export function createStores(
  router: AnyRouter,
  initial: State,
): { stores: object; set(state: State): void } {
  let state = initial;
  const listeners = new Set<() => void>();
  const storeOf = <Value>(select: (state: State) => Value) => ({
    get: () => select(state),
    subscribe(listener: (value: Value) => void) {
      const notify = () => listener(select(state));
      listeners.add(notify);
      return { unsubscribe: () => void listeners.delete(notify) };
    },
  });
  const idsOf = ({ matches }: State) => matches.map(({ routeId }) => routeId as string);
  let ids = idsOf(state);
  const byRoute = new Map<string, object>();
  const matches = storeOf(({ matches }) => matches);
  const stores = {
    // A store that a later version adds is the app's, so that its pages still render.
    ...Object.fromEntries(Object.entries(router.stores).filter(([, value]) => isStore(value))),
    status: storeOf(({ status }) => status),
    location: storeOf(({ location }) => location),
    resolvedLocation: storeOf(({ resolvedLocation }) => resolvedLocation),
    ids: storeOf(() => ids),
    matches,
    published: matches,
    __store: storeOf((all) => all),
    getMatchStore(id: string) {
      if (!byRoute.has(id))
        byRoute.set(
          id,
          storeOf(({ matches }) => matches.find(({ routeId }) => routeId === id)),
        );
      return byRoute.get(id);
    },
  };
  const set = (next: State) => {
    if (next === state) return;
    ids = idsOf((state = next));
    for (const notify of [...listeners]) notify();
  };
  return { stores, set };
}
