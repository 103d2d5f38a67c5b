import {
  Outlet,
  RouterContextProvider,
  useRouter,
  type AnyRouter,
  type ParsedLocation,
  type RouterHistory,
} from '@tanstack/react-router';
import { createElement, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { PageHandle } from '../page-handle.js';
import { useRefusals, type BodyProps } from '../react/page.js';
import { createStores, type State } from './internals.js';

function historyFor(page: PageHandle, outer: RouterHistory): RouterHistory {
  const block: RouterHistory['block'] = (blocker) =>
    outer.block({
      ...blocker,
      blockerFn: (move): unknown => page.isCurrent && blocker.blockerFn(move),
    });
  return Object.assign(page.gate(outer, ['push', 'replace', 'go', 'back', 'forward']), { block });
}

/** The router as one page sees it: it has the page's own state, and a covered page cannot act through it. */
function routerFor(page: PageHandle, outer: AnyRouter, stores: object): AnyRouter {
  return Object.defineProperties(page.gate(outer, ['navigate']), {
    stores: { value: stores },
    history: { value: historyFor(page, outer.history as RouterHistory) },
    // The provider would put the app's `Wrap` around each page once more.
    options: { get: () => Object.create(outer.options as object, { Wrap: {} }) as object },
  });
}

export function Body(props: BodyProps<ParsedLocation, State>): ReactNode {
  const { handle, location, content, isCurrent } = props;
  const outer = useRouter<AnyRouter>();
  const state = useMemo<State>(
    () => ({ ...content, location, ...(!isCurrent && { status: 'idle', isLoading: false }) }),
    [content, location, isCurrent],
  );
  const [held] = useState(() => createStores(outer, state));
  useLayoutEffect(() => held.set(state), [held, state]);
  const refusals = useRefusals(handle, isCurrent);
  return useMemo(() => {
    // A server renders one location, once.
    const router = outer.isServer ? outer : routerFor(handle, outer, held.stores);
    return createElement(RouterContextProvider, { router, children: createElement(Outlet) });
  }, [handle, outer, held, refusals]);
}
