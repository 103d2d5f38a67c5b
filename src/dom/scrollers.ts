import { fragmentOf } from './addresses.js';
import { idOf } from './members.js';
import { searchIn } from './search.js';
import { isElement, pathFrom } from './tree.js';

/** Whether `element` has more content than fits its height, and lets the user scroll to it. */
export function scrollsDown(element: Element): boolean {
  const overflows = element.scrollHeight > element.clientHeight + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/** What would scroll `element`'s content, whether or not there is enough of that yet. */
export function scrollerAround(element: HTMLElement): Element {
  const { body, documentElement, scrollingElement } = element.ownerDocument;
  const scrolls = (node: Element) => /auto|scroll/.test(getComputedStyle(node).overflowY);
  // The body's overflow is the document's, unless the root has one of its own.
  const isRoot = (node: Element) =>
    node === documentElement ||
    (node === body && getComputedStyle(documentElement).overflowY === 'visible');
  const around = pathFrom(element).filter(isElement);
  return (
    around.find((node) => !isRoot(node) && scrolls(node)) ?? scrollingElement ?? documentElement
  );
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
