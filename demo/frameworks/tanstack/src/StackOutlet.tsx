import {
  Outlet,
  RouterContextProvider,
  useRouter,
  useRouterState,
  type AnyRouter,
  type RouterHistory,
} from '@tanstack/react-router';
import { useState } from 'react';
import type { BeforeBackEvent } from 'stack-view-element';
import 'stack-view-element';
import type {} from 'stack-view-element/react';

/** The pages beneath a deep link: `/orders/7` gets `/` and `/orders`. Adapt this to your routes. */
const parentsOf = (path: string) =>
  path
    .split('/')
    .slice(0, path === '/' ? 0 : -1)
    .map((_, end, parts) => parts.slice(0, end + 1).join('/') || '/');

/** The path that the router has loaded, which during a navigation is still the former one. */
function loadedPath({ matches, location }: AnyRouter['state']) {
  const isLost = matches.some((match) => match._notFound);
  return (isLost ? location : matches.at(-1)!).pathname.replace(/(.)\/$/, '$1');
}

/** The router as one page sees it. While the page is covered, its state stands still. */
function routerFor(router: AnyRouter, path: string): AnyRouter {
  const { stores, history } = router;
  const isCurrent = () => loadedPath(router.state) === path;
  const follow = <Value,>(store: { get(): Value }, isLive = isCurrent) => {
    let value = store.get();
    return { ...store, get: () => (isLive() ? (value = store.get()) : value) };
  };
  const byRoute = new Map();
  const own = {
    stores: {
      ...stores,
      ids: follow(stores.ids),
      matches: follow(stores.matches),
      __store: follow(stores.__store),
      location: follow(stores.location, () => stores.location.get().pathname === path),
      getMatchStore: (id: string) =>
        byRoute.get(id) ?? byRoute.set(id, follow(stores.getMatchStore(id))).get(id),
    },
    history: Object.assign(Object.create(history), {
      block: (blocker: Parameters<RouterHistory['block']>[0]) =>
        history.block({
          ...blocker,
          blockerFn: (move: never) => isCurrent() && blocker.blockerFn(move),
        }),
    }),
  };
  return Object.assign(Object.create(router), own);
}

/** TypeScript 5 has no types for the Navigation API. */
const browser = globalThis as {
  navigation?: { entries(): { url: string | null }[]; currentEntry: { index: number } | null };
};

export function StackOutlet() {
  const router = useRouter();
  const path = useRouterState({ select: loadedPath });
  const [pages, setPages] = useState<{ path: string; router?: AnyRouter }[]>(() =>
    parentsOf(path).map((path) => ({ path })),
  );
  if (pages.at(-1)?.path !== path || !pages.at(-1)?.router) {
    const index = pages.findIndex((page) => page.path === path);
    const top = { path, router: pages[index]?.router ?? routerFor(router, path) };
    setPages([...pages.slice(0, index < 0 ? undefined : index), top]);
  }

  // The router goes back, if its blockers agree, and the stack follows.
  function goBack(event: BeforeBackEvent) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const { href } = pages.at(-2)!.router?.stores.location.get() ?? { href: pages.at(-2)!.path };
    const before = browser.navigation?.entries()[browser.navigation.currentEntry!.index - 1];
    if (before?.url === location.origin + href) router.history.back();
    else void router.navigate({ href, replace: true });
  }

  return (
    <stack-view id="stack" swipe-back onbeforeback={goBack}>
      {pages.map(({ path, router }) => (
        <div key={path}>
          {router && (
            <RouterContextProvider router={router}>
              <Outlet />
            </RouterContextProvider>
          )}
        </div>
      ))}
    </stack-view>
  );
}
