/** All that these outlets use which React Router does not promise to keep. docs/outlets.md lists it. */

import { useContext, type Context } from 'react';
import * as reactRouter from 'react-router';
import { missingInternal } from '../errors.js';

type ValueOf<Given> = Given extends Context<infer Value> ? Value : never;
export type DataRouting = ValueOf<typeof reactRouter.UNSAFE_DataRouterContext>;
export type Navigating = ValueOf<typeof reactRouter.UNSAFE_NavigationContext>;
export type RouteMatches = ValueOf<typeof reactRouter.UNSAFE_RouteContext>['matches'];

/** A context, and the value to give it. */
export type Provision = readonly [Context<unknown>, unknown];

function needed<Found>(name: string, found: Found | undefined): Found {
  if (!found) throw missingInternal(`UNSAFE_${name}`, 'React Router');
  return found;
}

/** The two contexts through which a component reaches the router. */
export function routerContexts(): {
  navigation: Context<Navigating>;
  dataRouter: Context<DataRouting>;
} {
  return {
    navigation: needed('NavigationContext', reactRouter.UNSAFE_NavigationContext),
    dataRouter: needed('DataRouterContext', reactRouter.UNSAFE_DataRouterContext),
  };
}

/** The routes that match around this component, and whether a data router has matched them. */
export function useRouteMatches(): { matches: RouteMatches; isDataRoute: boolean } {
  return useContext(needed('RouteContext', reactRouter.UNSAFE_RouteContext));
}

export function useIsFrameworkMode(): boolean {
  return !!useContext(needed('FrameworkContext', reactRouter.UNSAFE_FrameworkContext));
}

export const locationContext = (): typeof reactRouter.UNSAFE_LocationContext =>
  needed('LocationContext', reactRouter.UNSAFE_LocationContext);

/** The contexts that hold the location and its data, with their present values. */
export function useRouterState(): Provision[] {
  // Version 8 has moved parts of the state here. A bundler reports a member that version 7 lacks,
  // and keeps every export for a computed name. Destructuring does the least harm.
  const { UNSAFE_DataRouterDataContext: data, UNSAFE_DataRouterNavigationContext: navigation } =
    reactRouter as Record<string, unknown>;
  const state = needed('DataRouterStateContext', reactRouter.UNSAFE_DataRouterStateContext);
  const value = useContext(state);
  if (value && !('loaderData' in value)) needed('DataRouterDataContext', data);
  const contexts = [locationContext(), state, data, navigation].filter(
    Boolean,
  ) as Context<unknown>[];
  return contexts.map((context) => [context, useContext(context)]);
}

/** The value of one of those, without the navigation that was under way. */
export function atRest(value: unknown): unknown {
  const { navigation, revalidation, blockers } = (value ?? {}) as Partial<reactRouter.RouterState>;
  const isBusy = (navigation && navigation.state !== 'idle') || revalidation === 'loading';
  if (!isBusy && !blockers?.size) return value;
  const idle = {
    navigation: reactRouter.IDLE_NAVIGATION,
    revalidation: 'idle',
    blockers: new Map(),
  };
  return { ...(value as object), ...idle };
}

/** Whether a data router has come to `location` by a redirect. */
export function isRedirected({ state }: reactRouter.Location): boolean {
  return !!(state as { _isRedirect?: boolean } | null)?._isRedirect;
}
