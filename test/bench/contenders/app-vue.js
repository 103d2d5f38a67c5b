import { createApp, h } from 'vue';
import { createRouter, createWebHashHistory, RouterLink } from 'vue-router';
import '../../../dist/lib/entries/all.js';
import { StackRouterView } from '../../../dist/lib/entries/vue-router.js';
import { listPage, offer, productPage, shell } from './app.js';

const link = () => h(RouterLink, { to: '/lamp' }, () => 'Open');
const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', components: { shop: { render: () => listPage(h, link()) } } },
    { path: '/lamp', components: { shop: { render: () => productPage(h) } } },
    { path: '/me', components: { me: { render: () => 'Me' } } },
  ],
});
const tab = (name) => h(StackRouterView, { name, 'data-stack-title': name });
createApp({ render: () => shell(h, tab('shop'), tab('me')) })
  .use(router)
  .mount(document.body.appendChild(document.createElement('div')));

offer();
