/** What is in an element, and how much of that a replica can show. */

import { matches } from '../../dom/members.js';
import { isElement } from '../../dom/tree.js';
import { boxOf, cut, hiddenZoomOf, type Edges } from './boxes.js';
import { hasNoBackground } from './likeness.js';

/** Of a larger element, a replica leaves out the rest. */
export const MAX_ELEMENTS = 150;

/** The nodes that are rendered as the children of `element`. */
export function renderedIn(element: Element): Node[] {
  if (matches(element, 'canvas,video,iframe,select,textarea')) return [];
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Whether `element` may draw what no script can read, as a frame or a closed shadow root does. */
function isOpaque(element: Element): boolean {
  const isClosed = !!customElements.get(element.localName) && !element.shadowRoot;
  if (isClosed) return !element.firstChild && hasNoBackground(getComputedStyle(element));
  return matches(element, 'iframe,embed,object,audio');
}

function areaOf({ left, top, right, bottom }: Edges): number {
  return Math.max(right - left, 0) * Math.max(bottom - top, 0);
}

export interface Contents {
  /** The share of what is visible that a replica lacks. */
  lost: number;
  /** Whether a replica lacks anything at all. What it has may then be laid out otherwise. */
  isPartial: boolean;
  /** Whether something is drawn outside the element's box, where a flight clips it. */
  spills: boolean;
}

export function contentsOf(root: Element, visible: Edges): Contents {
  const zoom = hiddenZoomOf(root);
  const own = boxOf(root, zoom);
  const contents = { lost: 0, isPartial: false, spills: false };
  let room = MAX_ELEMENTS;
  const partIn = (box: DOMRect, area: Edges) => {
    const { left, top, right, bottom } = box;
    const part = { left, top, right, bottom };
    cut(part, area);
    return areaOf(part);
  };
  const visit = (element: Element, isClipped: boolean) => {
    const box = boxOf(element, zoom);
    if (room <= 0 || isOpaque(element)) {
      contents.isPartial = true;
      contents.lost += partIn(box, visible) / areaOf(visible);
      return;
    }
    const { display, overflow, listStyleType } = getComputedStyle(element);
    if (display === 'none') return;
    room--;
    const hasMarker = display === 'list-item' && listStyleType !== 'none';
    contents.spills ||= hasMarker || (!isClipped && partIn(box, own) < areaOf(box) * 0.98);
    for (const child of renderedIn(element).filter(isElement))
      visit(child, isClipped || overflow !== 'visible');
  };
  visit(root, false);
  return contents;
}
