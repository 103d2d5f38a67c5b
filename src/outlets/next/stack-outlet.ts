import { createElement, use, useMemo, type ReactNode } from 'react';
import { outsideRouter } from '../errors.js';
import { folderRouting } from '../folder-routing.js';
import { useRefusals, type BodyProps } from '../react/page.js';
import { checkReact, useOutlet, useStack, type StackProps } from '../react/stack.js';
import { foldersBelow, routeContexts, routerContext, useLayout } from './internals.js';
import { isRoute } from './requests.js';
import { useVisit, type NextLocation } from './visits.js';

export type StackOutletProps = StackProps & {
  /** For an outlet in a tab: it takes only this path and those below it. */
  path?: string;
};

/** The layout's children, and the values of the contexts that make them show one route. */
interface Content {
  children: ReactNode;
  values: unknown[];
}

function Body({ handle, content, isCurrent }: BodyProps<NextLocation, Content>): ReactNode {
  const outer = use(routerContext())!;
  const refusals = useRefusals(handle, isCurrent);
  const router = useMemo(
    () => ({ ...outer, ...handle.gate(outer, ['push', 'replace', 'back', 'forward']) }),
    [handle, outer, refusals],
  );
  return routeContexts().reduce<ReactNode>(
    (inner, context, index) => createElement(context, { value: content.values[index] }, inner),
    createElement(routerContext(), { value: router }, content.children),
  );
}

/** Around the `children` of a layout: shows its routes as the pages of a `<stack-view>`. */
export function StackOutlet({
  children,
  path: own,
  parentOf,
  ...attributes
}: StackOutletProps): ReactNode {
  checkReact('StackOutlet');
  const router = use(routerContext());
  if (!router) throw outsideRouter('StackOutlet', 'put it in a layout of the App Router');
  const layout = useLayout();
  const folders = foldersBelow(layout);
  const visit = useVisit(layout, folders);
  const routing = folderRouting<NextLocation>({
    path: visit.path,
    folders,
    own,
    // A guess that may lead to no route, so only where there is no other way back.
    isPage: () => visit.action === 'pop',
    parentOf,
    locate: (path) => ({ path, href: path, key: '' }),
  });
  const values = routeContexts().map((context) => use(context));
  const content = useMemo(() => ({ children, values }), [children, ...values]);
  const held = useOutlet<NextLocation>({
    go: (delta) => history.go(delta),
    // A page that returns is where the user left it.
    open: ({ href }, replace) => router[replace ? 'replace' : 'push'](href, { scroll: false }),
    exists: ({ key, path }) => (key ? Promise.resolve(true) : isRoute(path, visit.location.href)),
    home: () => (own ? routing.locate(own) : undefined),
  });
  const { location } = visit;
  return useStack(held, { attributes, routing, location, describe: () => visit, content, Body });
}
