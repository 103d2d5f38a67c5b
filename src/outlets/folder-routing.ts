/** For a router whose routes are folders, of which the browser knows only the current ones. */

import type { Routing } from './pages.js';
import { firstSegments, isWithin, segmentsOf } from './paths.js';

export interface Folder {
  name: string;
  /** How many segments of the path it stands for. */
  length: number;
  hasLayout: boolean;
}

interface Place<Location> extends Pick<Routing<Location>, 'parentOf' | 'locate'> {
  /** The router's path, and its folders below the outlet. */
  path: string;
  folders: Folder[];
  own?: string;
  /** Whether a shorter path may be put beneath a deep link. */
  isPage: (path: string) => boolean;
}

/** How many segments of `path` come before its `last` folders. A rewrite may have put others in front. */
export const depthWithout = (path: string, last: Folder[]): number =>
  last.reduce((depth, { length }) => depth - length, segmentsOf(path).length);

/** Every path below the outlet is taken for one of its pages. */
export function folderRouting<Location>(place: Place<Location>): Routing<Location> {
  const { path, folders, own, isPage, parentOf, locate } = place;
  const depthAbove = (index: number) => depthWithout(path, folders.slice(index));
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
    locate,
    // Each has its own, so a page is made anew when a param changes.
    routeOf: (other) => (isOwn(other) ? {} : undefined),
    layoutDepthOf: (other) =>
      layoutPath && isWithin(other, layoutPath) ? segmentsOf(layoutPath).length : undefined,
    canBeParent: (other) => other === own || (isOwn(other) && isPage(other)),
  };
}
