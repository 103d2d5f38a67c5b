import { holdInert } from '../../dom/inert.js';
import { linksOf } from '../../dom/registry.js';

/** Keeps a changing set of other people's elements inert. */
export class Inertness {
  /** Each with the way to let it go. */
  readonly #held = new Map<HTMLElement, () => void>();
  #guard?: AbortController;

  set(elements: HTMLElement[]): void {
    this.#guard?.abort();
    const wanted = new Set(elements);
    for (const [element, letGo] of this.#held) {
      if (wanted.has(element)) continue;
      this.#held.delete(element);
      letGo();
    }
    for (const element of wanted) {
      if (this.#held.has(element)) element.toggleAttribute('inert', true);
      else this.#held.set(element, holdInert(element));
    }
  }

  /**
   * Lets go while a library's modal may be open. That may have noted our `inert` as the app's, and
   * would put it back for good when it closes. So until the user acts again, it is taken off again.
   */
  releaseUnderModal(): void {
    const held = [...this.#held.keys()];
    this.set([]);
    const released = held.filter((element) => !element.hasAttribute('inert'));
    const { signal } = (this.#guard = new AbortController());
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        if (!linksOf(target).inertHolds) (target as Element).removeAttribute('inert');
    });
    for (const element of released) observer.observe(element, { attributeFilter: ['inert'] });
    signal.addEventListener('abort', () => observer.disconnect());
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, () => this.#guard!.abort(), { capture: true, signal });
  }
}
