import { assignTo, insertSlot, releaseFrom } from '../dom/assignment.js';
import { matches } from '../dom/members.js';
import { linksOf, type Arrivals } from '../dom/registry.js';
import { isElement } from '../dom/tree.js';
import { NEVER_ITEM } from '../views/children.js';
import { hearInsertionsBeside, hearInsertionsInto } from './insertions.js';

/**
 * Gives each new child of a view a slot at once, so that it can be measured and focused. When the
 * view takes the child in, that slot becomes the child's own.
 */
export class SpareSlots implements Arrivals {
  readonly #view: HTMLElement;
  readonly #parent: HTMLElement;
  readonly #ownSlotOf: (child: Element) => HTMLSlotElement | undefined;
  readonly #onNewChild: (child: HTMLElement) => void;
  readonly #spares = new Map<Element, HTMLSlotElement>();
  readonly #observer = new MutationObserver((records) => this.#note(records));

  /** `ownSlotOf` gives the slot of a child that is an item already. */
  constructor(
    view: HTMLElement,
    parent: HTMLElement,
    ownSlotOf: (child: Element) => HTMLSlotElement | undefined,
    onNewChild: (child: HTMLElement) => void,
  ) {
    this.#view = view;
    this.#parent = parent;
    this.#ownSlotOf = ownSlotOf;
    this.#onNewChild = onNewChild;
    linksOf(view).arrivals = this;
    hearInsertionsInto(view);
    this.#observer.observe(view, { childList: true });
    this.#meet(view.childNodes);
  }

  expect(child: Element): void {
    if (matches(child, NEVER_ITEM)) return;
    const known = this.#ownSlotOf(child) ?? this.#spares.get(child);
    if (known) return assignTo(known, child);
    const slot = document.createElement('slot');
    slot.className = 'spare';
    assignTo(slot, child);
    insertSlot(this.#parent, slot);
    this.#spares.set(child, slot);
    if (!matches(child, '[hidden]')) this.#onNewChild(child as HTMLElement);
  }

  catchUp(): void {
    this.#note(this.#observer.takeRecords());
  }

  /** The slot that `child` is in, if it has one here. It is then the caller's. */
  take(child: Element): HTMLSlotElement | undefined {
    // Again, since a custom element may not have been upgraded as it came.
    hearInsertionsBeside(child);
    const slot = this.#spares.get(child);
    this.#spares.delete(child);
    return slot;
  }

  /** Hides the children that are no items: popped ones, and ones that wait. */
  clear(): void {
    this.catchUp();
    for (const [child, slot] of this.#spares) {
      // Its owner may show it at any moment.
      if (child.parentNode === this.#view && matches(child, '[hidden]')) continue;
      this.#spares.delete(child);
      slot.remove();
      releaseFrom(slot, child);
    }
  }

  #note(records: MutationRecord[]) {
    for (const { addedNodes } of records) this.#meet(addedNodes);
  }

  #meet(nodes: NodeList) {
    for (const node of nodes) {
      if (node.parentNode !== this.#view) continue;
      hearInsertionsBeside(node);
      if (isElement(node)) this.expect(node);
    }
  }
}
