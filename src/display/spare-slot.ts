import { matches } from '../dom/members.js';
import { setRules } from '../dom/sheets.js';
import { NO_ITEM } from '../views/children.js';
import { nameSlot } from './slot-names.js';

/**
 * A view's default slot. A new child lands in it before any script runs, so that it can be measured
 * and focused at once. When the view takes the child in, this slot becomes the child's own.
 */
export class SpareSlot {
  readonly #view: HTMLElement;
  readonly #parent: HTMLElement;
  #slot: HTMLSlotElement;
  #hiddenCount = 0;

  constructor(view: HTMLElement, parent: HTMLElement) {
    this.#view = view;
    this.#parent = parent;
    this.#slot = this.#create();
  }

  /** A named slot for `item`: this one if it is in it, so that it keeps its layout. */
  takeFor(item: Element): HTMLSlotElement {
    if (item.parentNode !== this.#view) return nameSlot(document.createElement('slot'));
    // Has the rule written again: WebKit does not see that the children after this one move up a place.
    this.#hiddenCount &&= -1;
    const taken = nameSlot(this.#slot);
    this.#slot = this.#create();
    return taken;
  }

  /**
   * Hides the children that are in the slot now: popped ones, and ones that wait. They are their
   * owner's, and bear no mark of ours, so they are told from later arrivals by their number.
   */
  hideOccupants(): void {
    const count = this.#slot.assignedElements().filter((child) => !matches(child, NO_ITEM)).length;
    if (count === this.#hiddenCount || !this.#view.shadowRoot) return;
    this.#hiddenCount = count;
    const occupants = `:nth-child(-n+${count} of :not([slot]:not([slot=""]),${NO_ITEM}))`;
    // Also for none: once a sheet has been empty, WebKit may miss its next rule.
    setRules(this.#view, this, `.spare::slotted(${occupants}){display:none!important}`);
  }

  #create() {
    const slot = document.createElement('slot');
    slot.className = 'spare';
    return this.#parent.appendChild(slot);
  }
}
