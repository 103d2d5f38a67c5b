import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, redirect, replace } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import '../app.css';
import { App } from './App';
import { About, loadOrder, loadOrders, Order, Orders, Settings } from './pages';

const router = createBrowserRouter([
  {
    Component: App,
    hydrateFallbackElement: <p className="page">Loading…</p>,
    children: [
      { index: true, loader: () => replace('/orders'), element: null },
      { path: 'orders/latest', loader: () => redirect('/orders/30'), element: null },
      { path: 'orders', loader: loadOrders, Component: Orders },
      { path: 'orders/:id', loader: loadOrder, Component: Order },
      { path: 'orders/:id/edit', lazy: () => import('./Editor') },
      { path: 'settings', Component: Settings },
      { path: 'settings/about', Component: About },
    ],
  },
]);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
