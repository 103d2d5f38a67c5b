import {
  defineComponent,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  onUpdated,
  provide,
  readonly,
  shallowReactive,
  shallowRef,
  Teleport,
  toValue,
  watch,
  watchEffect,
  type InjectionKey,
  type MaybeRefOrGetter,
  type PropType,
  type Ref,
} from 'vue';
import {
  loadRouteLocation,
  matchedRouteKey,
  routeLocationKey,
  routerKey,
  RouterView,
  START_LOCATION,
  type RouteLocationNormalizedLoaded as Location,
  type Router,
  type RouteRecordNormalized,
} from 'vue-router';
import type { StackView } from '../elements/stack-view.js';
import { Outlet, outsideOutlet, outsideRouter, shortestStatic } from './outlet.js';
import { addToolBox, PageHandle, type StackPageOptions } from './page-handle.js';
import {
  emptyState,
  renderedPages,
  visit,
  type OutletPage,
  type Routing,
  type Visit,
} from './pages.js';

const PAGE: InjectionKey<PageHandle> = Symbol('page');

const Page = defineComponent({
  props: {
    page: { type: Object as PropType<OutletPage<Location>>, required: true },
    handle: { type: PageHandle, required: true },
    name: String,
  },
  setup(props) {
    // What `useRoute()` gives inside the page.
    const getters = Object.keys(START_LOCATION).map((key) => {
      const get = () => props.page.location[key as keyof Location];
      return [key, { get, enumerable: true }] as const;
    });
    provide(
      routeLocationKey,
      shallowReactive(Object.defineProperties({}, Object.fromEntries(getters))) as Location,
    );
    provide(PAGE, props.handle);
    return () => {
      const { page, handle, name } = props;
      const content = page.isMounted ? [h(RouterView, { route: page.location, name })] : [];
      return h('div', { ref: handle.attach }, content);
    };
  },
});

/**
 * Whether some route could match `path`, going by its fixed segments. Asking `router.resolve` about one
 * that does not would log a warning.
 */
function hasRoute(router: Router, path: string): boolean {
  const segments = path.split('/').filter(Boolean);
  return router.getRoutes().some((route) => {
    const parts = route.path.split('/').filter(Boolean);
    const fits = (part: string, index: number) =>
      part.includes(':')
        ? index < segments.length || /[?*]$/.test(part)
        : part.toLowerCase() === segments[index]?.toLowerCase();
    return parts.every(fits) && (parts.length >= segments.length || /[*+)]$/.test(route.path));
  });
}

/** Calls `onVisit` for each location that the router arrives at, with how it got there. */
function watchVisits(router: Router, onVisit: (visit: Visit<Location>) => void) {
  const { history } = router.options;
  let delta: number | undefined;
  let position = 0;
  const onArrival = (location: Location) => {
    // A history in memory does not count its entries.
    const counted = history.state.position as number | undefined;
    const former = position;
    position = counted ?? position + (delta ?? 1);
    const action = delta !== undefined ? 'pop' : position > former ? 'push' : 'replace';
    onVisit({ key: `${position}`, path: location.path, action, location });
  };
  watch(router.currentRoute, onArrival, { flush: 'sync' });
  onArrival(router.currentRoute.value);
  onScopeDispose(history.listen((_to, _from, move) => (delta = move.delta)));
  onScopeDispose(router.afterEach(() => (delta = undefined)));
}

/** In place of `<RouterView>`: shows the routes' components as the pages of a `<stack-view>`. */
export const StackRouterView = defineComponent({
  name: 'StackRouterView',
  props: {
    /** As on `<RouterView>`. An outlet leaves alone the routes that have no component of its name. */
    name: { type: String, default: 'default' },
    /** The path beneath a deep link to `path`: `null` for none, `undefined` for the nearest shorter one. */
    parentOf: Function as PropType<(path: string) => string | null | undefined>,
  },
  setup(props) {
    const router = inject(routerKey, undefined);
    if (!router) throw outsideRouter('StackRouterView', 'call app.use(router) first');
    const around = inject(matchedRouteKey, undefined)?.value;
    const recordIn = ({ matched }: { matched: RouteRecordNormalized[] }) => {
      const start = around ? matched.indexOf(around) + 1 || Infinity : 0;
      const record = matched.slice(start).find(({ components }) => components);
      return record?.components![props.name] ? record : undefined;
    };
    const resolve = (path: string) => {
      const current = router.currentRoute.value;
      if (current.path.replace(/(.)\/+$/, '$1') === path) return current;
      return hasRoute(router, path) ? router.resolve(path) : START_LOCATION;
    };
    const routing: Routing<Location> = {
      parentOf: (path) => props.parentOf?.(path),
      owns: (path) => !!recordIn(resolve(path)),
      canBeParent(path) {
        const last = resolve(path).matched.at(-1);
        return routing.owns(path) && !last!.redirect && !last!.path.includes('.*');
      },
      locate: (path) => router.resolve(path) as Location,
    };

    const state = shallowRef(emptyState<Location>());
    const outlet = new Outlet<Location>({
      update: (change) => (state.value = change(state.value)),
      go: (delta) => router.go(delta),
      open: ({ fullPath }, replace) => void router[replace ? 'replace' : 'push'](fullPath),
      home() {
        const paths = router.getRoutes().map(({ path }) => path);
        const path = shortestStatic(
          paths.filter((path) => !path.includes(':') && routing.canBeParent(path)),
        );
        return path === undefined ? undefined : routing.locate(path);
      },
      prepare: loadRouteLocation,
    });
    watchVisits(
      router,
      (arrival) => (state.value = visit(state.value, arrival, routing, outlet.backPath)),
    );

    const element = shallowRef<StackView>();
    let rendered = state.value;
    let disconnect: (() => void) | undefined;
    onMounted(() => {
      disconnect = outlet.connect(element.value!);
      outlet.show(rendered);
    });
    onUpdated(() => outlet.show(rendered));
    onBeforeUnmount(() => disconnect?.());

    return () => {
      rendered = state.value;
      const pages = renderedPages(rendered).map((page) =>
        h(Page, { key: page.id, page, handle: outlet.handleOf(page.id), name: props.name }),
      );
      return h('stack-view', { ref: element }, pages);
    };
  },
});

function usePageHandle(composable: string): PageHandle {
  const handle = inject(PAGE, undefined);
  if (!handle) throw outsideOutlet(composable, 'StackRouterView');
  return handle;
}

/** Gives the page around this component its title and its way of arriving. */
export function useStackPage(options: MaybeRefOrGetter<StackPageOptions>): void {
  const handle = usePageHandle('useStackPage');
  watchEffect((onCleanup) => onCleanup(handle.configure({ ...toValue(options) })));
}

/** Whether the page around this component is current, in view and at rest. */
export function usePageActive(): Readonly<Ref<boolean>> {
  const { subscribe, isActive } = usePageHandle('usePageActive');
  const active = shallowRef(false);
  const update = () => (active.value = isActive());
  onMounted(update);
  onScopeDispose(subscribe(update));
  return readonly(active);
}

/** Shows its content in a `<stack-toolbar>` while the page around it is current. */
export const StackTools = defineComponent({
  name: 'StackTools',
  setup(_props, { slots }) {
    const marker = shallowRef<HTMLElement>();
    const box = shallowRef<HTMLElement>();
    onMounted(() => (box.value = addToolBox(marker.value!)));
    onBeforeUnmount(() => box.value?.remove());
    return () => [
      h('span', { ref: marker, hidden: true }),
      box.value && h(Teleport, { to: box.value }, slots.default?.() ?? []),
    ];
  },
});
