import { titleOf } from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { focusedElement, focusItself, hasFocusIn, moveFocusInto } from '../../display/focus.js';
import { isUsable } from '../../display/roles.js';
import { roleOf } from '../../display/slots.js';
import { focus, setAttribute } from '../../dom/members.js';
import { FRAME_ATTRIBUTE } from '../../dom/overlays.js';
import { linksOf } from '../../dom/registry.js';
import { isOpenPopover, showAsPopover } from '../../dom/support.js';
import { hasOpenMenu } from '../../input/menus.js';
import type { StackHandle } from '../../plugins/plugin.js';
import { padForKeyboard } from '../../screen/keyboard.js';
import { keepClear, type Clearance } from '../../screen/safe-area.js';
import type { Moves } from '../../transitions/moves.js';
import { prefersReducedMotion, readTiming, REDUCED_MOTION_MS } from '../../transitions/settings.js';
import { anchorTo } from './anchor.js';
import { Modality } from './modality.js';
import { awayPoseOf, FADED, SHRUNK } from './motion.js';
import { Sheet } from './sheet.js';

/** `modeless` leaves the page beneath usable. So does `passing`, in which the frame is only in motion. */
export type Layer = 'modal' | 'modeless' | 'passing' | 'hidden';

export const isStanding = (layer: Layer) => layer === 'modal' || layer === 'modeless';

function createPart(name: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('part', name);
  return element;
}

/** The `<dialog>` that shows one item's slot over the viewport, or over its stack. */
export class Frame {
  layer: Layer = 'hidden';
  /** Whether it takes the room of its stack, and not of the window. */
  isInStack = false;
  /** The motion that the last change of layer calls for. */
  due?: 'in' | 'out';
  slot!: HTMLSlotElement;
  readonly sheet?: Sheet;
  readonly #dialog = document.createElement('dialog');
  readonly #backdrop = createPart('backdrop');
  readonly #panel: HTMLElement;
  readonly #stack: Stack;
  readonly #handle: StackHandle;
  readonly #onOutdated: () => void;
  #modality?: Modality;
  #showing?: AbortController;
  #anchoring?: AbortController;

