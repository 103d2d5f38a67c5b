import { DETENT_ATTRIBUTE, indexOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { setAttribute } from '../../dom/members.js';
import { texts } from '../../plugins/installed.js';
import { listenForSheetDrags, type Draggable } from './drags.js';
import { DetentChangeEvent } from './events.js';
import { SheetHeight } from './height.js';
import { detentOf, detentsOf, modalFromOf } from './settings.js';

/** Below this share of its lowest detent, a sheet that is let go closes. */
const CLOSING_SHARE = 0.75;
/** An app's router takes a moment to agree, in which the sheet should not bounce. */
const BACK_DELAY_MS = 80;

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

export interface SheetParts {
  stack: Stack;
  item: HTMLElement;
  panel: HTMLElement;
  backdrop: HTMLElement;
  /** Called when it may have become modal, or stopped being so. */
  onModality(): void;
}

/** What makes a frame a sheet: its detents, its handle, and being dragged. */
export class Sheet implements Draggable {
  readonly height: SheetHeight;
  readonly #parts: SheetParts;
  readonly #handle = document.createElement('div');
  #detents: string[] = [];
  #index = 0;
  #modalFrom = 0;
  /** Whether it has been on screen since it was reset. Until then it need not glide. */
  #wasPainted = false;

  constructor(parts: SheetParts) {
    const { item, panel, backdrop } = (this.#parts = parts);
    const handle = this.#handle;
    this.height = new SheetHeight(item, panel, backdrop);
    handle.setAttribute('part', 'handle');
    handle.tabIndex = 0;
    handle.addEventListener('click', () => this.#onHandleClick());
    handle.addEventListener('keydown', (event) => this.#onHandleKey(event));
    panel.prepend(handle);
    listenForSheetDrags(panel, handle, this);
  }

  /** Puts it at the detent that its item names, at once. */
  reset(): void {
    this.#read();
    this.height.restAt(this.#detents, this.#index);
    this.#wasPainted = false;
    globalThis.requestAnimationFrame?.(() => (this.#wasPainted = true));
  }

  /** Follows its item's attributes. */
  update(delay?: number): void {
    const { stack: view, item } = this.#parts;
    const [formerDetents, formerIndex, formerFrom] = [this.#detents, this.#index, this.#modalFrom];
    this.#read();
    const isSame = formerIndex === this.#index && formerDetents.join() === this.#detents.join();
    if (delay !== undefined || (!isSame && this.#wasPainted))
      this.height.settleAt(this.#detents, this.#index, delay);
    else if (!isSame) this.height.restAt(this.#detents, this.#index);
    const wasModal = formerIndex >= formerFrom;
    if (formerFrom !== this.#modalFrom || wasModal !== this.#index >= this.#modalFrom)
      this.#parts.onModality();
    if (formerIndex === this.#index) return;
    item.dispatchEvent(new DetentChangeEvent({ item, index: indexOf(item), view }, this.#index));
  }

  canRise(): boolean {
    const { shown = this.#parts.panel.offsetHeight } = this.height;
    return this.height.measure().some((stop) => stop > shown);
  }

  grab(): boolean {
    const { stack, item, panel } = this.#parts;
    if (stack.currentItem !== item) return false;
    // It may still be on its way in.
    const { f: lag } = new DOMMatrix(getComputedStyle(panel).transform);
    stack.completeTransition();
    if (stack.currentItem !== item) return false;
    this.height.loosen();
    this.height.show(this.height.shown! - lag);
    return (this.height.isHeld = true);
  }

  moveBy(distance: number): number {
    const { height } = this;
    if (!height.isHeld) return 0;
    const wanted = height.shown! - distance;
    height.show(this.#modalFrom ? Math.max(wanted, Math.min(...height.stops)) : wanted);
    return Math.max(wanted - height.shown!, 0);
  }

  release(flick: number, isCancelled: boolean): void {
    const { isHeld, stops, shown = 0 } = this.height;
    if (!isHeld) return;
    if (isCancelled) return this.update(0);
    const ahead = stops.filter((stop) => (stop - shown) * flick <= 0);
    const closes = flick ? flick > 0 && !ahead.length : shown < Math.min(...stops) * CLOSING_SHARE;
    if (closes && !this.#modalFrom) return this.#close();
    const [nearest] = (ahead.length ? ahead : stops).toSorted(
      (a, b) => Math.abs(a - shown) - Math.abs(b - shown),
    );
    this.#goTo(stops[this.#index] === nearest ? this.#index : stops.indexOf(nearest!));
  }

  #read() {
    const { stack, item } = this.#parts;
    const detents = (this.#detents = detentsOf(item, stack));
    const index = (this.#index = detentOf(item, stack, detents.length));
    this.#modalFrom = modalFromOf(item, stack);
    if (item.getAttribute(DETENT_ATTRIBUTE) !== `${index}`)
      item.setAttribute(DETENT_ATTRIBUTE, `${index}`);
    const isSlider = detents.length > 1;
    const slider = {
      'aria-orientation': 'vertical',
      'aria-valuemin': 1,
      'aria-valuemax': detents.length,
      'aria-valuenow': index + 1,
    };
    for (const [name, value] of Object.entries(slider))
      setAttribute(this.#handle, name, isSlider ? `${value}` : null);
    this.#handle.setAttribute('role', isSlider ? 'slider' : 'button');
    this.#handle.setAttribute(
      'aria-label',
      isSlider ? (texts.resize ?? 'Height') : (texts.close ?? 'Close'),
    );
  }

  #goTo(index: number) {
    this.#parts.item.setAttribute(DETENT_ATTRIBUTE, `${index}`);
    this.update(0);
  }

  /** Unless the pop comes at once, the sheet springs back, so that a guard can use it. */
  #close() {
    const { stack, item } = this.#parts;
    void stack.back();
    if (stack.currentItem === item) this.update(BACK_DELAY_MS);
  }

  #onHandleClick() {
    const { length } = this.#detents;
    if (this.#parts.stack.busy) return;
    if (length > 1) this.#goTo((this.#index + 1) % length);
    else void this.#parts.stack.back();
  }

  #onHandleKey(event: KeyboardEvent) {
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      return this.#onHandleClick();
    }
    const step = KEY_STEPS[event.key];
    if (!step || this.#detents.length < 2 || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const stops = this.height.measure();
    const lowestFirst = [...stops.keys()].sort((a, b) => stops[a]! - stops[b]!);
    const position = Math.min(
      Math.max(lowestFirst.indexOf(this.#index) + step, 0),
      stops.length - 1,
    );
    this.#goTo(lowestFirst[position]!);
  }
}
