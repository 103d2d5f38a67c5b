// The pages of outlet-suite.mjs for vue-router and Nuxt, with each library as it comes.
import { useQuery } from '@tanstack/vue-query';
import { onKeyStroke } from '@vueuse/core';
import { ElDialog } from 'element-plus';
import 'element-plus/dist/index.css';
import 'stack-view-element/sheets';
import 'stack-view-element/switch-view';
import { useStackPage, type StackPageOptions } from 'stack-view-element/vue-router';
import {
  defineComponent,
  h,
  inject,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  provide,
  ref,
  Teleport,
  watch,
  watchEffect,
  type Component,
  type Ref,
} from 'vue';
import { useRoute, useRouter, type Router, type RouteRecordRaw } from 'vue-router';
import { useHotkey } from 'vuetify';
import { VDialog } from 'vuetify/components/VDialog';
import 'vuetify/styles';

export const log: string[] = [];
export const session = { user: 'Ada' as string | null, saved: 0, effects: 0, hold: true };
export const caption = ref('');

/** The app provides this. */
export interface Setting {
  isPlain: boolean;
  /** What comes before each path that the router is given. */
  base: string;
  Outlet: Component;
  StackOutlet: Component;
  /** Set if the framework manages the head. */
  useHead?(head: object): void;
}
const useSetting = () => inject<Setting>('setting')!;
const usePage = (options: StackPageOptions) => useSetting().isPlain || useStackPage(options);

/** Runs `start` while the page is in use, as an app that is written for <KeepAlive> does. */
function useWhileActive(start: () => () => void) {
  const route = useRoute();
  let stop: (() => void) | undefined;
  const begin = () => void (stop ??= start());
  const end = () => (stop = void stop?.());
  for (const hook of [onMounted, onActivated]) hook(begin);
  for (const hook of [onBeforeUnmount, onDeactivated]) hook(end);
  watch(
    () => route.path,
    () => (end(), begin()),
  );
}

const Page = defineComponent(
  (props: { title: string }, { slots }) => {
    const { useHead } = useSetting();
    if (useHead) useHead({ title: () => props.title });
    else watchEffect(() => (document.title = props.title));
    return () =>
      h('section', { style: 'min-height: 600px' }, [
        h('h1', props.title),
        h('input', { 'aria-label': 'Text' }),
        slots.default?.(),
      ]);
  },
  { props: ['title'] },
);
const page = (title: string, content?: () => unknown) => h(Page, { title }, content);
const button = (text: string, onClick?: () => unknown) => h('button', { onClick }, text);
const plainPage = (...parts: Parameters<typeof page>) => ({ render: () => page(...parts) });

const Mail = defineComponent(() => {
  const { user } = session;
  const route = useRoute();
  usePage({ title: `Mail of ${user}` });
  useHotkey('delete', () => log.push(`delete ${route.params.id}`));
  onKeyStroke('x', () => log.push(`mark ${route.params.id}`));
  onMounted(() => session.effects++);
  const links = () => ['note', 'end'].map((name) => h('a', { href: `#${name}` }, name));
  return () => page(`Mail ${route.params.id}`, () => [h('output', `of ${user}`), links()]);
});

const stepsIn = (slides: boolean) =>
  defineComponent(() => {
    const { isPlain, Outlet, StackOutlet } = useSetting();
    const Inner = slides && !isPlain ? StackOutlet : Outlet;
    provide('name', ref(''));
    return () => h(Inner);
  });
const steps = () => [
  {
    path: '1',
    component: defineComponent(() => {
      const name = inject<Ref<string>>('name')!;
      const onInput = ({ target }: Event) => (name.value = (target as HTMLInputElement).value);
      return () => page('Step 1', () => h('input', { 'aria-label': 'Name', onInput }));
    }),
  },
  {
    path: '2',
    component: defineComponent(() => {
      const name = inject<Ref<string>>('name')!;
      return () => page('Step 2', () => h('output', name.value));
    }),
  },
];

const Feed = defineComponent(() => {
  const [route, news] = [useRoute(), ref('')];
  useWhileActive(() => {
    const source = new EventSource('/events');
    source.onmessage = ({ data }) => (news.value = data);
    return () => source.close();
  });
  return () => page(`Feed ${route.params.n}`, () => h('output', news.value));
});

const List = defineComponent(() => {
  const { data, refetch } = useQuery({ queryKey: ['saved'], queryFn: async () => session.saved });
  onActivated(refetch);
  return () => page('List', () => h('output', data.value));
});

