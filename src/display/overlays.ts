/** Tells the kinds of overlay apart. */

import { matches } from '../dom/members.js';
import { isOpenPopover } from '../dom/support.js';

/** How a library marks a modal that is no `<dialog>`. */
export const ARIA_MODAL = '[aria-modal=true]:not(dialog)';

export function isModalDialog(element: HTMLElement): boolean {
  return element.localName === 'dialog' && matches(element, ':modal');
}

/** Marks the `<dialog>` around a sheet, which is modal without `showModal()`. */
export const FRAME_ATTRIBUTE = 'data-_stack-frame';

export function isModalDialogOrSheet(element: HTMLElement): boolean {
  return isModalDialog(element) || matches(element, `[${FRAME_ATTRIBUTE}].modal`);
}

/** Whether `element` is an open popover that Escape or a press elsewhere would close. */
export function isLightPopover(element: HTMLElement): boolean {
  return element.getAttribute('popover') !== 'manual' && isOpenPopover(element);
}

/** The same for a dialog, which by its `closedby` need not be modal. */
export function isLightDialog(element: HTMLElement): boolean {
  return (
    matches(element, 'dialog[open]') &&
    /any|request/.test((element as HTMLDialogElement).closedBy ?? '')
  );
}

export function isOpenSelect(element: HTMLElement): boolean {
  if (element.localName !== 'select') return false;
  // eslint-disable-next-line project/browser-floor -- not reached where it is not supported
  return !!globalThis.CSS?.supports?.('selector(:open)') && matches(element, ':open');
}

/** A popover or dialog that the browser closes on Escape. */
export function isLightOverlay(element: HTMLElement): boolean {
  return isLightPopover(element) || isLightDialog(element);
}
