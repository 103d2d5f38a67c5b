import {
  useRouterState,
  type AnyRouter,
  type ParsedLocation,
  type RouterHistory,
} from '@tanstack/react-router';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { report } from '../../checks/errors.js';
import { percentDecode } from '../../dom/addresses.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { missingInternal } from '../errors.js';
import { sumOf, type Move } from '../history-moves.js';
import type { Visit } from '../pages.js';
import { segmentsOf } from '../paths.js';
import { branchOf, keyOf, type State } from './internals.js';

const plain = (path: string) => segmentsOf(percentDecode(path)).join('/');

/** The router has its next location at once, and the matches for that only when they have loaded. */
function isLoaded(router: AnyRouter, { status, location, matches }: State): boolean {
  const last = matches.at(-1);
  if (status === 'idle' || !last) return true;
  const { routes, isFound } = branchOf(router, location.pathname);
  const isSameRoute = isFound && routes.at(-1)?.id === last.routeId;
  return isSameRoute && plain(last.pathname) === plain(location.pathname);
}

type Blocker = Parameters<RouterHistory['block']>[0];

function telling(blocker: Blocker, onRefusal: () => void): Blocker {
  return {
    ...blocker,
    async blockerFn(move) {
      const isBlocked: unknown = await blocker.blockerFn(move);
      // A refused Back ends when history is where it was, which the outlet sees.
      if (isBlocked && /PUSH|REPLACE/.test(move.action)) onRefusal();
      return isBlocked;
    },
  };
}

/** The router's state, with the location and the matches that are on show. */
export function useShownState(router: AnyRouter): State {
  const state = useRouterState<AnyRouter, State>();
  const last = useRef(state);
  const shown = useMemo(() => {
    const { location, matches } = last.current;
    const { href } = state.location;
    if (!isLoaded(router, state)) return { ...state, location, matches };
    // Each load makes the location anew, as when the app invalidates its data.
    const isSame = keyOf(location) === keyOf(state.location) && location.href === href;
    return isSame ? { ...state, location } : state;
  }, [router, state]);
  useLayoutEffect(() => void (last.current = shown));
  return shown;
}

/**
 * Listens to history for what a location does not tell. Calls `onRefusal` when a blocker has stopped
 * a navigation, and returns a function that describes the visit to `location`.
 */
export function useVisit(
  router: AnyRouter,
  location: ParsedLocation,
  onRefusal: () => void,
): () => Omit<Visit<ParsedLocation>, 'location'> {
  const history = router.history as RouterHistory;
  /** Those since the location before this one was shown. */
  const [moves] = useState<(Move & { key: string })[]>([]);
  const countUpTo = () => moves.findLastIndex(({ key }) => key === keyOf(location)) + 1;
  useLayoutEffect(() => void moves.splice(0, countUpTo()), [location]);
  useLayoutEffect(() => {
    let key = keyOf(history.location);
    return history.subscribe(({ action: { type }, location: next }) => {
      const action = type === 'PUSH' ? 'push' : type === 'REPLACE' ? 'replace' : 'pop';
      if (action === 'push' && !keyOf(next))
        report(missingInternal('__TSR_key', 'TanStack Router'));
      // A refused Back is told of too.
      if (keyOf(next) === key) return;
      key = keyOf(next);
      moves.push({ key, action, path: router.parseLocation(next).pathname });
    });
  }, [router, history, moves]);
  useLayoutEffect(
    () =>
      wrapMethod(history, 'block', (block, [blocker]) =>
        block(telling(blocker as Blocker, onRefusal)),
      ),
    [history, onRefusal],
  );
  return () => ({
    key: keyOf(location),
    path: location.pathname,
    ...sumOf(moves.slice(0, countUpTo())),
  });
}
