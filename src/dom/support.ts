/** What the oldest browsers that we support, or a DOM for unit tests, may lack. */

import { matches } from './members.js';
import { assignedTo } from './registry.js';
import { isElement, pathFrom } from './tree.js';

/** `URL.parse`. */
export function parseUrl(url: string | URL, base?: string | URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** `checkVisibility`, except that a covered page never counts, though it may be kept painted. */
export function isRendered(element: Element): boolean {
  const isHidden = (node: Node) =>
    isElement(node) &&
    (getComputedStyle(node).display === 'none' ||
      matches(node, 'details:not([open]) > :not(summary)'));
  const path = pathFrom(element);
  if (path.some((node) => matches(assignedTo(node), '.covered'))) return false;
  return element.checkVisibility?.() ?? (element.isConnected && !path.some(isHidden));
}

/** Rendered, and not hidden by `visibility` either. */
export function isVisible(element: Element): boolean {
  return isRendered(element) && !/hidden|collapse/.test(getComputedStyle(element).visibility);
}

export function isOpenPopover(element: HTMLElement): boolean {
  // eslint-disable-next-line project/browser-floor -- not reached where there are no popovers
  return 'popover' in document.body && matches(element, ':popover-open');
}

export function showAsPopover(element: HTMLElement): void {
  element.setAttribute('popover', 'manual');
  element.showPopover?.();
}

export function setModal(dialog: HTMLDialogElement, open: boolean): void {
  // A DOM for unit tests may have only the attribute.
  if (!dialog.showModal) dialog.toggleAttribute('open', open);
  else if (!open) dialog.close();
  else if (!dialog.open) dialog.showModal();
}

/** Whether the app has a view transition under way. */
export function isInViewTransition(): boolean {
  // eslint-disable-next-line project/browser-floor -- not used where it is not supported
  const selector = ':active-view-transition';
  return (
    !!globalThis.CSS?.supports?.(`selector(${selector})`) &&
    matches(document.documentElement, selector)
  );
}
