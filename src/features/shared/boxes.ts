import { isElement, pathFrom } from '../../dom/tree.js';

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
