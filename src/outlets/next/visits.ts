import { usePathname } from 'next/navigation.js';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Folder } from '../folder-routing.js';
import type { Visit } from '../pages.js';
import { forgetRequest, redirectTo } from './requests.js';
import { actionUnderWay, versionOf, type Layout } from './internals.js';

export interface NextLocation {
  path: string;
  /** What the router takes to go there. */
  href: string;
  /** Identifies the history entry. */
  key: string;
}

/** Next gives its history entries no key, so the outlet adds one. It means nothing after a reload. */
const KEY = 'stackViewKey';

let lastKey = 0;
const newKey = () => `${performance.timeOrigin} ${++lastKey}`;
const storedState = () => globalThis.history?.state as Record<string, string> | null | undefined;

/** Counts the entries of plain links to anchors, which Next takes no notice of. */
function useAnchorMoves(): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const onPopState = ({ state }: PopStateEvent) => {
      if (!state) setCount((former) => former + 1);
    };
    addEventListener('popstate', onPopState);
    return () => removeEventListener('popstate', onPopState);
  }, []);
  return count;
}

/** The visit that is on show. It is a new object for each move of the router. */
export function useVisit(layout: Layout, folders: Folder[]): Visit<NextLocation> {
  const pathname = usePathname();
  const { url } = layout;
  const anchorMoves = useAnchorMoves();
  const last = useRef({ anchorMoves, version: versionOf(layout) });
  /** The first path of each route. An intercepted route, or `pushState`, changes only the address. */
  const [paths] = useState(() => new Map<string, string>());

  const visit = useMemo(() => {
    const route = folders.map(({ name }) => name).join('/');
    const path = paths.get(route) ?? pathname;
    paths.set(route, path);
    const action = anchorMoves === last.current.anchorMoves ? actionUnderWay() : 'pop';
    const key = (action === 'pop' && storedState()?.[KEY]) || newKey();
    // An action that signs out sets a cookie and redirects, which the router takes for a push.
    const isRefreshed = versionOf(layout) !== last.current.version;
    const redirect = action === 'pop' ? undefined : isRefreshed ? {} : redirectTo(url, pathname);
    const href = pathname + url.replace(/^[^?#]*/, '');
    return { key, path, action, redirect, location: { key, path, href } };
  }, [url, anchorMoves]);

  useLayoutEffect(forgetRequest, [visit]);
  useLayoutEffect(() => {
    last.current = { anchorMoves, version: versionOf(layout) };
    const state = storedState();
    const isThere = new URL(url, location.href).href === location.href;
    if (state && isThere && state[KEY] !== visit.key)
      history.replaceState({ ...state, [KEY]: visit.key }, '');
  });
  return visit;
}
