/** What an overlay is. */

import { matches } from './members.js';
import { isOpenPopover } from './support.js';
import { isElement } from './tree.js';

/** How a UI kit marks a modal that is no `<dialog>`. */
export const KIT_MODAL = '[aria-modal=true]:not(dialog)';
const KIT_POPUP = '[role=dialog],[role=alertdialog],[role=menu],[role=listbox]';

/** Marks the `<dialog>` around a sheet, which is modal without `showModal()`. */
export const FRAME_ATTRIBUTE = 'data-_stack-frame';
export const FRAME = `[${FRAME_ATTRIBUTE}]`;
const MODAL_FRAME = `${FRAME}.modal`;

export function hasModalFrame(view: Element): boolean {
  return !!view.shadowRoot?.querySelector(MODAL_FRAME);
}

/** Finds the elements that may be overlays that take keys or presses. */
export const OVERLAY = `dialog[open],[popover],select,${KIT_MODAL}`;
export const KIT_OVERLAY = `${KIT_MODAL},${KIT_POPUP}`;

const isManual = (element: Element) => element.getAttribute('popover') === 'manual';

/** The browser's own count only while they are open. Nothing says whether a UI kit's are. */
const KINDS = {
  modal: (element) => element.localName === 'dialog' && matches(element, ':modal'),
  sheet: (element) => matches(element, MODAL_FRAME),
  /** Escape or a press elsewhere would close these three. */
  'light-dialog': (element) =>
    matches(element, 'dialog[open]') &&
    /any|request/.test((element as HTMLDialogElement).closedBy ?? ''),
  popover: (element) => !isManual(element) && isOpenPopover(element),
  'select-list': (element) =>
    element.localName === 'select' &&
    // eslint-disable-next-line project/browser-floor -- only asks whether it is supported
    !!globalThis.CSS?.supports?.('selector(:open)') &&
    // eslint-disable-next-line project/browser-floor -- not reached where it is not supported
    matches(element, ':open'),
  'manual-popover': (element) => isManual(element) && isOpenPopover(element),
  'kit-modal': (element) => matches(element, '[aria-modal=true]'),
  'kit-popup': (element) => matches(element, `${KIT_POPUP},dialog`),
  tooltip: (element) => matches(element, '[role=tooltip]'),
  notice: (element) => matches(element, '[role=alert],[role=status],[aria-live]'),
} satisfies Record<string, (element: HTMLElement) => boolean>;

export type OverlayKind = keyof typeof KINDS;

/** The kinds that the browser closes on Escape. */
export const CLOSED_BY_ESCAPE: OverlayKind[] = ['modal', 'light-dialog', 'popover'];

/** Whether `node` is an overlay of one of these kinds. */
export function isOverlay(node: unknown, ...kinds: OverlayKind[]): boolean {
  return isElement(node) && kinds.some((kind) => KINDS[kind](node));
}

/** Marks an Escape that is meant for one overlay, and is no reason to go back. Any bundle can read it. */
export const FOR_OVERLAY = Symbol.for('stack-view-element.escape');
