/** All that the outlet uses which Next does not promise to keep. docs/other-routers.md lists it. */

import * as instance from 'next/dist/client/components/app-router-instance.js';
import LayoutRouter from 'next/dist/client/components/layout-router.js';
// On the server, Next's webpack build gives the app's own copy only for a `../` and no extension.
import * as routers from 'next/dist/client/../shared/lib/app-router-context.shared-runtime';
import * as hooks from 'next/dist/client/../shared/lib/hooks-client-context.shared-runtime';
import { isValidElement, use, type Context } from 'react';
import { missingInternal } from '../errors.js';
import type { Folder } from '../folder-routing.js';
import type { Visit } from '../pages.js';
import { segmentsOf } from '../paths.js';

type Open = (href: string, options?: { scroll: boolean }) => void;
export type AppRouter = Record<'push' | 'replace', Open> & Record<'back' | 'forward', () => void>;

/** A folder of `app/`: its name, or the name and the value of its param. */
type Segment = string | [name: string, value: string];
type Tree = [Segment, { children?: Tree }];
interface RenderTree {
  data: { rsc: unknown };
  slots?: Map<string, RenderTree> | null;
}

/** What a layout knows of the route below it. */
export interface Layout {
  url: string;
  parentTree: Tree;
  parentRenderTree: RenderTree;
}

/** The prop by which to know the element that renders the next folder. */
const SLOT_PROP = 'parallelRouterKey';

function needed<Found>(from: object, name: string): Found {
  const found = Reflect.get(from, name) as Found | undefined;
  if (!found) throw missingInternal(name, 'Next');
  return found;
}

export const routerContext = (): Context<AppRouter | null> => needed(routers, 'AppRouterContext');

/** Unset in a version that lacks it, which `useLayout` then reports. */
export const appRouter = (): AppRouter | undefined =>
  Reflect.get(instance, 'publicAppRouterInstance') as AppRouter | undefined;

/** What tells a component which route it is in. */
export const routeContexts = (): Context<unknown>[] => [
  needed(routers, 'LayoutRouterContext'),
  needed(routers, 'GlobalLayoutRouterContext'),
  needed(hooks, 'PathnameContext'),
  needed(hooks, 'PathParamsContext'),
  needed(hooks, 'SearchParamsContext'),
  needed(hooks, 'NavigationPromisesContext'),
];

export function useLayout(): Layout {
  const layout = use(routeContexts()[0]!) as Layout;
  for (const name of ['url', 'parentTree', 'parentRenderTree']) needed(layout, name);
  needed(layout.parentRenderTree, 'data');
  needed(instance, 'publicAppRouterInstance');
  // Nothing else tells which props a component takes, and a minifier keeps their names.
  if (!String(LayoutRouter).includes(SLOT_PROP)) throw missingInternal(SLOT_PROP, 'Next');
  return layout;
}

/** How the router has come to the location that is being rendered. It writes to history only later. */
export function actionUnderWay(): Visit<unknown>['action'] {
  const state = needed<() => object | null>(instance, 'getCurrentAppRouterState')();
  const move = state && needed<Record<string, boolean>>(state, 'pushRef');
  if (move?.pendingPush) return 'push';
  return !move || move.preserveCustomHistoryState ? 'pop' : 'replace';
}

/** It is another object once the router has dropped its cache, as when an action has set a cookie. */
export const versionOf = (layout: Layout): unknown => layout.parentRenderTree.data.rsc;

/** What a value from the server stands for, if that has arrived. */
function arrived(value: unknown): unknown {
  const { _payload, status, value: result } = Object(value) as Record<string, unknown>;
  if (_payload) return arrived(_payload);
  return status ? (status === 'fulfilled' ? arrived(result) : undefined) : value;
}

/** A folder with no layout renders the router for the next folder, with only styles beside it. */
function rendersLayout(rsc: unknown): boolean {
  const propsOf = (node: unknown) =>
    isValidElement<Record<string, unknown>>(node) ? node.props : {};
  const own = propsOf(arrived(rsc));
  if ('loading' in own) return rendersLayout(own.children);
  const inner = arrived([own.children].flat().at(-1));
  return !!inner && !(SLOT_PROP in propsOf(inner));
}

/** The folders from the layout down to its page. */
export function foldersBelow({ parentTree, parentRenderTree }: Layout): Folder[] {
  const folders: Folder[] = [];
  let [tree, rendered] = [parentTree[1].children, parentRenderTree.slots?.get('children')];
  for (; tree?.[1].children; tree = tree[1].children, rendered = rendered?.slots?.get('children')) {
    const [segment] = tree;
    const isGroup = typeof segment === 'string' && /^\(.*\)$/.test(segment);
    const name = typeof segment === 'string' ? segment : segment[1];
    const length = isGroup ? 0 : segmentsOf(name).length;
    folders.push({ name, length, hasLayout: rendersLayout(rendered?.data.rsc) });
  }
  return folders;
}
