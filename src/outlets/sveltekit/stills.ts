import { scrollOf } from '../../display/page-scroll.js';
import { matches } from '../../dom/members.js';
import { isSplit } from '../../dom/registry.js';
import { isElement } from '../../dom/tree.js';
import { createReplica } from '../../features/shared/replica.js';
import { viewOf } from '../../views/nesting.js';

/** A clone of one of these would run code, load something, or be blank. */
const isLive = (element: Element) =>
  matches(element, 'iframe,object,embed,video,audio,canvas,[is]') ||
  !!customElements.get(element.localName);

/** Copies of the children of `parent`, without the elements that start below `limit`. */
function copiesIn(parent: Node, limit: number): ChildNode[] {
  return [...parent.childNodes].flatMap((node) => {
    if (!isElement(node)) return node.cloneNode() as ChildNode;
    if (node.getBoundingClientRect().top > limit) return [];
    return isLive(node) ? (createReplica(node, []).replica ?? []) : copyOf(node, limit);
  });
}

function copyOf(element: Element, limit: number): Element {
  const copy = element.cloneNode() as Element;
  // A radio button of the copy would take the choice from one of its name in the next page.
  for (const name of ['name', 'form', 'autofocus']) copy.removeAttribute(name);
  if (matches(element, 'dialog:modal')) copy.removeAttribute('open');
  copy.append(...copiesIn(element, limit));
  if (copy instanceof HTMLSelectElement) copy.value = (element as HTMLSelectElement).value;
  return copy;
}

/** SvelteKit renders one route at a time. So a page that is left shows a still: a copy that runs nothing. */
export class Stills {
  readonly #attachers = new Map<number, (marker: Element) => () => void>();

  /** Call before the content of a page goes. */
  take(id: number, page: HTMLElement): void {
    // Laying out a long copy would delay the slide, and only the list of a split view is ever scrolled.
    const nodes = copiesIn(page, isSplit(viewOf(page)) ? Infinity : 2 * innerHeight);
    const scroll = scrollOf(page);
    scroll.note(page);
    const offsets = scroll.read();
    this.#attachers.set(id, (marker) => {
      marker.before(...nodes);
      scroll.restore(offsets);
      return () => {
        this.#attachers.delete(id);
        nodes.forEach((node) => node.remove());
      };
    });
  }

  /** Drops the stills that will never be shown, such as those of a user who has signed out. */
  keepOnly(ids: number[]): void {
    for (const id of this.#attachers.keys()) if (!ids.includes(id)) this.#attachers.delete(id);
  }

  /** Shows a page's still before the element that it is attached to. */
  attacherOf(id: number): ((marker: Element) => () => void) | undefined {
    return this.#attachers.get(id);
  }
}
