/** The store of scroll offsets. Browsers forget them when an element is detached, so they are noted as they change. */
import type { ScrollOffsets } from '../api/views.js';
import { shared } from '../dom/copies.js';
import { childrenOf, scrollTo } from '../dom/members.js';
import { whenRendered } from '../dom/ready.js';
import { isElement } from '../dom/tree.js';

const store = shared('scroll', new WeakMap<Element, PageScroll>());

/** Where `item` is scrolled. From now on, that is noted. */
export function scrollOf(item: Element): PageScroll {
  return store.get(item) ?? new PageScroll().attach(item);
}

/** Where one page is scrolled. It outlives an item that is unloaded and made again. */
export class PageScroll {
  /** The offset of what scrolls around the stack, when the page was last on show. */
  outerOffset?: number;
  #item?: Element;
  /** The last one is the one that moved last. */
  readonly #scrollers = new Map<Element, [left: number, top: number]>();
  #saved?: ScrollOffsets;

  attach(item: Element): this {
    store.get(item)?.detach();
    store.set((this.#item = item), this);
    this.#listen('addEventListener');
    return this;
  }

  /** Keeps the offsets for the next item, and lets go of every element. */
  detach(): void {
    this.save();
    this.#listen('removeEventListener');
    store.delete(this.#item!);
    this.#item = undefined;
  }

  note(scroller: Element): void {
    const scrollers = this.#scrollers;
    for (const known of scrollers.keys()) if (!known.isConnected) scrollers.delete(known);
    // A hidden scroller reads 0.
    if (!scroller.clientHeight) return;
    scrollers.delete(scroller);
    scrollers.set(scroller, [scroller.scrollLeft, scroller.scrollTop]);
  }

  /** The offsets, in a form that also fits a new item from the same source. */
  read(counts: (scroller: Element) => boolean = () => true): ScrollOffsets {
    return [...this.#scrollers]
      .filter(([scroller]) => counts(scroller))
      .map(([scroller, offsets]) => [routeTo(this.#item!, scroller), ...offsets]);
  }

  /** Scrolls the item to `offsets`: by default, to where it was before it was moved. */
  restore(offsets = this.read()): void {
    for (const [route, left, top] of offsets) {
      let node: Node | null | undefined = this.#item;
      for (const step of route) {
        node = step < 0 ? (node as Element)?.shadowRoot : childrenOf(node)[step];
      }
      if (isElement(node)) scrollTo(node, { left, top, behavior: 'instant' });
    }
  }

  /** Call before the item's content goes. */
  save(): void {
    this.#saved ??= this.read();
    this.#scrollers.clear();
  }

  /** Scrolls content that was made again to the offsets that were saved. It has to be showing. */
  resume(): void {
    const saved = this.#saved;
    this.#saved = undefined;
    if (!saved?.length) return;
    this.restore(saved);
    if ('updateComplete' in this.#item!)
      void whenRendered(this.#item).then(() => this.restore(saved));
  }

  #listen(method: 'addEventListener' | 'removeEventListener') {
    // Scroll events do not leave a shadow root.
    for (const root of [this.#item, this.#item?.shadowRoot])
      root?.[method]('scroll', this.#onScroll, true);
  }

  readonly #onScroll = ({ target }: Event) => this.note(target as Element);
}

function routeTo(item: Element, scroller: Element): number[] {
  const route: number[] = [];
  for (let node: Node | undefined = scroller; node && node !== item;) {
    const parent: Node | null = node.parentNode;
    route.unshift(childrenOf(parent).indexOf(node as HTMLElement));
    node = parent ?? (node instanceof ShadowRoot ? node.host : undefined);
  }
  return route;
}
