import type { ItemState } from '../display/item-state.js';
import { afterTwoFrames } from '../dom/ready.js';
import { prefersReducedMotion } from '../transitions/settings.js';
import type { PagedEntry } from './entry.js';
import type { PagedLayout, PagedSource } from './layout.js';
import { watchNativeScrolling } from './native-scrolling.js';
import { Strip } from './strip.js';

/** Scrolling that has been quiet this long is over. WebKit has no `scrollend`. */
const QUIET_MS = 150;
/** The same while the strip scrolls by itself, which can be slow to start. */
const STALLED_MS = 500;
/** How long the browser may go on scrolling after a finger has left. */
const FLING_MS = 1000;

/**
 * - `resting`: the strip is on the current page.
 * - `scrolling`: the user moves it, or a fling does, and the current index follows.
 * - `steering`: it is on its way to the current page.
 */
type Motion = 'resting' | 'scrolling' | 'steering';

/**
 * How the view takes the pages that the user scrolls to.
 * - `open`: it is offered each of them.
 * - `asking`: it is being offered one, so its change of index is not a reason to move.
 * - `refused`: it has refused one, and is offered no other until the strip is at rest.
 */
type Following = 'open' | 'asking' | 'refused';

/** Lays the pages side by side, and keeps their strip and the current index in step. */
export class SwipeLayout implements PagedLayout {
  readonly isSideBySide = true;
  readonly strip: Strip;
  /** Called when the browser is kept from scrolling, and so a finger has to be followed by `dragBy`. */
  onBrake?: () => void;
  readonly #view: PagedSource;
  #motion: Motion = 'resting';
  #following: Following = 'open';
  /** A finger or the mouse is on the strip, in any motion. */
  #isHeld = false;
  /** Set for as long as the strip may move with no user behind it. */
  #drift?: Promise<void>;
  /** The position at the last scroll event, and the way that the strip was going then. */
  #lastPosition = 0;
  #heading = 0;
  #flingEnd = 0;
  #quietTimer?: number;

