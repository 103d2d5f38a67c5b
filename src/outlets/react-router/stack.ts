import { useLayoutEffect, useRef, type ReactNode } from 'react';
import {
  useHref,
  useInRouterContext,
  useLocation,
  useNavigate,
  useNavigationType,
  type Location,
} from 'react-router';
import { outsideRouter } from '../errors.js';
import type { Routing, Visit } from '../pages.js';
import { checkReact, useOutlet, useStack, type StackProps } from '../react/stack.js';
import { useRouterAnswers } from './answers.js';
import { Body, type Content } from './body.js';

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
  checkReact(outlet);
  if (!useInRouterContext())
    throw outsideRouter(outlet, 'put it in a <BrowserRouter> or <RouterProvider>');
}

/** Joins a stack to React Router. */
export function Stack({ home, ...props }: Props): ReactNode {
  const { location, routing } = props;
  const action = useNavigationType().toLowerCase() as Visit<Location>['action'];
  const navigate = useNavigate();
  const href = useHref(location);
  const held = useOutlet<Location>({
    go: (delta) => void navigate(delta),
    open: (to, replace) => void navigate(to, { replace, state: to.state as unknown }),
    home: () => (home ? routing.locate(home) : undefined),
    href: () => href,
  });
  const { refused } = held.outlet;
  const redirectOf = useRouterAnswers(refused);
  const stack = useStack(held, {
    ...props,
    Body,
    describe: () => ({
      key: location.key,
      path: location.pathname,
      action,
      // History keeps the mark of a redirect.
      redirect: action === 'pop' ? undefined : redirectOf(location),
    }),
  });
  // The outlet may have been given a location of its own, and so show nothing new.
  const actual = useLocation();
  const lastActual = useRef(actual);
  useLayoutEffect(() => {
    if (lastActual.current !== actual) refused();
    lastActual.current = actual;
  });
  return stack;
}
