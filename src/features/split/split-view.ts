import { indexOf, isOn } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { reportBadSetting } from '../../checks/settings.js';
import type { Role } from '../../display/roles.js';
import { setState } from '../../dom/internals.js';
import { OVERLAY } from '../../dom/overlays.js';
import { isSplit, linksOf, watchViews } from '../../dom/registry.js';
import { searchIn } from '../../dom/search.js';
import { closeBlockingOverlays } from '../../left-pages/overlays.js';
import type { StackHandle, StackHooks } from '../../plugins/plugin.js';
import { keepStill } from '../../transitions/amend.js';
import type { Moves, Swap } from '../../transitions/moves.js';
import { Columns } from './columns.js';
import { ListFocus } from './list-focus.js';
import { keepListScroll } from './list-scroll.js';

const DEFAULT_WIDTH_PX = 720;

/** The width from which `stack` is split, if it asks to be. */
function thresholdOf(stack: Stack): number | undefined {
  const value = String(stack.split ?? false).trim();
  if (!isOn(value)) return undefined;
  if (/^\d+(\.\d+)?(px)?$/.test(value)) return parseFloat(value);
  if (value && value !== 'true')
    reportBadSetting(stack, 'split', stack.split, 'a width in px, such as 900');
  return DEFAULT_WIDTH_PX;
}

/** Decides whether one stack is split, and lays it out so. */
export class SplitView implements StackHooks {
  readonly #stack: Stack;
  readonly #handle: StackHandle;
  readonly #focus: ListFocus;
  #columns?: Columns;
  #resizes?: ResizeObserver;
  #threshold?: number;

  constructor(handle: StackHandle) {
    this.#stack = handle.element;
    this.#handle = handle;
    this.#focus = new ListFocus(handle.element);
    watchViews(handle.element, () => this.#update());
  }

  isSplit(): boolean {
    // The first pages come before any word of a change, and are to be laid out in their columns.
    if (this.#readSetting()) this.#setSplit(this.#isWide);
    return isSplit(this.#stack);
  }

  beforeChange(): void {
    this.#focus.beforeChange();
  }

  onRole(item: HTMLElement, _role: Role, slot: HTMLSlotElement): void {
    this.#columns?.place(item, slot);
  }

  afterShow(): void {
    const list = isSplit(this.#stack) && this.#stack.depth > 1 && this.#stack.get(0);
    // It stays usable, but a modal in it would block the page that it has just opened.
    if (list) closeBlockingOverlays(list, searchIn(list)(OVERLAY));
    this.#focus.afterShow();
  }

  animate(moves: Moves, { exitItem, enterItem }: Swap): void {
    if (!isSplit(this.#stack)) return;
    for (const item of [exitItem, enterItem]) if (item && !indexOf(item)) keepStill(moves, item);
  }

  /** A stack that is hidden has no width, and stays as it was. */
  get #isWide(): boolean {
    const { clientWidth } = this.#stack;
    return (
      this.#threshold !== undefined &&
      (clientWidth ? clientWidth >= this.#threshold : isSplit(this.#stack))
    );
  }

  /** Returns whether it has changed. */
  #readSetting(): boolean {
    const stack = this.#stack;
    const threshold = thresholdOf(stack);
    if (threshold === this.#threshold) return false;
    this.#threshold = threshold;
    // In the next frame: a change of layout during a resize is reported as an error.
    this.#resizes ??=
      globalThis.ResizeObserver &&
      new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
    this.#observe();
    return true;
  }

  #update() {
    if (this.#readSetting()) this.#fit();
    this.#columns?.update();
  }

  #fit() {
    const isWide = this.#isWide;
    if (isWide === isSplit(this.#stack)) return;
    const change = () => {
      this.#setSplit(isWide);
      this.#stack.completeTransition();
      this.#handle.rearrange();
    };
    keepListScroll(this.#stack, () => this.#focus.keepThrough(change));
  }

  #setSplit(isWide: boolean) {
    const stack = this.#stack;
    linksOf(stack).isSplit = isWide;
    setState(stack.attachInternals?.(), 'split', isWide);
    if (isWide) this.#columns ??= new Columns(stack, this.#handle.root);
    this.#columns?.update();
    this.#observe();
  }

  /** Anew each time: the width that was acted on may not be the one that was last reported. */
  #observe() {
    this.#resizes?.unobserve(this.#stack);
    if (this.#threshold !== undefined) this.#resizes?.observe(this.#stack);
  }
}
