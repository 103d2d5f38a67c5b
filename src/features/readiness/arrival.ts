import { pathFrom, windowOf } from '../../dom/tree.js';

/** By then the compositor is running the motion, which the main thread cannot hold up. */
const FRAMES = 5;

function afterFrames(count: number, task: () => void) {
  requestAnimationFrame(() => (count > 1 ? afterFrames(count - 1, task) : setTimeout(task)));
}

/** Nothing else tells of a `focus()` that `inert` would defeat. Returns how to stop. */
function beforeFocusIn(item: HTMLElement, prepare: () => void): () => void {
  const { prototype } = (windowOf(item) as typeof window).HTMLElement;
  const focus = Reflect.get(prototype, 'focus');
  function wrapper(this: HTMLElement, options?: FocusOptions) {
    if (pathFrom(this).includes(item)) prepare();
    focus.call(this, options);
  }
  Reflect.set(prototype, 'focus', wrapper);
  return () => prototype.focus === wrapper && Reflect.set(prototype, 'focus', focus);
}

/**
 * The first frames of a ready page's way in. Lifting `inert` restyles the whole page, so that waits
 * until the motion is under way, or until something in the page is to take focus.
 */
export class Arrival {
  /** The stack's own move of focus, which waits too. */
  moveFocus?: () => void;
  readonly #stopListening: () => void;
  #open?: () => void;

  /** `open` lifts `inert`. */
  constructor(item: HTMLElement, open: () => void) {
    this.#open = open;
    this.#stopListening = beforeFocusIn(item, () => this.#openOnce());
    afterFrames(FRAMES, () => this.finish());
  }

  finish(): void {
    const { moveFocus } = this;
    this.moveFocus = undefined;
    this.#openOnce();
    moveFocus?.();
  }

  #openOnce() {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    this.#stopListening();
    open();
  }
}
