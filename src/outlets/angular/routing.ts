import {
  PRIMARY_OUTLET,
  UrlSegment,
  type ActivatedRouteSnapshot,
  type Route,
  type Router,
} from '@angular/router';
import { missingInternal } from '../errors.js';
import type { Routing } from '../pages.js';
import { isWithin, segmentsOf, shortestStatic } from '../paths.js';

/** A route of a path, with how many segments it and those around it stand for. */
interface Link {
  route: Route;
  depth: number;
}

/** The routes that are shown in primary outlets, from the outermost. */
function chainBelow({ children }: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  const child = children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? [child, ...chainBelow(child)] : [];
}

const segmentsIn = ({ pathFromRoot }: ActivatedRouteSnapshot) =>
  pathFromRoot.flatMap(({ url }) => url);

/** Matrix params are left out, so they keep the page as a query does. */
export const pathOf = (segments: UrlSegment[]): string =>
  `/${segments.map(({ path }) => new UrlSegment(path, {}).toString()).join('/')}`;

export const pathAt = (root: ActivatedRouteSnapshot): string =>
  pathOf(segmentsIn(chainBelow(root).at(-1) ?? root));

const childrenOf = (route: Route): Route[] =>
  route.children ?? (route as { _loadedRoutes?: Route[] })._loadedRoutes ?? [];
const isPrimary = ({ outlet = PRIMARY_OUTLET }: Route) => outlet === PRIMARY_OUTLET;
const hasComponent = ({ route }: Link) => !!(route.component ?? route.loadComponent);

/** The router cannot be asked about a path without going there, which would run its guards. */
function match(routes: Route[], segments: string[], start = 0): Link[] | undefined {
  for (const route of routes.filter(isPrimary)) {
    if (route.path === '**') return [{ route, depth: segments.length }];
    const parts = segmentsOf(route.path ?? '');
    const depth = start + parts.length;
    const fits = (part: string, index: number) =>
      part.startsWith(':') || part === segments[start + index];
    if (route.matcher || depth > segments.length || !parts.every(fits)) continue;
    const inner = match(childrenOf(route), segments, depth);
    if (inner || depth === segments.length) return [{ route, depth }, ...(inner ?? [])];
  }
  return undefined;
}

function pathsOf(routes: Route[], above = ''): string[] {
  return routes.filter(isPrimary).flatMap((route) => {
    const path = [above, route.path].filter(Boolean).join('/');
    return [`/${path}`, ...pathsOf(childrenOf(route), path)];
  });
}

function linkOf(snapshot: ActivatedRouteSnapshot): Link {
  const route = snapshot.routeConfig!;
  if (route.loadChildren && !('_loadedRoutes' in route))
    throw missingInternal('_loadedRoutes', 'Angular');
  return { route, depth: segmentsIn(snapshot).length };
}

export interface OutletInputs {
  /** For an outlet in a tab: it takes only this path and those below it. */
  path?: string;
  /**
   * Gives the path of the page to put beneath a deep link to `path`. Return `null` for none, or
   * `undefined` for the nearest shorter path.
   */
  parentOf?: (path: string) => string | null | undefined;
}

/** `root` is that of the router's location, and `around` the route whose component holds the outlet. */
export function routingFor(
  { config }: Router,
  root: ActivatedRouteSnapshot,
  around: Route | null,
  { path: own = '/', parentOf }: OutletInputs,
): Routing<string> & { home(): string | undefined } {
  const [path, current] = [pathAt(root), chainBelow(root).map(linkOf)];
  const depth = current.find(({ route }) => route === around)?.depth ?? 0;
  /** The routes of a path that are inside the outlet. */
  const inside = (other: string): Link[] => {
    const links = other === path ? current : (match(config, segmentsOf(other)) ?? []);
    const start = around ? links.findIndex(({ route }) => route === around) + 1 || Infinity : 0;
    return isWithin(other, own) ? links.slice(start) : [];
  };
  const canBeParent = (other: string) => {
    const links = inside(other);
    const last = links.at(-1)?.route;
    const isPage = links.some(hasComponent) || !!last?.loadChildren;
    return isPage && last!.redirectTo === undefined && last!.path !== '**';
  };
  return {
    depth,
    parentOf,
    canBeParent,
    locate: (other) => other,
    routeOf(other) {
      const links = inside(other);
      return links.some(hasComponent) ? links.at(-1)!.route : undefined;
    },
    layoutDepthOf: (other) =>
      inside(other).find(
        (link) => hasComponent(link) && link.depth > depth && childrenOf(link.route).length > 0,
      )?.depth,
    home: () =>
      shortestStatic(pathsOf(config).filter(canBeParent)) ?? (own === '/' ? undefined : own),
  };
}
