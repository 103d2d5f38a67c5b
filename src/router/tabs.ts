/** Finding a stack among tabs, and showing it. */

import { indexOf } from '../api/attributes.js';
import { ENTRIES, type Paged, type Stack, type View } from '../api/views.js';
import { badCall } from '../checks/errors.js';
import { idOf } from '../dom/members.js';
import { viewsIn } from '../dom/registry.js';
import { isStack, itemsAround, selectPage, viewOf } from '../views/nesting.js';
import type { Route } from './route-table.js';

export function unknownStack({ path, stack }: Route): TypeError {
  const problem = `the route "${path}" has stack="${stack}", which matches nothing`;
  return badCall('stack-router', problem, "give the id of a <stack-view> in the router's view");
}

export function isInCurrentPages(node: Node, outer: Node): boolean {
  return itemsAround(node, outer).every((item) => viewOf(item).currentItem === item);
}

function findLoaded(root: View, id: string): Stack | undefined {
  const stacks = viewsIn(root).filter((view): view is Stack => isStack(view) && view.id === id);
  return stacks.find((stack) => isInCurrentPages(stack, root)) ?? stacks.at(-1);
}

function holds(template: Element, id: string): boolean {
  const all = (template as Partial<HTMLTemplateElement>).content?.querySelectorAll('*') ?? [];
  return [...all].some((element) => idOf(element) === id || holds(element, id));
}

/** The view and the index of a template page that would make the element with this id. */
function findUnloaded(root: View, id: string): [Paged, number] | undefined {
  for (const view of viewsIn(root).filter((inner) => !isStack(inner)) as Paged[]) {
    const entry = view[ENTRIES].find(({ declared, state }) => !state && holds(declared, id));
    if (entry) return [view, entry.index];
  }
  return undefined;
}

export function hasStack(root: View, id: string): boolean {
  return !!(findLoaded(root, id) ?? findUnloaded(root, id));
}

/** Makes each page around `node` current. Returns false if a view refuses. */
function reveal(node: Node, root: View, animate: boolean): boolean {
  for (const item of itemsAround(node, root)) {
    const view = viewOf(item);
    if (view.currentItem === item) continue;
    if (isStack(view)) view.popToItem(item, animate ? undefined : 'immediate');
    else selectPage(view as Paged, indexOf(item), animate);
    if (view.currentItem !== item) return false;
  }
  return true;
}

/** Shows the stack with this id, loading its tab if need be. Undefined if a view refuses. */
export function showStack(root: View, id: string, animate: boolean): Stack | undefined {
  const stack = findLoaded(root, id);
  if (stack) return reveal(stack, root, animate) ? stack : undefined;
  const [view, index] = findUnloaded(root, id) ?? [];
  const isLoaded = view && reveal(view, root, animate) && selectPage(view, index!, animate);
  return isLoaded ? showStack(root, id, animate) : undefined;
}

/** Whether the stack with this id has no entries, or does not exist yet. */
export function isEmptyStack(root: View, id: string): boolean {
  return !findLoaded(root, id)?.depth;
}
