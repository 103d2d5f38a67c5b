import type { Role } from '../display/roles.js';
import { matches } from '../dom/members.js';
import { findIn } from '../dom/search.js';
import { isElement } from '../dom/tree.js';
import { isAway, pagesAround, standings } from './standing.js';

/** Keeps what has been taken from single elements, until no page around them is away any more. */
export class Held {
  readonly #from: Role;
  readonly #undos = new WeakMap<Element, () => void>();
  readonly #byPage = new WeakMap<Element, Set<Element>>();

  constructor(from: Role) {
    this.#from = from;
  }

  has(element: Element): boolean {
    return this.#undos.has(element);
  }

  /** Of several calls for one element, the first `undo` is used. */
  add(element: Element, undo: () => void): void {
    if (!this.has(element)) this.#undos.set(element, undo);
    for (const page of pagesAround(element))
      this.#byPage.set(page, (this.#byPage.get(page) ?? new Set()).add(element));
  }

  giveBack(page: Element): void {
    const elements = this.#byPage.get(page) ?? new Set();
    for (const element of elements) {
      if (isAway(element, this.#from)) continue;
      elements.delete(element);
      const undo = this.#undos.get(element);
      this.#undos.delete(element);
      undo?.();
    }
  }

  /** The elements that match among those that the app has added or changed in pages that are away. */
  findNew<Found extends HTMLElement>(records: MutationRecord[], selector: string): Found[] {
    const targets = new Set(records.map(({ target }) => target));
    const away = new Set([...targets].filter((target) => isAway(target, this.#from)));
    return records
      .flatMap(({ type, target, addedNodes }) => {
        if (type === 'attributes')
          return away.has(target) && matches(target, selector) ? (target as Found) : [];
        const isInAway = (node: Node) =>
          away.has(target) || (standings.has(node) && isAway(node, this.#from));
        return [...addedNodes]
          .filter(isInAway)
          .filter(isElement)
          .flatMap((element) => findIn<Found>(element, selector));
      })
      .filter((element) => isAway(element, this.#from));
  }
}
