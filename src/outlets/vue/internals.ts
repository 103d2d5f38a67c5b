/** All that the Vue outlet uses which Vue or vue-router does not promise to keep. docs/outlets.md lists it. */

import {
  getCurrentScope,
  isVNode,
  KeepAlive,
  Teleport,
  type ComponentInternalInstance,
  type VNode,
} from 'vue';
import * as vueRouter from 'vue-router';
import type { NavigationGuard, RouteRecordNormalized } from 'vue-router';
import { missingInternal } from '../errors.js';

function needed<Found>(name: string, found: Found | undefined): Found {
  if (!found) throw missingInternal(name, 'vue-router');
  return found;
}

export function injectionKeys() {
  return {
    router: needed('routerKey', vueRouter.routerKey),
    route: needed('routeLocationKey', vueRouter.routeLocationKey),
    record: needed('matchedRouteKey', vueRouter.matchedRouteKey),
  };
}

/** Where the router looks for the guards and the instances of a route's components. */
export interface Registry {
  leaveGuards: Set<NavigationGuard>;
  updateGuards: Set<NavigationGuard>;
  instances: Record<string, object | null | undefined>;
  enterCallbacks: Record<string, ((instance: object) => void)[] | undefined>;
}

export function registryOf(record: RouteRecordNormalized): Registry {
  for (const name of ['leaveGuards', 'updateGuards', 'instances', 'enterCallbacks'] as const)
    needed(`a route record's ${name}`, record[name]);
  return record as unknown as Registry;
}

/** Where the router reads a component's `beforeRouteUpdate`. */
export function optionsOf(component: unknown): { beforeRouteUpdate?: NavigationGuard } | undefined {
  return (
    (component as { __vccOpts?: object } | undefined)?.__vccOpts ??
    (component as object | undefined)
  );
}

/** Gives the components inside `instance` other values for some global properties, such as `$route`. */
export function overrideGlobals(instance: ComponentInternalInstance, values: object): void {
  const overlay = <Base extends object>(base: Base, own: object) =>
    new Proxy(base, {
      get: (_, key): unknown => Reflect.get(Object.hasOwn(own, key) ? own : base, key),
    });
  const { config } = instance.appContext;
  const globalProperties = overlay(config.globalProperties, values);
  instance.appContext = overlay(instance.appContext, {
    config: overlay(config, { globalProperties }),
  });
}

/** Each page's component, with a function that says whether its code is to go on running. */
export const pageInstances = new WeakMap<ComponentInternalInstance, () => boolean>();

/** Whether the code that is running belongs to `instance`, and not to a store or a shared composable. */
export function isInScopeOf(instance: ComponentInternalInstance): boolean {
  type Scope = { parent?: Scope; detached?: boolean } | undefined;
  let scope = getCurrentScope() as Scope;
  while (scope && !scope.detached) scope = scope.parent;
  return scope === Reflect.get(instance, 'scope');
}

function childrenOf({ component, suspense, children }: VNode): VNode[] {
  // The page of an outlet inside this one sees to what is in it.
  if (component && pageInstances.has(component)) return [];
  const inner = component?.subTree ?? suspense?.activeBranch ?? children;
  return [inner].flat().filter(isVNode);
}

function nodesOf(vnode: VNode): Node[] {
  return typeof vnode.type === 'string' ? [vnode.el as Node] : childrenOf(vnode).flatMap(nodesOf);
}

/** The outermost nodes of the Teleports in `vnode`. No public API lists them. */
export function teleportedNodes(vnode: VNode): Node[] {
  const own = (vnode.type as unknown) === Teleport ? nodesOf(vnode) : [];
  return [...own, ...childrenOf(vnode).flatMap(teleportedNodes)];
}

/**
 * The `onActivated` or `onDeactivated` hooks in `vnode`, children's first. The child of a
 * `<KeepAlive>` holds those of all that is in it, and Vue itself activates it when it mounts.
 */
export function keepAliveHooks(
  vnode: VNode,
  kind: 'activated' | 'deactivated',
  isMounting = false,
): (() => void)[] {
  const hooksOf = (holder?: VNode) =>
    (holder?.component as Record<'a' | 'da', (() => void)[] | null> | null | undefined)?.[
      kind === 'activated' ? 'a' : 'da'
    ] ?? [];
  if ((vnode.type as unknown) === KeepAlive)
    return isMounting ? [] : hooksOf(vnode.component?.subTree);
  return [
    ...childrenOf(vnode).flatMap((child) => keepAliveHooks(child, kind, isMounting)),
    ...hooksOf(vnode),
  ];
}
