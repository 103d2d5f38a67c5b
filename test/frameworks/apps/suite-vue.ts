// The app of outlet-suite.mjs under vue-router. The address picks its shape and its outlet.
import { VueQueryPlugin } from '@tanstack/vue-query';
import { StackRouterView } from 'stack-view-element/vue-router';
import { createApp } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { createVuetify } from 'vuetify';
import { offerToTests, outletsOf, requireUser, routesOf } from './suite-vue-pages.js';

const [, app, shape, mode] = location.pathname.split('/');
const setting = {
  isPlain: mode === 'plain',
  base: '',
  Outlet: RouterView,
  StackOutlet: StackRouterView,
};
const router = createRouter({
  history: createWebHistory(`/${app}/${shape}/${mode}`),
  routes: routesOf('/'),
});
router.beforeEach(requireUser);
offerToTests(router, '');

createApp(() => outletsOf(shape!, setting))
  .provide('setting', setting)
  .use(router)
  .use(createVuetify())
  .use(VueQueryPlugin)
  .mount('#root');
