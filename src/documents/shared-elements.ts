import { valueIfOn } from '../api/attributes.js';
import { digest } from '../dom/addresses.js';

const SHARED = 'data-stack-shared';

/** An element in several pieces, as wrapped text is, would cancel the transition. */
function canFly(element: Element): boolean {
  const [box, second] = element.getClientRects();
  const isInView =
    box && box.bottom > 0 && box.right > 0 && box.top < innerHeight && box.left < innerWidth;
  // One that the site has named is the site's.
  return !!isInView && !second && getComputedStyle(element).viewTransitionName === 'none';
}

/** By the digest of their key, the elements that can fly. Of several with one key, it is the nearest to one of `links`. */
export function findShared(links: Element[]): Map<number, Element> {
  const found = new Map<number, Element>();
  // Outwards, a level at a time.
  const scopes = new Set(links);
  for (const scope of scopes) scopes.add(scope.parentElement ?? scope);
  for (const scope of scopes.add(document.documentElement)) {
    for (const element of [scope, ...scope.querySelectorAll(`[${SHARED}]`)]) {
      const key = valueIfOn(element.getAttribute(SHARED));
      if (key && !found.has(digest(key)) && canFly(element)) found.set(digest(key), element);
    }
  }
  return found;
}

export function sharedName(index: number): string {
  return `stack-shared-${index}`;
}

/** Names `element` until the result is cancelled. An animation leaves its attributes as they are. */
export function giveName(element: Element, name: string): Animation {
  return element.animate({ viewTransitionName: name }, { fill: 'both' });
}
