import {
  isNavigationFailure,
  NavigationFailureType,
  type NavigationFailure,
  type RouteLocationOptions,
  type Router,
} from 'vue-router';
import { wrapMethod } from '../../dom/wrap-method.js';

/** What the router does not tell its guards of the navigation under way. */
export interface Underway {
  /** Set for a move through history. */
  delta?: number;
  isReplace?: boolean;
}

/** Not by router, since each page has a router of its own in front of the app's. */
const byHistory = new WeakMap<object, Underway>();

/** Whether a later navigation has taken this one's place. */
export const isCancelled = (failure: NavigationFailure | void): boolean =>
  isNavigationFailure(failure, NavigationFailureType.cancelled);

/** One object for each router, which is kept up to date for as long as the router lives. */
export function underwayOf(router: Router): Underway {
  const { history } = router.options;
  if (byHistory.has(history)) return byHistory.get(history)!;
  const underway: Underway = {};
  byHistory.set(history, underway);
  const note = ({ delta, isReplace }: Underway) => Object.assign(underway, { delta, isReplace });
  for (const name of ['push', 'replace']) {
    wrapMethod(router, name, (navigate, [to]) => {
      note({ isReplace: name === 'replace' || (to as RouteLocationOptions).replace === true });
      return navigate(to);
    });
  }
  history.listen((_to, _from, { delta }) => note({ delta }));
  router.afterEach((_to, _from, failure) => void (isCancelled(failure) || note({})));
  return underway;
}
