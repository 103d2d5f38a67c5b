import { isOn, PRESENT_ATTRIBUTE } from '../api/attributes.js';
import type { Descriptor } from '../api/sources.js';
import type { Stack } from '../api/views.js';
import type { Operation } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { findById, isElement } from '../dom/tree.js';
import { askToLeave, pagesAbove } from '../views/leaving.js';
import { isInList } from '../views/presentation.js';

/** Whether a descriptor asks for a sheet or dialog, as far as that shows before it is created. */
function asksToBePresented(stack: Stack, { item, present }: Descriptor): boolean {
  const named = typeof item === 'string' && item[0] === '#' ? findById(stack, item.slice(1)) : item;
  const root = (named as HTMLTemplateElement | null)?.content?.firstElementChild ?? named;
  return !!present || (isElement(root) && isOn(root.getAttribute(PRESENT_ATTRIBUTE)));
}

/**
 * Pushes `items`. From the list of a split stack, a page takes the place of all above the list, if
 * those let the user leave them.
 */
export function pushFrom(
  origin: Node | undefined,
  stack: Stack,
  items: Descriptor[],
  operation?: Operation,
): void {
  const replaces =
    stack.depth > 1 && isInList(stack, origin) && !asksToBePresented(stack, items[0]!);
  if (!replaces) return void stack.pushItems(items, operation);
  replaceAbove(stack, 0, () =>
    stack.replace(stack.get(0), [{ item: stack.get(0)! }, ...items], operation),
  );
}

/** Calls `replace` once the pages above `index` have let the user leave them. */
export function replaceAbove(stack: Stack, index: number, replace: () => unknown): void {
  const go = () => (replace(), true);
  askToLeave({ within: stack, pages: () => pagesAbove(stack, index), go }).catch(report);
}
