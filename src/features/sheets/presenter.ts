import {
  DETENT_ATTRIBUTE,
  DETENTS_ATTRIBUTE,
  indexOf,
  PRESENT_ATTRIBUTE,
  statusOf,
} from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { focusedElement, mayTakeFocus } from '../../display/focus.js';
import type { Role } from '../../display/roles.js';
import { roleOf } from '../../display/slots.js';
import { slotOf } from '../../dom/assignment.js';
import { setAttribute } from '../../dom/members.js';
import { isPresented, watchViews } from '../../dom/registry.js';
import { adoptSheet } from '../../dom/sheets.js';
import { isVisible } from '../../dom/support.js';
import type { StackHandle, StackHooks } from '../../plugins/plugin.js';
import { keepStill, timingOf } from '../../transitions/amend.js';
import type { Moves, Swap } from '../../transitions/moves.js';
import { isInLeftPage } from '../../views/nesting.js';
import { pageOf } from '../../views/presentation.js';
import { Frame, type Layer } from './frame.js';
import { presentOf } from './settings.js';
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
  /** Those that are modal, lowest first. */
  #modals: Frame[] = [];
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
        attributeFilter: [PRESENT_ATTRIBUTE, DETENTS_ATTRIBUTE, DETENT_ATTRIBUTE],
      },
    );
  }

  beforeChange(): void {
    this.#pageBefore = pageOf(this.#stack);
    this.#handle.root.removeAttribute('data-still');
  }

  isOverlay(item: HTMLElement): boolean {
    return !!this.#kindOf(item);
  }

  onRole(item: HTMLElement, _role: Role, slot: HTMLSlotElement): void {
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
    const travelling = upper && !isPresented(upper) && upper;
    for (const item of [exitItem, enterItem])
      if (item && item !== travelling) keepStill(moves, item);
    if (!timing) return;
    for (const frame of this.#frames.values()) frame.move(moves);

    const beneath = slotOf(before);
    if (travelling) {
      // A page that a swipe uncovers along with its sheet has no layer yet.
      const uncovered = operation === 'pop' && slotOf(pageOf(this.#stack, indexOf(enterItem!)));
      if (uncovered) uncovered.style.zIndex ||= '-1';
    } else if (beneath && roleOf(beneath) === 'leaving') {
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
    if (frame?.kind !== kind) frame = new Frame(this.#stack, item, kind, () => this.#update());
    adoptSheet(this.#stack, sheetStyles.styleSheet);
    this.#noteAttributes(item, DETENT_ATTRIBUTE);
    this.#frames.set(item, frame);
    this.#former.set(item, frame);
    frame.hold(slot);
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
    this.#base?.removeAttribute('data-base');
    this.#base = this.#frames.size ? slotOf(page) : undefined;
    this.#base?.toggleAttribute('data-base', true);

    const isSeen = stack.isConnected && !isInLeftPage(stack) && isVisible(stack);
    // There is no page if it could not be created.
    const pageIndex = page ? indexOf(page) : 0;
    const layerOf = ({ item, slot }: Frame): Layer => {
      const role = roleOf(slot);
      if (role === 'leaving') return isSeen && isMoving ? 'passing' : 'hidden';
      // One that asks to stay painted may be beneath a page.
      return isSeen && role !== 'covered' && indexOf(item) > pageIndex ? 'modal' : 'hidden';
    };
    const frames = [...this.#frames.values()].sort((a, b) => indexOf(a.item) - indexOf(b.item));
    // From the top down, so that each gives focus back to a place that can take it.
    const risen = frames
      .toReversed()
      .filter((frame) => layerOf(frame) !== 'modal' && frame.setLayer(layerOf(frame)));
    const modals = frames.filter((frame) => layerOf(frame) === 'modal');
    let raises = false;
    for (const frame of frames) {
      // The top layer keeps the order in which they were opened, and the items may have been moved.
      raises ||= modals.indexOf(frame) > this.#modals.indexOf(frame);
      raises = frame.setLayer(layerOf(frame), raises) || raises || risen.includes(frame);
    }
    this.#modals = modals;
  }
}
