import { statusOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { isUsable, type Role } from '../../display/roles.js';
import { roleOf } from '../../display/slot-names.js';
import { isPresented, watchViews } from '../../dom/registry.js';
import { adoptSheet } from '../../dom/sheets.js';
import type { StackHooks } from '../../plugins/plugin.js';
import { keptStyles } from './ready.styles.js';

/** Stands in for idle time in WebKit. */
const IDLE_MS = 100;
const LONGEST_WAIT_MS = 1000;

/** Returns how to call it off. */
function whenIdle(task: () => void): () => void {
  if (!globalThis.requestIdleCallback) return clearTimeout.bind(null, setTimeout(task, IDLE_MS));
  const request = globalThis.requestIdleCallback?.(task, { timeout: LONGEST_WAIT_MS });
  return () => globalThis.cancelIdleCallback?.(request);
}

/** Runs `task` once this many frames have been drawn. */
function afterFrames(count: number, task: () => void) {
  requestAnimationFrame(() => (count > 1 ? afterFrames(count - 1, task) : setTimeout(task)));
}

/** Keeps the page that a pop would uncover painted, out of sight and inert. */
export class ReadyPage implements StackHooks {
  readonly #stack: Stack;
  #kept?: { item: HTMLElement; slot: HTMLSlotElement };
  #callOff?: () => void;
  /** Set while the kept page is on its way in, and still inert. */
  #afterArrival?: (() => void)[];

  constructor(stack: Stack) {
    this.#stack = stack;
    watchViews(stack, () => this.#update());
  }

  beforeChange(): void {
    this.#finishArrival();
  }

  onRole(item: HTMLElement, role: Role, slot: HTMLSlotElement): void {
    if (item === this.#kept?.item && role === 'beneath' && slot === this.#kept.slot) this.#letGo();
  }

  afterShow(isMoving: boolean): void {
    const kept = this.#kept;
    if (!kept) return;
    if (!isMoving || !isUsable(roleOf(kept.slot))) {
      // Before any layout: WebKit would build its boxes again along with the new page's.
      if (kept.item !== this.#beneath) this.#letGo();
      return;
    }
    // Lifting `inert` restyles the whole page, so that waits until the motion is under way.
    const waiting = (this.#afterArrival = []);
    const finish = () => waiting === this.#afterArrival && this.#finishArrival();
    afterFrames(4, finish);
  }

  defersFocus(moveFocus: () => void): boolean {
    return !!this.#afterArrival?.push(moveFocus);
  }

  /** The page that a pop would uncover, if it is loaded. */
  get #beneath(): HTMLElement | undefined {
    const stack = this.#stack;
    const isOn = stack.keepReady && stack.depth > 1 && statusOf(stack.currentItem) !== 'inactive';
    const item = isOn ? stack.get(stack.depth - 2) : null;
    return item && !isPresented(item) ? item : undefined;
  }

  #update() {
    if (!this.#stack.keepReady && !this.#kept) return;
    this.#callOff?.();
    if (this.#stack.busy) return;
    this.#finishArrival();
    const item = this.#beneath;
    // A stack that has become split shows it again, with no change of page.
    if (item && item === this.#kept?.item && roleOf(this.#kept.slot) === 'covered') return;
    this.#letGo();
    if (item) this.#callOff = whenIdle(() => item === this.#beneath && this.#keep(item));
  }

  #keep(item: HTMLElement) {
    const slot = item.assignedSlot;
    if (!slot || roleOf(slot) !== 'covered') return;
    adoptSheet(this.#stack, keptStyles.styleSheet);
    for (const name of ['data-kept', 'inert']) slot.toggleAttribute(name, true);
    this.#kept = { item, slot };
  }

  #finishArrival() {
    const waiting = this.#afterArrival;
    if (!waiting) return;
    this.#afterArrival = undefined;
    this.#letGo();
    for (const task of waiting) task();
  }

  #letGo() {
    const slot = this.#kept?.slot;
    this.#kept = undefined;
    slot?.removeAttribute('data-kept');
    slot?.toggleAttribute('inert', roleOf(slot) === 'beneath');
  }
}
