import {
  createHashHistory,
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
} from '@tanstack/react-router';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../dist/lib/entries/all.js';
import { StackOutlet } from '../../../dist/lib/entries/tanstack-router.js';
import { listPage, offer, productPage, shell } from './app.js';

const tab = (path) => h(StackOutlet, { path, 'data-stack-title': path });
const root = createRootRoute({ component: () => shell(h, tab('/shop'), tab('/me')) });
const route = (path, component) => createRoute({ getParentRoute: () => root, path, component });

location.replace('#/shop');
const router = createRouter({
  history: createHashHistory(),
  routeTree: root.addChildren([
    route('shop', () => listPage(h, h(Link, { to: '/shop/lamp' }, 'Open'))),
    route('shop/lamp', () => productPage(h)),
    route('me', () => 'Me'),
  ]),
});
createRoot(document.body.appendChild(document.createElement('div'))).render(
  h(RouterProvider, { router }),
);

offer();
