import {
  useMatch,
  useRouter,
  type AnyRouter,
  type ParsedLocation,
  type RouterHistory,
} from '@tanstack/react-router';
import { createElement, type ReactNode } from 'react';
import { outsideRouter } from '../errors.js';
import { checkReact, useOutlet, useStack, type StackProps } from '../react/stack.js';
import { Body } from './body.js';
import { checkInternals } from './internals.js';
import { routingFor, type Place } from './routing.js';
import { useShownState, useVisit } from './visits.js';

export type StackOutletProps = Omit<StackProps, 'children'> & {
  /** For an outlet in a tab: it takes only this path and those below it. */
  path?: string;
};

/** What the address bar has for `location`. */
const publicOf = (location: ParsedLocation) => location.maskedLocation ?? location;

function OutletInRouter({ path: own, parentOf, ...attributes }: StackOutletProps): ReactNode {
  const router = useRouter<AnyRouter>();
  const history = router.history as RouterHistory;
  const { routeId, pathname } = useMatch<AnyRouter, undefined, false, true, Place>({
    strict: false,
  });
  const routing = routingFor(router, { routeId, pathname, own, parentOf });
  const content = useShownState(router);
  const location = content.location as ParsedLocation;
  const held = useOutlet<ParsedLocation>({
    go: (delta) => history.go(delta),
    open: (to, replace) =>
      history[replace ? 'replace' : 'push'](publicOf(to).publicHref, publicOf(to).state),
    home: () => (own ? routing.locate(own) : undefined),
    href: () => history.createHref(publicOf(location).publicHref),
  });
  const describe = useVisit(router, location, held.outlet.refused);
  return useStack(held, { attributes, routing, location, describe, content, Body });
}

/** In place of `<Outlet>`: shows the child routes as the pages of a `<stack-view>`. */
export function StackOutlet(props: StackOutletProps): ReactNode {
  checkReact('StackOutlet');
  const router = useRouter<AnyRouter>({ warn: false }) as AnyRouter | null;
  if (!router) throw outsideRouter('StackOutlet', "put it in a route's component");
  checkInternals(router);
  return createElement(OutletInRouter, props);
}
