/**
 * Finds what floats outside a sheet: positioned elements such as a header, a menu or a toast.
 * UI kits mark these in no common way, so they are told by how they are laid out.
 */

import { statusOf } from '../../api/attributes.js';
import { childrenOf, matches } from '../../dom/members.js';
import { isElement, pathFrom } from '../../dom/tree.js';

const NOTICE = '[role=alert],[role=status],[aria-live]';
const POPUP =
  '[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[role=tooltip],[aria-modal=true],dialog';
const DRAWS_ITSELF = 'img,svg,canvas,video,iframe,input,select,textarea,button';

export interface Floater {
  element: HTMLElement;
  /** Whether it hangs from `<body>` outside the app's layout, as a UI kit's portal does. */
  isPortal: boolean;
}

export function partsOf(element: Element): HTMLElement[] {
  return [...childrenOf(element.shadowRoot), ...childrenOf(element)];
}

/** The elements beside `item`, and beside all that is around it. A view sees to its inactive pages. */
export function outsideOf(item: HTMLElement): HTMLElement[] {
  const path = pathFrom(item);
  const isLeft = (other: Element) =>
    other.parentNode === item.parentNode ? statusOf(other) : statusOf(other) === 'inactive';
  return path
    .filter(isElement)
    .flatMap(({ parentNode }) => childrenOf(parentNode))
    .filter((other) => !path.includes(other) && !isLeft(other));
}

/** Whether `element` puts nothing into the layout. Its height cannot tell, since a flex `<body>` stretches it. */
function onlyFloats(element: HTMLElement): boolean {
  const { display, position } = getComputedStyle(element);
  if (display === 'none' || /fixed|absolute/.test(position)) return true;
  return !hasText(element) && !matches(element, DRAWS_ITSELF) && partsOf(element).every(onlyFloats);
}

function hasText({ childNodes }: Element): boolean {
  return [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
}

/** The outermost floaters in `region` that are rendered. */
export function floatersIn(region: HTMLElement): Floater[] {
  const { body } = region.ownerDocument;
  const isPortal = region.parentNode === body && onlyFloats(region);
  // In the top layer it would be placed by the document, so it has to be that already.
  const mayFloat = (element: HTMLElement) =>
    isPortal || (hasOverlayRole(element) && (element.offsetParent ?? body) === body);
  const search = (element: HTMLElement): Floater[] => {
    const { display, position } = getComputedStyle(element);
    if (display === 'none' || statusOf(element) === 'inactive') return [];
    if (position === 'fixed' || (position === 'absolute' && mayFloat(element)))
      return [{ element, isPortal }];
    return matches(element, 'svg') ? [] : partsOf(element).flatMap(search);
  };
  return search(region);
}

/** Whether `element`, or something in it, has a box that can be pressed or reached. */
export function takesRoom(element: HTMLElement): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display === 'none') return false;
  const { width, height } = element.getBoundingClientRect();
  return (visibility === 'visible' && width * height > 0) || partsOf(element).some(takesRoom);
}

/** Whether `element` paints anything, or is about to. An empty box for toasts does not. */
export function showsSomething(element: HTMLElement): boolean {
  const { display, visibility, opacity, backgroundColor, backgroundImage } =
    getComputedStyle(element);
  if (display === 'none' || (opacity === '0' && !element.getAnimations().length)) return false;
  const paints =
    matches(element, DRAWS_ITSELF) ||
    backgroundImage !== 'none' ||
    !/^rgba\(.*, 0\)$/.test(backgroundColor) ||
    hasText(element);
  return (visibility === 'visible' && paints) || partsOf(element).some(showsSomething);
}

/** Whether `element` is a toast, or holds nothing else. */
export function isNotice(element: HTMLElement): boolean {
  const parts = partsOf(element);
  return (
    [element, element.parentNode].some((node) => matches(node, NOTICE)) ||
    (parts.length > 0 && parts.every((part) => matches(part, NOTICE)))
  );
}

/** A screen reader hears a change only in a region that was not inert before the change. */
export function isEmptyLiveRegion(element: HTMLElement): boolean {
  return matches(element, NOTICE) && !hasText(element) && !partsOf(element).length;
}

/** Whether `element` says that it is a menu, a dialog or a toast, or that it holds one. */
export function hasOverlayRole(element: HTMLElement): boolean {
  return isNotice(element) || [element, ...partsOf(element)].some((part) => matches(part, POPUP));
}
