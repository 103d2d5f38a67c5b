import type { Stack } from '../../api/views.js';
import { currentOpener, focusedElement, mayTakeFocus, moveFocusInto } from '../../display/focus.js';
import { isSplit } from '../../dom/registry.js';
import { isInList } from '../../views/presentation.js';

/** The first item of a split stack is never left, so the stack does not note where focus was in it. */
export class ListFocus {
  readonly #stack: Stack;
  #opener?: HTMLElement;
  /** What took focus because the stack got too narrow for the list. */
  #standIn?: HTMLElement | null;

  constructor(stack: Stack) {
    this.#stack = stack;
  }

  beforeChange(): void {
    const stack = this.#stack;
    if (isSplit(stack) && (stack.depth === 1 || isInList(stack, focusedElement())))
      this.#opener = currentOpener(stack);
  }

  afterShow(): void {
    const stack = this.#stack;
    if (!this.#opener || stack.depth > 1) return;
    if (stack.depth && mayTakeFocus(stack)) moveFocusInto(stack.currentItem!, this.#opener);
    this.#opener = undefined;
  }

  /** Runs a change between split and not. Focus that has to leave the list comes back with it. */
  keepThrough(change: () => void): void {
    const stack = this.#stack;
    const focused = focusedElement()!;
    const hasToLeave = stack.depth > 1 && isInList(stack, focused);
    change();
    if (hasToLeave) {
      this.#opener = focused;
      moveFocusInto(stack.currentItem!);
    } else if (focused === this.#standIn && stack.depth) {
      moveFocusInto(stack.get(0)!, this.#opener);
    }
    this.#standIn = hasToLeave ? focusedElement() : undefined;
  }
}
