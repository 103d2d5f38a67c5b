import { indexOf, statusOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { currentOpener } from '../../display/focus.js';
import { isUsable, type Role } from '../../display/roles.js';
import { roleOf } from '../../display/slots.js';
import { slotOf } from '../../dom/assignment.js';
import { matches } from '../../dom/members.js';
import { isPresented, watchViews } from '../../dom/registry.js';
import { scrollsDown } from '../../dom/scrollers.js';
import { STYLES } from '../../dom/search.js';
import { adoptSheet } from '../../dom/sheets.js';
import { isElement, pathFrom } from '../../dom/tree.js';
import type { StackHooks } from '../../plugins/plugin.js';
import { Arrival } from './arrival.js';
import type { Readiness } from './engines.js';
import { ReadyPage } from './ready-page.js';
import { readyStyles } from './ready.styles.js';
import { afterRest } from './rest.js';

/** How many places beneath the top are kept ready. WebKit lays a deeper page out again. */
const REACH = 2;

/** `scrollIntoView()` in a ready page would scroll what is around the stack, and so the current page. */
function isInScroller(stack: Stack): boolean {
  const { scrollHeight, clientHeight } = stack.ownerDocument.documentElement;
  // A document with no more to scroll than its margins does not count.
  return scrollHeight > clientHeight * 1.1 || pathFrom(stack).filter(isElement).some(scrollsDown);
}

/** Decides which of a stack's covered pages are ready, and sees them back in. */
export class ReadyPages implements StackHooks {
  readonly #stack: Stack;
  readonly #readiness: Readiness;
  /** In the order in which they were made ready. */
  readonly #pages = new Map<HTMLElement, ReadyPage>();
  /** The items that are painted now, and so can be made ready at little cost. */
  readonly #inSight = new WeakSet<HTMLElement>();
  /** The items that have been given up since they were last seen. */
  readonly #restless = new WeakSet<HTMLElement>();
  /** The items that were left by keyboard or from a field. They get focus back at once. */
  readonly #inUse = new WeakSet<HTMLElement>();
  #arrival?: Arrival;
  #callOff?: () => void;

  constructor(stack: Stack, readiness: Readiness) {
    this.#readiness = readiness;
    this.#stack = stack;
    watchViews(stack, () => this.#update());
    stack.addEventListener('removed', (event) => this.#letGo(event.item), true);
  }

  beforeChange(): void {
    this.#finishArrival();
    const { currentItem } = this.#stack;
    if (!currentItem) return;
    const isInUse = matches(currentOpener(currentItem), ':focus-visible');
    this.#inUse[isInUse ? 'add' : 'delete'](currentItem);
  }

  onRole(item: HTMLElement, role: Role): void {
    const isInvisible = this.#readiness === 'invisible';
    if (role === 'covered') {
      if (this.#inSight.delete(item) && isInvisible) this.#keep(item);
    } else {
      this.#inSight.add(item);
      this.#restless.delete(item);
      // An inert page stays so through a swipe, and at the start of a pop.
      if (isInvisible || role === 'beneath' || role === 'beside') this.#letGo(item);
    }
    this.#pages.get(item)?.followRole();
  }

  afterShow(isMoving: boolean): void {
    for (const { item, slot } of this.#pages.values()) {
      if (!isUsable(roleOf(slot))) continue;
      if (!isMoving || this.#inUse.has(item)) this.#letGo(item);
      else this.#arrival = new Arrival(item, () => this.#letGo(item));
    }
  }

  defersFocus(moveFocus: () => void): boolean {
    return !!(this.#arrival && (this.#arrival.moveFocus = moveFocus));
  }

  #update() {
    this.#callOff?.();
    if (this.#stack.busy) return;
    this.#finishArrival();
    if (this.#stack.depth > 1 && this.#stack.isConnected)
      this.#callOff = afterRest(() => this.#review());
    else for (const item of this.#pages.keys()) this.#letGo(item);
  }

  /** Hiding a page, or laying one out again, takes a long frame. So this does one at a time. */
  #review() {
    const stack = this.#stack;
    const isOff = isInScroller(stack);
    const spent = [...this.#pages.keys()].find((item) => isOff || !this.#isInReach(item));
    const next = !isOff && stack.get(stack.depth - 2);
    if (spent) this.#letGo(spent);
    else if (next && statusOf(stack.currentItem) === 'active') this.#keep(next);
    if (spent) this.#update();
  }

  #isInReach(item: HTMLElement): boolean {
    const { depth, flow } = this.#stack;
    return !flow && indexOf(item) >= depth - 1 - REACH && !isPresented(item);
  }

  #keep(item: HTMLElement) {
    const slot = slotOf(item);
    // A DOM for unit tests paints nothing.
    if (!slot?.getAnimations || roleOf(slot) !== 'covered') return;
    if (this.#pages.has(item) || this.#restless.has(item) || !this.#isInReach(item)) return;
    // Its styles are off, so it is laid out again anyway.
    if (item.querySelector(STYLES)) return;
    const giveUp = () => {
      this.#restless.add(item);
      this.#letGo(item);
    };
    // A run of pushes leaves no time to rest.
    if (this.#pages.size > REACH) this.#letGo([...this.#pages.keys()][0]!);
    adoptSheet(this.#stack, readyStyles.styleSheet);
    this.#pages.set(item, new ReadyPage(item, slot, this.#readiness, giveUp));
  }

  #letGo(item: HTMLElement) {
    this.#pages.get(item)?.end();
    this.#pages.delete(item);
  }

  #finishArrival() {
    const arrival = this.#arrival;
    this.#arrival = undefined;
    arrival?.finish();
  }
}
