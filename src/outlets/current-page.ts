import type { PageHandle } from './page-handle.js';

/** Knows an outlet's current page, and gives the document the title that it had with that page. */
export class CurrentPage {
  #current?: PageHandle;
  #shown?: PageHandle;
  /** The document's title when it was last noted, and the address at which the page was marked. */
  #title?: string;
  #href?: string;

  /** Call before the page's own effects run. */
  mark(current: PageHandle | undefined): void {
    const former = this.#current;
    this.#current = current;
    this.#href = globalThis.location?.href;
    if (current === former) return;
    former?.setCurrent(false);
    current?.setCurrent(true);
  }

  /** Call once the page has been rendered. */
  show(): void {
    const [former, current] = [this.#shown, this.#current];
    this.#shown = current;
    if (!current || current === former) return;
    // If the title has changed since, the app has set it for this navigation.
    const isUntouched = !former || document.title === this.#title;
    const title = current.documentTitle ?? document.title;
    if (isUntouched && title !== document.title) document.title = title;
    this.#noteTitle();
  }

  watch(signal: AbortSignal): void {
    const titles = new MutationObserver(() => {
      if (this.#current === this.#shown && location.href === this.#href) this.#noteTitle();
    });
    titles.observe(document.head, { subtree: true, childList: true, characterData: true });
    signal.addEventListener('abort', () => titles.disconnect());
  }

  #noteTitle() {
    if (this.#current) this.#current.documentTitle = this.#title = document.title;
  }
}
