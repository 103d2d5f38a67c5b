/** What keeps a replica, drawn above the page, from looking as its original does in it. */

import { childrenOf, contains } from '../../dom/members.js';
import { hasViewTag } from '../../dom/tree.js';
import { boxOf, hiddenZoomOf, type Edges } from './boxes.js';

const NEIGHBOURS = 3;
/** The most elements that a card or a row is taken to have. */
const CARD_SIZE = 60;
const EFFECTS = ['clip-path', 'mask-image', '-webkit-mask-image', 'filter'];

/** Whether `style` turns, skews, mirrors or stretches its element. */
export function distorts({ transform, rotate, scale }: CSSStyleDeclaration): boolean {
  const { a, b, c, d, m14, m24 } = new DOMMatrix(transform);
  const [across = 1, down = across] = scale.split(' ').map((part) => parseFloat(part) || 1);
  const isStretched = Math.abs(a * across - d * down) > 0.001 || a * across <= 0;
  const isTurned = Math.abs(b) + Math.abs(c) > 0.001 || /[1-9].*deg/.test(rotate);
  return isStretched || isTurned || !!(m14 || m24);
}

export function hasNoBackground({
  backgroundImage,
  backgroundColor,
}: CSSStyleDeclaration): boolean {
  return backgroundImage === 'none' && /^rgba\(.*, 0\)$/.test(backgroundColor);
}

/** Whether `style` changes the look of all that is inside its element. */
export function hasEffect(style: CSSStyleDeclaration): boolean {
  return (
    style.opacity !== '1' ||
    style.mixBlendMode !== 'normal' ||
    EFFECTS.some((name) => !/^(none)?$/.test(style.getPropertyValue(name)))
  );
}

/** Under a zoom, lines and borders are rounded to other pixels than in a replica. */
export function hasZoom(style: CSSStyleDeclaration): boolean {
  return (parseFloat(style.getPropertyValue('zoom')) || 1) !== 1;
}

function overlaps(a: Edges, b: Edges): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return across > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
}

/** The siblings that may lie over `element`: its neighbours, and a header or footer. Not a whole list. */
function nearestTo(element: HTMLElement): HTMLElement[] {
  const all = childrenOf(element.parentNode);
  const index = all.indexOf(element);
  return all.filter((_, at) => Math.abs(at - index) <= NEIGHBOURS || !at || at === all.length - 1);
}

/** What `page` has at the top and bottom of `area`, such as the heading of a section in a list. */
function hitsAt({ left, top, right, bottom }: Edges, page: HTMLElement): Element[] {
  const root = page.getRootNode() as Document | ShadowRoot;
  return [top + 1, bottom - 1]
    .flatMap((y) => root.elementsFromPoint((left + right) / 2, y))
    .filter((hit) => contains(page, hit));
}

/** All that is in the largest element of `path` that is small enough to be a card. */
function cardOf(path: HTMLElement[], page: HTMLElement): Element[] {
  const insides = path
    .slice(1, path.indexOf(page))
    .map((around) => Element.prototype.getElementsByTagName.call(around, '*'));
  return [...(insides.findLast((all) => !all[CARD_SIZE]) ?? [])];
}

export function isBar(element: Element): boolean {
  return /sticky|fixed/.test(getComputedStyle(element).position);
}

/** What shares some of `area` with the first element of `path`, and is neither in it nor around it. */
export function overlapping(path: HTMLElement[], page: HTMLElement, area: Edges): Element[] {
  const besideOf = (inner: HTMLElement) => {
    const zoom = hiddenZoomOf(inner.parentElement ?? inner);
    return nearestTo(inner).flatMap((other) => {
      if (path.includes(other)) return [];
      const box = boxOf(other, zoom);
      if (overlaps(box, area)) return [other];
      // A wrapper has no height if all that it holds is fixed.
      return box.height
        ? []
        : childrenOf(other).filter((child) => overlaps(boxOf(child, zoom), area));
    });
  };
  const isApart = (other: Element) =>
    !path.includes(other as HTMLElement) && !contains(path[0]!, other);
  const beside = path.filter(({ parentNode }) => !hasViewTag(parentNode)).flatMap(besideOf);
  const inCard = cardOf(path, page).filter((other) => overlaps(boxOf(other), area));
  return [...beside, ...[...inCard, ...hitsAt(area, page)].filter(isApart)];
}

/** Whether a `::before` or `::after` of `element` may lie over what is in it. */
export function hasVeil(element: Element): boolean {
  return ['::before', '::after'].some((name) => {
    const { content, position } = getComputedStyle(element, name);
    return content.startsWith('"') && position === 'absolute';
  });
}

/** Takes from `visible` what a sticky or fixed bar hides of its top or bottom. */
export function cutAtBar(visible: Edges, bar: Element): void {
  const { left, top, right, bottom } = boxOf(bar);
  if (left > visible.left + 1 || right < visible.right - 1) return;
  if (top <= visible.top + 1 && bottom < visible.bottom)
    visible.top = Math.max(visible.top, bottom);
  else if (bottom >= visible.bottom - 1 && top > visible.top)
    visible.bottom = Math.min(visible.bottom, top);
}
