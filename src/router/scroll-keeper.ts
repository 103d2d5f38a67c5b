import type { ScrollOffsets, Stack, View } from '../api/views.js';
import { scrollOf } from '../display/page-scroll.js';
import { whenRendered } from '../dom/ready.js';
import { linksOf } from '../dom/registry.js';
import { scrollToFragment } from '../dom/scrollers.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isInInactivePage, isView } from '../views/nesting.js';
import type { Step } from './state.js';
import type { Reading, Waypoint } from './trail.js';

/** While the user scrolls, history is written this often. */
const WRITE_GAP_MS = 400;
/** How many scrollers of one page are remembered. */
const MAX_SCROLLERS = 8;

type Position = Pick<Step, 'scroll' | 'offset' | 'fragment'>;

/** Whether the document's offset belongs to the page on show. */
export function scrollsDocument(views: readonly View[]): boolean {
  return views.some((view) => (view as Stack).flow || linksOf(view).scrollsDocument);
}

/** Notes scroll offsets in steps, and gives them, or a fragment, to pages that come back. */
export class ScrollKeeper {
  readonly #save: () => void;
  readonly #signal: AbortSignal;
  /** By step id, where to scroll a page when it is next shown. */
  readonly #due = new Map<string, () => Position>();
  /** Scrolling is repeated as a page renders, until it is sent somewhere else. */
  readonly #latest = new WeakMap<HTMLElement, () => Position>();
  #reading?: Reading;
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
      this.#due.set(id, () => ({ scroll, offset, fragment }));
  }

  /** For a move between the anchors of one page, whose last scroll may not be reported yet. */
  expectReturn(stored: Step, live: Step): void {
    this.#due.set(stored.id, () => scrolledLike(stored, live));
  }

  /** Call after every change. */
  update(reading: Reading): void {
    this.#reading = reading;
    for (const { step, item, isShown } of reading.waypoints) {
      if (!isShown || !item) continue;
      // Scroll events do not leave a shadow root. A view's own are not about a page.
      for (const root of [item.getRootNode(), !isView(item) && item.shadowRoot]) {
        if (root instanceof ShadowRoot) root.addEventListener('scroll', this.#onScroll, true);
      }
      const position = this.#due.get(step.id);
      if (this.#due.delete(step.id)) this.#scrollWhenReady(item, position!);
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
    if (!this.#reading || this.#signal.aborted) return;
    const { waypoints, views } = this.#reading;
    const shown = waypoints.filter(({ isShown }) => isShown);
    if (isElement(target)) {
      const owner = ownerOf(target, shown);
      if (!owner || isInInactivePage(target)) return;
      const scroll = scrollOf(owner.item!);
      scroll.note(target);
      const isOwn = (scroller: Element) => ownerOf(scroller, waypoints) === owner;
      owner.step.scroll = scroll.read(isOwn).slice(-MAX_SCROLLERS);
    } else if (shown.length && scrollsDocument(views)) {
      shown.at(-1)!.step.offset = scrollY;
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
function ownerOf(scroller: Element, pages: Waypoint[]): Waypoint | undefined {
  const path = pathFrom(scroller);
  return pages.findLast(({ item }) => item && path.includes(item));
}

/** The offsets of `stored`, and none for the scrollers that have moved since. */
function scrolledLike(stored: Step, live: Step): Position {
  const reset: ScrollOffsets = live.scroll?.map(([route]) => [route, 0, 0]) ?? [];
  const offset = stored.offset ?? (live.offset && 0);
  return { scroll: [...reset, ...(stored.scroll ?? [])], offset };
}
