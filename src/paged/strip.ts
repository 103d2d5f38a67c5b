import { scrollTo } from '../dom/members.js';
import type { Direction } from '../input/direction.js';
import { isRtl } from '../transitions/settings.js';
import { hasNoHeight } from '../views/height.js';
import type { PagedEntry } from './entry.js';

/** Offsets are rounded to device pixels. */
const TOLERANCE_PX = 1.5;
/** Beyond this many pages, those out of sight are not laid out, unless they give the view its height. */
const FEW_PAGES = 8;
const SLIDE_TIMING = { duration: 300, easing: 'cubic-bezier(0.25, 0.8, 0.25, 1)' };

/** Nothing tells of a change of direction, but this has a width only in left-to-right text. */
function createDirectionProbe(): HTMLElement {
  const probe = document.createElement('div');
  probe.style.cssText = 'position:absolute;padding-inline-start:1px;padding-right:0';
  return probe;
}

/** The snapping scroller that holds a swipe view's slots side by side. It counts in pages. */
export class Strip {
  readonly scroller = document.createElement('div');
  readonly #view: HTMLElement;
  readonly #root: HTMLElement;
  readonly #slots = new Map<PagedEntry, HTMLSlotElement>();
  /** While the pages slide, the scroller is at their destination already. `step` leads there. */
  #slide?: { to: number; step: number; animations: Animation[] };
  #brakeTimer?: number;
  /** The way that led to the next page when it was last scrolled from here. */
  #forward?: string;
  #near: Element[] = [];
  /** Unset until it has been measured at the view's present size. */
  #takesHeightFromPages?: boolean;

