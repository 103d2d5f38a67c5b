import { linksOf } from './registry.js';

/** Makes someone else's element inert until every hold is let go, and then leaves it as it was found. */
export function holdInert(element: HTMLElement): () => void {
  const links = linksOf(element);
  const holds = (links.inertHolds ??= { count: 0, wasInert: element.hasAttribute('inert') });
  holds.count++;
  element.toggleAttribute('inert', true);
  return () => {
    if (--holds.count) return;
    links.inertHolds = undefined;
    if (!holds.wasInert) element.removeAttribute('inert');
  };
}
