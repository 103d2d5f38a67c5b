// The app of outlet-suite.mjs under TanStack Router.
import {
  createRouter,
  Outlet,
  RouterProvider,
  useBlocker,
  useLoaderData,
  useNavigate,
  useParams,
} from '@tanstack/react-router';
import { StackOutlet, useStackPage } from 'stack-view-element/tanstack-router';
import { base, start } from '../../apps/suite-start';
import { routeTree } from './routeTree.gen';

const router = createRouter({
  routeTree,
  basepath: base,
  defaultPreload: 'intent',
  scrollRestoration: true,
});

start(
  {
    Outlet,
    StackOutlet,
    useStackPage,
    useParams: () => useParams({ strict: false }),
    useLoaderData: () => useLoaderData({ strict: false }),
    useBlocker: (shouldBlockFn) => useBlocker({ shouldBlockFn, enableBeforeUnload: false }),
    useNavigate() {
      const navigate = useNavigate();
      return (to) => navigate({ to });
    },
  },
  (to: string, options?: object) => router.navigate({ to, ...options }),
  <RouterProvider router={router} />,
);
