// The app of outlet-suite.mjs, with each library as it comes. The address picks its shape and its outlet.
import { useQuery, VueQueryPlugin } from '@tanstack/vue-query';
import { onKeyStroke } from '@vueuse/core';
import { ElDialog } from 'element-plus';
import 'element-plus/dist/index.css';
import 'stack-view-element/sheets';
import 'stack-view-element/switch-view';
import {
  StackRouterView,
  useStackPage,
  type StackPageOptions,
} from 'stack-view-element/vue-router';
import {
  createApp,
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
import {
  createRouter,
  createWebHistory,
  RouterView,
  useRoute,
  useRouter,
  type RouteRecordRaw,
} from 'vue-router';
import { createVuetify, useHotkey } from 'vuetify';
import { VDialog } from 'vuetify/components/VDialog';
import 'vuetify/styles';

const [, app, shape, mode] = location.pathname.split('/');
const isPlain = mode === 'plain';
const log: string[] = [];
const session = { user: 'Ada' as string | null, saved: 0, effects: 0, hold: true };
const caption = ref('');
const usePage: (options: StackPageOptions) => void = isPlain ? () => {} : useStackPage;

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
    watchEffect(() => (document.title = props.title));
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

const stepsIn = (Inner: Component) =>
  defineComponent(() => {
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
  const [route, router, isOpen] = [useRoute(), useRouter(), ref(false)];
  const content = () =>
    h('p', { 'data-in-dialog': '', style: 'background: #fff' }, [
      button('Continue', () => router.push('/login')),
      button('Done', () => ((isOpen.value = false), router.push('/login'))),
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
/** In tabs, each section has an outlet of its name. */
const route = (path: string, component: Component, more = {}): RouteRecordRaw => ({
  path,
  components: { [shape === 'tabs' ? path.split('/')[1]! : 'default']: component },
  ...more,
});
const router = createRouter({
  history: createWebHistory(`/${app}/${shape}/${mode}`),
  routes: [
    route('/home', plainPage('Home')),
    route(
      '/login',
      plainPage('Login', () => button('Sign in')),
    ),
    { path: '/logout', redirect: () => ((session.user = null), '/login') },
    route('/mail', plainPage('Inbox')),
    route('/mail/:id', Mail),
    route('/wizard', stepsIn(RouterView), { children: steps() }),
    route('/flow', stepsIn(isPlain ? RouterView : StackRouterView), { children: steps() }),
    route('/feed/:n', Feed),
    route('/list', List),
    route(
      '/edit',
      plainPage('Edit', () => button('Add', () => session.saved++)),
    ),
    route('/dialog/:kit', Cart),
    route('/head/:n', Head),
    route('/sheet', Sheet),
    route('/full', Full),
    route('/places', Places),
    route('/player', Player),
    route('/slow', plainPage('Slow'), { beforeEnter: () => session.hold }),
    route('/nowhere', plainPage('Nowhere')),
  ],
});
router.beforeEach(({ path }) => !path.startsWith('/mail') || !!session.user || '/login');
const navigate = (path: string, { replace = false }) => router[replace ? 'replace' : 'push'](path);
Object.assign(window, {
  log,
  session,
  navigate: (path: string, options = {}) => navigate(path, options),
});

function outlets() {
  if (shape !== 'tabs')
    return isPlain ? h(RouterView) : h(StackRouterView, { id: 'stack', 'swipe-back': '' });
  if (isPlain) return TABS.map((name) => h(RouterView, { name }));
  return h(
    'switch-view',
    { id: 'tabs' },
    TABS.map((name) => h(StackRouterView, { name, id: name === 'home' ? 'stack' : undefined })),
  );
}

createApp(() => [h('p', { id: 'caption' }, caption.value), outlets()])
  .use(router)
  .use(createVuetify())
  .use(VueQueryPlugin)
  .mount('#root');
