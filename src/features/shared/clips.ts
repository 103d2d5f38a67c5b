/** What the elements around an element cut off it. */

import { boxOf, cut, scaleOf, type Edges } from './boxes.js';

export const CORNERS = [
  ['top', 'left'],
  ['top', 'right'],
  ['bottom', 'right'],
  ['bottom', 'left'],
] as const;

/** Clockwise from the top left, in px. */
export function radiiOf(style: CSSStyleDeclaration, box: DOMRect, scale: number): number[] {
  const side = Math.min(box.width, box.height);
  return CORNERS.map(([y, x]) => {
    const radius = style.getPropertyValue(`border-${y}-${x}-radius`);
    return Math.min(
      (parseFloat(radius) || 0) * (radius.includes('%') ? side / 100 : scale),
      side / 2,
    );
  });
}

/** Whether a corner is part of an ellipse, and not of a circle. */
export function hasOvalCorner(style: CSSStyleDeclaration, { width, height }: DOMRect): boolean {
  return (Math.abs(width - height) > 1 ? /[%/]/ : /\//).test(style.borderRadius);
}

function containsPaint(style: CSSStyleDeclaration): boolean {
  return /paint|content|strict/.test(style.contain) || style.contentVisibility === 'auto';
}

/** Whether the element with `style` is the containing block of a descendant with this `position`. */
function holds(style: CSSStyleDeclaration, position: string): boolean {
  if (!/absolute|fixed/.test(position) || containsPaint(style)) return true;
  const isTransformed = [style.transform, style.translate, style.scale].some((v) => v !== 'none');
  return isTransformed || (position === 'absolute' && style.position !== 'static');
}

function clipOf(style: CSSStyleDeclaration, box: DOMRect, scale: number): Edges {
  const { left, top, right, bottom } = box;
  const inset = (side: string, overflow: string) =>
    overflow === 'visible' && !containsPaint(style)
      ? -Infinity
      : parseFloat(style.getPropertyValue(`border-${side}-width`)) * scale;
  return {
    left: left + inset('left', style.overflowX),
    top: top + inset('top', style.overflowY),
    right: right - inset('right', style.overflowX),
    bottom: bottom - inset('bottom', style.overflowY),
  };
}

/**
 * Takes from `visible` what `ancestors` clip, and rounds `radii` as they do. Returns whether those
 * two now tell the whole shape.
 */
export function clipBy(
  ancestors: HTMLElement[],
  position: string,
  visible: Edges,
  radii: number[],
): boolean {
  let isExact = true;
  for (const around of ancestors) {
    const style = getComputedStyle(around);
    if (style.display === 'contents' || !(holds(style, position) || around === ancestors.at(-1)))
      continue;
    ({ position } = style);
    if (style.display === 'inline' || (style.overflow === 'visible' && !containsPaint(style)))
      continue;
    const box = boxOf(around);
    const scale = scaleOf(around, box);
    const clip = clipOf(style, box, scale);
    cut(visible, clip);
    for (const [corner, radius] of radiiOf(style, box, scale).entries()) {
      const gap = Math.max(...CORNERS[corner]!.map((edge) => Math.abs(visible[edge] - clip[edge])));
      // A card rounds the corners that a picture shares with it.
      if (gap < 2) radii[corner] = Math.max(radii[corner]!, radius);
      if (gap < radius && (gap >= 2 || hasOvalCorner(style, box))) isExact = false;
    }
  }
  return isExact;
}