  constructor(source: PagedSource) {
    this.#view = source;
    this.strip = new Strip(source.view, source.display.slots.root, () => this.realign());
    this.strip.scroller.addEventListener('scroll', () => this.#onScroll());
    watchNativeScrolling(this.strip, {
      takeOver: () => this.#yieldToUser(),
      hold: () => (this.#isHeld = true),
      lift: (flick) => {
        this.#flingEnd = performance.now() + FLING_MS;
        this.letGo(flick);
      },
    });
  }

  get busy(): boolean {
    return this.#motion !== 'resting';
  }

  /** What is in sight stays where it is, and any motion goes on from there. */
  arrange(): void {
    const { strip } = this;
    const { entries, current } = this.#view;
    strip.catchSlide();
    const position = this.busy || this.#isHeld ? strip.position : undefined;
    const inSight = position === undefined ? [] : [Math.floor(position), Math.ceil(position)];
    const staying = inSight
      .map((place) => ({ place, entry: strip.entryAt(place) }))
      .filter(({ entry }) => entry && entry.index >= 0);
    const anchor = staying.find(({ entry }) => entry === current) ?? staying[0];
    const shift = anchor ? anchor.entry!.index - anchor.place : 0;
    const isBetween = !Number.isInteger(position);
    // Even with no shift: right-to-left, Chromium snaps a page too far after an append.
    if (anchor && (isBetween || this.#isHeld)) this.strip.isFree = true;
    strip.arrange(entries);
    // Until a child has its slot, any layout takes in all of it.
    for (const entry of entries) if (!entry.isLoadable) this.#view.load(entry);
    strip.fit();
    this.#expectDrift();
    if (this.busy && !this.#isHeld) this.#brake();
    if (!anchor || !(isBetween || this.#isHeld || this.#isSteering)) return this.finish();

    if (shift) strip.scrollTo((this.#lastPosition = position! + shift));
    strip.prepareAround(position! + shift);
    if (this.#isHeld || !current) return;
    if (this.#isSteering) this.#steer();
    // Later, because the view is in the middle of this edit.
    else queueMicrotask(() => this.#motion === 'scrolling' && this.#land(this.#heading));
  }

  slotFor(entry: PagedEntry): HTMLSlotElement {
    return this.strip.slotFor(entry);
  }

  move(from: ItemState | undefined, _to: ItemState, animate: boolean): void {
    // The current page was removed in mid-swipe, and its neighbour is still in sight.
    const carriesOn = !from && this.busy;
    if (this.#following === 'asking' || (carriesOn && this.#isHeld)) return;
    if (carriesOn || (animate && !prefersReducedMotion())) this.#steer();
    else this.finish();
  }

  finish(): void {
    clearTimeout(this.#quietTimer);
    if (this.strip.position === undefined || (this.#isSteering && this.#lead)) this.#expectDrift();
    this.#motion = 'resting';
    if (this.#following === 'refused') this.#following = 'open';
    this.strip.scrollTo((this.#lastPosition = this.#view.current?.index ?? 0));
    this.strip.isFree = false;
    this.#view.display.reveal([]);
  }

  /** Puts the strip at rest on the current page, after a change of size or direction. */
  realign(): void {
    this.#view.queue.run(() => this.finish());
  }

  /** Moves the strip for a pointer that the browser does not scroll by. `letGo` ends that. */
  dragBy(pages: number): void {
    this.#isHeld = true;
    this.#motion = 'scrolling';
    this.#yieldToUser();
    this.strip.isFree = true;
    this.strip.scrollTo(Math.max((this.strip.position ?? 0) + pages, 0));
    this.#onScroll();
  }

  /** `flick` is positive towards the last page. */
  letGo(flick: number): void {
    this.#isHeld = false;
    if (this.strip.isSliding) return;
    if (this.busy && this.strip.isFree) this.#land(Math.sign(flick));
    else if (this.busy) this.#awaitQuiet();
    else this.strip.isFree = false;
  }

  get #isSteering() {
    return this.#motion === 'steering';
  }

  /** How many pages the strip is ahead of the current one; 0 when it is there. */
  get #lead() {
    const { position } = this.strip;
    const { current } = this.#view;
    return position !== undefined && current ? position - current.index : 0;
  }

  /**
   * The strip may end up off its page: Chromium moves it once more after a smooth scroll is cut short
   * or after an edit right-to-left, and no resize is reported if it is hidden for less than a frame.
   */
  #expectDrift() {
    const drift = (this.#drift = afterTwoFrames());
    void drift.then(() => {
      if (this.#drift === drift) this.#drift = undefined;
      if (!this.busy && !this.#isHeld && this.#lead) this.realign();
    });
  }

  #steer() {
    const { strip } = this;
    const lead = this.#lead;
    if (!lead) return this.finish();
    const { index } = this.#view.current!;
    this.#motion = 'steering';
    if (Math.abs(lead) <= 1 && !this.#isHeld && !document.hidden) {
      this.strip.isFree = true;
      strip.slide(index, -lead, () => this.realign());
    } else {
      strip.scrollTo(index, 'smooth');
    }
    this.#awaitQuiet();
  }

  #yieldToUser() {
    if (this.#isSteering) this.#motion = 'scrolling';
    this.strip.catchSlide();
  }

  /** Does what snapping would: goes on to the next page in `heading`, or with none to the nearest. */
  #land(heading: number) {
    const lead = this.#lead;
    const goesOn = heading ? heading === Math.sign(lead) : Math.abs(lead) > 0.5;
    if (goesOn) this.#follow(Math.sign(lead));
    if (!this.busy) return;
    this.#brake();
    this.#view.queue.run(() => this.#steer());
  }

  /** A fling would carry on towards where its page was before an edit, or past it. */
  #brake() {
    const left = this.#flingEnd - performance.now();
    if (left <= 0) return;
    this.strip.brake(left);
    this.onBrake?.();
  }

  #onScroll() {
    const view = this.#view;
    view.sync();
    if (this.strip.hasTurned && this.#lead) return this.realign();
    if (this.strip.isSliding) return this.strip.holdSlide();
    const { position = this.#lastPosition } = this.strip;
    this.#heading = Math.sign(position - this.#lastPosition) || this.#heading;
    this.#lastPosition = position;
    this.strip.prepareAround(position);
    if (this.#isHeld && this.#isSteering) this.#motion = 'scrolling';
    if (!this.#isSteering && this.#lead) {
      if ((this.#drift || this.strip.isBraking) && !this.#isHeld && !this.busy)
        return this.realign();
      this.#motion = 'scrolling';
      // One page at a time, so that each gets its say in `beforechange`.
      while (!this.#isSteering && Math.abs(this.#lead) >= 1 && this.#follow(Math.sign(this.#lead)));
      const next = view.entries[view.currentIndex + Math.sign(this.#lead)];
      if (next && !next.state) view.queue.run(() => view.load(next));
    }
    if (!this.busy) return;
    const inSight = [Math.floor(position), Math.ceil(position)];
    view.display.reveal(inSight.flatMap((place) => view.entries[place]?.state ?? []));
    if (this.#lead || this.#isHeld) this.#awaitQuiet();
    else this.realign();
  }

  /** Offers the view one step. Returns whether it took it. */
  #follow(step: number): boolean {
    const view = this.#view;
    const next = view.entries[view.currentIndex + step];
    if (this.#following === 'refused' || !next) return false;
    this.#following = 'asking';
    view.select(next.index);
    this.#following = 'open';
    // A handler may have edited the pages, or gone on to another.
    view.sync();
    if (view.current !== next && this.busy) this.#following = 'refused';
    return view.current === next;
  }

  #awaitQuiet() {
    clearTimeout(this.#quietTimer);
    const onQuiet = () => {
      this.#view.sync();
      if (this.#isHeld) return;
      if (this.#isSteering) this.realign();
      else this.#land(0);
    };
    this.#quietTimer = setTimeout(onQuiet, this.#isSteering ? STALLED_MS : QUIET_MS);
  }
}
