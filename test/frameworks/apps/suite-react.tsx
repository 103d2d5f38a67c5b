// The app of outlet-suite.mjs under React Router.
import {
  createBrowserRouter,
  Outlet,
  redirect,
  useBlocker,
  useLoaderData,
  useNavigate,
  useParams,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { StackOutlet, useStackPage } from 'stack-view-element/react-router';
import * as pages from './suite-pages.js';
import { base, start } from './suite-start.js';

const { session } = pages;
const guard = () => session.user ?? redirect('/login');
const steps = () => [
  { path: '1', Component: pages.StepOne },
  { path: '2', Component: pages.StepTwo },
];
const router = createBrowserRouter(
  [
    {
      Component: pages.Layout,
      HydrateFallback: () => null,
      children: [
        { path: 'home', Component: pages.Home },
        { path: 'login', Component: pages.Login },
        { path: 'logout', loader: () => ((session.user = null), redirect('/login')) },
        { path: 'mail', loader: guard, Component: pages.Inbox },
        { path: 'mail/:id', loader: guard, Component: pages.Mail },
        { path: 'wizard', element: <pages.Steps />, children: steps() },
        { path: 'flow', element: <pages.Steps slides />, children: steps() },
        { path: 'feed/:n', Component: pages.Feed },
        { path: 'list', Component: pages.List },
        { path: 'edit', Component: pages.Edit },
        { path: 'dialog/:kit', Component: pages.Cart },
        { path: 'head/:n', Component: pages.Head },
        { path: 'sheet', Component: pages.Sheet },
        { path: 'full', Component: pages.Full },
        { path: 'places', Component: pages.Places },
        { path: 'player', Component: pages.Player },
        { path: 'slow', loader: () => session.hold, Component: pages.Slow },
        { path: 'nowhere', element: null },
      ],
    },
  ],
  { basename: base },
);

const hooks = { useStackPage, useParams, useLoaderData, useNavigate, useBlocker };
start(
  { Outlet, StackOutlet, ...hooks, rendersHead: true },
  router.navigate,
  <RouterProvider router={router} />,
);
