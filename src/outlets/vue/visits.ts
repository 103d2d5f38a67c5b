import { onScopeDispose, watch } from 'vue';
import type { RouteLocationNormalizedLoaded as Location, Router } from 'vue-router';
import type { Visit } from '../pages.js';
import { isCancelled, underwayOf } from './underway.js';

/** Calls `onVisit` for each location that the router arrives at, with how it got there. */
export function watchVisits(
  router: Router,
  onVisit: (visit: Visit<Location>) => void,
  onRefusal: () => void,
): void {
  const { history } = router.options;
  const underway = underwayOf(router);
  let position = 0;
  const onArrival = (location: Location) => {
    const { delta, isReplace } = underway;
    // A history in memory does not count its entries.
    const counted = history.state.position as number | undefined;
    const former = position;
    position = counted ?? position + (delta ?? (isReplace ? 0 : 1));
    const action = delta !== undefined ? 'pop' : position > former ? 'push' : 'replace';
    const redirect = location.redirectedFrom && { from: location.redirectedFrom.path };
    onVisit({ key: `${position}`, path: location.path, action, location, redirect });
  };
  watch(router.currentRoute, onArrival, { flush: 'sync' });
  onArrival(router.currentRoute.value);
  // The navigation that has cancelled one gives the answer.
  onScopeDispose(
    router.afterEach((_to, _from, failure) => failure && !isCancelled(failure) && onRefusal()),
  );
}
