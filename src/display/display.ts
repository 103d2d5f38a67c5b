import { searchIn, type Search } from '../dom/search.js';
import { currentOpener, hasFocusIn, undoFocusable } from './focus.js';
import { ItemState } from './item-state.js';
import { closeOverlays } from './close-overlays.js';
import { isUsable, roleOffShow, type Role } from './roles.js';
import { Slots } from './slots.js';

export interface DisplayRules {
  /** Whether an item that is not on show is painted all the same. */
  staysPainted(item: HTMLElement): boolean;
  /** Told when an item stops being usable, before its overlays are closed. */
  onLeave(item: HTMLElement, search: Search): void;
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

  constructor(view: HTMLElement, rules: DisplayRules) {
    this.#view = view;
    this.#rules = rules;
    this.slots = new Slots(view);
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
      const search = searchIn(state.item);
      this.#rules.onLeave(state.item, search);
      closeOverlays(state.item, search);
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
    const slot = this.slots.setRole(item, role, state.index, isMoving);
    this.#rules.onRole?.(item, role, slot);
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

  /** Ends an item's life in the view. `detach` returns false if another view has taken it since. */
  remove(state: ItemState, detach: () => boolean): void {
    const { item } = state;
    this.#onShow.delete(state);
    state.end();
    const isFree = detach();
    this.slots.remove(item);
    // Last, because taking `tabindex` from an element that has focus forces a layout.
    if (isFree) undoFocusable(item);
  }
}
