import { createElement, useEffect, useMemo, type ReactNode } from 'react';
import {
  createRoutesFromElements,
  matchRoutes,
  parsePath,
  useLocation,
  useNavigationType,
  useParams,
  useResolvedPath,
  useRoutes,
  type Location,
  type NavigationType,
  type RouteObject,
} from 'react-router';
import { firstSegments, segmentsOf, shortestStatic } from '../paths.js';
import type { StackProps } from '../react/stack.js';
import type { Content } from './body.js';
import { locationContext } from './internals.js';
import { isRedirect, routingFor } from './routing.js';
import { Stack, useChecks } from './stack.js';

export type StackRoutesProps = StackProps & {
  /** As on `<Routes>`: the location to show, in place of the router's. */
  location?: Partial<Location> | string;
};

function Matched({ routes }: { routes: RouteObject[] }): ReactNode {
  const element = useRoutes(routes);
  // That hook runs whenever the routes around it do. Giving back the same element keeps the page from doing so.
  return useMemo(() => element, [useLocation(), routes]);
}

/** Given a location, `useRoutes` would tell the page that it has come by a pop. */
function contentFor(routes: RouteObject[], navigationType: NavigationType): Content {
  const matched = createElement(Matched, { routes });
  const render = (location: Location) =>
    createElement(locationContext(), { value: { location, navigationType } }, matched);
  return { render, provisions: [] };
}

function pathsOf(routes: RouteObject[], base: string): string[] {
  return routes.flatMap(({ path = '', element, children }) => {
    const full = `${path.startsWith('/') ? '' : base}/${path}`.replace(/\/+/g, '/');
    return children ? pathsOf(children, full) : isRedirect(element) ? [] : [full];
  });
}

const warned = new Set<string>();

function warnOfDataRoutes(routes: RouteObject[]) {
  for (const route of routes) {
    for (const name of (['loader', 'action', 'lazy'] as const).filter((name) => route[name])) {
      const warning = `stack-view: <StackRoutes> ignores the ${name} of the route "${route.path ?? ''}", as <Routes> does; give the route to a data router, and use <StackOutlet>.`;
      if (!warned.has(warning)) console.warn(warning);
      warned.add(warning);
    }
    warnOfDataRoutes(route.children ?? []);
  }
}

/** It stays the same object for as long as it means the same. */
function useShownLocation(given: StackRoutesProps['location']): Location {
  const actual = useLocation();
  const parts = typeof given === 'string' ? parsePath(given) : given;
  const shown = parts && {
    pathname: '/',
    search: '',
    hash: '',
    state: null,
    key: 'default',
    ...parts,
  };
  const { key, pathname, search, hash } = shown ?? actual;
  return useMemo(() => shown ?? actual, [key, pathname, search, hash]);
}

function RoutesInRouter({ children, parentOf, location: given, ...rest }: StackRoutesProps) {
  const { '*': splat = '' } = useParams();
  const { pathname } = useResolvedPath('.');
  const base = firstSegments(
    pathname,
    Math.max(segmentsOf(pathname).length - segmentsOf(splat).length, 0),
  );
  const routes = useMemo(() => createRoutesFromElements(children), [children]);
  useEffect(() => warnOfDataRoutes(routes), [routes]);
  const type = useNavigationType();
  const content = useMemo(() => contentFor(routes, type), [routes, type]);
  const home = shortestStatic(pathsOf(routes, ''));
  return createElement(Stack, {
    // The pages of one parent route mean nothing under another.
    key: base,
    attributes: rest,
    location: useShownLocation(given),
    routing: routingFor(
      { layoutPath: base, base, match: (path) => matchRoutes(routes, path, base) ?? [] },
      parentOf,
    ),
    home: home && firstSegments(base + home, Infinity),
    content,
    fallback: content,
  });
}

/** In place of `<Routes>`: shows its `<Route>`s as the pages of a `<stack-view>`. */
export function StackRoutes(props: StackRoutesProps): ReactNode {
  useChecks('StackRoutes');
  return createElement(RoutesInRouter, props);
}
