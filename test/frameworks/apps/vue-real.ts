// An app in the shapes that real ones have. The address picks <RouterView> or the outlet.
import { ElButton, ElDialog } from 'element-plus';
import 'element-plus/dist/index.css';
import {
  createApp,
  defineComponent,
  h,
  onActivated,
  onDeactivated,
  reactive,
  ref,
  Suspense,
  Teleport,
  watchEffect,
  type VNode,
} from 'vue';
import {
  createRouter,
  createWebHistory,
  onBeforeRouteLeave,
  onBeforeRouteUpdate,
  RouterLink,
  RouterView,
  useRoute,
  useRouter,
} from 'vue-router';
import { StackRouterView } from 'stack-view-element/vue-router';

const isStack = location.pathname.split('/')[3] === 'stack';
const store = reactive({ cart: 1, hasRecord: true, hasToast: false, mayLeave: true });
const log: string[] = [];
Object.assign(window, { log, change: (values: object) => Object.assign(store, values) });

const Page = defineComponent(
  (props: { title: string }, { slots }) => {
    const router = useRouter();
    watchEffect(() => {
      document.title = props.title;
      Object.assign(window, { [`from ${props.title}`]: router.push });
    });
    return () =>
      h('section', [h('h1', props.title), h('input', { 'aria-label': 'Text' }), slots.default?.()]);
  },
  { props: ['title'] },
);
const page = (title: string, content?: () => unknown) => h(Page, { title }, content);
const link = (to: string, text: string) => h(RouterLink, { to }, () => text);

/** Written with options. */
const Item = defineComponent({
  beforeRouteLeave() {
    log.push(`leave ${this.$route.params.id}`);
    return store.mayLeave;
  },
  beforeRouteUpdate(to) {
    this.loaded = `${to.params.id}${to.query.q ?? ''}`;
  },
  beforeRouteEnter: (_to, _from, next) => next(() => log.push('entered')),
  data() {
    return { loaded: `${this.$route.params.id}` };
  },
  watch: { '$route.params.id': (id) => id ?? log.push('no id') },
  render() {
    return page(`Item ${this.$route.params.id}`, () => [
      h('output', this.loaded),
      link('?q=a', 'Query'),
    ]);
  },
});

Object.assign(window, { Item });

const Doc = defineComponent(() => {
  const [route, router] = [useRoute(), useRouter()];
  const loaded = ref(route.params.id);
  onBeforeRouteUpdate((to) => store.mayLeave && void (loaded.value = to.params.id));
  onBeforeRouteLeave(() => (log.push(`leave doc ${loaded.value}`), store.mayLeave));
  const create = () => h('button', { onClick: () => router.replace('/doc/7') }, 'Create');
  return () => page(`Doc ${route.params.id}`, () => [h('output', loaded.value), create()]);
});

const Cart = defineComponent(() => {
  const router = useRouter();
  watchEffect(() => store.cart || router.replace('/home'));
  return () => page('Cart');
});

const Record = defineComponent(() => () => {
  if (!store.hasRecord) throw new Error('No such record');
  return page('Record');
});

const Async = defineComponent({
  async setup() {
    onActivated(() => log.push('activated'));
    onDeactivated(() => log.push('deactivated'));
    await Promise.resolve();
    return () => page('Lazy');
  },
});

const Kit = defineComponent(() => {
  const [isOpen, isStubborn] = [ref(false), ref(false)];
  const onward = () => link('/items/1', 'Onward');
  return () =>
    page('Kit', () => [
      h(ElButton, { onClick: () => (isOpen.value = true) }, () => 'Element'),
      h(
        ElDialog,
        {
          modelValue: isOpen.value,
          'onUpdate:modelValue': (is: boolean) => (isOpen.value = is),
          appendToBody: true,
        },
        onward,
      ),
      h(ElButton, { onClick: () => (isStubborn.value = true) }, () => 'Stubborn'),
      h(
        ElDialog,
        { modelValue: isStubborn.value, closeOnPressEscape: false, appendToBody: true },
        onward,
      ),
      h(Teleport, { to: 'body' }, [h('p', 'Floating'), store.hasToast && h('p', 'Toast')]),
    ]);
});

const tall = () => h('div', { style: 'height: 2000px' });
const router = createRouter({
  history: createWebHistory(location.pathname.split('/').slice(0, 4).join('/')),
  scrollBehavior: (to, _from, saved) => saved ?? (to.hash ? { el: to.hash } : { top: 0 }),
  routes: [
    { path: '/home', component: { render: () => page('Home') } },
    { path: '/items', component: { render: () => page('Items') } },
    { path: '/items/:id', component: Item },
    { path: '/old', redirect: '/items/2' },
    { path: '/lazy', component: async () => Async },
    { path: '/cart', component: Cart },
    { path: '/record', component: Record },
    { path: '/kit', component: Kit },
    { path: '/doc/:id', component: Doc },
    {
      path: '/long',
      component: { render: () => page('Long', () => [tall(), h('p', { id: 'end' }), tall()]) },
    },
    {
      path: '/admin',
      beforeEnter: () => false,
      component: { render: () => (log.push('admin'), page('Admin')) },
    },
    { path: '/admin/login', component: { render: () => page('Login') } },
    { path: '/nowhere', components: { other: Page } },
  ],
});

const PATHS =
  'home items items/1 items/2 old lazy cart record kit doc/new doc/3 long#end admin nowhere'.split(
    ' ',
  );
const slots = { default: ({ Component }: { Component: VNode }) => [h(Suspense, () => Component)] };
const app = createApp(() => [
  h(
    'nav',
    PATHS.map((path) => link(`/${path}`, `[${path}]`)),
  ),
  isStack
    ? h(StackRouterView, { id: 'stack', 'swipe-back': '', 'back-key': '' }, slots)
    : h(RouterView, null, slots),
]);
app.config.errorHandler = (error) => void log.push(`${error}`);
Object.assign(window, { router });
app.use(router).mount('#root');
