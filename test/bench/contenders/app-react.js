import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { createHashRouter, Link, Navigate } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import '../../../dist/lib/entries/all.js';
import { StackOutlet } from '../../../dist/lib/entries/react-router.js';
import { listPage, offer, productPage, shell } from './app.js';

const tab = (path) => h(StackOutlet, { path, 'data-stack-title': path });
const router = createHashRouter([
  { path: '/', element: h(Navigate, { to: '/shop', replace: true }) },
  {
    Component: () => shell(h, tab('/shop'), tab('/me')),
    children: [
      { path: 'shop', Component: () => listPage(h, h(Link, { to: '/shop/lamp' }, 'Open')) },
      { path: 'shop/lamp', Component: () => productPage(h) },
      { path: 'me', element: 'Me' },
    ],
  },
]);
createRoot(document.body.appendChild(document.createElement('div'))).render(
  h(RouterProvider, { router }),
);

offer();
