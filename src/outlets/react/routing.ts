import { isValidElement, type ReactNode } from 'react';
import { Navigate, type Location, type RouteObject } from 'react-router';
import type { Routing } from '../pages.js';

export const isRedirect = (element: ReactNode) =>
  isValidElement(element) && element.type === Navigate;

export function showsPage({ element, Component, lazy }: RouteObject): boolean {
  return !!(element ?? Component ?? lazy) && !isRedirect(element);
}

/** `routeAt` gives the innermost route for a path, if that is one of the outlet's. */
export function routingFor(
  routeAt: (path: string) => RouteObject | undefined,
  parentOf: Routing<Location>['parentOf'],
  isPage = showsPage,
): Routing<Location> {
  return {
    parentOf,
    routeOf: routeAt,
    canBeParent(path) {
      const route = routeAt(path);
      return !!route && isPage(route) && !route.path?.endsWith('*');
    },
    locate: (pathname) => ({ pathname, search: '', hash: '', state: null, key: 'default' }),
  };
}
