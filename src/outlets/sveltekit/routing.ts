import type { Target } from '$app/navigation';
import { resolve } from '$app/paths';
import { depthWithout, folderRouting, type Folder } from '../folder-routing.js';
import type { Routing } from '../pages.js';
import { firstSegments, segmentsOf } from '../paths.js';

export interface OutletProps {
  /** For an outlet in a tab: it takes only this path and those below it. */
  path?: string;
  /** The folder of the layout that holds the outlet, as a route's id has it. By default, `/`. */
  layout?: string;
  /**
   * Gives the path of the page to put beneath a deep link to `path`. Return `null` for none, or
   * `undefined` for the nearest shorter path.
   */
  parentOf?: (path: string) => string | null | undefined;
}

/** The path of a URL as the routes see it: without the base path, or from the hash under that router. */
export function pathOf(url: URL): string {
  const root = new URL(resolve('/'), url);
  if (root.hash) return url.hash.slice(1).replace(/[?#].*/, '') || '/';
  return url.pathname.slice(root.pathname.length - 1) || '/';
}

/** Not `resolve(path)`, which would take brackets in it for those of a route's id. */
export const hrefOf = (path: string): string => resolve('/') + path.slice(1);

const isGroup = (name: string) => /^\(.*\)$/.test(name);
const withoutGroups = (names: string[]) => names.filter((name) => !isGroup(name)).join('/');

function lengthOf(name: string, params: Target['params']): number {
  const optionalOrRest = /^\[(?:\[|\.{3})(\w+)/.exec(name)?.[1];
  return optionalOrRest ? segmentsOf(params?.[optionalOrRest] ?? '').length : isGroup(name) ? 0 : 1;
}

/** `files` are the paths of the app's pages and layouts. */
export function routingFor(
  files: string[],
  { url, route, params }: Target,
  { path: own, layout = '/', parentOf }: OutletProps,
): Routing<string> {
  const foldersWith = (file: string) =>
    files
      .map(segmentsOf)
      .filter((names) => names.at(-1)!.startsWith(file))
      .map((names) => names.slice(2, -1));
  const layouts = foldersWith('+layout').map((names) => names.join('/'));
  const pages = foldersWith('+page').map(withoutGroups);
  const path = pathOf(url);
  const names = segmentsOf(route.id ?? path);
  const folders = names.map<Folder>((name, index) => ({
    name,
    length: route.id ? lengthOf(name, params) : 1,
    hasLayout: layouts.includes(names.slice(0, index + 1).join('/')),
  }));
  /** The path that the first `count` folders stand for. */
  const pathTo = (count: number) => firstSegments(path, depthWithout(path, folders.slice(count)));
  return folderRouting({
    path,
    folders: folders.slice(segmentsOf(layout).length),
    own,
    parentOf,
    isPage: (other) =>
      names.some(
        (_, count) =>
          pathTo(count) === other && pages.includes(withoutGroups(names.slice(0, count))),
      ),
    locate: hrefOf,
  });
}
