/** Which of the views in a page the router follows. */

import { indexOf, isActiveOrActivating, statusOf } from '../api/attributes.js';
import { ENTRIES, type Paged, type View } from '../api/views.js';
import { idOf } from '../dom/members.js';
import { viewsIn } from '../dom/registry.js';
import { pathFrom } from '../dom/tree.js';
import {
  activeViews,
  isOnTheWayBack,
  isStack,
  itemsAround,
  viewOf,
  wayBackOf,
} from '../views/nesting.js';

/** By item, the view that was active in it when it was last current, or that a route has chosen. */
const followed = new WeakMap<Element, View | undefined>();

/** A name for a view that survives a reload: its id, and the tabs that it is in. */
export function nameOf(view: View, root: View): string {
  const path = pathFrom(view);
  const tabs = path
    .slice(0, path.indexOf(root))
    .filter((node) => statusOf(node) && !isStack(node.parentNode))
    .map((page) => indexOf(page as Element));
  return [view.id, ...tabs].join('/');
}

/** The ids in a template, and in the templates in it. Undefined for any other element. */
export function idsInTemplate(element: Element | null): string[] | undefined {
  const content = (element as Partial<HTMLTemplateElement> | null)?.content;
  if (!(content instanceof DocumentFragment)) return undefined;
  return [...content.querySelectorAll('[id],template')].flatMap((inner) => [
    idOf(inner) ?? '',
    ...(idsInTemplate(inner) ?? []),
  ]);
}

/** Has the pages around `view` lead to it, where one has several views side by side. */
export function follow(view: View, root: View): void {
  const items = itemsAround(view, root);
  items.forEach((item, index) => {
    const next = items[index + 1];
    followed.set(item, next ? viewOf(next) : view);
  });
}

/** The same for the stack that a route names, if it is there. */
export function followStack(root: View, id: string | null | undefined): void {
  const stack = id && viewsIn(root).findLast((view) => isStack(view) && view.id === id);
  if (stack) follow(stack as View, root);
}

/**
 * Call on every change: once a page is covered, the views in it no longer say that they are active.
 * In the middle of a change, one that is about to be active may not say so yet.
 */
export function noteActiveViews(view: View, isAtRest: boolean): void {
  const item = view.currentItem;
  if (!item || !isActiveOrActivating(item)) return;
  const active = activeViews(view).filter((other) => other !== view && isOnTheWayBack(other));
  const outermost = active.at(-1);
  const former = followed.get(item);
  const isSibling = former && active.includes(former) && !itemsAround(former, item).length;
  const inner = isSibling ? former : outermost;
  if (inner || isAtRest) followed.set(item, inner);
  if (inner) noteActiveViews(inner, isAtRest);
}

/** The outermost view in `item` that is on the way back, or that has a stack which is. */
export function viewIn(item: HTMLElement, routedIds: ReadonlySet<string>): View | undefined {
  const isRouted = (id: string) => routedIds.has(id);
  // Those that routes name count by where they stand, since they may be empty or never shown.
  const isNamed = (view: View) =>
    isStack(view)
      ? isRouted(view.id)
      : (wayBackOf(view) ??
        (view as Paged)[ENTRIES].some(({ declared }) => idsInTemplate(declared)?.some(isRouted)));
  const inner = viewsIn(item) as View[];
  const candidates = [
    ...inner.filter((view) => view === followed.get(item)),
    ...inner.filter(isNamed),
  ];
  const outermost = (view: View) => {
    const [around] = itemsAround(view, item);
    return around ? viewOf(around) : view;
  };
  return candidates.map(outermost).sort((a, b) => pathFrom(a).length - pathFrom(b).length)[0];
}
