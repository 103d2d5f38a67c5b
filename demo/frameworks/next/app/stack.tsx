'use client';

import { LayoutRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime';
import * as hooks from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import { usePathname, useRouter } from 'next/navigation';
import {
  use,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type Context,
  type ReactNode,
} from 'react';
import type { StackChangeEvent, StackView } from 'stack-view-element';
import 'stack-view-element';
import 'stack-view-element/dist/stack-view.css';
import type {} from 'stack-view-element/react';

/** The pages beneath a deep link: `/orders/7` gets `/` and `/orders`. Adapt this to your routes. */
const parentsOf = (path: string) =>
  path
    .split('/')
    .slice(0, path === '/' ? 0 : -1)
    .map((_, end, parts) => parts.slice(0, end + 1).join('/') || '/');

/** What tells a component which route it is in. A covered page keeps the values that it last had. */
const CONTEXTS = [
  LayoutRouterContext,
  hooks.PathnameContext,
  hooks.PathParamsContext,
  hooks.SearchParamsContext,
  hooks.NavigationPromisesContext,
] as Context<unknown>[];

/** TypeScript 5 has no types for the Navigation API. */
const browser = globalThis as {
  navigation?: { entries(): { url: string | null }[]; currentEntry: { index: number } | null };
};

export function Stack({ children }: { children: ReactNode }) {
  const router = useRouter();
  const stack = useRef<StackView>(null);
  const path = usePathname();
  const query = `${use(hooks.SearchParamsContext) ?? ''}`;
  const values = CONTEXTS.map((context) => use(context));
  const [pages, setPages] = useState<{ path: string; query?: string; values?: unknown[] }[]>(() =>
    parentsOf(path).map((path) => ({ path })),
  );
  if (values.some((value, index) => value !== pages.at(-1)?.values?.[index])) {
    const index = pages.findIndex((page) => page.path === path);
    setPages([...pages.slice(0, index < 0 ? undefined : index), { path, query, values }]);
  }

  // The stack has gone back, once `beforeback` agreed, and the router follows.
  const follow = useEffectEvent(() => {
    const { depth } = stack.current!;
    if (!depth || depth >= pages.length) return;
    const { path, query } = pages[depth - 1]!;
    const href = query ? `${path}?${query}` : path;
    const before = browser.navigation?.entries()[browser.navigation.currentEntry!.index - 1];
    if (before?.url === location.origin + href) router.back();
    else router.replace(href, { scroll: false });
  });

  // Not `onstackchange`, which React leaves out when it hydrates. The user may have gone back by now, too.
  useEffect(() => {
    const element = stack.current!;
    const onChange = ({ action }: StackChangeEvent) => action === 'pop' && follow();
    follow();
    element.addEventListener('stackchange', onChange);
    return () => element.removeEventListener('stackchange', onChange);
  }, []);

  return (
    <stack-view id="stack" ref={stack} swipe-back suppressHydrationWarning>
      {pages.map(({ path, values }) => (
        <div key={path} suppressHydrationWarning>
          {values &&
            CONTEXTS.reduce(
              (inner, Context, index) => <Context value={values[index]}>{inner}</Context>,
              children,
            )}
        </div>
      ))}
    </stack-view>
  );
}
