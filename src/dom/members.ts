/**
 * DOM members with everyday names, for use on elements that are not ours. On those, a page's
 * property or a form's field of the same name can hide them.
 */
import { plainName } from './aliases.js';
import { isElement } from './tree.js';

export function matches(node: unknown, selector: string): boolean {
  return isElement(node) && Element.prototype.matches.call(node, selector);
}

export function contains(node: Node, other: Node): boolean {
  return Node.prototype.contains.call(node, other);
}

export function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

export function childrenOf(node: Node | null | undefined): HTMLElement[] {
  return [...(node?.childNodes ?? [])].filter(isElement);
}

/** One by one, since a call takes only so many arguments. */
export function appendAll(parent: Node, nodes: Iterable<Node>): void {
  for (const node of [...nodes]) parent.appendChild(node);
}

export function attributesOf(element: Element): Attr[] {
  return [...Reflect.get(Element.prototype, 'attributes', element)];
}

/** The id as its author wrote it. */
export function idOf(element: Element): string | null {
  const id = element.getAttribute('id');
  return id && plainName(id);
}

export function animate(element: Element, ...motion: Parameters<Element['animate']>): Animation {
  return Element.prototype.animate.apply(element, motion);
}

export function scrollTo(element: Element, options: ScrollToOptions): void {
  (Element.prototype.scrollTo as ((options: ScrollToOptions) => void) | undefined)?.call(
    element,
    options,
  );
}

/** A `focus` method of the element's own is meant to be used. */
export function focus(element: HTMLElement, options: FocusOptions): void {
  const owner = typeof element.focus === 'function' ? element : HTMLElement.prototype;
  owner.focus.call(element, options);
}

/** Sets an attribute, or with null removes it. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | null | undefined,
): void {
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}
