import { matches } from './members.js';
import { isElement } from './tree.js';

export const STYLES = 'style,link[rel~=stylesheet]';

export interface Search {
  /** Finds the elements of one item that match a selector, the item included. */
  <Found extends Element = HTMLElement>(selector: string): Found[];
  roots(): ParentNode[];
}

/** The elements that match in the tree of `root`, from `root` itself down. */
export function findIn<Found extends Element = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found[] {
  const found = root.querySelectorAll<Found>(selector);
  return matches(root, selector) ? [root as Found, ...found] : [...found];
}

/** `item`, the open shadow roots in it, and what is slotted into it. */
export function rootsIn(item: Element): Set<ParentNode> {
  const roots = new Set<ParentNode>([item]);
  for (const root of roots) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    // Only what is itself in a shadow tree can hold a slot that brings in more.
    const mayHaveSlots = isElement(root) && root.getRootNode() instanceof ShadowRoot;
    for (let node: Node | null = root; node; node = walker.nextNode()) {
      const { shadowRoot } = node as Element;
      if (shadowRoot) roots.add(shadowRoot);
      if (!mayHaveSlots || !(node instanceof HTMLSlotElement)) continue;
      for (const slotted of node.assignedElements()) roots.add(slotted);
    }
  }
  return roots;
}

/** Looks through all of those. It walks the item once, when it is first used. */
export function searchIn(item: Element): Search {
  let found: ParentNode[] | undefined;
  const roots = () => (found ??= [...rootsIn(item)]);
  const search = <Found extends Element>(selector: string) =>
    roots().flatMap((root) => findIn<Found>(root, selector));
  return Object.assign(search, { roots });
}
