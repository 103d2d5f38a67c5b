import {
  DETENT_ATTRIBUTE,
  DETENTS_ATTRIBUTE,
  indexOf,
  MODAL_FROM_ATTRIBUTE,
  PRESENT_ATTRIBUTE,
  statusOf,
} from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { focusedElement, mayTakeFocus } from '../../display/focus.js';
import type { Role, RoleBelow } from '../../display/roles.js';
import { roleOf } from '../../display/slots.js';
import { slotOf } from '../../dom/assignment.js';
import { setAttribute } from '../../dom/members.js';
import { isPresented, linksOf, watchViews } from '../../dom/registry.js';
import { adoptSheet } from '../../dom/sheets.js';
import { isVisible } from '../../dom/support.js';
import type { StackHandle, StackHooks } from '../../plugins/plugin.js';
import { keepStill, timingOf } from '../../transitions/amend.js';
import type { Moves, Swap } from '../../transitions/moves.js';
import { isInLeftPage } from '../../views/nesting.js';
import { pageOf } from '../../views/presentation.js';
import { Frame } from './frame.js';
import { Layers } from './layers.js';
import { presetOf } from './motion.js';
import { isModal, presentOf } from './settings.js';
import { sheetStyles } from './sheets.styles.js';

/** Keeps a frame around each of a stack's items that asks for one. */
export class Presenter implements StackHooks {
  readonly #stack: Stack;
  readonly #handle: StackHandle;
  readonly #frames = new Map<HTMLElement, Frame>();
  /** An item that is pushed again on its way out takes over from its frame's motion. */
  readonly #former = new WeakMap<HTMLElement, Frame>();
  /** The attributes that each item had as it came, of those that are set here. */
  readonly #found = new WeakMap<HTMLElement, Record<string, string | null>>();
  readonly #layers = new Layers();
  /** The page on show before the change under way. */
  #pageBefore: HTMLElement | null = null;
  /** The slot of the page beneath the frames. */
  #base?: HTMLSlotElement | null;

