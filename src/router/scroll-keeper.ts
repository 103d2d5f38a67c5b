import { DETENT_ATTRIBUTE, DETENTS_ATTRIBUTE } from '../api/attributes.js';
import type { ItemEvent } from '../api/events.js';
import type { ScrollOffsets, Stack, View } from '../api/views.js';
import { scrollOf } from '../display/page-scroll.js';
import { roleOf } from '../display/slot-names.js';
import { whenRendered } from '../dom/ready.js';
import { linksOf } from '../dom/registry.js';
import { scrollToFragment } from '../dom/scrollers.js';
import { isRendered } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isInInactivePage, isView } from '../views/nesting.js';
import { amend, type StepRecord } from './records.js';
import type { Page, ViewsSnapshot } from './snapshot.js';
import type { Step } from './state.js';

/** While the user scrolls, history is written this often. */
const WRITE_GAP_MS = 400;
/** How many scrollers of one page are remembered. */
const MAX_SCROLLERS = 8;

type Position = Pick<Step, 'scroll' | 'offset' | 'fragment' | 'detent'>;

/** Whether `page` is on show, or painted beside or beneath the one that is. */
function isOnScreen({ isShown, item }: Page): boolean {
  const slot = item?.assignedSlot;
  return isShown || (!!slot && /beside|beneath/.test(roleOf(slot)) && isRendered(slot));
}

/** Whether the document's offset belongs to the page on show. */
export function scrollsDocument(views: readonly View[]): boolean {
  return views.some((view) => (view as Stack).flow || linksOf(view).scrollsDocument);
}

/** The browser would restore the offset that the document had when the entry was left. */
export function takeScrollRestoration({ views }: ViewsSnapshot): void {
  if (scrollsDocument(views) && history.scrollRestoration === 'auto')
    history.scrollRestoration = 'manual';
}

/** Copies scroll offsets and detents into steps, and gives them, or a fragment, to pages that come back. */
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
    addEventListener('detentchange', this.#onDetentChange, { capture: true, signal });
    signal.addEventListener('abort', () => this.#setUnsaved(false));
  }

  expect({ id, scroll, offset, fragment, detent }: Step): void {
    if (scroll || fragment || (offset ?? detent) !== undefined)
      this.#expected.set(id, () => ({ scroll, offset, fragment, detent }));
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
    for (const { step, item, isShown } of snapshot.pages.filter(isOnScreen)) {
      if (!item) continue;
      // Scroll events do not leave a shadow root. A view's own are not about a page.
      for (const root of [item.getRootNode(), !isView(item) && item.shadowRoot]) {
        if (root instanceof ShadowRoot) root.addEventListener('scroll', this.#onScroll, true);
      }
      const position = this.#expected.get(step.id);
      if (!position) continue;
      this.#expected.delete(step.id);
      if (isShown) this.#scrollWhenReady(item, position, () => !isInInactivePage(item));
      else this.#scrollBehind(item, step, position());
    }
  }

  readonly flush = (): void => {
    if (!this.#isUnsaved) return;
    this.#setUnsaved(false);
    this.#save();
  };

  /** The document's offset, and a fragment, wait until the page is the current one. */
  #scrollBehind(item: HTMLElement, step: Step, { scroll, detent, offset, fragment }: Position) {
    if (scroll || detent !== undefined)
      this.#scrollWhenReady(
        item,
        () => ({ scroll, detent }),
        () => isRendered(item),
      );
    this.expect({
      id: step.id,
      level: step.level,
      offset,
      fragment: scroll ? undefined : fragment,
    });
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
    const { pages, views } = this.#snapshot;
    const shown = pages.filter(({ isShown }) => isShown);
    if (isElement(target)) {
      const owner = ownerOf(target, pages.filter(isOnScreen));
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
    this.#saveSoon();
  };

  readonly #onDetentChange = (event: Event) => {
    const { item, detent } = event as ItemEvent & { detent: number };
    const page = this.#snapshot?.pages.find((page) => page.item === item);
    if (!page) return;
    amend(page.record, { detent });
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
function ownerOf(scroller: Element, pages: Page[]): Page | undefined {
  const path = pathFrom(scroller);
  return pages.findLast(({ item }) => item && path.includes(item));
}
