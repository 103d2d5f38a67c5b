import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  onScopeDispose,
  provide,
  shallowReactive,
  shallowRef,
  watch,
  type InjectionKey,
  type PropType,
  type Ref,
  type Slot,
  type VNode,
} from 'vue';
import {
  RouterView,
  START_LOCATION,
  type NavigationGuard,
  type RouteLocationNormalizedLoaded as Location,
  type Router,
} from 'vue-router';
import type { Outlet } from '../outlet.js';
import type { PageHandle } from '../page-handle.js';
import type { OutletPage } from '../pages.js';
import { holdErrors } from './held-errors.js';
import { injectionKeys, keepAliveHooks, overrideGlobals, pageInstances } from './internals.js';
import { PageGuards, unless } from './page-guards.js';
import { manageTeleports } from './teleports.js';
import { underwayOf } from './underway.js';

export const PAGE: InjectionKey<PageHandle> = Symbol('page');

/** The router as one page sees it: the app's own, except that a covered page cannot act through it. */
function routerFor(page: PageHandle, outer: Router, isCurrent: Ref<boolean>): Router {
  // Reading this has a `watchEffect` that redirects run again when the page is current.
  const onRefusal = () => isCurrent.value;
  const whileCurrent = (guard: NavigationGuard) => unless(() => !page.isCurrent, guard);
  return Object.assign(page.gate(outer, ['push', 'replace', 'go', 'back', 'forward'], onRefusal), {
    beforeEach: (guard: NavigationGuard) => outer.beforeEach(whileCurrent(guard)),
    beforeResolve: (guard: NavigationGuard) => outer.beforeResolve(whileCurrent(guard)),
  });
}

/** What `useRoute()` gives inside a page. */
function reactiveRoute(read: () => Location): Location {
  const getters = Object.keys(START_LOCATION).map((key) => {
    const get = () => read()[key as keyof Location];
    return [key, { get, enumerable: true }] as const;
  });
  return shallowReactive(Object.defineProperties({}, Object.fromEntries(getters))) as Location;
}

/** Renders the route of the page with this id. */
export type PageView = (
  id: number,
  props: { route: Location; name?: string; key?: number },
) => VNode;

export const Page = defineComponent({
  props: {
    page: { type: Object as PropType<OutletPage<Location>>, required: true },
    outlet: { type: Object as PropType<Outlet<Location>>, required: true },
    /** Gives what the locations that are one page have in common. */
    scopeOf: { type: Function as PropType<(path: string) => string>, required: true },
    /** How many of the location's records belong to what is around the outlet. */
    depth: { type: Number, required: true },
    name: String,
    /** The outlet's `v-slot`. */
    content: Function as PropType<Slot>,
    /** By default, `<RouterView>`. */
    view: Function as PropType<PageView>,
  },
  setup(props) {
    const { outlet } = props;
    const handle = outlet.handleOf(props.page.id);
    const keys = injectionKeys();
    const instance = getCurrentInstance()!;
    const isCurrent = shallowRef(handle.isCurrent);
    const location = computed(() => props.page.location);
    const router = routerFor(handle, inject(keys.router)!, isCurrent);
    const underway = underwayOf(inject(keys.router)!);
    provide(keys.router, router);
    provide(
      keys.route,
      reactiveRoute(() => location.value),
    );
    provide(PAGE, handle);
    overrideGlobals(instance, {
      $router: router,
      get $route() {
        return location.value;
      },
    });
    holdErrors(isCurrent, () => props.page.isMounted);
    manageTeleports(props);
    // A listener that outlives its page fires, as it does under the plain router.
    const isGone = () => instance.isUnmounted || !props.page.isMounted;
    pageInstances.set(instance, () => isGone() || outlet.isAwake(props.page.id));

    /** Unset while the page has no content. */
    let isActivated: boolean | undefined;
    const setActivated = (is: boolean) => {
      const isMounting = isActivated === undefined;
      if (is === !!isActivated) return;
      isActivated = is;
      if (is && !isMounting) guards.reenter();
      for (const hook of keepAliveHooks(
        instance.subTree,
        is ? 'activated' : 'deactivated',
        isMounting,
      ))
        hook();
    };
    const wouldCover = ({ path }: Location) =>
      props.scopeOf(path) !== props.page.scope && !underway.isReplace && !(underway.delta! < 0);
    const guards = new PageGuards(handle, wouldCover, () => setActivated(isCurrent.value));
    const unsubscribe = handle.watchCurrent(() => {
      isCurrent.value = handle.isCurrent;
      guards.update();
    });
    onScopeDispose(() => (unsubscribe(), guards.withdraw()));
    watch(location, (arrived) => guards.arrive(arrived));
    watch(
      () => props.page.isMounted,
      (is) => is || (isActivated = undefined),
    );
    watch(
      () => props.page.generation,
      () => (isActivated = undefined),
    );
    watch(isCurrent, (is) => isActivated === undefined || setActivated(is), { flush: 'post' });

    const route = computed(() => ({
      ...location.value,
      matched: location.value.matched.map((record, index) =>
        index < props.depth ? record : guards.recordFor(record),
      ),
    }));
    return () => {
      const { page, name, content } = props;
      const own = { key: page.generation, route: route.value, name };
      const view = () =>
        props.view?.(page.id, own) ?? h(RouterView, own, content && { default: content });
      return h('div', { ref: handle.attach }, page.isMounted ? [view()] : []);
    };
  },
});
