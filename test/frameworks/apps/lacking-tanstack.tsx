// TanStack Router, as it might be one day.
import { createRootRoute, createRouter, RouterContextProvider } from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { StackOutlet } from 'stack-view-element/tanstack-router';

const router = createRouter({ routeTree: createRootRoute() });
Reflect.deleteProperty(router.stores, 'getMatchStore');

createRoot(document.getElementById('root')!).render(
  <RouterContextProvider router={router}>
    <StackOutlet />
  </RouterContextProvider>,
);
