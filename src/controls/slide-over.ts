import { isRendered, setModal } from '../dom/support.js';
import type { Direction } from '../input/direction.js';
import type { Drag } from '../input/drags.js';
import { hold, type HeldTransition } from '../transitions/hold.js';
import type { Moves } from '../transitions/moves.js';
import { Player } from '../transitions/player.js';
import { prefersReducedMotion, readTiming } from '../transitions/settings.js';
import { TaskQueue } from '../views/task-queue.js';

export interface SlideParts {
  dialog: HTMLDialogElement;
  panel: HTMLElement;
  backdrop: HTMLElement;
}

/** Slides a panel in and out inside a modal dialog, by itself or under a finger. */
export class SlideOver {
  #isOpen = false;
  readonly #parts: SlideParts;
  readonly #outward: () => Direction;
  readonly #player = new Player(new TaskQueue(() => {}), () => {
    if (!this.#isOpen && !this.#player.busy) setModal(this.#parts.dialog, false);
  });

  /**
   * `outward` is the way to the edge that the panel hides behind. `onHidden` is called when CSS
   * hides it while it is open, since a modal dialog goes on blocking the app unseen.
   */
  constructor(parts: SlideParts, outward: () => Direction, onHidden: () => void) {
    this.#parts = parts;
    this.#outward = outward;
    let wasRendered = false;
    const onResize = () => {
      const isNow = isRendered(parts.dialog);
      // Later: a handler that resizes something during a resize is reported as an error.
      if (wasRendered && !isNow && this.#isOpen) setTimeout(onHidden);
      wasRendered = isNow;
    };
    if (globalThis.ResizeObserver) new ResizeObserver(onResize).observe(parts.dialog);
  }

  set(open: boolean, animate: boolean): void {
    const changes = open !== this.#isOpen;
    this.#isOpen = open;
    if (changes) this.#player.play(this.#startMoves(open));
    if (!animate) this.#player.finishAll();
  }

  /** The drag that would open a closed panel or close an open one. */
  offerDrag(onCompleted: () => void): Drag {
    const player = this.#player;
    const { panel } = this.#parts;
    const opens = !this.#isOpen;
    const [x, y] = this.#outward();
    let held: HeldTransition | undefined;
    return {
      direction: opens ? [-x, -y] : [x, y],
      // Read late: a closed panel has no size.
      get length() {
        return x ? panel.offsetWidth : panel.offsetHeight;
      },
      begin: () => {
        player.finishAll();
        held = hold(player, this.#startMoves(opens));
        return true;
      },
      follow: (progress) => held!.seek(progress),
      release: ({ isCompleted }) => held!.release() && isCompleted && onCompleted(),
    };
  }

  #startMoves(opening: boolean): Moves {
    const { dialog, panel, backdrop } = this.#parts;
    if (opening) setModal(dialog, true);
    const [x, y] = this.#outward();
    const fade = [{ opacity: 0 }, { opacity: 1 }];
    const slide = [{ transform: `translate(${x * 100}%, ${y * 100}%)` }, { transform: 'none' }];
    const timing = readTiming(panel);
    const animate = (element: HTMLElement, keyframes: Keyframe[]) =>
      timing.duration
        ? element.animate(opening ? keyframes : keyframes.toReversed(), timing)
        : null;
    return new Map([
      [panel, animate(panel, prefersReducedMotion() ? fade : slide)],
      [backdrop, animate(backdrop, fade)],
    ]);
  }
}
