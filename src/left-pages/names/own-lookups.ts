/** To the code of its own page, an element with an alias still has its name. */

import { plainName } from '../../dom/aliases.js';
import { isElement } from '../../dom/tree.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { isAway } from '../standing.js';
import { widen } from './selectors.js';

/** Gives the value to write when the app assigns a name, as React does to a radio button on each render. */
export type Speller = (element: Element, attribute: string, value: string) => string;

const searching = new WeakSet<Node>();
const disguised = new WeakSet<Element>();

function findAliases(element: Element, methods: string[]) {
  for (const method of methods) {
    wrapMethod(element, method, (call, [selector]) =>
      call(isAway(element, 'beside') ? widen(String(selector)) : selector),
    );
  }
}

function hideAlias(element: Element, attribute: string, spell: Speller) {
  // A form's field or a page's property may have taken its place.
  if (Object.hasOwn(element, attribute) || !element.hasAttribute(attribute)) return;
  const prototype = Object.getPrototypeOf(element) as Element;
  Reflect.defineProperty(element, attribute, {
    configurable: true,
    get: () => plainName(Reflect.get(prototype, attribute, element) as string),
    set: (value: string) =>
      Reflect.set(prototype, attribute, spell(element, attribute, `${value}`), element),
  });
}

/** `page` is the outermost one around `element`. */
export function keepFindable(element: Element, page: Element, spell: Speller): void {
  if (!disguised.has(element)) {
    disguised.add(element);
    hideAlias(element, 'id', spell);
    // A frame is opened by the name that it really has.
    if (element.localName !== 'iframe' && typeof Reflect.get(element, 'name') === 'string')
      hideAlias(element, 'name', spell);
    findAliases(element, ['matches']);
  }
  for (let node: Node | null = element; node !== page && isElement((node = node.parentNode));) {
    if (searching.has(node)) continue;
    searching.add(node);
    findAliases(node, ['querySelector', 'querySelectorAll']);
  }
}

/** A form around the stack sends a radio button under the name that its author gave it. */
export function sendPlainNames({ formData }: FormDataEvent): void {
  const entries = [...formData];
  if (entries.every(([name]) => name === plainName(name))) return;
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) formData.append(plainName(name), value);
}
