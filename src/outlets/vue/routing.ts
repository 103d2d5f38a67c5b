import {
  START_LOCATION,
  type RouteLocationNormalizedLoaded as Location,
  type Router,
  type RouteRecordNormalized,
} from 'vue-router';
import type { PageHandle } from '../page-handle.js';
import type { Routing } from '../pages.js';
import { segmentsOf } from '../paths.js';
import { originalOf } from './page-guards.js';

type Matched = { matched: RouteRecordNormalized[] };

interface Place {
  /** The route that holds the outlet, and the page of another outlet that it is in. */
  around?: RouteRecordNormalized;
  outerPage?: PageHandle;
  props: { name: string } & Pick<Routing<Location>, 'parentOf'>;
}

export interface VueRouting extends Routing<Location> {
  /** How many of a location's records belong to what is around the outlet. */
  depthIn(location: Matched): number;
}

/**
 * Whether some route could match `path`, going by its fixed segments. Asking `router.resolve` about one
 * that does not would log a warning.
 */
function hasRoute(router: Router, path: string): boolean {
  const segments = segmentsOf(path);
  return router.getRoutes().some((route) => {
    const parts = segmentsOf(route.path);
    const fits = (part: string, index: number) =>
      part.includes(':')
        ? index < segments.length || /[?*]$/.test(part)
        : part.toLowerCase() === segments[index]?.toLowerCase();
    return parts.every(fits) && (parts.length >= segments.length || /[*+)]$/.test(route.path));
  });
}

/** How many segments of `location` the path of `record` stands for. */
function depthOf(
  record: RouteRecordNormalized | undefined,
  { params }: Pick<Location, 'params'>,
): number {
  const lengthOf = (part: string) => {
    const name = /^:(\w+).*[?*+]$/.exec(part)?.[1];
    return name ? [params[name] || []].flat().length : 1;
  };
  return segmentsOf(record?.path ?? '').reduce((sum, part) => sum + lengthOf(part), 0);
}

export function routingFor(router: Router, { around, outerPage, props }: Place): VueRouting {
  const depthIn = ({ matched }: Matched) =>
    around ? matched.indexOf(originalOf(around)) + 1 || Infinity : 0;
  const isOwn = (location: Matched) =>
    !!location.matched.slice(depthIn(location)).find(({ components }) => components)?.components![
      props.name
    ];
  const resolve = (path: string) => {
    const current = router.currentRoute.value;
    if (current.path.replace(/(.)\/+$/, '$1') === path) return current;
    return hasRoute(router, path) ? router.resolve(path) : START_LOCATION;
  };
  return {
    depthIn,
    get depth() {
      return depthOf(around, router.currentRoute.value);
    },
    layoutDepthOf(path) {
      const location = resolve(path);
      const layout = location.matched.find((record, index, all) => {
        const hasSegment = depthOf(record, location) > depthOf(all[index - 1], location);
        const hasChildren = record.children.length > 0 || index < all.length - 1;
        return index >= depthIn(location) && record.components && hasSegment && hasChildren;
      });
      return layout && depthOf(layout, location);
    },
    parentOf: (path) => props.parentOf?.(path),
    routeOf(path) {
      // Another page of the outer outlet may have the same layout.
      const isTaken = outerPage?.isCurrent === false;
      return isOwn(resolve(path)) && !isTaken ? resolve(path).matched.at(-1) : undefined;
    },
    canBeParent(path) {
      const last = resolve(path).matched.at(-1);
      return isOwn(resolve(path)) && !last!.redirect && !last!.path.includes('.*');
    },
    locate: (path) => router.resolve(path) as Location,
  };
}
