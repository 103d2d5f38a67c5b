import { indexOf, statusOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { scrollOf } from '../../display/page-scroll.js';
import { roleOf } from '../../display/slots.js';
import { scrollTo } from '../../dom/members.js';
import { whenRendered } from '../../dom/ready.js';
import { isPresented, isSplit, linksOf, watchViews } from '../../dom/registry.js';
import { scrollsDown, topInScroller } from '../../dom/scrollers.js';
import { isRendered } from '../../dom/support.js';
import { isElement, pathFrom } from '../../dom/tree.js';
import type { StackHandle, StackHooks } from '../../plugins/plugin.js';
import { hasLengthForHeight, hasNoHeight } from '../../views/height.js';
import { pageOf } from '../../views/presentation.js';
import { Pins } from './pins.js';

/** Gives each entry its own offset in what scrolls around a stack, and shows it there in motion. */
export class OuterScroll implements StackHooks {
  readonly #stack: Stack;
  readonly #pages: HTMLElement;
  #before?: HTMLElement | null;
  #scroller?: Element;
  /** How far down the scroller's viewport the pages reached before the change. */
  #formerBottom = 0;
  #pins?: Pins;

  constructor({ element, root }: StackHandle) {
    this.#pages = root;
    this.#stack = element;
    watchViews(element, () => {
      if (!this.#before || element.busy) return;
      this.#unpin();
      this.#before = undefined;
    });
  }

  beforeChange(): void {
    if (!this.#stack.flow && hasLengthForHeight(this.#stack)) return;
    const item = (this.#before = this.#current);
    if (!item) return;
    const around = pathFrom(this.#stack).slice(1).filter(isElement);
    // The body's overflow is usually the document's.
    const isRoot = (node: Element) => node === document.body || node === document.documentElement;
    const found = around.find((node) => (isRoot(node) ? node.scrollTop : scrollsDown(node)));
    this.#scroller = found ?? this.#scroller ?? document.scrollingElement ?? undefined;
    if (!this.#scroller) return;
    scrollOf(item).outerOffset = this.#scroller.scrollTop;
    this.#formerBottom = this.#top + this.#pages.getBoundingClientRect().height;
  }

  afterShow(isMoving: boolean): void {
    const item = this.#current;
    const scroller = this.#scroller;
    if (!this.#before || !item || !scroller) return;
    const moving = this.#moving.map(([other]) => other);
    // Only a sheet comes or goes.
    if (item === this.#before && moving.length < 2) return;
    const present = this.#offsetOf(this.#before) ?? 0;
    const wanted = this.#offsetOf(item) ?? this.#offsetOfTop(present);
    const differs = (other: HTMLElement) => (this.#offsetOf(other) ?? wanted) !== wanted;
    const isNeeded = this.#stack.flow || [...moving, this.#before].some(differs);
    this.#unpin();
    if (
      !isNeeded ||
      !isRendered(this.#stack) ||
      !(this.#stack.flow || hasNoHeight(this.#stack, this.#pages))
    )
      return;

    linksOf(this.#stack).scrollsDocument = true;
    this.#arrive(item, wanted, isMoving);
    const reached = scroller.scrollTop;
    if (reached >= wanted - 1) return;
    // Its content is still to come.
    void whenRendered(item).then(() => {
      const isUntouched = item === this.#current && scroller.scrollTop === reached;
      if (isUntouched) this.#arrive(item, wanted, this.#stack.busy);
    });
  }

  get #current(): HTMLElement | null {
    return pageOf(this.#stack);
  }

  /** The pages that take part in the change. A sheet, or the list of a split view, has its own place. */
  get #moving(): [HTMLElement, HTMLSlotElement][] {
    const current = this.#current;
    return [...this.#pages.querySelectorAll('slot')]
      .map((slot): [HTMLElement, HTMLSlotElement] => [
        slot.assignedElements()[0] as HTMLElement,
        slot,
      ])
      .filter(
        ([item, slot]) =>
          (item === current || roleOf(slot) === 'leaving') &&
          statusOf(item) &&
          !isPresented(item) &&
          !(isSplit(this.#stack) && !indexOf(item)),
      );
  }

  #offsetOf(item: HTMLElement): number | undefined {
    return scrollOf(item).outerOffset;
  }

  get #top(): number {
    return topInScroller(this.#pages, this.#scroller!);
  }

  /** Where a new page opens. What is above the stack comes along if it is only a site's header. */
  #offsetOfTop(present: number): number {
    if (!present) return 0;
    const { scrollTop, clientHeight } = this.#scroller!;
    const top = scrollTop + this.#top;
    if (present <= top && !this.#stack.flow) return present;
    return top < clientHeight / 2 ? 0 : Math.min(top, present);
  }

  #arrive(item: HTMLElement, offset: number, isMoving: boolean) {
    const scroller = this.#scroller!;
    this.#unpin();
    scrollTo(scroller, { top: offset, behavior: 'instant' });
    if (!isMoving) return;

    const { scrollTop, clientHeight } = scroller;
    const top = this.#top;
    this.#pins = new Pins(this.#pages);
    this.#pins.holdHeight(item, Math.min(this.#formerBottom, clientHeight) - top);
    // The user, or a router that restores an offset, may scroll meanwhile.
    const follow = () =>
      scroller.scrollTop === scrollTop || this.#arrive(item, scroller.scrollTop, true);
    addEventListener('scroll', follow, { capture: true, signal: this.#pins.signal });
    for (const [other, slot] of this.#moving) {
      const shift = top + scrollTop - (other === item ? scrollTop : (this.#offsetOf(other) ?? 0));
      this.#pins.pin(slot, { top: -top, height: clientHeight }, shift);
    }
  }

  #unpin() {
    this.#pins?.release();
    this.#pins = undefined;
  }
}
