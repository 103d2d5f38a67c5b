/** Decides what a toolbar shows. */

import { indexOf, isActiveOrActivating } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { isPresented, isSplit, openWayOut, viewsIn } from '../dom/registry.js';
import {
  innermostFirst,
  isOnTheWayBack,
  itemsAround,
  viewOf,
  wayBackOf,
} from '../views/nesting.js';

export interface ToolbarContents {
  /** The views that it follows, innermost first. */
  views: View[];
  /** Their pages on show, in the same order. */
  pages: HTMLElement[];
  /** The view that its back button asks, if it has one. */
  target?: View;
}

/** Gives a view's page on show, or the one to take for it. */
export type PageChooser = (view: View) => HTMLElement | null;

function leadsBack(view: View, page: HTMLElement): boolean {
  if (!indexOf(page)) return !!openWayOut(view);
  // Tabs are peers, so a tab's first page has no arrow, though Back leads to the first tab.
  if (wayBackOf(view) === 'first') return false;
  // The first page beside a list has all that is behind it in sight.
  const first = Number(isSplit(view) && !isPresented(page));
  return isOnTheWayBack(view) && indexOf(page) > first;
}

export function readToolbar(view: View | undefined, pageIn: PageChooser): ToolbarContents {
  const page = view && pageIn(view);
  if (!page) return { views: view ? [view] : [], pages: [] };
  const isOnShow = (inner: View) => {
    const items = itemsAround(inner, view);
    // In a page that is active, a view that is not has been hidden.
    const isHidden =
      isActiveOrActivating(items.at(-1)!) && !isActiveOrActivating(inner.currentItem);
    return !isHidden && !!pageIn(inner) && items.every((item) => pageIn(viewOf(item)) === item);
  };
  const inner = (viewsIn(page) as View[]).filter(
    (other) => isOnTheWayBack(other) && isOnShow(other),
  );
  const views = [...innermostFirst(inner), view];
  const pages = views.map((each) => pageIn(each)!);
  return { views, pages, target: views.find((each, index) => leadsBack(each, pages[index]!)) };
}
