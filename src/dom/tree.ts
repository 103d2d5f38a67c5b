/** Finding one's way in the DOM, through slots and shadow roots. */
import { tagOf } from './registry.js';

export function isElement(value: unknown): value is HTMLElement {
  // Not `instanceof`, which fails for an element of another frame.
  return (value as Node | null)?.nodeType === 1;
}

/** The window that `node` is in, which is not ours if it has been moved to another document. */
export function windowOf(node: unknown): Window {
  return (node as Node | null)?.ownerDocument?.defaultView ?? window;
}

export function hasViewTag(node: unknown): boolean {
  return /^(stack|swipe|switch)-view$/.test(tagOf(node));
}

/** `node` and all that is around it, nearest first. */
export function pathFrom(node: Node | null): Node[] {
  const path: Node[] = [];
  while (node) {
    path.push(node);
    const parent: Node | null = node instanceof ShadowRoot ? node.host : node.parentNode;
    // A view's own slots are of no interest, and asking for one makes the browser assign them all.
    node = (!hasViewTag(parent) && (node as Element).assignedSlot) || parent;
  }
  return path;
}

/** Looks an id up in the tree of `from`, then in the document. */
export function findById(from: Element, id: string): HTMLElement | null {
  const root = from.getRootNode() as HTMLElement | Document;
  // Only a document or a shadow root keeps an index of ids.
  const own = isElement(root)
    ? [...root.querySelectorAll<HTMLElement>('[id]')].find((e) => e.getAttribute('id') === id)
    : root.getElementById(id);
  return own ?? from.ownerDocument.getElementById(id);
}
