import { useContext, useEffect, useRef } from 'react';
import type { Location } from 'react-router';
import type { Visit } from '../pages.js';
import { isRedirected, routerContexts } from './internals.js';

/**
 * Listens to a data router for what a location does not tell. Calls `onRefusal` when a blocker has
 * stopped a navigation, and returns a function that says where a location was redirected from.
 */
export function useRouterAnswers(
  onRefusal: () => void,
): (location: Location) => Visit<Location>['redirect'] {
  const router = useContext(routerContexts().dataRouter)?.router;
  const askedFor = useRef<string>(undefined);
  // Not a layout effect: the router tells only its first subscriber what has happened so far.
  useEffect(() => {
    let wasIdle = true;
    let known = [...(router?.state.blockers.values() ?? [])];
    return router?.subscribe(({ navigation: { location }, blockers }) => {
      // A blocker that the app has not reset still says so during a navigation that it lets pass.
      const former = known;
      known = [...blockers.values()];
      if (known.some((blocker) => blocker.state === 'blocked' && !former.includes(blocker)))
        onRefusal();
      const base = router.basename?.replace(/\/$/, '') ?? '';
      if (location && !isRedirected(location))
        askedFor.current = location.pathname.slice(base.length) || '/';
      // A fetcher's redirect comes out of no navigation.
      else if (location && wasIdle) askedFor.current = undefined;
      wasIdle = !location;
    });
  }, [router, onRefusal]);
  return (location) => (isRedirected(location) ? { from: askedFor.current } : undefined);
}
