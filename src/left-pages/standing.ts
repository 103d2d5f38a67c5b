/** How far each page is from being the current one. */

import type { Role } from '../display/roles.js';
import { shared } from '../dom/copies.js';
import { isElement, pathFrom } from '../dom/tree.js';

const NEAREST_FIRST: Role[] = ['current', 'beside', 'beneath', 'leaving', 'covered'];

export interface Standing {
  /** The page may not be in it yet. */
  view: HTMLElement;
  role: Role;
}

/** That of each page. A popped child that stays in its view is covered. */
export const standings = shared('standings', new WeakMap<Node, Standing>());

export function reaches(role: Role, limit: Role): boolean {
  return NEAREST_FIRST.indexOf(role) >= NEAREST_FIRST.indexOf(limit);
}

/** The pages that hold `node`, or are it, innermost first. */
export function pagesAround(node: Node): HTMLElement[] {
  const page = pathFrom(node).find((step) => standings.has(step));
  return isElement(page) ? [page, ...pagesAround(standings.get(page)!.view)] : [];
}

/** Whether `node` is in a page that has the role `from` or a farther one, at any depth of views. */
export function isAway(node: Node, from: Role): boolean {
  return pagesAround(node).some((page) => reaches(standings.get(page)!.role, from));
}
