import { DETENT_ATTRIBUTE, DETENTS_ATTRIBUTE } from '../api/attributes.js';
import type { ItemEvent } from '../api/events.js';
import type { ScrollOffsets, Stack, View } from '../api/views.js';
import { scrollOf } from '../display/page-scroll.js';
import { roleOf } from '../display/slots.js';
import { slotOf } from '../dom/assignment.js';
import { whenRendered } from '../dom/ready.js';
import { isPresented, linksOf } from '../dom/registry.js';
import { scrollToFragment } from '../dom/scrollers.js';
import { isRendered } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isInInactivePage, isView } from '../views/nesting.js';
import type { LoadedPage, Snapshot } from './read-views.js';
import { amend } from './records.js';
import type { Step } from './state.js';
import type { Page, Position } from './tree.js';

/** While the user scrolls, history is written this often. */
const WRITE_GAP_MS = 400;
/** How many scrollers of one page are remembered. */
const MAX_SCROLLERS = 8;

/** Whether `page` is on show, or painted beside or beneath the one that is. */
function isOnScreen({ isShown, item }: LoadedPage): boolean {
  const slot = slotOf(item);
  return isShown || (!!slot && /beside|beneath/.test(roleOf(slot)) && isRendered(slot));
}

/** Whether the document's offset belongs to the page on show. */
export function scrollsDocument(views: readonly View[]): boolean {
  return views.some((view) => (view as Stack).flow || linksOf(view).scrollsDocument);
}

/** The browser would restore the offset that the document had when the entry was left. */
export function takeScrollRestoration(views: readonly View[]): void {
  if (scrollsDocument(views) && history.scrollRestoration === 'auto')
    history.scrollRestoration = 'manual';
}

/** Copies scroll offsets and detents into steps, and gives them, or a fragment, to pages that come back. */
export class ScrollKeeper {
  readonly #save: () => void;
  readonly #signal: AbortSignal;
  /** Where to scroll a page when it is next shown. */
  readonly #expected = new WeakMap<Page, () => Position>();
  /** Scrolling is repeated as a page renders, until it is sent somewhere else. */
  readonly #latest = new WeakMap<HTMLElement, () => Position>();
  #snapshot?: Snapshot;
  #timer?: number;
  #isUnsaved = false;

  constructor(save: () => void, signal: AbortSignal) {
    this.#save = save;
    this.#signal = signal;
    addEventListener('scroll', this.#onScroll, { capture: true, signal });
    addEventListener('detentchange', this.#onDetentChange, { capture: true, signal });
    signal.addEventListener('abort', () => this.#setUnsaved(false));
  }

  expect(page: Page, { scroll, offset, fragment, detent }: Position = page.step): void {
    if (scroll || fragment || (offset ?? detent) !== undefined)
      this.#expected.set(page, () => ({ scroll, offset, fragment, detent }));
  }

  /** For a move between the anchors of one page, whose last scroll may not be reported yet. */
  expectReturn(live: Page, { scroll = [], offset }: Step): void {
    this.#expected.set(live, () => {
      const reset: ScrollOffsets = live.step.scroll?.map(([route]) => [route, 0, 0]) ?? [];
      return { scroll: [...reset, ...scroll], offset: offset ?? (live.step.offset && 0) };
    });
  }

  /** Call after every change. */
  update(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    for (const { page, item, isShown } of snapshot.loaded.filter(isOnScreen)) {
      // Scroll events do not leave a shadow root. A view's own are not about a page.
      for (const root of [item.getRootNode(), !isView(item) && item.shadowRoot]) {
        if (root instanceof ShadowRoot) root.addEventListener('scroll', this.#onScroll, true);
      }
      const position = this.#expected.get(page);
      if (!position) continue;
      this.#expected.delete(page);
      if (isShown) this.#scrollWhenReady(item, position, () => !isInInactivePage(item));
      else this.#scrollBehind(item, page, position());
    }
  }

  readonly flush = (): void => {
    if (!this.#isUnsaved) return;
    this.#setUnsaved(false);
    this.#save();
  };

  /** A fragment waits until the page is the current one, and so does an offset that is not the document's yet. */
  #scrollBehind(item: HTMLElement, page: Page, { scroll, detent, offset, fragment }: Position) {
    const ownsDocument = () => ownerOfDocument(this.#snapshot!.loaded)?.item === item;
    const position = () => ({ scroll, detent, offset: ownsDocument() ? offset : undefined });
    this.#scrollWhenReady(item, position, () => isRendered(item));
    if (!ownsDocument()) this.expect(page, { offset, fragment: scroll ? undefined : fragment });
  }

  #scrollWhenReady(item: HTMLElement, position: () => Position, isWanted: () => boolean) {
    this.#latest.set(item, position);
    const apply = () => {
      if (this.#latest.get(item) !== position || !item.isConnected || !isWanted()) return;
      const { scroll, offset, fragment, detent } = position();
      // A page that is still loading has no detents yet.
      if (detent !== undefined && item.hasAttribute(DETENTS_ATTRIBUTE))
        item.setAttribute(DETENT_ATTRIBUTE, `${detent}`);
      if (scroll) scrollOf(item).restore(scroll);
      if (offset !== undefined) window.scrollTo({ top: offset, behavior: 'instant' });
      if (fragment && !scroll && offset === undefined) scrollToFragment(item, fragment);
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
    const { loaded: pages, views } = this.#snapshot;
    if (isElement(target)) {
      const owner = ownerOf(target, pages.filter(isOnScreen));
      if (!owner || isInInactivePage(target)) return;
      const scroll = scrollOf(owner.item);
      scroll.note(target);
      const isOwn = (scroller: Element) => ownerOf(scroller, pages) === owner;
      amend(owner.page, { scroll: scroll.read(isOwn).slice(-MAX_SCROLLERS) });
    } else {
      const owner = scrollsDocument(views) && ownerOfDocument(pages);
      if (!owner) return;
      amend(owner.page, { offset: scrollY });
    }
    this.#saveSoon();
  };

  readonly #onDetentChange = (event: Event) => {
    const { item, detent } = event as ItemEvent & { detent: number };
    const page = this.#snapshot?.loaded.find((loaded) => loaded.item === item)?.page;
    if (!page) return;
    amend(page, { detent });
    this.#saveSoon();
  };

  #saveSoon() {
    this.#setUnsaved(true);
    if (this.#timer === undefined) this.#saveAndRest();
  }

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
function ownerOf(scroller: Element, pages: LoadedPage[]): LoadedPage | undefined {
  const path = pathFrom(scroller);
  return pages.findLast(({ item }) => path.includes(item));
}

/** The page whose offset the document has. A sheet leaves it to the page beneath. */
function ownerOfDocument(pages: LoadedPage[]): LoadedPage | undefined {
  return pages.findLast((page) => isOnScreen(page) && !pathFrom(page.item).some(isPresented));
}
