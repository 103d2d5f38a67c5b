import type { Routing } from '../pages.js';
import { firstSegments, isWithin, segmentsOf } from '../paths.js';
import type { Folder } from './internals.js';

export interface NextLocation {
  path: string;
  /** What the router takes to go there. */
  href: string;
  /** Identifies the history entry. */
  key: string;
}

interface Place {
  /** The router's path, and its folders below the outlet. */
  path: string;
  folders: Folder[];
  own?: string;
  /** Whether the user has come from outside the app, or by a reload. */
  isDeepLink: boolean;
  parentOf: Routing<NextLocation>['parentOf'];
}

/** The browser knows no route but the current one, so every path below the outlet is taken for a page. */
export function routingFor({
  path,
  folders,
  own,
  isDeepLink,
  parentOf,
}: Place): Routing<NextLocation> {
  // From the end, since a rewrite may have put folders in front.
  const depthAbove = (index: number) =>
    folders.slice(index).reduce((depth, { length }) => depth - length, segmentsOf(path).length);
  const depth = Math.max(depthAbove(0), 0);
  const layout = folders.findIndex(
    ({ hasLayout }, index) => hasLayout && depthAbove(index + 1) > depth,
  );
  const layoutPath = layout < 0 ? undefined : firstSegments(path, depthAbove(layout + 1));
  const isOwn = (other: string) =>
    isWithin(other, firstSegments(path, depth)) && isWithin(other, own ?? '/');
  return {
    depth,
    parentOf,
    // Each has its own: Next makes a page anew when a param changes.
    routeOf: (other) => (isOwn(other) ? {} : undefined),
    layoutDepthOf: (other) =>
      layoutPath && isWithin(other, layoutPath) ? segmentsOf(layoutPath).length : undefined,
    // A guess that may lead to no route, so only where there is no other way back.
    canBeParent: (other) => other === own || (isDeepLink && isOwn(other)),
    locate: (other) => ({ path: other, href: other, key: '' }),
  };
}
