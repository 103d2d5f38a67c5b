import {
  createContext,
  createElement,
  Fragment,
  isValidElement,
  memo,
  useCallback,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  version,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import {
  createRoutesFromElements,
  matchRoutes,
  Navigate,
  useInRouterContext,
  useLocation,
  useNavigate,
  useNavigationType,
  useParams,
  useResolvedPath,
  useRoutes,
  type Location,
  type RouteObject,
} from 'react-router';
import type { TransitionSlots } from '../api/transitions.js';
import type { StackEventMap } from '../elements/event-maps.js';
import type { StackView } from '../elements/stack-view.js';
import { Outlet, outsideOutlet, outsideRouter, shortestStatic } from './outlet.js';
import { addToolBox, type PageHandle, type StackPageOptions } from './page-handle.js';
import {
  emptyState,
  renderedPages,
  visit,
  type OutletPage,
  type OutletState,
  type Routing,
  type Visit,
} from './pages.js';

type Settings =
  'transition' | 'keepAlive' | 'swipeBack' | 'backKey' | 'flow' | 'split' | 'pauseMedia';

export type StackRoutesProps = HTMLAttributes<StackView> &
  Partial<Pick<StackView, Settings | keyof TransitionSlots>> & {
    [Type in keyof StackEventMap as `on${Type}`]?: (event: StackEventMap[Type]) => void;
  } & {
    ref?: Ref<StackView>;
    /** The path beneath a deep link to `path`: `null` for none, `undefined` for the nearest shorter one. */
    parentOf?: (path: string) => string | null | undefined;
  };

const PageContext = createContext<PageHandle | undefined>(undefined);

interface PageProps {
  page: OutletPage<Location>;
  handle: PageHandle;
  routes: RouteObject[];
  isTop: boolean;
}

function PageContent({ page: { location }, routes }: PageProps): ReactNode {
  const element = useRoutes(routes, location);
  // That hook runs on every navigation. Giving back the same element keeps the page from doing so.
  return useMemo(() => element, [location, routes]);
}

const Page = memo(
  function Page(props: PageProps) {
    const { page, handle } = props;
    // The stack sets attributes of its own, perhaps before hydration.
    const wrapper = { ref: handle.attach, suppressHydrationWarning: true };
    const content = page.isMounted && createElement(PageContent, props);
    return createElement('div', wrapper, createElement(PageContext, { value: handle }, content));
  },
  (former, next) => former.page === next.page && (!next.isTop || former.routes === next.routes),
);

function pathsOf(routes: RouteObject[], base: string): string[] {
  return routes.flatMap(({ path = '', element, children }) => {
    const full = `${path.startsWith('/') ? '' : base}/${path}`.replace(/\/+/g, '/');
    return children ? pathsOf(children, full) : isRedirect(element) ? [] : [full];
  });
}

const isRedirect = (element: ReactNode) => isValidElement(element) && element.type === Navigate;

function routingFor(
  routes: RouteObject[],
  base: string,
  parentOf: StackRoutesProps['parentOf'],
): Routing<Location> {
  const routeAt = (path: string) => matchRoutes(routes, path, base || '/')?.at(-1)?.route;
  return {
    parentOf,
    owns: (path) => !!routeAt(path),
    canBeParent(path) {
      const route = routeAt(path);
      const showsPage = route && (route.element ?? route.Component) && !isRedirect(route.element);
      return !!showsPage && !route.path?.endsWith('*');
    },
    locate: (pathname) => ({ pathname, search: '', hash: '', state: null, key: 'default' }),
  };
}

function Stack({
  base,
  children,
  parentOf,
  ref,
  ...attributes
}: StackRoutesProps & { base: string }) {
  const location = useLocation();
  const action = useNavigationType().toLowerCase() as Visit<Location>['action'];
  const navigate = useNavigate();
  const routes = useMemo(() => createRoutesFromElements(children), [children]);
  const routing = routingFor(routes, base, parentOf);
  const latest = useRef({ navigate, routes, routing });
  const element = useRef<StackView>(null);

  const [seen, setSeen] = useState<{ location?: Location; state: OutletState<Location> }>(() => ({
    state: emptyState(),
  }));
  const [outlet] = useState(
    () =>
      new Outlet<Location>({
        update: (change) => setSeen((former) => ({ ...former, state: change(former.state) })),
        go: (delta) => void latest.current.navigate(delta),
        open: (to, replace) =>
          void latest.current.navigate(to, { replace, state: to.state as unknown }),
        home() {
          const path = shortestStatic(pathsOf(latest.current.routes, ''));
          return path === undefined ? undefined : latest.current.routing.locate(base + path);
        },
      }),
  );
  let { state } = seen;
  if (seen.location !== location) {
    const arrival = { key: location.key, path: location.pathname, action, location };
    state = visit(state, arrival, routing, outlet.backPath);
    setSeen({ location, state });
  }

  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => outlet.connect(element.current!), [outlet]);
  useLayoutEffect(() => {
    latest.current = { navigate, routes, routing };
    outlet.show(state);
  });

  const pages = renderedPages(state).map((page) => {
    const isTop = state.isOwner && page === state.pages.at(-1);
    return createElement(Page, {
      key: page.id,
      page,
      handle: outlet.handleOf(page.id),
      routes,
      isTop,
    });
  });
  return createElement(
    'stack-view',
    { ...attributes, ref: element, suppressHydrationWarning: true },
    pages,
  );
}

function StackInRoute(props: StackRoutesProps) {
  const { '*': rest = '' } = useParams();
  const segments = useResolvedPath('.').pathname.split('/').filter(Boolean);
  const own = segments.length - rest.split('/').filter(Boolean).length;
  const base = segments
    .slice(0, Math.max(own, 0))
    .map((segment) => `/${segment}`)
    .join('');
  // The pages of one parent route mean nothing under another.
  return createElement(Stack, { ...props, base, key: base });
}

/** In place of `<Routes>`: shows its `<Route>`s as the pages of a `<stack-view>`. */
export function StackRoutes(props: StackRoutesProps): ReactNode {
  // The peer range is open, so that an app with any React can install the elements.
  if (parseInt(version) < 19) {
    throw new TypeError(
      `stack-view: <StackRoutes> needs React 19 or later, and this is ${version}.`,
    );
  }
  if (!useInRouterContext())
    throw outsideRouter('StackRoutes', 'put it in a <BrowserRouter> or <RouterProvider>');
  return createElement(StackInRoute, props);
}

function usePageHandle(hook: string): PageHandle {
  const handle = useContext(PageContext);
  if (!handle) throw outsideOutlet(hook, 'StackRoutes');
  return handle;
}

/** Gives the page around this component its title and its way of arriving. */
export function useStackPage({ title, transition, present }: StackPageOptions): void {
  const handle = usePageHandle('useStackPage');
  useLayoutEffect(
    () => handle.configure({ title, transition, present }),
    [handle, title, transition, present],
  );
}

/** Whether the page around this component is current, in view and at rest. */
export function usePageActive(): boolean {
  const { subscribe, isActive } = usePageHandle('usePageActive');
  return useSyncExternalStore(subscribe, isActive, () => false);
}

/** Shows its children in a `<stack-toolbar>` while the page around it is current. */
export function StackTools({ children }: { children?: ReactNode }): ReactNode {
  const [box, setBox] = useState<HTMLElement>();
  const ref = useCallback((marker: HTMLElement) => {
    const added = addToolBox(marker);
    setBox(added);
    return () => added.remove();
  }, []);
  return createElement(
    Fragment,
    null,
    createElement('span', { ref, hidden: true }),
    box && createPortal(children, box),
  );
}
