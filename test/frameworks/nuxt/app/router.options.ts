import { NuxtPage } from '#components';
import { useHead } from '#imports';
import { StackOutlet } from 'stack-view-element/nuxt';
import { defineComponent, onMounted, provide } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { offerToTests, outletsOf, routesOf } from '../../apps/suite-vue-pages';

const Shell = defineComponent(() => {
  const [{ shape, mode }, router] = [useRoute().params, useRouter()];
  const base = `/${shape}/${mode}`;
  const setting = { isPlain: mode === 'plain', base, Outlet: NuxtPage, StackOutlet, useHead };
  provide('setting', setting);
  onMounted(() => offerToTests(router, base));
  return () => outletsOf(`${shape}`, setting);
});

export default {
  routes: () => [{ path: '/:shape/:mode', component: Shell, children: routesOf('') }],
};
