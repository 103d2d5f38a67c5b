import { contains } from '../dom/members.js';
import type { PageHandle } from './page-handle.js';

/** Sees to it that only an outlet's current page acts on the document: its title, and its portals. */
export class CurrentPage {
  readonly #handles: ReadonlyMap<number, PageHandle>;
  readonly #titles = new WeakMap<PageHandle, string>();
  #current?: PageHandle;
  /** The address at which the current page was last marked. */
  #href?: string;

  constructor(handles: ReadonlyMap<number, PageHandle>) {
    this.#handles = handles;
  }

  /** Call before the page's own effects run. */
  mark(current: PageHandle | undefined): void {
    const former = this.#current;
    this.#current = current;
    this.#href = globalThis.location?.href;
    if (current === former) return;
    former?.setCurrent(false);
    current?.setCurrent(true);
    if (!current || !globalThis.document) return;
    // If the title has changed since, the app has set it for this navigation.
    const isUntouched = !former || document.title === this.#titles.get(former);
    if (isUntouched && this.#titles.has(current)) document.title = this.#titles.get(current)!;
    this.#titles.set(current, document.title);
  }

  /** Call after every change of the stack. */
  readonly updatePortals = (): void => {
    for (const handle of this.#handles.values()) handle.updatePortals();
  };

  watch(stack: Element, signal: AbortSignal): void {
    const titles = new MutationObserver(() => {
      if (this.#current && location.href === this.#href)
        this.#titles.set(this.#current, document.title);
    });
    titles.observe(document.head, { subtree: true, childList: true, characterData: true });

    // A covered page goes on rendering. A modal that was there all along shows by its lock on <body>.
    const additions = new MutationObserver((records) => {
      const isOutside = ({ target, addedNodes }: MutationRecord) =>
        target === document.body || (addedNodes.length > 0 && !contains(stack, target));
      if (records.some(isOutside))
        for (const handle of this.#handles.values()) handle.updatePortals(true);
    });
    additions.observe(document.body, { subtree: true, childList: true });
    const locks = new MutationObserver(() =>
      this.#handles.forEach((handle) => handle.updatePortals(true)),
    );
    locks.observe(document.body, { attributes: true });
    signal.addEventListener('abort', () => {
      for (const observer of [titles, additions, locks]) observer.disconnect();
    });
  }
}