  /** `onOutdated` is called when it has to be given its layer again, as when someone has closed it. */
  constructor(
    handle: StackHandle,
    readonly item: HTMLElement,
    readonly kind: Present,
    onOutdated: () => void,
  ) {
    const dialog = this.#dialog;
    const backdrop = this.#backdrop;
    const panel = (this.#panel = createPart(kind));
    const stack = (this.#stack = handle.element);
    this.#handle = handle;
    this.#onOutdated = onOutdated;
    // Or the browser would focus the first field, and bring up a keyboard.
    Object.assign(panel, { tabIndex: -1, autofocus: true });
    dialog.className = this.layer;
    dialog.toggleAttribute(FRAME_ATTRIBUTE, true);
    dialog.append(backdrop, panel);
    dialog.addEventListener('close', onOutdated);
    this.#listenForBackdrop();
    const onModality = () => handle.rearrange();
    if (kind === 'sheet') this.sheet = new Sheet({ stack, item, panel, backdrop, onModality });
  }

  /** Whether it is in the top layer, or would be if there were popovers. */
  get isOnTop(): boolean {
    return this.layer !== 'hidden' && !this.#dialog.hasAttribute('data-inline');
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
  setLayer(layer: Layer, raises = false, isInStack = this.isInStack): boolean {
    const { item, sheet, layer: former } = this;
    const dialog = this.#dialog;
    const name =
      titleOf(item) ||
      item.getAttribute('aria-label') ||
      item.querySelector('h1,h2,h3')?.textContent;
    setAttribute(dialog, 'aria-label', name);
    const isBlocked = layer === 'modeless' && !isUsable(roleOf(this.slot));
    dialog.toggleAttribute('inert', isBlocked || layer === 'passing');
    const isIntact = this.#modality?.isIntact ?? true;
    const isSame = layer === former && isInStack === this.isInStack && isIntact;
    if (isSame && !(raises && this.isOnTop)) return false;

    const focused = hasFocusIn(item) || hasFocusIn(this.#panel) ? focusedElement()! : undefined;
    this.#close();
    this.isInStack = isInStack;
    this.layer = dialog.className = layer;
    // One that leaves goes on looking as it did.
    if (isStanding(layer)) dialog.toggleAttribute('data-modeless', layer === 'modeless');
    dialog.toggleAttribute('data-inline', isInStack && dialog.hasAttribute('data-modeless'));
    if (layer === 'modal') this.#openModal();
    else if (this.isOnTop) this.#openOnTop();
    // Only now: WebKit must not lay it out before it is in the top layer.
    if (isInStack && this.isOnTop) this.#anchor();
    if (focused && isStanding(layer)) focus(focused, { preventScroll: true });
    this.#fitToScreen(layer !== 'hidden');

    if (layer === former) return this.isOnTop;
    if (isStanding(layer) && isStanding(former)) this.#fadeBackdrop(layer === 'modal');
    else {
      this.due = layer === 'hidden' ? undefined : isStanding(former) ? 'out' : 'in';
      if (layer === 'hidden' || former === 'hidden') sheet?.reset();
      else if (layer === 'passing') sheet?.height.stop();
      else sheet?.update(0);
    }
    return this.isOnTop;
  }

  /** Starts the motion that is due, if any, as part of `moves`. */
  move(moves: Moves, makesWay = false): void {
    const { due } = this;
    const timing = readTiming(this.#panel);
    this.due = undefined;
    if (!due || !timing.duration) return;
    const isReduced = prefersReducedMotion();
    if (isReduced) timing.duration = Math.min(timing.duration, REDUCED_MOTION_MS);
    const away = isReduced ? FADED : this.#awayPose(makesWay);
    const play = (element: HTMLElement, frames: Keyframe[]) =>
      moves.set(element, element.animate(due === 'in' ? frames : frames.reverse(), timing));
    play(this.#panel, [away, { transform: 'none', opacity: 1 }]);
    play(this.#backdrop, [{ opacity: 0 }, { opacity: this.#backdrop.style.opacity || 1 }]);
  }

  #awayPose(makesWay: boolean): Keyframe {
    const { sheet } = this;
    if (this.kind === 'full') return awayPoseOf(this.item, this.#handle, makesWay);
    if (!sheet) return SHRUNK;
    return { transform: `translateY(calc(100% - ${sheet.height.shift}px))`, opacity: 1 };
  }

  #fadeBackdrop(comes: boolean) {
    const frames = [0, 1].map((opacity) => ({ opacity, visibility: 'visible' }));
    this.#backdrop.animate?.(comes ? frames : frames.reverse(), readTiming(this.#panel));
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

  #openModal() {
    const { item } = this;
    this.#modality = new Modality({
      dialog: this.#dialog,
      panel: this.#panel,
      item,
      coversStack: this.kind === 'full',
      goBack: () => void this.#stack.back(),
      onOutdated: this.#onOutdated,
    });
    // The stack moves focus only if it had it.
    queueMicrotask(() => focusedElement() === this.#panel && moveFocusInto(item));
  }

  #fitToScreen(isShowing: boolean) {
    if (!isShowing) this.#showing = void this.#showing?.abort();
    if (!isShowing || this.#showing) return;
    const { signal } = (this.#showing = new AbortController());
    padForKeyboard(this.#dialog, this.item, signal);
    // A sheet reaches the bottom edge. A full page has all of them to itself, as any page has.
    const around: Clearance = { box: this.#dialog, except: this.sheet ? ['bottom'] : [] };
    if (this.kind !== 'full') keepClear(this.#panel, () => [around, { box: this.#panel }], signal);
  }

  /** The shield has the place of the stack's pages, also in a split view. */
  #anchor() {
    const area = this.#handle.root.querySelector('#shield')!;
    if (globalThis.ResizeObserver)
      anchorTo(this.#dialog, area, (this.#anchoring = new AbortController()).signal);
  }

  #openOnTop() {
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
    this.#anchoring?.abort();
    if (modality) modality.end();
    else dialog.removeAttribute('popover');
    Object.assign(dialog.style, { inset: '', width: '', height: '' });
  }
}
