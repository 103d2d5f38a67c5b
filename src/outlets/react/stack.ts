import {
  createContext,
  createElement,
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  version,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import {
  useHref,
  useInRouterContext,
  useLocation,
  useNavigate,
  useNavigationType,
  type Location,
} from 'react-router';
import type { TransitionSlots } from '../../api/transitions.js';
import { childrenOf } from '../../dom/members.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import type { StackEventMap } from '../../elements/event-maps.js';
import type { StackView } from '../../elements/stack-view.js';
import { outsideRouter } from '../errors.js';
import { Outlet } from '../outlet.js';
import {
  emptyState,
  renderedPages,
  visit,
  type OutletState,
  type Routing,
  type Visit,
} from '../pages.js';
import { backPath } from '../way-back.js';
import { useRouterAnswers } from './answers.js';
import { Page, PageContext, type Content } from './page.js';
import { Sleeper } from './sleep.js';

type Settings = 'transition' | 'keepAlive' | 'swipeBack' | 'backKey' | 'flow' | 'split';

export type StackProps = HTMLAttributes<StackView> &
  Partial<Pick<StackView, Settings | keyof TransitionSlots>> & {
    [Type in keyof StackEventMap as `on${Type}`]?: (event: StackEventMap[Type]) => void;
  } & {
    /** Gets the `<stack-view>`. */
    ref?: Ref<StackView>;
    /**
     * Gives the path of the page to put beneath a deep link to `path`. Return `null` for none, or
     * `undefined` for the nearest shorter path.
     */
    parentOf?: (path: string) => string | null | undefined;
  };

interface Props {
  attributes: StackProps;
  location: Location;
  routing: Routing<Location>;
  /** The path to open when the outlet's tab is chosen while it is empty. */
  home?: string;
  /** What the router has for `location`, and what can be rendered for any other. */
  content: Content;
  fallback?: Content;
}

export function useChecks(outlet: string): void {
  // The peer range is open, so that an app with any React can install the elements.
  if (version.localeCompare('19.3', 'en', { numeric: true }) < 0)
    throw new TypeError(
      `stack-view: <${outlet}> needs React 19.3 or later, and this is ${version}.`,
    );
  if (!useInRouterContext())
    throw outsideRouter(outlet, 'put it in a <BrowserRouter> or <RouterProvider>');
}

/** How the router got to its location. In a page of `<StackRoutes>`, its own hook always says by a pop. */
const ActionContext = createContext<Visit<Location>['action'] | undefined>(undefined);

interface Seen {
  location?: Location;
  state: OutletState<Location>;
  /** The ids of the pages. New ones come first, so that an older one knows what covers it. */
  order: number[];
}

function orderOf(state: OutletState<Location>, former: number[]): number[] {
  const ids = renderedPages(state).map(({ id }) => id);
  return [...ids.filter((id) => !former.includes(id)), ...former.filter((id) => ids.includes(id))];
}

/** Renders a `<stack-view>`, with a page for each location that leads up to this one. */
export function Stack({
  attributes,
  location,
  routing,
  home,
  content,
  fallback,
}: Props): ReactNode {
  const type = useNavigationType().toLowerCase() as Visit<Location>['action'];
  const action = useContext(ActionContext) ?? type;
  const around = useContext(PageContext);
  const navigate = useNavigate();
  const href = useHref(location);
  const latest = useRef({ navigate, routing, home, href });
  const element = useRef<StackView>(null);
  const isAttached = useRef(false);

  const [seen, setSeen] = useState<Seen>(() => ({ state: emptyState(), order: [] }));
  const [outlet] = useState(
    () =>
      new Outlet<Location>({
        around,
        update: (change) => setSeen((former) => ({ ...former, state: change(former.state) })),
        go: (delta) => void latest.current.navigate(delta),
        open: (to, replace) =>
          void latest.current.navigate(to, { replace, state: to.state as unknown }),
        home: () =>
          latest.current.home ? latest.current.routing.locate(latest.current.home) : undefined,
        href: () => latest.current.href,
      }),
  );
  const redirectOf = useRouterAnswers(outlet.refused);
  let { state, order } = seen;
  if (seen.location !== location) {
    // A page that shows nothing is a `<Navigate>`, which pushes unless it is told to replace.
    const top = state.isOwner ? outlet.handleOf(state.pages.at(-1)!.id).element : undefined;
    const bounce = top && !top.hasChildNodes() ? {} : undefined;
    // History keeps the mark of a redirect.
    const redirect = action === 'pop' ? undefined : (redirectOf(location) ?? bounce);
    const arrival = { key: location.key, path: location.pathname, action, location, redirect };
    state = visit(state, arrival, routing, backPath);
    order = orderOf(state, order);
    setSeen({ location, state, order });
  }
  const rendered = new Map(renderedPages(state).map((page) => [page.id, page]));

  useImperativeHandle(attributes.ref, () => element.current!, []);
  // The only kind of effect that comes before all of a new page's.
  useInsertionEffect(() => outlet.markCurrent(state));
  useLayoutEffect(() => outlet.connect(element.current!), [outlet]);
  useLayoutEffect(() => {
    const stack = element.current!;
    // React hydrates the pages after the stack.
    if (!isAttached.current)
      childrenOf(stack).forEach((child, index) => outlet.handleOf(order[index]!).attach(child));
    isAttached.current = true;
    // In the DOM, a new page comes last all the same.
    return wrapMethod(stack, 'insertBefore', (insert, [child]) => insert(child, null));
  }, []);
  useLayoutEffect(() => {
    latest.current = { navigate, routing, home, href };
    outlet.show(state);
  });
  // The outlet may have been given a location of its own, and so show nothing new.
  const actual = useLocation();
  const lastActual = useRef(actual);
  useLayoutEffect(() => {
    if (lastActual.current !== actual) outlet.refused();
    lastActual.current = actual;
  });

  const pages = order.flatMap((id) => {
    const page = rendered.get(id);
    if (!page) return [];
    const current = state.isOwner && page === state.pages.at(-1) ? content : undefined;
    const child = createElement(Page, { page, handle: outlet.handleOf(id), current, fallback });
    return createElement(Sleeper, { key: id, outlet, state, page }, child);
  });
  const stack = createElement(
    'stack-view',
    { ...attributes, ref: element, suppressHydrationWarning: true },
    pages,
  );
  return createElement(ActionContext, { value: action }, stack);
}
