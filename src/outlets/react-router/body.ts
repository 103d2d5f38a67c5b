import { createElement, useContext, useInsertionEffect, useMemo, type ReactNode } from 'react';
import type { Location } from 'react-router';
import type { PageHandle } from '../page-handle.js';
import { useRefusals, type BodyProps } from '../react/page.js';
import { atRest, routerContexts, type Provision } from './internals.js';
import { navigatingFor, PageBlockers } from './page-router.js';

/** What a page renders, and the state of the router that it renders in. */
export interface Content {
  render: (location: Location) => ReactNode;
  provisions: readonly Provision[];
}

function useOwnRouter(handle: PageHandle, isCurrent: boolean): Provision[] {
  const { navigation, dataRouter } = routerContexts();
  const [navigating, routing] = [useContext(navigation), useContext(dataRouter)];
  const blockers = useMemo(() => new PageBlockers(handle, routing), [handle, routing]);
  useInsertionEffect(() => handle.watchCurrent(blockers.update), [handle, blockers]);
  const refusals = useRefusals(handle, isCurrent);
  return [
    [navigation, useMemo(() => navigatingFor(handle, navigating), [navigating, refusals])],
    [dataRouter, useMemo(() => blockers.createRouting(), [blockers, refusals])],
  ] as Provision[];
}

export function Body({ handle, location, content, isCurrent }: BodyProps<Location, Content>) {
  const state = useMemo(
    () =>
      content.provisions.map(([context, value]): Provision => [
        context,
        isCurrent ? value : atRest(value),
      ]),
    [content, isCurrent],
  );
  return [...useOwnRouter(handle, isCurrent), ...state].reduceRight<ReactNode>(
    (inner, [context, value]) => createElement(context, { value }, inner),
    useMemo(() => content.render(location), [content.render, location]),
  );
}
