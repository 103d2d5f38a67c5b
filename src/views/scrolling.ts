import type { Stack, View } from '../api/views.js';
import { scrollTo } from '../dom/members.js';
import { scrollerAround, scrollsDown } from '../dom/scrollers.js';
import { searchIn } from '../dom/search.js';
import { activeViews, isInInactivePage } from './nesting.js';

/** The largest element in `pages` that has something to scroll, and is on show. */
export function mainScrollerIn(pages: HTMLElement[]): HTMLElement | undefined {
  const areaOf = (element: Element) => element.clientWidth * element.clientHeight;
  return pages
    .flatMap((page) => searchIn(page)('*'))
    .filter((element) => scrollsDown(element) && !isInInactivePage(element))
    .sort((a, b) => areaOf(b) - areaOf(a))[0];
}

/** Scrolls the page that `view` shows to its top. */
export function scrollToTop(view: View, behavior: ScrollBehavior): void {
  const page = view.currentItem;
  const flows = activeViews(view).some((inner) => (inner as Stack).flow);
  const scroller = page && (flows ? scrollerAround(view) : mainScrollerIn([page]));
  if (scroller) scrollTo(scroller, { top: 0, behavior });
}
