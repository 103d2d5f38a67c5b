import type { Stack } from '../api/views.js';
import { scrollOf } from '../display/page-scroll.js';
import { rootsIn, searchIn } from '../dom/search.js';

function note(item: HTMLElement, elements: Element[]) {
  for (const element of elements)
    if (element.scrollLeft || element.scrollTop) scrollOf(item).note(element);
}

/** Finds, for `keep-alive`, the offsets that scroll events do not tell of. Call the result before each change. */
export function findUnreportedScroll(stack: Stack): () => void {
  /** The items that were covered since the last frame, whose scroll events are still to come. */
  const fresh = new Set<HTMLElement>();
  return () => {
    const { keepAlive, currentItem: item } = stack;
    if (keepAlive == null || !item) return;
    // Reading every element is slow, so that is kept for those that may be unloaded in this frame.
    if (keepAlive <= 1) fresh.add(item);
    for (const other of fresh) note(other, searchIn(other)('*'));
    fresh.clear();
    if (keepAlive <= 1) return;
    // Scroll events do not leave a shadow root.
    const shadowRoots = [...rootsIn(item)].slice(1);
    note(item, [item, ...shadowRoots.flatMap((root) => [...root.querySelectorAll('*')])]);
    fresh.add(item);
    globalThis.requestAnimationFrame?.(() => fresh.delete(item));
  };
}
