import { titleOf } from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { focusedElement, focusItself, hasFocusIn, moveFocusInto } from '../../display/focus.js';
import { focus, setAttribute } from '../../dom/members.js';
import { FRAME_ATTRIBUTE } from '../../dom/overlays.js';
import { linksOf } from '../../dom/registry.js';
import { isOpenPopover, showAsPopover } from '../../dom/support.js';
import { hasOpenMenu } from '../../input/menus.js';
import { padForKeyboard } from '../../screen/keyboard.js';
import { keepClear } from '../../screen/safe-area.js';
import type { Moves } from '../../transitions/moves.js';
import { prefersReducedMotion, readTiming, REDUCED_MOTION_MS } from '../../transitions/settings.js';
import { Modality } from './modality.js';
import { Sheet } from './sheet.js';

/** `passing` is above the page like `modal`, but leaves it usable: the frame is only in motion. */
export type Layer = 'modal' | 'passing' | 'hidden';

function createPart(name: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('part', name);
  return element;
}

/** The `<dialog>` that shows one item's slot over the viewport. */
export class Frame {
  layer: Layer = 'hidden';
  /** The motion that the last change of layer calls for. */
  due?: 'in' | 'out';
  slot!: HTMLSlotElement;
  readonly sheet?: Sheet;
  readonly #dialog = document.createElement('dialog');
  readonly #backdrop = createPart('backdrop');
  readonly #panel: HTMLElement;
  readonly #stack: Stack;
  readonly #onOutdated: () => void;
  #modality?: Modality;
  #showing?: AbortController;

  /** `onOutdated` is called when it has to be given its layer again, as when someone has closed it. */
  constructor(
    stack: Stack,
    readonly item: HTMLElement,
    readonly kind: Present,
    onOutdated: () => void,
  ) {
    const dialog = this.#dialog;
    const backdrop = this.#backdrop;
    const panel = (this.#panel = createPart(kind));
    this.#stack = stack;
    this.#onOutdated = onOutdated;
    // Or the browser would focus the first field, and bring up a keyboard.
    Object.assign(panel, { tabIndex: -1, autofocus: true });
    dialog.className = this.layer;
    dialog.toggleAttribute(FRAME_ATTRIBUTE, true);
    dialog.append(backdrop, panel);
    dialog.addEventListener('close', onOutdated);
    this.#listenForBackdrop();
    if (kind === 'sheet') this.sheet = new Sheet({ stack, item, panel, backdrop });
  }

  /** Takes `slot` in, from its place among the stack's. */
  hold(slot: HTMLSlotElement): void {
    if (slot.parentNode === this.#panel) return;
    slot.before(this.#dialog);
    this.#panel.append((this.slot = slot));
    linksOf(this.item).isPresented = true;
    this.sheet?.reset();
  }

  letGo(): void {
    this.setLayer('hidden');
    this.#dialog.replaceWith(...(this.slot.parentNode === this.#panel ? [this.slot] : []));
    linksOf(this.item).isPresented = false;
  }

  /** Returns whether it has gone to the top. `raises` makes it, unless it is hidden. */
  setLayer(layer: Layer, raises = false): boolean {
    const { item, sheet, layer: former } = this;
    const dialog = this.#dialog;
    const name =
      titleOf(item) ||
      item.getAttribute('aria-label') ||
      item.querySelector('h1,h2,h3')?.textContent;
    setAttribute(dialog, 'aria-label', name);
    const isIntact = this.#modality?.isIntact ?? true;
    if (layer === former && isIntact && !(raises && layer !== 'hidden')) return false;

    const focused = hasFocusIn(item) ? focusedElement()! : undefined;
    this.#close();
    this.layer = dialog.className = layer;
    dialog.toggleAttribute('inert', layer === 'passing');
    if (layer === 'modal') this.#openModal(focused);
    else if (layer === 'passing') this.#openPassing();
    this.#fitToScreen(layer !== 'hidden');

    if (layer !== former) {
      this.due = layer === 'hidden' ? undefined : former === 'modal' ? 'out' : 'in';
      if (layer === 'hidden' || former === 'hidden') sheet?.reset();
      else if (layer === 'passing') sheet?.height.stop();
      else sheet?.update(0);
    }
    return layer !== 'hidden';
  }

  /** Starts the motion that is due, if any, as part of `moves`. */
  move(moves: Moves): void {
    const { due, sheet } = this;
    const timing = readTiming(this.#panel);
    this.due = undefined;
    if (!due || !timing.duration) return;
    const isReduced = prefersReducedMotion();
    if (isReduced) timing.duration = Math.min(timing.duration, REDUCED_MOTION_MS);
    const away = isReduced
      ? { transform: 'none', opacity: 0 }
      : sheet
        ? { transform: `translateY(calc(100% - ${sheet.height.shift}px))`, opacity: 1 }
        : { transform: 'scale(.92)', opacity: 0 };
    const play = (element: HTMLElement, frames: Keyframe[]) =>
      moves.set(element, element.animate(due === 'in' ? frames : frames.reverse(), timing));
    play(this.#panel, [away, { transform: 'none', opacity: 1 }]);
    play(this.#backdrop, [{ opacity: 0 }, { opacity: this.#backdrop.style.opacity || 1 }]);
  }

  #listenForBackdrop() {
    const { item } = this;
    const backdrop = this.#backdrop;
    let closesMenu = false;
    backdrop.addEventListener('pointerdown', () => {
      closesMenu = !!this.#modality?.isFocusInPopup || hasOpenMenu(item);
    });
    backdrop.addEventListener('mousedown', (event) => event.preventDefault());
    backdrop.addEventListener('click', () => {
      // A popup that stays open must not use up every press.
      if (this.#modality?.isFocusInPopup) focusItself(item);
      // The second tap of a double tap on the opener lands here.
      if (!this.#stack.busy && !closesMenu) void this.#stack.back();
    });
  }

  #openModal(focused?: HTMLElement) {
    const { item } = this;
    this.#modality = new Modality({
      dialog: this.#dialog,
      panel: this.#panel,
      item,
      goBack: () => void this.#stack.back(),
      onOutdated: this.#onOutdated,
    });
    if (focused) focus(focused, { preventScroll: true });
    // The stack moves focus only if it had it.
    queueMicrotask(() => focusedElement() === this.#panel && moveFocusInto(item));
  }

  #fitToScreen(isShowing: boolean) {
    if (!isShowing) this.#showing = void this.#showing?.abort();
    if (!isShowing || this.#showing) return;
    const { signal } = (this.#showing = new AbortController());
    padForKeyboard(this.#dialog, this.item, signal);
    keepClear(this.#panel, () => [{ box: this.#panel }], signal);
  }

  #openPassing() {
    const dialog = this.#dialog;
    showAsPopover(dialog);
    if (isOpenPopover(dialog)) return;
    // Without popovers it is clipped to the stack, but can at least stay in its place.
    const { left, top } = dialog.getBoundingClientRect();
    const inset = `${-top}px auto auto ${-left}px`;
    Object.assign(dialog.style, { inset, width: '100vw', height: '100dvh' });
  }

  #close() {
    const dialog = this.#dialog;
    const modality = this.#modality;
    this.#modality = undefined;
    if (modality) modality.end();
    else dialog.removeAttribute('popover');
    Object.assign(dialog.style, { inset: '', width: '', height: '' });
  }
}
