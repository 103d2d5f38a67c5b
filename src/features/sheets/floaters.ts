/**
 * Finds what floats outside a sheet: positioned elements such as a header, a menu or a toast.
 * UI kits mark these in no common way, so they are told by how they are laid out.
 */

import { statusOf } from '../../api/attributes.js';
import { childrenOf, matches } from '../../dom/members.js';
import { isOverlay } from '../../dom/overlays.js';
import { tagOf } from '../../dom/registry.js';
import { hasViewTag, isElement, pathFrom } from '../../dom/tree.js';

const DRAWS_ITSELF = 'img,svg,canvas,video,iframe,input,select,textarea,button';

export function partsOf(element: Element): HTMLElement[] {
  return [...childrenOf(element.shadowRoot), ...childrenOf(element)];
}

/** A view sees to its inactive pages. */
function isLeft(region: Element, item: Element): boolean {
  return region.parentNode === item.parentNode
    ? !!statusOf(region)
    : statusOf(region) === 'inactive';
}

/** The elements beside `item`, and beside all that is around it. */
export function outsideOf(item: HTMLElement): HTMLElement[] {
  const path = pathFrom(item);
  return path
    .filter(isElement)
    .flatMap(({ parentNode }) => childrenOf(parentNode))
    .filter((other) => !path.includes(other) && !isLeft(other, item));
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

/** Whether `element` is in something that hangs from `<body>` outside the app's layout. */
export function isInPortal(element: HTMLElement): boolean {
  const { body } = element.ownerDocument;
  const region = pathFrom(element).find(({ parentNode }) => parentNode === body);
  return isElement(region) && onlyFloats(region);
}

/** What a view has around its pages, and the unseen elements that our controls measure with. */
function isOurs(element: HTMLElement): boolean {
  const { host } = element.parentNode as ShadowRoot;
  return hasViewTag(host) || (element.localName === 'i' && tagOf(host).startsWith('stack-'));
}

/** Whether `element` floats, or else may hold something that does. */
function layoutOf(element: HTMLElement): 'floats' | 'holds' | undefined {
  const { display, position } = getComputedStyle(element);
  if (display === 'none' || statusOf(element) === 'inactive' || isOurs(element)) return undefined;
  const { body } = element.ownerDocument;
  // In the top layer it would be placed by the document, so it has to be that already.
  const mayFloat = () =>
    (hasOverlayRole(element) && (element.offsetParent ?? body) === body) || isInPortal(element);
  if (position === 'fixed' || (position === 'absolute' && mayFloat())) return 'floats';
  return matches(element, 'svg') ? undefined : 'holds';
}

/** The outermost floaters in `part` that are rendered. */
export function floatersIn(part: HTMLElement): HTMLElement[] {
  const layout = layoutOf(part);
  return layout === 'floats' ? [part] : layout ? partsOf(part).flatMap(floatersIn) : [];
}

/** The same for any element, as far as it is outside `item` and what is around it lets it float. */
export function floatersAt(
  element: HTMLElement,
  item: HTMLElement,
  isDeep: boolean,
): HTMLElement[] {
  const shared = pathFrom(item);
  if (shared.includes(element)) return isDeep ? outsideOf(item).flatMap(floatersIn) : [];
  const path = pathFrom(element)
    .filter((node) => !shared.includes(node))
    .filter(isElement);
  if (!element.isConnected || isLeft(path.at(-1)!, item)) return [];
  if (path.slice(1).some((holder) => layoutOf(holder) !== 'holds')) return [];
  return isDeep ? floatersIn(element) : layoutOf(element) === 'floats' ? [element] : [];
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
    [element, element.parentNode].some((node) => isOverlay(node, 'notice')) ||
    (parts.length > 0 && parts.every((part) => isOverlay(part, 'notice')))
  );
}

/** A screen reader hears a change only in a region that was not inert before the change. */
export function isEmptyLiveRegion(element: HTMLElement): boolean {
  return isOverlay(element, 'notice') && !hasText(element) && !partsOf(element).length;
}

/** Whether `element` says that it is a menu, a dialog or a toast, or that it holds one. */
export function hasOverlayRole(element: HTMLElement): boolean {
  return (
    isNotice(element) ||
    [element, ...partsOf(element)].some((part) =>
      isOverlay(part, 'kit-modal', 'kit-popup', 'tooltip'),
    )
  );
}
