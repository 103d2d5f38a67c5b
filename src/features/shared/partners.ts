import { withAttribute } from '../../api/attributes.js';
import { addTo } from '../../dom/lists.js';
import { childrenOf, matches } from '../../dom/members.js';
import { searchIn } from '../../dom/search.js';
import { pathFrom } from '../../dom/tree.js';
import { hasNoBackground } from './likeness.js';
import { placeOf, type Place } from './places.js';

const KEY = 'data-stack-shared';

/** One end of a flight. */
export interface End {
  element: HTMLElement;
  page: HTMLElement;
  place: Place;
  /** What is in it here, but has a flight of its own. */
  apart: HTMLElement[];
}

/** The marked elements of a page, by key. */
export function markedIn(page: HTMLElement): Map<string, HTMLElement[]> {
  const marked = new Map<string, HTMLElement[]>();
  for (const element of searchIn(page)(withAttribute(KEY))) {
    const key = element.getAttribute(KEY)!;
    if (element !== page) addTo(marked, key, element);
  }
  return marked;
}

/** The picture that is all that `element` shows, as in a `<picture>` or a link around an image. */
function pictureIn(element: HTMLElement): HTMLElement | undefined {
  const style = getComputedStyle(element);
  const [only, second] = childrenOf(element).filter((child) => !matches(child, 'source'));
  const isWrapper =
    !element.shadowRoot &&
    !element.textContent.trim() &&
    hasNoBackground(style) &&
    style.borderWidth === '0px';
  if (!isWrapper || !only || second || only.hasAttribute(KEY)) return undefined;
  return matches(only, 'img,video,canvas') ? only : pictureIn(only);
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
  for (const marked of elements.filter((_, index) => distances[index] === least)) {
    // The picture may be hidden until it has loaded.
    for (const element of new Set([pictureIn(marked) ?? marked, marked])) {
      const place = placeOf(element, page);
      if (place) return { element, page, place, apart: [] };
    }
  }
  return undefined;
}
