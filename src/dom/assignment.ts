/** Assigns slots by hand. With named slots, WebKit rebuilds every page's boxes at each change. */

import { assignedTo, linksOf } from './registry.js';

/** Inserts a slot that has been assigned, or an element that holds such slots. */
export function insertSlot(parent: Node, slot: Element, next: Node | null = null): void {
  parent.insertBefore(slot, next);
  // Chromium 111 notices the assignment only when the slot is moved.
  parent.insertBefore(slot, next);
}

/** WebKit also rebuilds them when a slot is assigned while it is in the tree. */
function outsideTree(slot: HTMLSlotElement, change: () => void) {
  const { parentNode, nextSibling } = slot;
  slot.remove();
  change();
  if (parentNode) insertSlot(parentNode, slot, nextSibling);
}

/** `child` need not be in the view yet. */
export function assignTo(slot: HTMLSlotElement, child: Element): void {
  if (assignedTo(child) === slot) return;
  linksOf(child).slot = slot;
  // A DOM for unit tests may lack the method.
  outsideTree(slot, () => slot.assign?.(child));
}

export function releaseFrom(slot: HTMLSlotElement, child: Element): void {
  // Another view may have taken it since.
  if (assignedTo(child) !== slot) return;
  linksOf(child).slot = undefined;
  outsideTree(slot, () => slot.assign?.());
}

/** The slot that shows a view's child. Unlike `assignedSlot`, it makes the browser do no work. */
export function slotOf(child: Element | null | undefined): HTMLSlotElement | undefined {
  const slot = assignedTo(child!);
  const host = (slot?.getRootNode() as ShadowRoot | undefined)?.host;
  return host && host === child!.parentNode ? slot : undefined;
}
