/** For one transition, takes slots out of the flow and makes each a window on its page. */
export class Pins {
  readonly #pages: HTMLElement;
  readonly #slots: HTMLSlotElement[] = [];
  readonly #life = new AbortController();

  constructor(pages: HTMLElement) {
    this.#pages = pages;
  }

  /** Aborts on release. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** Out of the flow, the pages no longer give the stack its height. It is then at least `least`. */
  holdHeight(item: HTMLElement, least: number): void {
    const pages = this.#pages;
    const { signal } = this;
    const growTo = (height: number) => {
      if (!signal.aborted) pages.style.height = `${(least = Math.max(least, height))}px`;
    };
    growTo(pages.getBoundingClientRect().height);
    // At once, so that the page can be scrolled to a fragment or an offset.
    item.addEventListener('pageload', () => growTo(item.offsetHeight), { signal });
    // Later: a change of layout during a resize is reported as an error.
    const growth =
      globalThis.ResizeObserver &&
      new ResizeObserver(() => requestAnimationFrame(() => growTo(item.offsetHeight)));
    growth?.observe(item);
    signal.addEventListener('abort', () => growth?.disconnect());
  }

  /** Puts `slot` over the viewport, whose top is measured from the stack's, with its page `shift` px down. */
  pin(slot: HTMLSlotElement, viewport: { top: number; height: number }, shift: number): void {
    // Before the stack is busy, nothing else makes this the box that they are placed in.
    this.#pages.style.position = 'relative';
    // The item inherits `top`, and the margin makes up for that on the slot itself.
    slot.style.top = `${shift}px`;
    slot.style.marginTop = `${viewport.top - shift}px`;
    slot.style.height = `${viewport.height}px`;
    slot.toggleAttribute('data-pinned', true);
    this.#slots.push(slot);
  }

  release(): void {
    this.#life.abort();
    for (const element of [this.#pages, ...this.#slots]) {
      element.removeAttribute('data-pinned');
      Object.assign(element.style, { top: '', marginTop: '', height: '', position: '' });
    }
  }
}
