import type { View } from '../api/views.js';
import { matches } from '../dom/members.js';
import { isElement } from '../dom/tree.js';

type Wish = [selector: string, listener: () => void];

/** One observer serves all of a connection's wishes, since each would add to the cost of a push. */
const wishesOf = new WeakMap<AbortSignal, Wish[]>();

function holds(node: Node, selector: string): boolean {
  return isElement(node) && (matches(node, selector) || !!node.querySelector(selector));
}

function startObserving(view: View, connection: AbortSignal): Wish[] {
  const wishes: Wish[] = [];
  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    for (const [selector, listener] of wishes) {
      if (added.some((node) => holds(node, selector))) listener();
    }
  });
  observer.observe(view, { subtree: true, childList: true });
  connection.addEventListener('abort', () => observer.disconnect());
  wishesOf.set(connection, wishes);
  return wishes;
}

/** Calls `listener` if an element that matches is in `view` now, and whenever more are added. */
export function whenAdded(
  view: View,
  selector: string,
  listener: () => void,
  connection: AbortSignal,
): void {
  (wishesOf.get(connection) ?? startObserving(view, connection)).push([selector, listener]);
  if (holds(view, selector)) listener();
}
