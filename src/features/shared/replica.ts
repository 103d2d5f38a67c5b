/** A likeness of an element that needs none of its page's style sheets, and runs none of its code. */

import { copyStyle } from '../../dom/copy-style.js';
import { attributesOf, matches } from '../../dom/members.js';
import { findById, isElement } from '../../dom/tree.js';

/** Of a larger element, the rest is left out. */
const MAX_ELEMENTS = 150;

function snapshot(source: HTMLCanvasElement | HTMLVideoElement): HTMLCanvasElement {
  const { width, height, videoWidth = width, videoHeight = height } = source as HTMLVideoElement;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: videoWidth,
    height: videoHeight,
  });
  if (videoWidth && videoHeight) canvas.getContext('2d')?.drawImage(source, 0, 0);
  return canvas;
}

/** Not a clone, which would be made by the class that the element's `is` names. */
function plainCopyOf(element: Element): HTMLElement {
  const copy = document.createElement(element.localName);
  for (const attribute of attributesOf(element))
    if (attribute.name !== 'is') copy.setAttributeNode(attribute.cloneNode() as Attr);
  const { type, value, checked } = element as HTMLInputElement;
  return matches(element, 'input,textarea') && type !== 'file'
    ? Object.assign(copy, { value, checked })
    : copy;
}

function createLike(element: Element): HTMLElement | SVGElement {
  if (element instanceof HTMLImageElement) {
    const { crossOrigin, referrerPolicy, currentSrc, src } = element;
    return Object.assign(
      new Image(),
      { crossOrigin, referrerPolicy, decoding: 'sync', alt: '' },
      (currentSrc || src) && { src: currentSrc || src },
    );
  }
  if (element instanceof HTMLVideoElement && element.poster && !element.played.length) {
    return Object.assign(new Image(), { src: element.poster });
  }
  if (matches(element, 'canvas,video')) return snapshot(element as HTMLCanvasElement);
  if (!(element instanceof SVGElement) && !matches(element, 'br,input,textarea,progress,meter')) {
    return document.createElement('div');
  }
  const copy =
    element instanceof SVGElement ? (element.cloneNode() as SVGElement) : plainCopyOf(element);
  for (const { name } of attributesOf(copy))
    if (/^(on|autofocus|name)/.test(name)) copy.removeAttribute(name);
  return copy;
}

/** What `::before` or `::after` shows, if that is a box or plain text. */
function pseudoOf(element: Element, name: string): Node[] {
  const style = getComputedStyle(element, name);
  if (!style.content.startsWith('"')) return [];
  const copy = document.createElement('div');
  copyStyle(style, copy);
  copy.textContent = /^"([^"]*)"/.exec(style.content)?.[1] ?? '';
  return [copy];
}

/** The nodes that are rendered as the children of `element`. */
function renderedIn(element: Element): Node[] {
  if (matches(element, 'canvas,video,iframe,select,textarea')) return [];
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

export function createReplica(original: Element): HTMLElement {
  let room = MAX_ELEMENTS;
  const copyOf = (node: Node): Node[] => {
    if (node instanceof Text) return [node.cloneNode()];
    if (!isElement(node) || matches(node, 'script,style') || room <= 0) return [];
    const style = getComputedStyle(node);
    if (style.display === 'none') return [];
    room--;
    const copy = createLike(node);
    copyStyle(style, copy);
    copy.append(
      ...pseudoOf(node, '::before'),
      ...renderedIn(node).flatMap(copyOf),
      ...pseudoOf(node, '::after'),
    );
    // An id means nothing outside its tree, so what a <use> shows has to come along.
    const used =
      node instanceof SVGUseElement && findById(node, node.href.baseVal.replace(/^#/, ''));
    if (!used) return [copy];
    const definitions = document.createElementNS(node.namespaceURI, 'defs');
    definitions.append(used.cloneNode(true));
    return [copy, definitions];
  };
  return copyOf(original)[0] as HTMLElement;
}
