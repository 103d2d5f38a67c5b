import { useNuxtApp } from '#app';
import * as injections from '#app/components/injections';
import { NuxtPage } from '#components';
import {
  defineComponent,
  h,
  inject,
  provide,
  Suspense,
  type InjectionKey,
  type PropType,
} from 'vue';
import type { RouteLocationNormalizedLoaded as Location } from 'vue-router';
import { missingInternal } from '../errors.js';
import { SETTING, type Setting } from '../vue/setting.js';
import { StackRouterView } from '../vue/stack-router-view.js';

/** For each app, by the outlets' names. */
const legacies = new WeakMap<object, Map<string, Setting['legacy']>>();

function legacyOf(app: object, name: string): Setting['legacy'] {
  const byName = legacies.get(app) ?? new Map<string, Setting['legacy']>();
  legacies.set(app, byName.set(name, byName.get(name) ?? {}));
  return byName.get(name)!;
}

/** The `<NuxtLayout>` around this component, if that goes by the route. */
function injectLayout() {
  type Layout = { isCurrent(route: Location): boolean };
  const key = Reflect.get(injections, 'LayoutMetaSymbol') as InjectionKey<Layout> | undefined;
  if (!key) throw missingInternal('LayoutMetaSymbol', 'Nuxt');
  return inject(key, undefined);
}

/** A page's `await` holds this up, and any other `<Suspense>` only while that is pending itself. */
const Page = defineComponent(
  (props: { view: object; whenReady: () => void }) => () =>
    h(Suspense, { suspensible: true, onResolve: props.whenReady }, () =>
      h(NuxtPage, { ...props.view, transition: false, keepalive: false }),
    ),
  { props: ['view', 'whenReady'] },
);

/** In place of `<NuxtPage>`: shows the pages of the app in a `<stack-view>`. */
export const StackOutlet = defineComponent({
  name: 'StackOutlet',
  props: {
    /** As on `<NuxtPage>`. An outlet leaves alone the routes that have no component of its name. */
    name: { type: String, default: 'default' },
    /**
     * Gives the path of the page to put beneath a deep link to `path`. Return `null` for none, or
     * `undefined` for the nearest shorter path.
     */
    parentOf: Function as PropType<(path: string) => string | null | undefined>,
  },
  setup(props) {
    const app = useNuxtApp();
    const layout = injectLayout();
    if (!app._route?.sync) throw missingInternal('_route.sync', 'Nuxt');
    provide(SETTING, {
      view: ({ key, ...view }, whenReady) => h(Page, { key, view, whenReady }),
      // What `<NuxtPage>` does when it has rendered a page.
      onReturn() {
        app._route.sync!();
        app.callHook('page:finish');
      },
      isReplacedFor: (location) => layout?.isCurrent(location) === false,
      legacy: legacyOf(app, props.name),
    });
    return () => h(StackRouterView, props);
  },
});
