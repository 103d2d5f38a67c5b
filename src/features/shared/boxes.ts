import { isElement, pathFrom } from '../../dom/tree.js';

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What the boxes that `element` reports have been divided by. Only older browsers do that. */
export function hiddenZoomOf(element: Element): number {
  if ('currentCSSZoom' in element) return 1;
  const zoomOf = (around: Element) =>
    parseFloat(getComputedStyle(around).getPropertyValue('zoom')) || 1;
  return pathFrom(element)
    .filter(isElement)
    .reduce((zoom, around) => zoom * zoomOf(around), 1);
}

/** A box as it is on the screen. */
export function zoomed({ x, y, width, height }: DOMRect, zoom: number): DOMRect {
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}

export function boxOf(element: Element, zoom = hiddenZoomOf(element)): DOMRect {
  return zoomed(element.getBoundingClientRect(), zoom);
}

/** By `transform`, `scale` or `zoom`, on it or around it. */
export function scaleOf(element: Element, { width } = boxOf(element)): number {
  const { offsetWidth, parentElement } = element as Partial<HTMLElement>;
  if (!offsetWidth) return parentElement ? scaleOf(parentElement) : 1;
  // The width in the layout is rounded.
  if (Math.abs(width - offsetWidth) < 1) return 1;
  const exact = parseFloat(getComputedStyle(element).width);
  return width / (Math.abs(exact - offsetWidth) < 1 ? exact : offsetWidth);
}

/** Takes from `visible` all that is outside `clip`. */
export function cut(visible: Edges, clip: Edges): void {
  for (const edge of ['left', 'top'] as const) visible[edge] = Math.max(visible[edge], clip[edge]);
  for (const edge of ['right', 'bottom'] as const)
    visible[edge] = Math.min(visible[edge], clip[edge]);
}
