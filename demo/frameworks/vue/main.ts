import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import '../app.css';
import About from './About.vue';
import App from './App.vue';
import Order from './Order.vue';
import Orders from './Orders.vue';
import Settings from './Settings.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/orders' },
    { path: '/orders/latest', redirect: '/orders/30' },
    { path: '/orders', component: Orders },
    { path: '/orders/:id', component: Order },
    { path: '/orders/:id/edit', component: () => import('./Editor.vue') },
    { path: '/settings', components: { settings: Settings } },
    { path: '/settings/about', components: { settings: About } },
  ],
});

createApp(App).use(router).mount('#root');
