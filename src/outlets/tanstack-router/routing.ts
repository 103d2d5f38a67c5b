import type { AnyRoute, AnyRouter, ParsedLocation } from '@tanstack/react-router';
import type { Routing } from '../pages.js';
import { isWithin, segmentsOf } from '../paths.js';
import { branchOf } from './internals.js';

export interface Place {
  /** The route that holds the outlet, and its path. */
  routeId: string;
  pathname: string;
  /** The outlet takes only this path and those below it. */
  own?: string;
  parentOf: Routing<ParsedLocation>['parentOf'];
}

const showsPage = ({ options, lazyFn }: AnyRoute) => !!(options.component ?? lazyFn);
const fullPathOf = (route: AnyRoute) => route.fullPath as string;

export function routingFor(router: AnyRouter, place: Place): Routing<ParsedLocation> {
  /** The routes of `path` from the outlet's own down, if that has an outlet to fill. */
  function routesAt(path: string) {
    const { routes, isFound } = branchOf(router, path);
    const start = routes.findIndex(({ id }) => id === place.routeId);
    const isOwn = start >= 0 && isWithin(path, place.own ?? '/');
    // A path that is not found shows the app's page for that.
    return isOwn && (start < routes.length - 1 || !isFound) ? routes.slice(start) : [];
  }
  const isLayout = (route: AnyRoute) =>
    showsPage(route) &&
    !!route.children &&
    segmentsOf((route.path as string | undefined) ?? '').length > 0;
  return {
    depth: segmentsOf(place.pathname).length,
    parentOf: place.parentOf,
    routeOf: (path) => routesAt(path).at(-1),
    layoutDepthOf(path) {
      const layout = routesAt(path).slice(1).find(isLayout);
      return layout && segmentsOf(fullPathOf(layout)).length;
    },
    canBeParent(path) {
      const route = routesAt(path).at(-1);
      const isCatchAll =
        !branchOf(router, path).isFound || (route && fullPathOf(route).endsWith('$'));
      return !!route && showsPage(route) && !isCatchAll;
    },
    locate: (to) => router.buildLocation({ to }),
  };
}
