import { titleOf } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { activeViews, isOnTheWayBack } from '../views/nesting.js';

/** Has `document.title` follow the page on show. */
export class Titles {
  readonly #root: View;
  readonly #default = document.title;
  /** The title that was last given to the document, and the page that it came with. */
  #given?: { title: string; item?: Element | null };

  constructor(root: View) {
    this.#root = root;
  }

  update(): void {
    const root = this.#root;
    const items = activeViews(root)
      .filter((view) => isOnTheWayBack(view) || view === root)
      .map(({ currentItem }) => currentItem);
    const title = items.map(titleOf).find(Boolean) ?? this.#default;
    const [item] = items;
    // What the app has set since then stays.
    if (title === this.#given?.title && item === this.#given.item) return;
    this.#given = { title, item };
    if (document.title !== title) document.title = title;
  }

  /** Gives the document the title that it came with. */
  reset(): void {
    this.#given = undefined;
    document.title = this.#default;
  }
}
