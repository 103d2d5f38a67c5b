import { createElement, useCallback, useContext, type ReactNode } from 'react';
import { matchPath, matchRoutes, useLocation, useOutlet, type RouteObject } from 'react-router';
import type { StackProps } from '../react/stack.js';
import {
  routerContexts,
  useIsFrameworkMode,
  useRouteMatches,
  useRouterState,
} from './internals.js';
import { routingFor, showsPage, type Routes } from './routing.js';
import { Stack, useChecks } from './stack.js';

export type StackOutletProps = Omit<StackProps, 'children'> & {
  /** As on `<Outlet>`: what `useOutletContext()` gives the pages. */
  context?: unknown;
  /** For an outlet in a tab: it takes only this path and those below it. */
  path?: string;
};

/** The routes that lie in the route around this component, and at or below `own`. */
function useRoutesInside(own: string | undefined): Routes {
  const { matches, isDataRoute } = useRouteMatches();
  const router = useContext(routerContexts().dataRouter)?.router;
  const layout = matches.at(-1)?.route;
  // A descendant <Routes> starts a tree of its own, below the path of its parent.
  const start = matches.findLastIndex(
    ({ route }, index) => !matches[index - 1]?.route.children?.includes(route),
  );
  const routes = isDataRoute
    ? router!.routes
    : matches.slice(start, start + 1).map(({ route }) => route);
  const base = isDataRoute ? '/' : (matches[start - 1]?.pathnameBase ?? '/');
  const isLayout = ({ route }: { route: RouteObject }) =>
    isDataRoute ? route.id === layout?.id : route === layout;
  return {
    layoutPath: matches.at(-1)?.pathnameBase ?? '/',
    base,
    match(path) {
      const isOwn = !own || matchPath({ path: own, end: false }, path);
      const found = (isOwn && matchRoutes(routes, path, base)) || [];
      return found.slice(found.findIndex(isLayout) + 1 || Infinity);
    },
  };
}

function OutletInRouter({ context, path: own, parentOf, ...rest }: StackOutletProps) {
  const outlet = useOutlet(context);
  const routes = useRoutesInside(own);
  // The browser knows a route only by its path until its module has loaded, and must agree with the server.
  const isPage = useIsFrameworkMode() ? () => true : showsPage;
  return createElement(Stack, {
    attributes: rest,
    location: useLocation(),
    routing: routingFor(routes, parentOf, isPage),
    home: own,
    content: { render: useCallback(() => outlet, [outlet]), provisions: useRouterState() },
  });
}

/** In place of `<Outlet>`: shows the child routes as the pages of a `<stack-view>`. */
export function StackOutlet(props: StackOutletProps): ReactNode {
  useChecks('StackOutlet');
  return createElement(OutletInRouter, props);
}
