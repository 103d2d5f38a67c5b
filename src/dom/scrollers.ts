import { fragmentOf } from './addresses.js';
import { idOf } from './members.js';
import { searchIn } from './search.js';
import { isElement, pathFrom } from './tree.js';

/** Whether `element` has more content than fits its height, and lets the user scroll to it. */
export function scrollsDown(element: Element): boolean {
  const overflows = element.scrollHeight > element.clientHeight + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/** The element whose `overflow` is the document's. That is the body, unless the root has one of its own. */
export function overflowSourceOf({ body, documentElement }: Document): HTMLElement {
  return getComputedStyle(documentElement).overflowY === 'visible' ? body : documentElement;
}

/** What would scroll `element`'s content, whether or not there is enough of that yet. */
export function scrollerAround(element: HTMLElement): Element {
  const { documentElement, scrollingElement } = element.ownerDocument;
  const source = overflowSourceOf(element.ownerDocument);
  const scrolls = (node: Element) =>
    node !== source && /auto|scroll/.test(getComputedStyle(node).overflowY);
  return pathFrom(element).filter(isElement).find(scrolls) ?? scrollingElement ?? documentElement;
}

/** How far below the top of `scroller`'s viewport `element` starts. */
export function topInScroller(element: Element, scroller: Element): number {
  const isDocument = scroller === document.scrollingElement;
  const origin = isDocument ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;
  return element.getBoundingClientRect().top - origin;
}

export function isScrollKey({ key, defaultPrevented }: KeyboardEvent): boolean {
  return !defaultPrevented && /^(Arrow|Page|Home|End| )/.test(key);
}

/** `fragment` has its `#`. */
export function scrollToFragment(item: HTMLElement, fragment: string): void {
  const id = fragmentOf(fragment);
  const target = searchIn(item)('[id],a[name]').find(
    (element) => (idOf(element) ?? element.getAttribute('name')) === id,
  );
  target?.scrollIntoView?.({ block: 'start', inline: 'nearest', behavior: 'instant' });
}
