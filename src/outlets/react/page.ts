import {
  createContext,
  createElement,
  memo,
  useInsertionEffect,
  useRef,
  type ComponentType,
  type ReactNode,
} from 'react';
import type { PageHandle } from '../page-handle.js';
import type { OutletPage } from '../pages.js';
import { Containment } from './containment.js';

export const PageContext = createContext<PageHandle | undefined>(undefined);

export interface BodyProps<Location, Content> {
  handle: PageHandle;
  location: Location;
  /** What the router has for the page. One that is not current keeps the last that it had. */
  content: Content;
  isCurrent: boolean;
}

export interface PageProps<Location, Content> {
  page: OutletPage<Location>;
  handle: PageHandle;
  /** Renders a page's route, under a router of the page's own. */
  Body: ComponentType<BodyProps<Location, Content>>;
  /** Set for the current page. */
  current?: Content;
  /** For a page that has had none. */
  fallback?: Content;
}

function Unmemoized<Location, Content>(props: PageProps<Location, Content>): ReactNode {
  const { page, handle, Body, current, fallback } = props;
  const last = useRef(current);
  useInsertionEffect(() => void (last.current = current ?? last.current));
  const content = current ?? last.current ?? fallback;
  const isCurrent = !!current;
  const children =
    page.isMounted &&
    content &&
    createElement(
      PageContext,
      { value: handle },
      createElement(
        Containment,
        { key: page.generation, isCurrent },
        createElement(Body, { handle, location: page.location, content, isCurrent }),
      ),
    );
  // The stack sets attributes of its own, perhaps before hydration.
  return createElement('div', { ref: handle.attach, suppressHydrationWarning: true }, children);
}

export const Page = memo(
  Unmemoized,
  (former, next) => former.page === next.page && former.current === next.current,
) as typeof Unmemoized;

/**
 * Changes when a page that has had a navigation refused is current again. A router that is made
 * anew for it gives a new `navigate`, so the effect of a redirect that was refused runs again.
 */
export function useRefusals(handle: PageHandle, isCurrent: boolean): number {
  const refusals = useRef(0);
  if (isCurrent) refusals.current = handle.refusals;
  return refusals.current;
}
