// The app of outlet-suite.mjs under TanStack Router.
import {
  createRootRoute,
  createRoute,
  createRouter,
  HeadContent,
  Outlet,
  redirect,
  RouterProvider,
  useBlocker,
  useLoaderData,
  useNavigate,
  useParams,
  type AnyRoute,
  type RouteComponent,
} from '@tanstack/react-router';
import { StackOutlet, useStackPage } from 'stack-view-element/tanstack-router';
import * as pages from './suite-pages.js';
import { base, start } from './suite-start.js';

const { session } = pages;
const root = createRootRoute({
  component: () => (
    <>
      <HeadContent />
      <pages.Layout />
    </>
  ),
});
const route = (
  path: string,
  component?: RouteComponent,
  more = {},
  parent: AnyRoute = root,
): AnyRoute => createRoute({ getParentRoute: () => parent, path, component, ...more });
const withSteps = (layout: AnyRoute): AnyRoute =>
  layout.addChildren([
    route('1', pages.StepOne, {}, layout),
    route('2', pages.StepTwo, {}, layout),
  ]);

function requireUser() {
  if (!session.user) throw redirect({ to: '/login' });
}
const guarded = { beforeLoad: requireUser, loader: () => session.user };
const head = ({ params: { n } }: { params: { n: string } }) => ({
  meta: [{ title: `Head ${n}` }, { name: 'theme-color', content: `#00${n}` }],
  links: [{ rel: 'canonical', href: `/head/${n}` }],
});

const router = createRouter({
  basepath: base,
  routeTree: root.addChildren([
    route('home', pages.Home),
    route('login', pages.Login),
    route('logout', undefined, { beforeLoad: () => ((session.user = null), requireUser()) }),
    route('mail', pages.Inbox, guarded),
    route('mail/$id', pages.Mail, guarded),
    withSteps(route('wizard', () => <pages.Steps />)),
    withSteps(route('flow', () => <pages.Steps slides />)),
    route('feed/$n', pages.Feed),
    route('list', pages.List),
    route('edit', pages.Edit),
    route('dialog/$kit', pages.Cart),
    route('head/$n', pages.Head, { head }),
    route('sheet', pages.Sheet),
    route('full', pages.Full),
    route('places', pages.Places),
    route('player', pages.Player),
    route('slow', pages.Slow, { beforeLoad: async () => void (await session.hold) }),
    route('nowhere'),
  ]),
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
