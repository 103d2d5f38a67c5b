import type { View } from '../api/views.js';
import { attempt, report } from '../checks/errors.js';
import { isChanging, viewsIn, watchViews } from '../dom/registry.js';

const MAX_CHAIN = 100;

/** Keeps a navigation that a page's own code starts from being planned on half a change. */
export class Turns {
  readonly #root: View;
  #waiting: (() => void)[] = [];
  #writing = 0;
  #isDraining = false;

  constructor(root: View, signal: AbortSignal) {
    this.#root = root;
    watchViews(root, () => this.#drain(), signal);
  }

  get isWriting(): boolean {
    return this.#writing > 0;
  }

  get isAtRest(): boolean {
    return !this.isWriting && !viewsIn(this.#root).some(isChanging);
  }

  /** Runs `task` now, or else as soon as no view is in the middle of a change. */
  take(task: () => void): void {
    if (this.isAtRest && !this.#waiting.length) task();
    else this.#waiting.push(task);
  }

  /** Runs the router's own changes as one. */
  write(change: () => void): void {
    this.#writing++;
    try {
      change();
    } finally {
      this.#writing--;
      this.#drain();
    }
  }

  #drain() {
    if (this.#isDraining) return;
    this.#isDraining = true;
    for (let count = 0; this.#waiting.length && this.isAtRest; count++) {
      if (count < MAX_CHAIN) {
        attempt(this.#waiting.shift()!);
      } else {
        this.#waiting = [];
        const problem = `more than ${MAX_CHAIN} navigations in one chain`;
        report(new RangeError(`stack-view: ${problem}; look for a redirect loop.`));
      }
    }
    this.#isDraining = false;
  }
}
