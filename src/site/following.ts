import { statusOf } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { roleOf } from '../display/slot-names.js';
import { childrenOf } from '../dom/members.js';
import { watchViews } from '../dom/registry.js';
import { pageOf } from '../views/presentation.js';
import { pinRelativeUrls } from './relative-urls.js';
import { SharedIds } from './shared-ids.js';
import { Surroundings } from './surroundings.js';

export function isPainted({ assignedSlot }: Element): boolean {
  return !!assignedSlot && roleOf(assignedSlot) !== 'covered';
}

/** Keeps the document as it would be if the current page were alone in it. */
export class Following {
  readonly surroundings: Surroundings;
  readonly #stack: Stack;
  readonly #urlOf: (page: Element) => string | undefined;
  readonly #ids = new SharedIds();
  /** What the relative addresses in the document mean. */
  #base = location.href;

  constructor(stack: Stack, urlOf: (page: Element) => string | undefined, signal: AbortSignal) {
    this.#stack = stack;
    this.#urlOf = urlOf;
    this.surroundings = new Surroundings(stack.id);
    watchViews(stack, this.update, signal);
    const onPageLoad = ({ target }: Event) => {
      const page = target as Element;
      if (page.parentNode !== stack) return;
      this.update();
      // A page that is still sliding away needs its ids for its styles, so only for the handlers.
      this.#ids.withhold(
        page,
        this.#pages.filter((other) => other !== page),
      );
      queueMicrotask(this.update);
    };
    addEventListener('pageload', onPageLoad, { capture: true, signal });
  }

  readonly update = (): void => {
    const pages = this.#pages;
    const current = pageOf(this.#stack);
    const painted = pages.filter(isPainted);
    const url = current && this.#urlOf(current);
    if (url && url !== this.#base) pinRelativeUrls(this.#base, (this.#base = url));
    this.surroundings.update(current, pages, painted);
    this.#ids.giveBack(painted);
    const top = this.#stack.currentItem;
    if (top && !this.#stack.busy)
      this.#ids.withhold(
        top,
        pages.filter((page) => !painted.includes(page)),
      );
  };

  get #pages() {
    return childrenOf(this.#stack).filter(statusOf);
  }
}
