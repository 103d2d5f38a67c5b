import { onScopeDispose, watch } from 'vue';
import {
  isNavigationFailure,
  NavigationFailureType,
  type NavigationHookAfter,
  type RouteLocationNormalizedLoaded as Location,
  type Router,
} from 'vue-router';
import type { Visit } from '../pages.js';

/** What is known of the navigation under way. */
export interface Underway {
  /** Set for a move through history. */
  delta?: number;
  /** Set when a page has asked for a replace. The router does not tell its guards. */
  isReplace?: boolean;
}

/** Calls `onVisit` for each location that the router arrives at, with how it got there. */
export function watchVisits(
  router: Router,
  underway: Underway,
  onVisit: (visit: Visit<Location>) => void,
  onRefusal: () => void,
): void {
  const { history } = router.options;
  let position = 0;
  const onArrival = (location: Location) => {
    const { delta } = underway;
    // A history in memory does not count its entries.
    const counted = history.state.position as number | undefined;
    const former = position;
    position = counted ?? position + (delta ?? 1);
    const action = delta !== undefined ? 'pop' : position > former ? 'push' : 'replace';
    const redirect = location.redirectedFrom && { from: location.redirectedFrom.path };
    onVisit({ key: `${position}`, path: location.path, action, location, redirect });
  };
  watch(router.currentRoute, onArrival, { flush: 'sync' });
  onArrival(router.currentRoute.value);
  onScopeDispose(history.listen((_to, _from, move) => (underway.delta = move.delta)));
  const onEnd: NavigationHookAfter = (_to, _from, failure) => {
    underway.delta = underway.isReplace = undefined;
    // The navigation that has cancelled one gives the answer.
    if (failure && !isNavigationFailure(failure, NavigationFailureType.cancelled)) onRefusal();
  };
  onScopeDispose(router.afterEach(onEnd));
}
