import {
  createContext,
  createElement,
  memo,
  useContext,
  useInsertionEffect,
  useMemo,
  useRef,
  type ReactNode,
} from 'react';
import type { Location } from 'react-router';
import type { PageHandle } from '../page-handle.js';
import type { OutletPage } from '../pages.js';
import { Containment } from './containment.js';
import { atRest, routerContexts, type Provision } from './internals.js';
import { navigatingFor, PageBlockers } from './page-router.js';

export const PageContext = createContext<PageHandle | undefined>(undefined);

/** What a page renders, and the state of the router that it renders in. */
export interface Content {
  render: (location: Location) => ReactNode;
  provisions: readonly Provision[];
}

interface PageProps {
  page: OutletPage<Location>;
  handle: PageHandle;
  /** Set for the current page. Any other keeps the last that it had. */
  current?: Content;
  /** For a page that has had none. */
  fallback?: Content;
}

function useContent({ current, fallback }: PageProps): Content | undefined {
  const last = useRef(current);
  useInsertionEffect(() => void (last.current = current ?? last.current));
  return useMemo(() => {
    const kept = last.current;
    if (current || !kept) return current ?? fallback;
    return {
      ...kept,
      provisions: kept.provisions.map(([context, value]) => [context, atRest(value)]),
    };
  }, [current]);
}

function useOwnRouter(handle: PageHandle, isCurrent: boolean): Provision[] {
  const { navigation, dataRouter } = routerContexts();
  const [navigating, routing] = [useContext(navigation), useContext(dataRouter)];
  const blockers = useMemo(() => new PageBlockers(handle, routing), [handle, routing]);
  useInsertionEffect(() => handle.watchCurrent(blockers.update), [handle, blockers]);
  // A new router gives a new `navigate`, so the effect of a redirect that was refused runs again.
  const refusals = useRef(0);
  if (isCurrent) refusals.current = handle.refusals;
  return [
    [navigation, useMemo(() => navigatingFor(handle, navigating), [navigating, refusals.current])],
    [dataRouter, useMemo(() => blockers.createRouting(), [blockers, refusals.current])],
  ] as Provision[];
}

export const Page = memo(
  function Page(props: PageProps) {
    const { page, handle } = props;
    const isCurrent = !!props.current;
    const content = useContent(props);
    const ownRouter = useOwnRouter(handle, isCurrent);
    const rendered = useMemo(
      () => content?.render(page.location),
      [content?.render, page.location],
    );
    const provisions = [
      [PageContext, handle] as Provision,
      ...ownRouter,
      ...(content?.provisions ?? []),
    ];
    const children =
      page.isMounted &&
      content &&
      provisions.reduceRight<ReactNode>(
        (inner, [context, value]) => createElement(context, { value }, inner),
        createElement(Containment, { key: page.generation, isCurrent }, rendered),
      );
    // The stack sets attributes of its own, perhaps before hydration.
    return createElement('div', { ref: handle.attach, suppressHydrationWarning: true }, children);
  },
  (former, next) => former.page === next.page && former.current === next.current,
);
