import { indexOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { assignTo, releaseFrom, slotOf } from '../../dom/assignment.js';
import { childrenOf, matches } from '../../dom/members.js';
import { isSplit } from '../../dom/registry.js';
import { adoptSheet } from '../../dom/sheets.js';
import { PLACEHOLDER } from '../../views/children.js';
import { pageOf } from '../../views/presentation.js';
import { splitStyles } from './split.styles.js';

/** Marks what goes in which column of a split stack, and fills the empty one. */
export class Columns {
  readonly #stack: Stack;
  readonly #root: HTMLElement;
  readonly #placeholderSlot = document.createElement('slot');
  #placeholder?: Element;
  /** The first item, and a former one on its way out, with their slots. */
  readonly #lists = new Map<HTMLElement, HTMLSlotElement>();

  constructor(stack: Stack, root: HTMLElement) {
    this.#stack = stack;
    this.#root = root;
    this.#placeholderSlot.id = 'placeholder';
    root.append(this.#placeholderSlot);
    adoptSheet(stack, splitStyles.styleSheet);
  }

  place(item: HTMLElement, slot: HTMLSlotElement): void {
    const isList = indexOf(item) === 0 && item.parentNode === this.#stack;
    slot.toggleAttribute('data-list', isList);
    if (isList) this.#lists.set(item, slot);
    else this.#lists.delete(item);
  }

  update(): void {
    const stack = this.#stack;
    const first = stack.get(0);
    this.#root.toggleAttribute('data-split', isSplit(stack));
    for (const [item, slot] of this.#lists) this.place(item, slot);
    const firstSlot = slotOf(first);
    if (firstSlot) this.place(first!, firstSlot);

    const slot = this.#placeholderSlot;
    const placeholder = childrenOf(stack).find((child) => matches(child, PLACEHOLDER));
    if (this.#placeholder && this.#placeholder !== placeholder)
      releaseFrom(slot, this.#placeholder);
    if (placeholder) assignTo(slot, placeholder);
    this.#placeholder = placeholder;
    slot.toggleAttribute('inert', pageOf(stack) !== first);
  }
}
