/**
 * Hears of a view's new child before it is connected, which no observer does. It wraps the methods
 * that insert one, on the view and on its children alone.
 */

import { assignTo } from '../dom/assignment.js';
import { childrenOf, matches } from '../dom/members.js';
import { arrivalsAt, assignedTo } from '../dom/registry.js';
import { isElement } from '../dom/tree.js';

/** Each method, with how many of its first arguments may be new nodes. */
const INTO = {
  appendChild: 1,
  insertBefore: 1,
  replaceChild: 1,
  moveBefore: 1,
  append: Infinity,
  prepend: Infinity,
  replaceChildren: Infinity,
  insertAdjacentElement: 2,
  insertAdjacentHTML: 0,
};
const BESIDE = {
  before: Infinity,
  after: Infinity,
  replaceWith: Infinity,
  insertAdjacentElement: 2,
  insertAdjacentHTML: 0,
};

const prototypeOf = (node: Node) => Object.getPrototypeOf(node) as object;

function elementsIn(value: unknown): HTMLElement[] {
  if (isElement(value)) return [value];
  return (value as Node | null)?.nodeType === Node.DOCUMENT_FRAGMENT_NODE
    ? childrenOf(value as Node)
    : [];
}

function insert(parent: Node | null, values: unknown[], edit: () => unknown): unknown {
  const arrivals = arrivalsAt(parent!);
  if (!arrivals) return edit();
  const formerSlots = values
    .flatMap(elementsIn)
    .map((child) => [child, assignedTo(child)] as const);
  for (const [child] of formerSlots) arrivals.expect(child);
  try {
    return edit();
  } catch (error) {
    // They are still where they were, which may be another view.
    for (const [child, slot] of formerSlots) if (slot) assignTo(slot, child);
    throw error;
  } finally {
    arrivals.catchUp();
  }
}

function wrappersOf(methods: Record<string, number>) {
  return Object.entries(methods).map(([name, count]) => {
    function value(this: Node, ...args: unknown[]) {
      const method = Reflect.get(prototypeOf(this), name) as (...args: unknown[]) => unknown;
      const isInto = name.startsWith('insertAdjacent')
        ? /^(afterbegin|beforeend)$/i.test(String(args[0]))
        : name in INTO;
      const parent = isInto ? this : this.parentNode;
      return insert(parent, args.slice(0, count), () => method.apply(this, args));
    }
    return [name, { value, writable: true, configurable: true }] as const;
  });
}

const [viewWrappers, childWrappers] = [wrappersOf(INTO), wrappersOf(BESIDE)];

function wrap(node: Node, wrappers: typeof viewWrappers) {
  for (const [name, descriptor] of wrappers) {
    // A page may have a property of that name.
    if (!Object.hasOwn(node, name) && typeof Reflect.get(node, name) === 'function')
      Object.defineProperty(node, name, descriptor);
  }
}

export function hearInsertionsInto(view: Element): void {
  wrap(view, viewWrappers);
  Object.defineProperty(view, 'innerHTML', {
    configurable: true,
    get: () => Reflect.get(prototypeOf(view), 'innerHTML', view) as string,
    set: (html) => insert(view, [], () => Reflect.set(prototypeOf(view), 'innerHTML', html, view)),
  });
}

/** `child` may be a comment or a text: Svelte inserts beside one of those. */
export function hearInsertionsBeside(child: Node): void {
  // These may get a field or a property of such a name later, which a wrapper would hide.
  if (!matches(child, 'form,:not(:defined)')) wrap(child, childWrappers);
}
