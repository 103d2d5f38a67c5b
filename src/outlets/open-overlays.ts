/**
 * Only its own library can take an overlay's locks off, and asking it to close would run the app's
 * handlers. So a page that is left with one open is unmounted, as it is under the plain router.
 */

import { childrenOf, contains, matches } from '../dom/members.js';
import { isOverlay, KIT_OVERLAY } from '../dom/overlays.js';
import { findIn } from '../dom/search.js';
import { isElement, pathFrom } from '../dom/tree.js';

/** Longer than the exit of a UI kit's overlay. Nothing tells of its end, or that there will be one. */
export const EXIT_MS = 450;

const isDisplayed = (element: Element) => getComputedStyle(element).display !== 'none';

/** The modals in `part` that are open, and with `isPortal` its floating menus too. */
export function openOverlaysIn(part: Element, isPortal: boolean): HTMLElement[] {
  // A covered page may be invisible as a whole.
  const { visibility } = getComputedStyle(isPortal ? document.body : part);
  return findIn(part, KIT_OVERLAY).filter((overlay) => {
    const path = pathFrom(overlay).filter(isElement);
    const own = path.slice(0, path.indexOf(part as HTMLElement) + 1);
    const floats = () => own.some((one) => /fixed|absolute/.test(getComputedStyle(one).position));
    const content = childrenOf(overlay);
    return (
      (isOverlay(overlay, 'kit-modal') || (isPortal && floats())) &&
      own.every((one) => isDisplayed(one) && one.getAttribute('aria-hidden') !== 'true') &&
      getComputedStyle(overlay).visibility === visibility &&
      (!content.length || content.some(isDisplayed))
    );
  });
}

/** Whether an overlay that is still there seems to be on its way out. */
function isClosing(overlay: Element): boolean {
  return pathFrom(overlay)
    .filter(isElement)
    .some((one) => matches(one, '[data-state=closed]') || !!one.getAnimations?.().length);
}

export interface OpenOverlay {
  overlay: Element;
  /** False for one in a portal, which may be anyone's. */
  isInPage: boolean;
  isClosing: boolean;
}

/** Those in `page`, and those in any portal. */
export function openOverlaysAround(page: Element): OpenOverlay[] {
  const portals = childrenOf(document.body).filter((part) => !contains(part, page));
  return [page, ...portals].flatMap((part) =>
    openOverlaysIn(part, part !== page).map((overlay) => ({
      overlay,
      isInPage: part === page,
      isClosing: isClosing(overlay),
    })),
  );
}