  constructor(handle: StackHandle) {
    const stack = (this.#stack = handle.element);
    this.#handle = handle;
    watchViews(stack, () => this.#update());
    stack.addEventListener(
      'removed',
      (event) => event.view === stack && this.#onRemoved(event.item),
      true,
    );
    stack.addEventListener(
      'detentchange',
      (event) => event.view === stack && event.stopPropagation(),
    );
    new MutationObserver((records) => records.forEach((record) => this.#onMarked(record))).observe(
      stack,
      {
        subtree: true,
        attributeFilter: [
          PRESENT_ATTRIBUTE,
          DETENTS_ATTRIBUTE,
          DETENT_ATTRIBUTE,
          MODAL_FROM_ATTRIBUTE,
        ],
      },
    );
  }

  beforeChange(): void {
    this.#pageBefore = pageOf(this.#stack);
    this.#handle.root.removeAttribute('data-still');
  }

  roleBelow(item: HTMLElement): RoleBelow {
    const kind = this.#kindOf(item);
    return (
      kind && (kind === 'full' ? 'covered' : isModal(item, this.#stack) ? 'beneath' : 'beside')
    );
  }

  onRole(item: HTMLElement, role: Role, slot: HTMLSlotElement): void {
    if (slot.style.minHeight && role !== 'leaving' && role !== 'covered') slot.style.minHeight = '';
    this.#frame(item, slot);
  }

  afterShow(isMoving: boolean): void {
    if (!this.#frames.size) return;
    const stack = this.#stack;
    const top = indexOf(stack.currentItem ?? stack);
    const isCovering = [...this.#frames.values()].some(
      ({ item, layer, slot }) =>
        layer === 'modal' && roleOf(slot) === 'leaving' && indexOf(item) <= top,
    );
    this.#layer(isMoving);
    // A dialog that closes gives focus back to its opener, but here it belongs to the new page.
    if (isCovering && !mayTakeFocus(stack)) focusedElement()?.blur();
  }

  animate(moves: Moves, { operation, exitItem, enterItem }: Swap): void {
    if (!isPresented(exitItem) && !isPresented(enterItem)) return;
    const timing = timingOf(moves);
    const before = this.#pageBefore;
    const upper = operation === 'pop' ? exitItem : enterItem !== before && enterItem;
    const frames = [...this.#frames.values()];
    const upperFrame = upper ? this.#frames.get(upper) : undefined;
    const isFull = upperFrame?.kind === 'full';
    // A full page hides the whole stack, so no page moves with it.
    const hasFullMoving = isFull || frames.some(({ kind, due }) => kind === 'full' && due);
    const travelling = upper && !upperFrame && !hasFullMoving && upper;
    for (const item of [exitItem, enterItem])
      if (item && item !== travelling) keepStill(moves, item);
    if (!timing) return;
    // Under a finger it is still the current page.
    if (isFull && operation === 'pop') upperFrame.due = 'out';
    for (const frame of frames) {
      const hasLeft = operation === 'pop' && frame.due === 'out';
      if (isFull && frame !== upperFrame && !hasLeft) frame.due = undefined;
      frame.move(moves, frame !== upperFrame && !hasLeft);
    }

    const beneath = slotOf(before);
    if (travelling) {
      // A page that a swipe uncovers along with its sheet has no layer yet.
      const uncovered = operation === 'pop' && slotOf(pageOf(this.#stack, indexOf(enterItem!)));
      if (uncovered) uncovered.style.zIndex ||= '-1';
    } else if (!hasFullMoving && beneath && roleOf(beneath) === 'leaving') {
      moves.set(before!, beneath.animate({ opacity: [1, 0] }, timing));
    } else {
      this.#handle.root.toggleAttribute('data-still', true);
    }
  }

  /** A first item has nothing to go back to, and so is a page. */
  #kindOf(item: HTMLElement): Present | undefined {
    const present = this.#handle.requestOf(item)?.present;
    if (present != null && !this.#found.has(item)) {
      this.#noteAttributes(item, PRESENT_ATTRIBUTE);
      item.setAttribute(PRESENT_ATTRIBUTE, present as string);
    }
    const kind = presentOf(item, this.#stack);
    return indexOf(item) > 0 ? kind : undefined;
  }

  #noteAttributes(item: HTMLElement, name: string) {
    this.#found.set(item, { [name]: item.getAttribute(name), ...this.#found.get(item) });
  }

  /** Gives an item the frame that it asks for, or none. */
  #frame(item: HTMLElement, slot = this.#frames.get(item)?.slot ?? slotOf(item)) {
    const kind = this.#kindOf(item);
    if (this.#frames.get(item)?.kind !== kind) this.#unframe(item);
    if (!kind || !slot || roleOf(slot) === 'covered') return;
    let frame = this.#frames.get(item) ?? this.#former.get(item);
    if (frame?.kind !== kind) frame = new Frame(this.#handle, item, kind, () => this.#update());
    adoptSheet(this.#stack, sheetStyles.styleSheet);
    this.#noteAttributes(item, DETENT_ATTRIBUTE);
    this.#frames.set(item, frame);
    this.#former.set(item, frame);
    frame.hold(slot);
    linksOf(item).slidesOut = kind === 'full' && presetOf(item, this.#handle) === 'slide';
  }

  #unframe(item: HTMLElement) {
    this.#frames.get(item)?.letGo();
    this.#frames.delete(item);
  }

  #onRemoved(item: HTMLElement) {
    this.#unframe(item);
    for (const [name, value] of Object.entries(this.#found.get(item) ?? {}))
      setAttribute(item, name, value);
    this.#found.delete(item);
  }

  #onMarked({ target, attributeName }: MutationRecord) {
    const item = target as HTMLElement;
    const frame = this.#frames.get(item);
    if (attributeName !== PRESENT_ATTRIBUTE) return frame?.sheet?.update();
    const isOnShow = item === pageOf(this.#stack) || (frame && roleOf(frame.slot) !== 'leaving');
    if (!isOnShow || frame?.kind === this.#kindOf(item)) return;
    // A page that renders late says what it is while it is on its way in.
    const wasArriving = statusOf(item) === 'activating';
    this.#frame(item);
    this.#layer(true);
    if (wasArriving) this.#frames.get(item)?.move(new Map());
    this.#stack.completeTransition();
    this.#handle.rearrange();
  }

  /** Runs after every change: an insertion or a removal can make another item the first. */
  #update() {
    const { currentItem, busy } = this.#stack;
    if (currentItem?.hasAttribute(PRESENT_ATTRIBUTE)) this.#frame(currentItem);
    if (!busy) this.#pageBefore = null;
    if (!this.#frames.size && !this.#base) return;
    if (!busy) this.#handle.root.removeAttribute('data-still');
    const page = pageOf(this.#stack);
    if (page?.hasAttribute(PRESENT_ATTRIBUTE)) this.#frame(page);
    this.#layer(busy);
    for (const frame of this.#frames.values()) frame.due = undefined;
  }

  #layer(isMoving: boolean) {
    const stack = this.#stack;
    const page = pageOf(stack);
    // First: a layout without this would shorten the document, and lose its offset.
    this.#setBase(this.#frames.size ? slotOf(page) : undefined);
    this.#layers.arrange([...this.#frames.values()], {
      stack,
      isMoving,
      isSeen: stack.isConnected && !isInLeftPage(stack) && isVisible(stack),
      // There is no page if it could not be created.
      pageIndex: page ? indexOf(page) : 0,
    });
  }

  #setBase(slot?: HTMLSlotElement) {
    this.#base?.removeAttribute('data-base');
    (this.#base = slot)?.toggleAttribute('data-base', true);
    // Once a full page has covered it, it would no longer give a document that scrolls its length.
    if (slot && roleOf(slot) === 'leaving') slot.style.minHeight ||= `${slot.offsetHeight}px`;
  }
}
