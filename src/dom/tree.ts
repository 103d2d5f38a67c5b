/** Finding one's way in the DOM, through slots and shadow roots. */
import { tagOf } from './registry.js';

export interface View extends HTMLElement {
  readonly currentItem: HTMLElement | null;
}

export function isElement(value: unknown): value is HTMLElement {
  // Not `instanceof`, which fails for an element of another frame.
  return (value as Node | null)?.nodeType === 1;
}

export function isView(node: unknown): node is View {
  return /^(stack|swipe|switch)-view$/.test(tagOf(node));
}

/** `node` and all that is around it, nearest first. */
export function pathFrom(node: Node | null): Node[] {
  const path: Node[] = [];
  while (node) {
    path.push(node);
    const parent: Node | null = node instanceof ShadowRoot ? node.host : node.parentNode;
    // A view's own slots are of no interest, and asking for one makes the browser assign them all.
    node = (!isView(parent) && (node as Element).assignedSlot) || parent;
  }
  return path;
}

/** Looks an id up in the tree of `from`, then in the document. */
export function findById(from: Element, id: string): HTMLElement | null {
  const root = from.getRootNode() as ParentNode;
  return id ? (root.querySelector(`#${CSS.escape(id)}`) ?? document.getElementById(id)) : null;
}
