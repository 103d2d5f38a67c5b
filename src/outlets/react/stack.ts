import {
  createElement,
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  version,
  type Dispatch,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
  type SetStateAction,
} from 'react';
import type { TransitionSlots } from '../../api/transitions.js';
import { childrenOf } from '../../dom/members.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import type { StackEventMap } from '../../elements/event-maps.js';
import type { StackView } from '../../elements/stack-view.js';
import type { OutletHost } from '../host.js';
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
import { Page, PageContext, type PageProps } from './page.js';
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

export function checkReact(outlet: string): void {
  // The peer range is open, so that an app with any React can install the elements.
  if (version.localeCompare('19.3', 'en', { numeric: true }) < 0)
    throw new TypeError(
      `stack-view: <${outlet}> needs React 19.3 or later, and this is ${version}.`,
    );
}

interface Seen<Location> {
  location?: Location;
  state: OutletState<Location>;
  /** The ids of the pages. New ones come first, so that an older one knows what covers it. */
  order: number[];
}

interface HeldOutlet<Location> {
  outlet: Outlet<Location>;
  seen: Seen<Location>;
  setSeen: Dispatch<SetStateAction<Seen<Location>>>;
}

/** An outlet that acts through the latest `router` that has been rendered. */
export function useOutlet<Location>(
  router: Omit<OutletHost<Location>, 'around' | 'update'>,
): HeldOutlet<Location> {
  const around = useContext(PageContext);
  const latest = useRef(router);
  useLayoutEffect(() => void (latest.current = router));
  const [seen, setSeen] = useState<Seen<Location>>(() => ({ state: emptyState(), order: [] }));
  const [outlet] = useState(
    () =>
      new Outlet<Location>({
        around,
        update: (change) => setSeen((former) => ({ ...former, state: change(former.state) })),
        go: (delta) => latest.current.go(delta),
        open: (to, replace) => latest.current.open(to, replace),
        exists: router.exists && ((to) => latest.current.exists!(to)),
        home: () => latest.current.home(),
        href: () => latest.current.href?.(),
      }),
  );
  return { outlet, seen, setSeen };
}

function orderOf<Location>(state: OutletState<Location>, former: number[]): number[] {
  const ids = renderedPages(state).map(({ id }) => id);
  return [...ids.filter((id) => !former.includes(id)), ...former.filter((id) => ids.includes(id))];
}

interface Shown<Location, Content> extends Pick<PageProps<Location, Content>, 'Body' | 'fallback'> {
  attributes: StackProps;
  routing: Routing<Location>;
  /** Each new value is a visit, which `describe` is then asked about. */
  location: Location;
  describe(): Omit<Visit<Location>, 'location'>;
  /** What the router has for `location`. */
  content: Content;
}

/** Renders a `<stack-view>`, with a page for each location that leads up to this one. */
export function useStack<Location, Content>(
  { outlet, seen, setSeen }: HeldOutlet<Location>,
  shown: Shown<Location, Content>,
): ReactNode {
  const { attributes, routing, location, content, fallback, Body } = shown;
  const element = useRef<StackView>(null);
  const isAttached = useRef(false);

  let { state, order } = seen;
  if (seen.location !== location) {
    const arrival = { ...shown.describe(), location };
    // A page that shows nothing is a `<Navigate>`, which pushes unless it is told to replace.
    const top = state.isOwner ? outlet.handleOf(state.pages.at(-1)!.id).element : undefined;
    if (top && !top.hasChildNodes() && arrival.action !== 'pop') arrival.redirect ??= {};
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
  useLayoutEffect(() => outlet.show(state));

  const pages = order.flatMap((id) => {
    const page = rendered.get(id);
    if (!page) return [];
    const current = state.isOwner && page === state.pages.at(-1) ? content : undefined;
    const handle = outlet.handleOf(id);
    const child = createElement(Page<Location, Content>, { page, handle, Body, current, fallback });
    return createElement(Sleeper<Location>, { key: id, outlet, state, page }, child);
  });
  return createElement(
    'stack-view',
    { ...attributes, ref: element, suppressHydrationWarning: true },
    pages,
  );
}
