import { focusedElement, hasFocusIn } from '../../display/focus.js';
import { focus } from '../../dom/members.js';
import { isOverlay } from '../../dom/overlays.js';
import { isOpenPopover, setModal, showAsPopover } from '../../dom/support.js';
import { pathFrom, windowOf } from '../../dom/tree.js';
import { watchForClose } from '../../input/close-watcher.js';
import { listenForEscape } from '../../input/escape.js';
import { lockScrolling } from './scroll-lock.js';
import { Surroundings } from './surroundings.js';

export interface ModalParts {
  dialog: HTMLDialogElement;
  panel: HTMLElement;
  item: HTMLElement;
  /** Whether the pages beneath are covered. The stack gives focus back to those itself, at less cost. */
  coversStack: boolean;
  goBack: () => void;
  /** Called when it should be opened anew. */
  onOutdated(): void;
}

/** Those of all stacks, the uppermost last. */
const open: Modality[] = [];

/**
 * One spell of a frame as a modal. It is a popover with inert surroundings. Where that cannot be
 * used (there are no popovers, or a modal `<dialog>` is in the way), it is a modal `<dialog>` itself.
 */
export class Modality {
  readonly #parts: ModalParts;
  readonly #ended = new AbortController();
  readonly #opener: HTMLElement | null;
  readonly #returnsFocus: boolean;
  #surroundings?: Surroundings;
  #isOutdated = false;

  constructor(parts: ModalParts) {
    const { dialog, item } = (this.#parts = parts);
    const opener = (this.#opener = focusedElement(item));
    this.#returnsFocus = !(parts.coversStack && pathFrom(opener).includes(item.parentNode!));
    // First: if WebKit lays it out in the stack, it keeps the stack's size in the top layer.
    showAsPopover(dialog);
    const lower = open.at(-1);
    if (lower) lower.#setUppermost(false);
    open.push(this);
    if (!this.#holdSurroundings()) this.#showAsDialog();
    lockScrolling(dialog, item, this.signal);
    this.#listenForBack();
    this.#keepFocusOffAncestors();
  }

  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** It leaves the top layer when it is moved, and the browser closes a dialog on a second Back. */
  get isIntact(): boolean {
    const { dialog } = this.#parts;
    return (
      !this.#isOutdated &&
      (!dialog.showModal || isOpenPopover(dialog) || isOverlay(dialog, 'modal'))
    );
  }

  /** Whether focus is in a menu or a picker above it. */
  get isFocusInPopup(): boolean {
    return !!this.#surroundings?.popups.some(hasFocusIn);
  }

  end(): void {
    const { dialog } = this.#parts;
    const wasUppermost = open.at(-1) === this;
    this.#ended.abort();
    open.splice(open.indexOf(this), 1);
    this.#surroundings?.letGo();
    const hadFocus = this.#hasFocus || focusedElement(dialog) === dialog.ownerDocument.body;
    dialog.removeAttribute('popover');
    setModal(dialog, false);
    const lower = open.at(-1);
    if (lower) lower.#setUppermost(true);
    if (wasUppermost && hadFocus && this.#returnsFocus && this.#opener)
      focus(this.#opener, { preventScroll: true });
  }

  get #hasFocus(): boolean {
    return hasFocusIn(this.#parts.item) || hasFocusIn(this.#parts.panel);
  }

  #setUppermost(isUppermost: boolean) {
    // Its slot is its stack's to see to, and may hold the uppermost.
    for (const part of this.#parts.dialog.querySelectorAll('[part=handle]'))
      part.toggleAttribute('inert', !isUppermost);
    if (isUppermost) this.#surroundings?.hold();
    else this.#surroundings?.letGo();
  }

  /** Returns whether it can be used as a popover. If not, it is one no longer. */
  #holdSurroundings(): boolean {
    const { dialog, panel, item } = this.#parts;
    if (isOpenPopover(dialog)) {
      this.#surroundings = new Surroundings(item, dialog);
      this.#setUppermost(true);
      panel.focus({ preventScroll: true });
      if (this.#hasFocus) return true;
      this.#surroundings.letGo();
      this.#surroundings = undefined;
    }
    dialog.removeAttribute('popover');
    return false;
  }

  #showAsDialog() {
    const inTheWay = pathFrom(this.#opener).find((node) => isOverlay(node, 'modal'));
    const onClosed = () => {
      this.#isOutdated = true;
      this.#parts.onOutdated();
    };
    inTheWay?.addEventListener('close', onClosed, { signal: this.signal });
    this.#setUppermost(true);
    setModal(this.#parts.dialog, true);
  }

  /** What is around the sheet cannot be made inert, and may have a `tabindex` or scroll. */
  #keepFocusOffAncestors() {
    const { dialog, panel } = this.#parts;
    const onFocus = () => {
      const isAround = pathFrom(dialog.parentNode).includes(focusedElement(dialog)!);
      if (isAround && open.at(-1) === this) panel.focus({ preventScroll: true });
    };
    windowOf(dialog).addEventListener('focusin', onFocus, { signal: this.signal });
  }

  #listenForBack() {
    const { dialog, item, goBack } = this.#parts;
    const { signal } = this;
    const isArmed = () =>
      open.at(-1) === this && !this.#surroundings?.isAbove(focusedElement(item) ?? item);
    const ownOverlays = () => open.map((other) => other.#parts.dialog);
    const isEscape = listenForEscape(item, { isArmed, ownOverlays, onEscape: goBack }, signal);
    if (this.#surroundings) {
      const onClose = (isForOverlay: boolean) =>
        isForOverlay || isEscape() || open.at(-1) !== this || goBack();
      return watchForClose(item, onClose, signal);
    }
    const onCloseRequest = (event: Event) => {
      // A file input's `cancel` bubbles, and a view sends one to the dialogs of a page that it leaves.
      if (event.target !== dialog || !event.isTrusted) return;
      event.preventDefault();
      if (isEscape()) return;
      // A guard's own dialog has to open after this one has opened again.
      if (event.cancelable) goBack();
      else dialog.addEventListener('close', goBack, { once: true });
    };
    dialog.addEventListener('cancel', onCloseRequest, { signal });
  }
}
