/** Which view is meant, where views are nested in each other. */

import { isActiveOrActivating, statusOf } from '../api/attributes.js';
import { SELECT, type Paged, type Stack, type View } from '../api/views.js';
import { standsFor, tagOf, viewsIn } from '../dom/registry.js';
import { hasViewTag, isElement, pathFrom } from '../dom/tree.js';

export function isStack(node: unknown): node is Stack {
  return tagOf(node) === 'stack-view';
}

export function isView(node: unknown): node is View {
  return hasViewTag(node);
}

/** The `back-to` of a swipe or switch view, if it has a valid one. */
export function wayBackOf(view: View): 'first' | 'previous' | undefined {
  const { backTo } = view as Paged;
  return backTo === 'first' || backTo === 'previous' ? backTo : undefined;
}

export function isOnTheWayBack(view: View): boolean {
  return isStack(view) || !!wayBackOf(view);
}

/** Whether this very view can go back. */
export function hasStepBack(view: View): boolean {
  return isStack(view) ? view.depth > 1 : !!wayBackOf(view) && (view as Paged).currentIndex > 0;
}

/** The views around `node`, nearest first. */
export function viewsAround(node: Node | null): View[] {
  return pathFrom(node)
    .flatMap((step): Node[] => {
      const home = standsFor(step);
      return home ? pathFrom(home) : step === node ? [] : [step];
    })
    .filter(isView);
}

export function stacksAround(node: Node | null): Stack[] {
  return viewsAround(node).filter(isStack);
}

export function innermostFirst(views: View[]): View[] {
  return views.sort((a, b) => pathFrom(b).length - pathFrom(a).length);
}

/** The active views inside the current item of `view`, innermost first, and then `view`. */
export function activeViews(view: View): View[] {
  const item = view.currentItem;
  const inner = ((item ? viewsIn(item) : []) as View[]).filter(
    (other) =>
      isActiveOrActivating(other.currentItem) &&
      !pathFrom(other).some((node) => statusOf(node) === 'deactivating'),
  );
  return [...innermostFirst(inner), view];
}

/** The view in which a way back from `view` would take a step. */
export function backTarget(view: View): View | undefined {
  return activeViews(view).find(hasStepBack);
}

/** Whether `node` is in a page that is not on show, at any depth of views. */
export function isInInactivePage(node: Node): boolean {
  return pathFrom(node).some((step) => statusOf(step) === 'inactive');
}

/** The items that hold `node`, or are it, below `outer`; outermost first. */
export function itemsAround(node: Node, outer: Node): HTMLElement[] {
  const path = pathFrom(node);
  const between = path.slice(0, Math.max(path.indexOf(outer), 0)).filter(isElement);
  return between.filter((element) => isView(element.parentNode)).reverse();
}

export const viewOf = (item: Element) => item.parentNode as View;

/** Goes to a page of a swipe or switch view. Returns whether it is now current. */
export function selectPage(view: Paged, index: number, animate: boolean): boolean {
  return index < view.count && view[SELECT](index, animate);
}

/** Whether `node` is in a page that is not on show, or is on its way out. */
export function isInLeftPage(node: Node | null): boolean {
  return pathFrom(node).some((step) => /inactive|deactivating/.test(statusOf(step) ?? ''));
}
