import { asksToStayPainted } from '../api/attributes.js';
import { currentOpener, hasFocusIn, undoFocusable } from './focus.js';
import { ItemState } from './item-state.js';
import { isUsable, roleOffShow, type Role } from './roles.js';
import { Slots } from './slots.js';

/** Told how each page stands, so that it can take from those that are left. */
export interface PageKeeper {
  /** A child is about to be connected, or just has been. It may never be an item. */
  expect(child: HTMLElement): void;
  /** An item is about to be connected, if it is not yet. */
  admit(item: HTMLElement, isCurrent: boolean): void;
  /** `role` is the one that the user sees: an item that is painted out of sight is `covered`. */
  move(item: HTMLElement, role: Role): void;
  /** It is no item any more. */
  release(item: HTMLElement): void;
  /** Every child that is to be an item has been admitted. */
  rest(): void;
}

export interface DisplayRules {
  keeper: PageKeeper;
  /** Whether an item that is not on show is painted all the same. */
  staysPainted(item: HTMLElement): boolean;
  /** Told each time that an item's slot is given a role. */
  onRole?(item: HTMLElement, role: Role, slot: HTMLSlotElement): void;
}

/** Makes the items of any view look and act as their roles call for. */
export class Display {
  /** Whether the view could be seen when it last looked. Only then are its items active. */
  isSeen = false;
  readonly slots: Slots;
  readonly #view: HTMLElement;
  readonly #rules: DisplayRules;
  /** What last lost focus to another element. */
  #blurred?: HTMLElement;
  #onShow = new Map<ItemState, Role>();
  /** The items of the change under way that are new. Any of them may yet be put on show. */
  readonly #added = new Set<ItemState>();
  /** The items that a scroll has brought into sight. */
  #revealed: ItemState[] = [];

  constructor(view: HTMLElement, rules: DisplayRules) {
    this.#view = view;
    this.#rules = rules;
    this.slots = new Slots(view, (child) => rules.keeper.expect(child));
    view.addEventListener('focusout', (event) => {
      this.#blurred = event.relatedTarget ? (event.composedPath()[0] as HTMLElement) : undefined;
    });
  }

  get onShow(): ItemState[] {
    return [...this.#onShow.keys()];
  }

  /** Gives `item` its attributes and its slot. Call before connecting it. */
  add(item: HTMLElement, index: number, isCurrent: boolean, slot?: HTMLSlotElement): ItemState {
    const state = new ItemState(this.#view, item, index);
    this.slots.add(item, slot);
    this.#added.add(state);
    this.#rules.keeper.admit(item, isCurrent);
    if (isCurrent) this.slots.setRole(item, 'current', index);
    else this.place(state);
    return state;
  }

  /**
   * Puts these items on show, and starts the lifecycle of those that come or go. Returns the items
   * whose role has changed, each of which is to be settled. `isMoving` keeps those that go painted.
   * `onPlaced` is called once every slot has its role, before any event.
   */
  show(
    onShow: Map<ItemState, Role>,
    isMoving: boolean,
    notesOpener = false,
    onPlaced?: () => void,
  ): ItemState[] {
    const former = this.#onShow;
    const changed = [...new Set([...former.keys(), ...onShow.keys()])].filter(
      (state) => former.get(state) !== onShow.get(state),
    );
    const going = changed.filter((s) => isUsable(former.get(s)) && !isUsable(onShow.get(s)));
    const coming = changed.filter((s) => !isUsable(former.get(s)) && isUsable(onShow.get(s)));
    this.#onShow = onShow;

    for (const state of going) {
      // First, since a dialog that closes moves focus.
      this.#rules.keeper.move(state.item, this.#roleSeen(state, true));
      // A page may take focus as it is connected, which is before the view hears of it.
      const opener = coming.some(({ item }) => hasFocusIn(item))
        ? this.#blurred
        : currentOpener(state.item);
      state.opener = notesOpener ? opener : undefined;
    }
    this.#blurred = undefined;
    for (const state of changed) this.place(state, isMoving);
    onPlaced?.();
    for (const state of going) state.startLeaving();
    if (this.isSeen) for (const state of coming) state.moveTo('activating');
    return changed;
  }

  /** Gives an item's slot its role. */
  place(state: ItemState, isMoving = false): void {
    const { item, pendingScroll } = state;
    const role = this.#onShow.get(state) ?? roleOffShow(isMoving, this.#rules.staysPainted(item));
    // A page is still laid out as it gives things up, and again as it gets them back.
    if (role === 'covered') this.#tellKeeper(state, isMoving);
    const slot = this.slots.setRole(item, role, state.index, isMoving);
    this.#rules.onRole?.(item, role, slot);
    if (role !== 'covered') this.#tellKeeper(state, isMoving);
    if (pendingScroll && role !== 'covered' && item.isConnected) {
      state.pendingScroll = undefined;
      pendingScroll.resume();
    }
  }

  /** Gives an item that has come to rest its status and its role. */
  settle(state: ItemState): void {
    const isOnTop = isUsable(this.#onShow.get(state));
    if (isOnTop) this.slots.setLayer(state.item, 0);
    state.moveTo(isOnTop && this.isSeen ? 'active' : 'inactive');
    this.place(state);
  }

  /** Says which of the items that are painted out of sight can be seen for now. */
  reveal(states: ItemState[]): void {
    const former = this.#revealed;
    this.#revealed = states;
    for (const state of [...former, ...states]) this.#tellKeeper(state, false);
  }

  /** Call when a change is over, and every child has been looked at. */
  rest(): void {
    this.slots.hideTheRest();
    const added = [...this.#added];
    this.#added.clear();
    for (const state of added) this.#tellKeeper(state, false);
    this.#rules.keeper.rest();
  }

  /** Ends an item's life in the view. `detach` returns false if another view has taken it since. */
  remove(state: ItemState, detach: () => boolean): void {
    const { item } = state;
    this.#onShow.delete(state);
    this.#added.delete(state);
    this.#revealed = this.#revealed.filter((other) => other !== state);
    state.end();
    const isFree = detach();
    this.slots.remove(item);
    if (isFree) this.#rules.keeper.release(item);
    // Last, because taking `tabindex` from an element that has focus forces a layout.
    if (isFree) undoFocusable(item);
  }

  #tellKeeper(state: ItemState, isMoving: boolean) {
    if (isMoving || this.#onShow.has(state)) this.#added.delete(state);
    if (!this.#added.has(state))
      this.#rules.keeper.move(state.item, this.#roleSeen(state, isMoving));
  }

  #roleSeen(state: ItemState, isMoving: boolean): Role {
    const isInSight = isMoving || state.status !== 'inactive' || this.#revealed.includes(state);
    const offShow = asksToStayPainted(state.item) ? 'beneath' : isInSight ? 'leaving' : 'covered';
    return this.#onShow.get(state) ?? offShow;
  }
}