const Cart = defineComponent(() => {
  const { base } = useSetting();
  const [route, router, isOpen] = [useRoute(), useRouter(), ref(false)];
  const content = () =>
    h('p', { 'data-in-dialog': '', style: 'background: #fff' }, [
      button('Continue', () => router.push(`${base}/login`)),
      button('Done', () => ((isOpen.value = false), router.push(`${base}/login`))),
    ]);
  const onClose = (is: boolean) =>
    isOpen.value && !is && (log.push('cancel'), (isOpen.value = false));
  return () => {
    const model = { modelValue: isOpen.value, 'onUpdate:modelValue': onClose };
    const dialogs: Record<string, () => unknown> = {
      vuetify: () => h(VDialog, model, content),
      persistent: () => h(VDialog, { ...model, persistent: true }, content),
      element: () => h(ElDialog, model, content),
    };
    return page('Cart', () => [
      button('Open', () => (isOpen.value = true)),
      dialogs[`${route.params.kit}`]?.(),
    ]);
  };
});

const Head = defineComponent(() => {
  const route = useRoute();
  useWhileActive(() => {
    caption.value = `Caption ${route.params.n}`;
    document.body.classList.add('wide');
    return () => ((caption.value = ''), document.body.classList.remove('wide'));
  });
  const { useHead } = useSetting();
  if (useHead) {
    const { n } = route.params;
    const meta = [{ name: 'theme-color', content: `#00${n}` }];
    useHead({ title: `Head ${n}`, meta, link: [{ rel: 'canonical', href: `/head/${n}` }] });
    return () => h('h1', `Head ${n}`);
  }
  return () => {
    const { n } = route.params;
    const tags = [
      h('meta', { name: 'theme-color', content: `#00${n}` }),
      h('link', { rel: 'canonical', href: `/head/${n}` }),
    ];
    return page(`Head ${n}`, () => h(Teleport, { to: 'head' }, tags));
  };
});

const Sheet = defineComponent(() => (usePage({ present: 'sheet' }), () => h('h1', 'Sheet')));
const Full = defineComponent(() => (usePage({ present: 'full' }), () => h('h1', 'Full')));
const Places = defineComponent(() => {
  usePage({ present: 'sheet', detents: '99px 90%', modalFrom: 1 });
  return () => h('h1', 'Places');
});
const Player = defineComponent(() => {
  usePage({ keepRunning: true });
  onKeyStroke('x', () => log.push('play'));
  return () => h('h1', 'Player');
});

const TABS = ['home', 'mail', 'login'];

/** In tabs, each section also has an outlet of its name. */
export function routesOf(prefix: string): RouteRecordRaw[] {
  const route = (path: string, component: Component, more = {}): RouteRecordRaw => ({
    path: prefix + path,
    components: { default: component, [path.split('/')[0]!]: component },
    ...more,
  });
  return [
    route('home', plainPage('Home')),
    route(
      'login',
      plainPage('Login', () => button('Sign in')),
    ),
    {
      path: `${prefix}logout`,
      redirect: ({ path }) => ((session.user = null), path.replace('logout', 'login')),
    },
    route('mail', plainPage('Inbox')),
    route('mail/:id', Mail),
    route('wizard', stepsIn(false), { children: steps() }),
    route('flow', stepsIn(true), { children: steps() }),
    route('feed/:n', Feed),
    route('list', List),
    route(
      'edit',
      plainPage('Edit', () => button('Add', () => session.saved++)),
    ),
    route('dialog/:kit', Cart),
    route('head/:n', Head),
    route('sheet', Sheet),
    route('full', Full),
    route('places', Places),
    route('player', Player),
    route('slow', plainPage('Slow'), { beforeEnter: () => session.hold }),
    route('nowhere', plainPage('Nowhere')),
  ];
}

export const requireUser = ({ path }: { path: string }) =>
  !path.includes('/mail') || !!session.user || path.replace(/mail.*/, 'login');

export function outletsOf(shape: string, { isPlain, Outlet, StackOutlet }: Setting) {
  const tabs = () =>
    TABS.map((name) => h(StackOutlet, { name, id: name === 'home' ? 'stack' : undefined }));
  const ours = () =>
    shape === 'tabs'
      ? h('switch-view', { id: 'tabs' }, tabs())
      : h(StackOutlet, { id: 'stack', 'swipe-back': '' });
  return [h('p', { id: 'caption' }, caption.value), isPlain ? h(Outlet) : ours()];
}

export function offerToTests(router: Router, base: string) {
  const navigate = (path: string, { replace = false } = {}) =>
    router[replace ? 'replace' : 'push'](base + path);
  Object.assign(window, { log, session, navigate });
}
