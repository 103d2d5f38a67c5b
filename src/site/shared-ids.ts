import { idOf } from '../dom/members.js';
import { isView } from '../views/nesting.js';

/** Makes an id that several pages have mean the current page's element. The others go without it. */
export class SharedIds {
  readonly #withheld = new WeakMap<Element, Map<Element, string>>();

  /** Gives each of `pages` all of its ids again. */
  giveBack(pages: Element[]): void {
    for (const page of pages) {
      for (const [element, id] of this.#withheld.get(page) ?? [])
        if (!element.hasAttribute('id')) element.setAttribute('id', id);
      this.#withheld.delete(page);
    }
  }

  /** Takes from `others` the ids that `current` has. */
  withhold(current: Element, others: Element[]): void {
    // The router knows a nested view by its id.
    const holdersIn = (page: Element) =>
      [page, ...page.querySelectorAll('[id]')].filter(
        (element) => idOf(element) && !isView(element),
      );
    const wanted = new Set(others.length ? holdersIn(current).map(idOf) : []);
    for (const page of wanted.size ? others : []) {
      const withheld = this.#withheld.get(page) ?? new Map<Element, string>();
      this.#withheld.set(page, withheld);
      for (const element of holdersIn(page)) {
        if (!wanted.has(idOf(element))) continue;
        withheld.set(element, idOf(element)!);
        element.removeAttribute('id');
      }
    }
  }
}
