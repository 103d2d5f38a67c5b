import {
  createElement,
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
  useNavigate,
  useNavigationType,
  type Location,
} from 'react-router';
import type { TransitionSlots } from '../../api/transitions.js';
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
import { Page, type Content } from './page.js';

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
  if (parseInt(version) < 19)
    throw new TypeError(`stack-view: <${outlet}> needs React 19 or later, and this is ${version}.`);
  if (!useInRouterContext())
    throw outsideRouter(outlet, 'put it in a <BrowserRouter> or <RouterProvider>');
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
  const action = useNavigationType().toLowerCase() as Visit<Location>['action'];
  const navigate = useNavigate();
  const href = useHref(location);
  const latest = useRef({ navigate, routing, home, href });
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
        home: () =>
          latest.current.home ? latest.current.routing.locate(latest.current.home) : undefined,
        href: () => latest.current.href,
      }),
  );
  let { state } = seen;
  if (seen.location !== location) {
    const arrival = { key: location.key, path: location.pathname, action, location };
    state = visit(state, arrival, routing, outlet.backPath);
    setSeen({ location, state });
  }

  useImperativeHandle(attributes.ref, () => element.current!, []);
  // The only kind of effect that comes before all of a new page's.
  useInsertionEffect(() => outlet.markCurrent(state));
  useLayoutEffect(() => outlet.connect(element.current!), [outlet]);
  useLayoutEffect(() => {
    latest.current = { navigate, routing, home, href };
    outlet.show(state);
  });

  const pages = renderedPages(state).map((page) => {
    const current = state.isOwner && page === state.pages.at(-1) ? content : undefined;
    const handle = outlet.handleOf(page.id);
    return createElement(Page, { key: page.id, page, handle, current, fallback });
  });
  return createElement(
    'stack-view',
    { ...attributes, ref: element, suppressHydrationWarning: true },
    pages,
  );
}
