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
import type { RouteLocationNormalizedLoaded as Location } from 'vue-router';
import type { StackView } from '../../elements/stack-view.js';
import { outsideRouter } from '../errors.js';
import { gateKeyListeners } from '../key-listeners.js';
import { Outlet } from '../outlet.js';
import { emptyState, renderedPages, scopeOf, visit, withoutContent } from '../pages.js';
import { shortestStatic } from '../paths.js';
import { backPath } from '../way-back.js';
import { injectionKeys } from './internals.js';
import { LoadingPages } from './loading-pages.js';
import { PAGE, Page } from './page.js';
import { routingFor } from './routing.js';
import { runningPage } from './running-page.js';
import { adaptScrollBehavior } from './scroll-behavior.js';
import { SETTING } from './setting.js';
import { watchVisits } from './visits.js';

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
    const outerPage = inject(PAGE, undefined);
    const routing = routingFor(router, { around, outerPage, props });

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
      href: () => router.options.history.createHref(router.currentRoute.value.fullPath),
      home() {
        const paths = router.getRoutes().map(({ path }) => path);
        const path = shortestStatic(
          paths.filter((path) => !path.includes(':') && routing.canBeParent(path)),
        );
        return path === undefined ? undefined : routing.locate(path);
      },
    });
    let isReturn = false;
    watchVisits(
      router,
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
    gateKeyListeners(runningPage);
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
          depth: routing.depthIn(page.location),
          content: slots.default as Slot | undefined,
          view: loading.view,
        }),
      );
      return h('stack-view', { ref: element }, pages);
    };
  },
});
