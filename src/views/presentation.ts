/** What the router, triggers and controls need to know of sheets and split views. */

import type { Stack, View } from '../api/views.js';
import { isPresented, isSplit } from '../dom/registry.js';
import { pathFrom } from '../dom/tree.js';
import { isStack } from './nesting.js';

/** A view's page on show: the item at `index`, or the one beneath it that is no sheet or dialog. */
export function pageOf(view: View, index?: number): HTMLElement | null {
  if (!isStack(view)) return view.currentItem;
  index ??= view.depth - 1;
  while (index && isPresented(view.get(index))) index--;
  return view.get(index);
}

/** Whether `node` is in the first item of a stack that is split. */
export function isInList(stack: Stack, node: Node | null | undefined): boolean {
  return isSplit(stack) && pathFrom(node ?? null).includes(stack.get(0)!);
}
