import { isValidElement, type ReactNode } from 'react';
import { Navigate, type Location, type RouteMatch, type RouteObject } from 'react-router';
import type { Routing } from '../pages.js';
import { segmentsOf } from '../paths.js';

export const isRedirect = (element: ReactNode) =>
  isValidElement(element) && element.type === Navigate;

export function showsPage({ element, Component, lazy }: RouteObject): boolean {
  return !!(element ?? Component ?? lazy) && !isRedirect(element);
}

export interface Routes {
  /** The path of the outlet's own layout, and the one that the matches are relative to. */
  layoutPath: string;
  base: string;
  /** The matches of a path that lie inside the outlet. */
  match(path: string): RouteMatch[];
}

export function routingFor(
  routes: Routes,
  parentOf: Routing<Location>['parentOf'],
  isPage = showsPage,
): Routing<Location> {
  const routeAt = (path: string) => routes.match(path).at(-1)?.route;
  // Below a splat, a component may have routes of its own.
  const isLayout = ({ route }: RouteMatch) =>
    isPage(route) &&
    /[^/*]/.test(route.path ?? '') &&
    !!(route.children?.length || route.path!.endsWith('*'));
  return {
    depth: segmentsOf(routes.layoutPath).length,
    parentOf,
    routeOf: routeAt,
    layoutDepthOf(path) {
      const layout = routes.match(path).find(isLayout);
      return layout && segmentsOf(routes.base + layout.pathnameBase).length;
    },
    canBeParent(path) {
      const route = routeAt(path);
      return !!route && isPage(route) && !route.path?.endsWith('*');
    },
    locate: (pathname) => ({ pathname, search: '', hash: '', state: null, key: 'default' }),
  };
}
