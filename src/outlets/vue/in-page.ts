import {
  defineComponent,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  readonly,
  shallowRef,
  Teleport,
  toValue,
  watchEffect,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { outsideOutlet } from '../errors.js';
import { addToolBox, type PageHandle, type StackPageOptions } from '../page-handle.js';
import { PAGE } from './page.js';

function usePageHandle(composable: string): PageHandle {
  const handle = inject(PAGE, undefined);
  if (!handle) throw outsideOutlet(composable, 'StackRouterView');
  return handle;
}

/** Sets the title, transition and presentation of the page that this component is in. */
export function useStackPage(options: MaybeRefOrGetter<StackPageOptions>): void {
  const handle = usePageHandle('useStackPage');
  watchEffect((onCleanup) => onCleanup(handle.configure({ ...toValue(options) })));
}

/** Whether the page around this component is current, visible and at rest. */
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
