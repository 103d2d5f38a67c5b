import { withAttribute } from '../../api/attributes.js';
import { searchIn } from '../../dom/search.js';
import { pathFrom } from '../../dom/tree.js';
import { placeOf, type Place } from './places.js';

const KEY = 'data-stack-shared';

/** One end of a flight. */
export interface End {
  element: HTMLElement;
  page: HTMLElement;
  place: Place;
}

export function liesIn(inner?: End, outer?: End): boolean {
  return !!inner && !!outer && pathFrom(inner.element).slice(1).includes(outer.element);
}

/** The marked elements of a page, by key. */
export function markedIn(page: HTMLElement): Map<string, HTMLElement[]> {
  const marked = new Map<string, HTMLElement[]>();
  for (const element of searchIn(page)(withAttribute(KEY))) {
    const key = element.getAttribute(KEY)!;
    if (element !== page && !marked.get(key)?.push(element)) marked.set(key, [element]);
  }
  return marked;
}

/** Of elements with one key: that nearest to `opener`, or with no opener the first in view. */
export function chooseEnd(
  elements: HTMLElement[],
  page: HTMLElement,
  opener?: Node,
): End | undefined {
  const path = pathFrom(opener ?? null);
  const around = path.slice(0, Math.max(path.indexOf(page), 0));
  const distances = elements.map((element) => {
    const shared = pathFrom(element).find((node) => around.includes(node));
    return shared ? around.indexOf(shared) : Infinity;
  });
  const least = distances.reduce((a, b) => Math.min(a, b));
  for (const element of elements.filter((_, index) => distances[index] === least)) {
    const place = placeOf(element, page);
    if (place) return { element, page, place };
  }
  return undefined;
}