  /** `onResize` is called when the distance from one page to the next has changed, or the direction. */
  constructor(view: HTMLElement, root: HTMLElement, onResize: () => void) {
    this.#view = view;
    this.#root = root;
    this.scroller.id = 'strip';
    root.prepend(this.scroller);
    let pitch: number | undefined;
    const resized = () => {
      this.#passWritingMode();
      if (pitch !== this.pitch || this.hasTurned) onResize();
      pitch = this.pitch;
      this.#takesHeightFromPages ||= undefined;
      // Later: a change of layout during a resize is reported as an error.
      if (this.#slots.size > FEW_PAGES) requestAnimationFrame(() => this.fit());
    };
    if (!globalThis.ResizeObserver) return;
    const observer = new ResizeObserver(resized);
    observer.observe(this.scroller);
    observer.observe(root.appendChild(createDirectionProbe()), { box: 'border-box' });
  }

  get isVertical(): boolean {
    return this.scroller.classList.contains('vertical');
  }

  /** The distance from one page to the next, in px. */
  get pitch(): number {
    const { width, height, columnGap, rowGap } = getComputedStyle(this.scroller);
    const [size, gap] = this.isVertical ? [height, rowGap] : [width, columnGap];
    const pageSize = parseFloat(size) || 0;
    return pageSize + (parseFloat(gap) || 0) * (gap?.endsWith('%') ? pageSize / 100 : 1);
  }

  /** Undefined while the strip has no size. */
  get position(): number | undefined {
    const { scroller, pitch } = this;
    if (!pitch || !scroller.clientWidth) return undefined;
    if (this.#slide) {
      const { to, step, animations } = this.#slide;
      return to - step * (1 - (animations[0]!.effect!.getComputedTiming().progress ?? 1));
    }
    const offset = Math.abs(this.isVertical ? scroller.scrollTop : scroller.scrollLeft);
    const nearest = Math.round(offset / pitch);
    return Math.abs(offset - nearest * pitch) < TOLERANCE_PX ? nearest : offset / pitch;
  }

  /** Whether the text's direction has changed since, which makes a browser scroll it. */
  get hasTurned(): boolean {
    return !!this.#forward && this.#forward !== this.directionOf(1).join();
  }

  get isSliding(): boolean {
    return !!this.#slide;
  }

  /** The way that a finger moves to take `step`. */
  directionOf(step: number): Direction {
    return this.isVertical ? [0, -step] : [isRtl(this.scroller) ? step : -step, 0];
  }

  scrollTo(position: number, behavior: ScrollBehavior = 'instant'): void {
    if (behavior === 'smooth') this.catchSlide();
    else this.prepareAround(position);
    for (const animation of this.#slide?.animations ?? []) animation.cancel();
    this.#slide = undefined;
    this.#setOffset(position, behavior);
  }

  /**
   * Goes to a page that is at most one away by an animation, where a smooth scroll would take the main
   * thread on every frame. Snapping has to be off, since it follows what is animated.
   */
  slide(to: number, step: number, onEnd: () => void): void {
    this.scrollTo(to);
    const [x, y] = this.directionOf(-step * this.pitch);
    const keyframes = { transform: [`translate(${x}px, ${y}px)`, 'none'] };
    const animations = [to, to - Math.sign(step)].flatMap(
      (place) => this.scroller.children[place]?.animate(keyframes, SLIDE_TIMING) ?? [],
    );
    animations[0]!.onfinish = () => this.#slide?.animations === animations && onEnd();
    this.#slide = { to, step, animations };
  }

  /** Undoes any scroll that has come during a slide. */
  holdSlide(): void {
    this.#setOffset(this.#slide!.to, 'instant');
  }

  /** Turns a slide into the offset that it has reached. */
  catchSlide(): void {
    if (this.#slide) this.scrollTo(this.position ?? 0);
  }

  /** While it is free it does not snap, and can be put between two pages. */
  get isFree(): boolean {
    return this.scroller.classList.contains('free');
  }

  set isFree(isFree: boolean) {
    this.scroller.classList.toggle('free', isFree);
  }

  get isBraking(): boolean {
    return this.#brakeTimer !== undefined;
  }

  /** Keeps the user from scrolling it for a while, which is the only way to end the browser's fling. */
  brake(duration: number): void {
    const { classList } = this.scroller;
    classList.add('braking');
    clearTimeout(this.#brakeTimer);
    this.#brakeTimer = setTimeout(
      () => (this.#brakeTimer = void classList.remove('braking')),
      duration,
    );
  }

  slotFor(entry: PagedEntry): HTMLSlotElement {
    return this.#slots.get(entry)!;
  }

  /** The entry whose slot is at `position`. Until `arrange`, that goes by the former order. */
  entryAt(position: number): PagedEntry | undefined {
    const slot = this.scroller.children[position];
    return [...this.#slots.keys()].find((entry) => this.#slots.get(entry) === slot);
  }

  /** Call `fit` once the pages are in their slots. */
  arrange(entries: readonly PagedEntry[]): void {
    for (const [entry, slot] of this.#slots) {
      if (entry.index >= 0) continue;
      slot.remove();
      this.#slots.delete(entry);
    }
    let next = this.scroller.firstChild;
    for (const entry of entries) {
      const slot = this.#slots.get(entry) ?? document.createElement('slot');
      this.#slots.set(entry, slot);
      // One that has moved further on is passed over, so that the rest need not move.
      if (slot === next || slot === next?.nextSibling) next = slot.nextSibling;
      else this.scroller.insertBefore(slot, next);
    }
  }

  /** Decides whether the pages that are far from sight can go without layout. */
  fit(): void {
    const { classList } = this.scroller;
    // Before measuring, which would otherwise lay them all out.
    const skips = classList.toggle(
      'long',
      this.#slots.size > FEW_PAGES && !this.#takesHeightFromPages,
    );
    if (skips && (this.#takesHeightFromPages ??= hasNoHeight(this.#view, this.#root)))
      classList.remove('long');
    this.#passWritingMode();
  }

  /** Has the pages at `position`, and one more on each side, laid out and painted. */
  prepareAround(position: number): void {
    const slots = this.scroller.children;
    const near = [
      Math.floor(position) - 1,
      Math.floor(position),
      Math.ceil(position),
      Math.ceil(position) + 1,
    ].flatMap((place) => slots[place] ?? []);
    for (const slot of [...this.#near, ...near])
      slot.toggleAttribute('data-near', near.includes(slot));
    this.#near = near;
  }

  #passWritingMode() {
    const { writingMode } = getComputedStyle(this.#view);
    this.scroller.style.setProperty('--_stack-writing-mode', writingMode);
  }

  #setOffset(position: number, behavior: ScrollBehavior) {
    const [left, top] = this.directionOf(-position * this.pitch);
    this.#forward = this.directionOf(1).join();
    // One axis alone: WebKit may skip a scroll to (0, 0) that its own snapping has made necessary.
    scrollTo(this.scroller, this.isVertical ? { top, behavior } : { left, behavior });
  }
}
