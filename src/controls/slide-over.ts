import type { Drag } from '../motion/drag.js';
import { Runner } from '../motion/runner.js';
import { prefersReducedMotion, readTiming } from '../motion/settings.js';
import type { Moves } from '../motion/transitions.js';
import { TaskQueue } from '../stack/queue.js';

export interface SlideParts {
  dialog: HTMLDialogElement;
  panel: HTMLElement;
  backdrop: HTMLElement;
}

/** Slides a panel in and out inside a modal dialog, by itself or under a finger. */
export class SlideOver {
  #isOpen = false;
  readonly #parts: SlideParts;
  readonly #outward: () => Drag['direction'];
  readonly #runner = new Runner(new TaskQueue(() => {}), () => {
    if (!this.#isOpen && !this.#runner.busy) this.#parts.dialog.close();
  });

  /** `outward` is the way to the edge that the panel hides behind. */
  constructor(parts: SlideParts, outward: () => Drag['direction']) {
    this.#parts = parts;
    this.#outward = outward;
  }

  set(open: boolean, animate: boolean): void {
    const changes = open !== this.#isOpen;
    this.#isOpen = open;
    if (changes) this.#runner.play(this.#startMoves(open));
    if (!animate) this.#runner.finishAll();
  }

  /** The drag that would open a closed panel or close an open one. */
  offerDrag(onCompleted: () => void): Drag {
    const runner = this.#runner;
    const { panel } = this.#parts;
    const opens = !this.#isOpen;
    const [x, y] = this.#outward();
    let held: Moves | undefined;
    return {
      direction: opens ? [-x, -y] : [x, y],
      // Read late: a closed panel has no size.
      get length() {
        return x ? panel.offsetWidth : panel.offsetHeight;
      },
      begin: () => {
        runner.finishAll();
        runner.hold((held = this.#startMoves(opens)));
        return true;
      },
      follow: (progress) => held === runner.held && runner.seek(progress),
      release(completed) {
        if (held !== runner.held) return;
        runner.rewind();
        if (completed) onCompleted();
      },
    };
  }

  #startMoves(opening: boolean): Moves {
    const { dialog, panel, backdrop } = this.#parts;
    if (opening && !dialog.open) dialog.showModal();
    const [x, y] = this.#outward();
    const fade = [{ opacity: 0 }, { opacity: 1 }];
    const slide = [{ transform: `translate(${x * 100}%, ${y * 100}%)` }, { transform: 'none' }];
    const animate = (element: HTMLElement, keyframes: Keyframe[]) =>
      element.animate(opening ? keyframes : keyframes.toReversed(), readTiming(panel));
    return new Map([
      [panel, animate(panel, prefersReducedMotion() ? fade : slide)],
      [backdrop, animate(backdrop, fade)],
    ]);
  }
}
