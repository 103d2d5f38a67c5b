import type { ScrollOffsets, Stack, View } from '../api/views.js';
import { scrollOf } from '../display/page-scroll.js';
import { whenRendered } from '../dom/ready.js';
import { linksOf } from '../dom/registry.js';
import { scrollToFragment } from '../dom/scrollers.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isInInactivePage, isView } from '../views/nesting.js';
import { amend, type StepRecord } from './records.js';
import type { Page, ViewsSnapshot } from './snapshot.js';
import type { Step } from './state.js';

/** While the user scrolls, history is written this often. */
const WRITE_GAP_MS = 400;
/** How many scrollers of one page are remembered. */
const MAX_SCROLLERS = 8;

type Position = Pick<Step, 'scroll' | 'offset' | 'fragment'>;

/** Whether the document's offset belongs to the page on show. */
function scrollsDocument(views: readonly View[]): boolean {
  return views.some((view) => (view as Stack).flow || linksOf(view).scrollsDocument);
}

/** Copies scroll offsets into steps, and gives them, or a fragment, to pages that come back. */
export class ScrollKeeper {
  readonly #save: () => void;
  readonly #signal: AbortSignal;
  /** By step id, where to scroll a page when it is next shown. */
  readonly #expected = new Map<string, () => Position>();
  /** Scrolling is repeated as a page renders, until it is sent somewhere else. */
  readonly #latest = new WeakMap<HTMLElement, () => Position>();
  #snapshot?: ViewsSnapshot;
  #timer?: number;
  #isUnsaved = false;

  constructor(save: () => void, signal: AbortSignal) {
    this.#save = save;
    this.#signal = signal;
    addEventListener('scroll', this.#onScroll, { capture: true, signal });
    signal.addEventListener('abort', () => this.#setUnsaved(false));
  }

  expect({ id, scroll, offset, fragment }: Step): void {
    if (scroll || offset !== undefined || fragment)
      this.#expected.set(id, () => ({ scroll, offset, fragment }));
  }

  /** For a move between the anchors of one page, whose last scroll may not be reported yet. */
  expectReturn({ id, scroll = [], offset }: Step, live: StepRecord): void {
    this.#expected.set(id, () => {
      const reset: ScrollOffsets = live.step.scroll?.map(([route]) => [route, 0, 0]) ?? [];
      return { scroll: [...reset, ...scroll], offset: offset ?? (live.step.offset && 0) };
    });
  }

  /** Call after every change. */
  update(snapshot: ViewsSnapshot): void {
    this.#snapshot = snapshot;
    // The browser would restore the offset that the document had when the entry was left.
    if (scrollsDocument(snapshot.views) && history.scrollRestoration === 'auto')
      history.scrollRestoration = 'manual';
    for (const { step, item, isShown } of snapshot.pages) {
      if (!isShown || !item) continue;
      // Scroll events do not leave a shadow root. A view's own are not about a page.
      for (const root of [item.getRootNode(), !isView(item) && item.shadowRoot]) {
        if (root instanceof ShadowRoot) root.addEventListener('scroll', this.#onScroll, true);
      }
      const position = this.#expected.get(step.id);
      if (this.#expected.delete(step.id)) this.#scrollWhenReady(item, position!);
    }
  }

  readonly flush = (): void => {
    if (!this.#isUnsaved) return;
    this.#setUnsaved(false);
    this.#save();
  };

  #scrollWhenReady(item: HTMLElement, position: () => Position) {
    this.#latest.set(item, position);
    const apply = () => {
      if (this.#latest.get(item) !== position || !item.isConnected || isInInactivePage(item))
        return;
      const { scroll, offset, fragment } = position();
      if (scroll) scrollOf(item).restore(scroll);
      if (offset !== undefined) window.scrollTo({ top: offset, behavior: 'instant' });
      if (!scroll && offset === undefined) scrollToFragment(item, fragment!);
    };
    apply();
    void whenRendered(item).then(() => {
      apply();
      // Components in the page have rendered by then.
      requestAnimationFrame(apply);
    });
  }

  readonly #onScroll = ({ target }: Event) => {
    if (!this.#snapshot || this.#signal.aborted) return;
    const { pages, views } = this.#snapshot;
    const shown = pages.filter(({ isShown }) => isShown);
    if (isElement(target)) {
      const owner = ownerOf(target, shown);
      if (!owner || isInInactivePage(target)) return;
      const scroll = scrollOf(owner.item!);
      scroll.note(target);
      const isOwn = (scroller: Element) => ownerOf(scroller, pages) === owner;
      amend(owner.record, { scroll: scroll.read(isOwn).slice(-MAX_SCROLLERS) });
    } else if (shown.length && scrollsDocument(views)) {
      amend(shown.at(-1)!.record, { offset: scrollY });
    } else {
      return;
    }
    this.#setUnsaved(true);
    if (this.#timer === undefined) this.#saveAndRest();
  };

  #saveAndRest() {
    this.#timer = this.#isUnsaved ? setTimeout(() => this.#saveAndRest(), WRITE_GAP_MS) : undefined;
    this.flush();
  }

  #setUnsaved(isUnsaved: boolean) {
    this.#isUnsaved = isUnsaved;
    // Only for that long, since some browsers do not cache a document that listens for this.
    (isUnsaved ? addEventListener : removeEventListener)('beforeunload', this.flush);
  }
}

/** The innermost of `pages` that `scroller` is in. */
function ownerOf(scroller: Element, pages: Page[]): Page | undefined {
  const path = pathFrom(scroller);
  return pages.findLast(({ item }) => item && path.includes(item));
}
