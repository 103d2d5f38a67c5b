/** How far an element is from each edge of the screen. */

import { slotOf } from '../dom/assignment.js';
import { matches } from '../dom/members.js';
import { isOverlay } from '../dom/overlays.js';
import { overflowSourceOf, scrollsDown } from '../dom/scrollers.js';

/** In px. */
export type Sides = Record<Side, number>;
export type Side = (typeof SIDES)[number];
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export function bySide(valueOf: (side: Side) => number): Sides {
  return Object.fromEntries(SIDES.map((side) => [side, valueOf(side)])) as Sides;
}

export const clamp = (value: number, most: number) => Math.max(Math.min(value, most), 0);

export function gapsBetween(inner: DOMRect, outer: DOMRect): Sides {
  return bySide((side) => (inner[side] - outer[side]) * (/top|left/.test(side) ? 1 : -1));
}

/** The layout viewport. Safari measures from the visual one, which a keyboard or a pinch moves. */
export function screenOf({ documentElement, scrollingElement, defaultView }: Document): DOMRect {
  const { clientWidth, clientHeight } = scrollingElement ?? documentElement;
  const { offsetLeft, offsetTop, pageLeft = 0, pageTop = 0 } = defaultView?.visualViewport ?? {};
  const { left, top } = documentElement.getBoundingClientRect();
  return new DOMRect(
    offsetLeft ? left + Math.max(pageLeft - offsetLeft, 0) : 0,
    offsetTop ? top + Math.max(pageTop - offsetTop, 0) : 0,
    clientWidth,
    clientHeight,
  );
}

/** Unlike `pathFrom`, this leads through a view's own slots. */
function boxAround(element: HTMLElement): HTMLElement | undefined {
  const { assignedSlot, parentElement, parentNode } = element;
  return (slotOf(element) ??
    assignedSlot ??
    parentElement ??
    (parentNode as ShadowRoot | null)?.host) as HTMLElement | undefined;
}

/** The box of a sheet, a dialog, a full page or a drawer. */
const isPanel = (element?: HTMLElement) => matches(element, 'dialog > [part]');

/** How far each edge of `mover` is from where it rests in `holder`. */
function displacementOf(mover: HTMLElement, holder: HTMLElement): Sides {
  const now = gapsBetween(mover.getBoundingClientRect(), holder.getBoundingClientRect());
  const { e, f } = new DOMMatrix(getComputedStyle(mover).transform);
  const spareWidth = holder.offsetWidth - mover.offsetWidth;
  // A page fills its view's height, or stands for one that does.
  const spareHeight = isPanel(mover) ? holder.offsetHeight - mover.offsetHeight : 0;
  // By its centre, which a scale leaves in place.
  const left = clamp((now.left - now.right + spareWidth) / 2 - e, spareWidth);
  const top = clamp((now.top - now.bottom + spareHeight) / 2 - f, spareHeight);
  const resting = { top, right: spareWidth - left, bottom: spareHeight - top, left };
  return bySide((side) => now[side] - resting[side]);
}

function isScroller(element: HTMLElement): boolean {
  const { body, documentElement } = element.ownerDocument;
  if (element !== documentElement && element !== body) return scrollsDown(element);
  const source = overflowSourceOf(element.ownerDocument);
  if (element === body) return source !== body && scrollsDown(body);
  return !/hidden|clip/.test(getComputedStyle(source).overflowY);
}

/**
 * The gaps that `element` has once our transitions are over, with all that is around it scrolled
 * as far as it goes towards that edge. So they do not change while the user moves about.
 */
export function gapsAround(element: HTMLElement): Sides {
  let gaps = gapsBetween(element.getBoundingClientRect(), screenOf(element.ownerDocument));
  /** Whether scrolling leaves it where it is, for the top and for the bottom. */
  let stays = { top: false, bottom: false };
  let isFixed = false;
  let inner: HTMLElement | undefined;
  for (let node: HTMLElement | undefined = element; node; inner = node, node = boxAround(node)) {
    const holder = boxAround(node);
    const isSlot = !!inner && slotOf(inner) === node;
    // A swipe view's strip scrolls too, which is undone with the place of its slots.
    if (inner && !isFixed && !matches(inner, '#strip > slot') && isScroller(node)) {
      if (!stays.top) gaps.top += node.scrollTop;
      if (!stays.bottom) gaps.bottom += node.scrollHeight - node.clientHeight - node.scrollTop;
      stays = { top: false, bottom: false };
    }
    if (slotOf(node) || isPanel(node) || (isSlot && !isPanel(holder))) {
      const [former, displacement] = [gaps, displacementOf(node, holder!)];
      gaps = bySide((side) => former[side] - displacement[side]);
    }
    if (isOverlay(node, 'modal', 'popover', 'manual-popover')) break;
    const { position, top, bottom } = getComputedStyle(node);
    isFixed ||= position === 'fixed';
    if (position === 'sticky') stays = { top: top !== 'auto', bottom: bottom !== 'auto' };
  }
  return gaps;
}
