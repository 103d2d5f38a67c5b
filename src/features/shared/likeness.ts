/** What keeps a replica, drawn above the page, from looking as its original does in it. */

import { childrenOf } from '../../dom/members.js';
import { hasViewTag } from '../../dom/tree.js';
import { boxOf, hiddenZoomOf } from './boxes.js';

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const EFFECTS = ['clip-path', 'mask-image', '-webkit-mask-image', 'filter'];

/** Whether `style` turns, skews, mirrors or stretches its element. */
export function distorts({ transform, rotate, scale }: CSSStyleDeclaration): boolean {
  const { a, b, c, d, is2D } = new DOMMatrix(transform);
  const [across = 1, down = across] = scale.split(' ').map((part) => parseFloat(part) || 1);
  const isStretched = Math.abs(a * across - d * down) > 0.001 || a * across <= 0;
  return isStretched || (is2D && Math.abs(b) + Math.abs(c) > 0.001) || /[1-9].*deg/.test(rotate);
}

/** Whether `style` changes the look of all that is inside its element. */
export function hasEffect(style: CSSStyleDeclaration): boolean {
  return (
    style.opacity !== '1' ||
    style.mixBlendMode !== 'normal' ||
    EFFECTS.some((name) => !/^(none)?$/.test(style.getPropertyValue(name)))
  );
}

function overlaps(a: Edges, b: Edges): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return across > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
}

/** The elements beside those of `path`, and their children, that share some of `area` with it. */
export function overlapping(path: HTMLElement[], area: Edges): HTMLElement[] {
  const besideOf = (inner: HTMLElement) => {
    const zoom = hiddenZoomOf(inner.parentElement ?? inner);
    return childrenOf(inner.parentNode).flatMap((other) => {
      if (path.includes(other)) return [];
      const box = boxOf(other, zoom);
      if (overlaps(box, area)) return [other];
      // A wrapper has no height if all that it holds is fixed.
      return box.height
        ? []
        : childrenOf(other).filter((child) => overlaps(boxOf(child, zoom), area));
    });
  };
  return path.filter(({ parentNode }) => !hasViewTag(parentNode)).flatMap(besideOf);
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
  const isBar = /sticky|fixed/.test(getComputedStyle(bar).position);
  if (!isBar || left > visible.left + 1 || right < visible.right - 1) return;
  if (top <= visible.top + 1 && bottom < visible.bottom) visible.top = bottom;
  else if (bottom >= visible.bottom - 1 && top > visible.top) visible.bottom = top;
}
