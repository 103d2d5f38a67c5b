import { assignTo, insertSlot, releaseFrom } from '../dom/assignment.js';
import { matches } from '../dom/members.js';
import { isUsable, type Role } from './roles.js';
import { SpareSlots } from './spare-slots.js';

/**
 * How many covered items keep their layout, besides the first. Every slot in the tree adds to the
 * cost of each push and pop, so deeper items wait outside it, with their state.
 */
const LAID_OUT_LIMIT = 16;

/** Below every layer that a run of overlapping transitions can reach. */
const BENEATH_LAYER = -1e6;

/**
 * Gives each of a view's items a slot of its own. Hiding the slot hides the item itself as well as
 * its contents, and changes no inherited property, so nothing is restyled on the way back.
 */
export class Slots {
  readonly root = document.createElement('div');
  /** Takes new presses while the view is busy. */
  readonly shield = document.createElement('div');
  readonly #slots = new Map<Node, HTMLSlotElement>();
  /** An item that is pushed again on its way out takes over from its slot's motion. */
  readonly #former = new WeakMap<Node, HTMLSlotElement>();
  /** Covered slots that still have their layout, oldest first. */
  readonly #laidOut = new Set<HTMLSlotElement>();
  /** The slot that lost its layout last, and is the next to leave the tree. */
  #parking?: HTMLSlotElement;
  #layers = 0;
  readonly #view: HTMLElement;
  readonly #spares: SpareSlots;

  /** `onNewChild` is called for each child that is no item yet, before it is connected if possible. */
  constructor(view: HTMLElement, onNewChild: (child: HTMLElement) => void) {
    this.#view = view;
    this.root.id = 'pages';
    this.shield.id = 'shield';
    // A press on the shield must not take focus from the page.
    this.shield.addEventListener('mousedown', (event) => event.preventDefault());
    this.root.append(this.shield);
    this.#spares = new SpareSlots(view, this.root, (child) => this.#slots.get(child), onNewChild);
  }

  /** `placed` is a slot that the view has placed itself. It outlives the item. */
  add(item: Element, placed?: HTMLSlotElement): void {
    const spare = this.#spares.take(item);
    const slot = placed ?? this.#former.get(item) ?? spare ?? document.createElement('slot');
    if (spare !== slot) spare?.remove();
    this.#slots.set(item, slot);
    assignTo(slot, item);
    if (!slot.parentNode) insertSlot(this.root, slot);
  }

  remove(item: Element): void {
    const slot = this.#slots.get(item)!;
    this.#slots.delete(item);
    this.#laidOut.delete(slot);
    slot.className = '';
    slot.removeAttribute('inert');
    if (slot.parentNode === this.root) slot.remove();
    releaseFrom(slot, item);
    this.#former.set(item, slot);
    if (item.parentNode === this.#view && matches(item, '[hidden]')) this.#spares.expect(item);
  }

  /** Call when every child has been looked at: those that still have no slot are no items. */
  hideTheRest(): void {
    this.#spares.clear();
  }

  setRole(item: Element, role: Role, index: number, isMoving = false): HTMLSlotElement {
    const slot = this.#slots.get(item)!;
    const former = slot.className;
    if (role === 'covered' && (former === 'parked' || former === role)) return slot;
    if (role === 'beneath') slot.style.zIndex = `${BENEATH_LAYER + index}`;
    else if (former === 'beneath' || role === 'covered') this.setLayer(item, 0);
    // It restyles the whole page, so it waits for the motion. A ready page has its own lifted later.
    if (role === 'beneath' ? !isMoving : former === 'beneath')
      slot.toggleAttribute('inert', role === 'beneath');
    if (former === role) return slot;

    slot.className = role;
    // A negative tabindex on a slot takes all that is in it out of the tab order.
    if (isUsable(role)) slot.removeAttribute('tabindex');
    else slot.tabIndex = -1;
    if (this.#parking === slot) this.#parking = undefined;
    if (!slot.parentNode) insertSlot(this.root, slot);
    this.#laidOut.delete(slot);
    if (role === 'covered' && index) this.#keepLaidOut(slot);
    return slot;
  }

  /** Puts an item above (1) or below (-1) all that is moving, or at rest (0). */
  setLayer(item: Element, side: number): void {
    // None at rest: an inline style makes a slot more costly to restyle.
    this.#slots.get(item)!.style.zIndex = side ? `${side * ++this.#layers}` : '';
  }

  setBusy(busy: boolean): void {
    this.root.className = busy ? 'busy' : '';
    if (!busy) this.#layers = 0;
  }

  #keepLaidOut(slot: HTMLSlotElement) {
    if (this.#laidOut.add(slot).size <= LAID_OUT_LIMIT) return;
    const [oldest] = this.#laidOut;
    this.#laidOut.delete(oldest!);
    // In two stages: Firefox saves scroll offsets for `display: none`, but not for a removed slot.
    this.#parking?.remove();
    this.#parking = oldest!;
    this.#parking.className = 'parked';
  }
}

/** The role that a slot was last given. */
export function roleOf({ className }: HTMLSlotElement): Role {
  return (className === 'parked' ? 'covered' : className) as Role;
}
