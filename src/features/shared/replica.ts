/** A likeness of an element that needs none of its page's style sheets, and runs none of its code. */

import { attributesOf, matches } from '../../dom/members.js';
import { findById, isElement } from '../../dom/tree.js';
import { MAX_ELEMENTS, renderedIn } from './contents.js';
import { copyStyle } from './copy-style.js';

export interface Replica {
  replica: HTMLElement;
  /** Scrolls what is in it as the original was scrolled. It has to be laid out for that. */
  scrollAlike: () => void;
}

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
  if (element instanceof HTMLSelectElement)
    copy.append(...[...element.selectedOptions].map(({ label }) => new Option(label)));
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
  if (
    !(element instanceof SVGElement) &&
    !matches(element, 'br,button,input,select,textarea,progress,meter')
  ) {
    return document.createElement('div');
  }
  return disarm(
    element instanceof SVGElement ? (element.cloneNode() as SVGElement) : plainCopyOf(element),
  );
}

function disarm<Copy extends Element>(copy: Copy): Copy {
  for (const { name } of attributesOf(copy))
    if (/^(on|autofocus|name|accesskey)/.test(name)) copy.removeAttribute(name);
  return copy;
}

/** A copy of what a `<use>` shows, which is never a script or anything but SVG and text. */
function definitionOf(node: Node): Node[] {
  if (node instanceof Text) return [node.cloneNode()];
  if (!(node instanceof SVGElement) || matches(node, 'script')) return [];
  const copy = disarm(node.cloneNode() as SVGElement);
  copy.append(...[...node.childNodes].flatMap(definitionOf));
  return [copy];
}

/** What `::before` or `::after` shows, if that is a box, plain text or a picture. */
function pseudoOf(element: Element, name: string): Node[] {
  const style = getComputedStyle(element, name);
  const picture = /^url\("([^"]*)"\)$/.exec(style.content)?.[1];
  if (!picture && !style.content.startsWith('"')) return [];
  const copy = document.createElement('div');
  copyStyle(style, copy);
  copy.append(
    picture
      ? Object.assign(new Image(), { decoding: 'sync', alt: '', src: picture })
      : (/^"([^"]*)"/.exec(style.content)?.[1] ?? ''),
  );
  return [copy];
}

/** The elements in `without` keep their room, but are not drawn. */
export function createReplica(original: Element, without: Element[]): Replica {
  let room = MAX_ELEMENTS;
  const offsets = new Map<Element, ScrollToOptions>();
  const copyOf = (node: Node): Node[] => {
    if (node instanceof Text) return [node.cloneNode()];
    if (!isElement(node) || matches(node, 'script,style') || room <= 0) return [];
    const style = getComputedStyle(node);
    if (style.display === 'none') return [];
    room--;
    const copy = createLike(node);
    copyStyle(style, copy);
    if (without.includes(node)) copy.style.opacity = '0';
    const { scrollLeft: left, scrollTop: top } = node;
    if (left || top) offsets.set(copy, { left, top, behavior: 'instant' });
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
    definitions.append(...definitionOf(used));
    return [copy, definitions];
  };
  return {
    replica: copyOf(original)[0] as HTMLElement,
    scrollAlike: () => offsets.forEach((offset, copy) => copy.scrollTo(offset)),
  };
}
