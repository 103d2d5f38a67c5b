import {
  defineComponent,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  type PropType,
  type Slot,
  type SlotsType,
  type VNode,
} from 'vue';
import {
  START_LOCATION,
  type RouteLocationNormalizedLoaded as Location,
  type Router,
  type RouteRecordNormalized,
} from 'vue-router';
import type { StackView } from '../../elements/stack-view.js';
import { outsideRouter } from '../errors.js';
import { Outlet } from '../outlet.js';
import {
  emptyState,
  renderedPages,
  scopeOf,
  visit,
  withoutContent,
  type Routing,
} from '../pages.js';
import { segmentsOf, shortestStatic } from '../paths.js';
import { backPath } from '../way-back.js';
import { injectionKeys } from './internals.js';
import { gateKeyListeners } from './key-listeners.js';
import { LoadingPages } from './loading-pages.js';
import { originalOf } from './page-guards.js';
import { PAGE, Page } from './page.js';
import { adaptScrollBehavior } from './scroll-behavior.js';
import { SETTING } from './setting.js';
import { watchVisits, type Underway } from './visits.js';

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

/** In place of `<RouterView>`: shows the routes' components as the pages of a `<stack-view>`. */
export const StackRouterView = defineComponent({
  name: 'StackRouterView',
  props: {
    /** As on `<RouterView>`. An outlet leaves alone the routes that have no component of its name. */
    name: { type: String, default: 'default' },
    /**
     * Gives the path of the page to put beneath a deep link to `path`. Return `null` for none, or
     * `undefined` for the nearest shorter path.
     */
    parentOf: Function as PropType<(path: string) => string | null | undefined>,
  },
  slots: Object as SlotsType<{
    default?: (page: { Component: VNode; route: Location }) => VNode[];
  }>,
  setup(props, { slots }) {
    const keys = injectionKeys();
    const router = inject(keys.router, undefined);
    if (!router) throw outsideRouter('StackRouterView', 'call app.use(router) first');
    const around = inject(keys.record, undefined)?.value;
    type Matched = { matched: RouteRecordNormalized[] };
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
    const outerPage = inject(PAGE, undefined);
    const routing: Routing<Location> = {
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

    const setting = inject(SETTING, undefined);
    provide(SETTING, undefined);
    const legacy = setting?.legacy;
    const inherited = legacy?.location === router.currentRoute.value ? legacy.state : undefined;
    const state = shallowRef(inherited ?? emptyState<Location>());
    const outlet: Outlet<Location> = new Outlet<Location>({
      around: outerPage,
      update: (change) => (state.value = change(state.value)),
      // If a guard throws, the router puts history back, which the outlet sees.
      go: (delta) => router.go(delta),
      open: ({ fullPath }, replace) =>
        void router[replace ? 'replace' : 'push'](fullPath).catch((error: unknown) => {
          outlet.refused();
          throw error;
        }),
      home() {
        const paths = router.getRoutes().map(({ path }) => path);
        const path = shortestStatic(
          paths.filter((path) => !path.includes(':') && routing.canBeParent(path)),
        );
        return path === undefined ? undefined : routing.locate(path);
      },
    });
    const underway: Underway = {};
    let isReturn = false;
    watchVisits(
      router,
      underway,
      (arrival) => {
        const { location } = arrival;
        const former = state.value.pages;
        if (location === legacy?.location && state.value === inherited) return;
        const next = visit(state.value, arrival, routing, backPath);
        if (next.isOwner && former.length && setting?.isReplacedFor(location)) {
          Object.assign(setting.legacy, { state: withoutContent(next), location });
          return outlet.giveWay();
        }
        state.value = next;
        const { id } = state.value.pages.at(-1) ?? {};
        isReturn = former.some(
          (page) => page.id === id && page.isMounted && page !== former.at(-1),
        );
        outlet.markCurrent(state.value);
      },
      outlet.refused,
    );
    outlet.markCurrent(state.value);
    gateKeyListeners();
    const scopeOfPath = (path: string) => scopeOf(path, routing);
    adaptScrollBehavior(router, () => {
      const top = state.value.isOwner ? state.value.pages.at(-1) : undefined;
      return { page: top && outlet.handleOf(top.id).element, isReturn };
    });

    const element = shallowRef<StackView>();
    let rendered = state.value;
    let disconnect: (() => void) | undefined;
    let shown = rendered;
    const loading = new LoadingPages(setting, () => {
      const hasMoved = shown.records !== rendered.records;
      outlet.show((shown = rendered));
      if (hasMoved && isReturn) setting?.onReturn();
    });
    const show = () =>
      loading.showWhenReady(rendered.isOwner ? rendered.pages.at(-1)!.id : undefined);
    onMounted(() => {
      disconnect = outlet.connect(element.value!);
      show();
    });
    onUpdated(show);
    onBeforeUnmount(() => disconnect?.());

    return () => {
      rendered = state.value;
      const pages = renderedPages(rendered).map((page) =>
        h(Page, {
          key: page.id,
          page,
          outlet,
          scopeOf: scopeOfPath,
          name: props.name,
          underway,
          depth: depthIn(page.location),
          content: slots.default as Slot | undefined,
          view: loading.view,
        }),
      );
      return h('stack-view', { ref: element }, pages);
    };
  },
});
