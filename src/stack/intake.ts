import { report } from '../checks/errors.js';
import { isParsingTemplate } from '../views/children.js';
import type { TaskQueue } from '../views/task-queue.js';
import type { ChildEdits } from './child-watcher.js';
import type { Parts } from './parts.js';

/** A handler may answer one batch of edits with another. Past this many, they wait a microtask. */
const MAX_ROUNDS = 100;

export interface Arrivals {
  edited(edits: ChildEdits): void;
  /** Throws if the source is bad. */
  initial(source: unknown): void;
}

/** Takes in what reaches a stack without a call: edits to its children, and its initial item. */
export class Intake {
  readonly #parts: Parts<'host' | 'list' | 'children'>;
  readonly #queue: TaskQueue;
  readonly #arrivals: Arrivals;
  #isSyncing = false;
  #wasRefused = false;
  /** The initial item that has had its turn since the stack was connected. */
  #usedInitial: unknown;

  constructor(parts: Parts<'host' | 'list' | 'children'>, queue: TaskQueue, arrivals: Arrivals) {
    this.#parts = parts;
    this.#queue = queue;
    this.#arrivals = arrivals;
  }

  sync(): void {
    const { children } = this.#parts;
    if (this.#queue.running || this.#isSyncing) return;
    this.#isSyncing = true;
    for (let round = 0; round < MAX_ROUNDS && children.hasEdits; round++) {
      this.#queue.run(() => this.#arrivals.edited(children.take()));
    }
    this.#isSyncing = false;
    this.#pushInitial();
  }

  /** Gives the initial item another turn. */
  resetInitial(): void {
    this.#usedInitial = undefined;
  }

  /** The same, if it was refused: the feature that it needs may be there now. */
  retryInitial(): void {
    if (this.#wasRefused) this.resetInitial();
  }

  #pushInitial() {
    const { host, list } = this.#parts;
    const { initialItem } = host;
    if (!initialItem || initialItem === this.#usedInitial || !host.isConnected) return;
    if (isParsingTemplate()) return;
    this.#usedInitial = initialItem;
    this.#wasRefused = false;
    if (list.top) return;
    try {
      this.#arrivals.initial(initialItem);
    } catch (error) {
      this.#wasRefused = true;
      // The parser may not have reached the #id yet.
      if (document.readyState === 'loading') this.resetInitial();
      else report(error);
    }
  }
}
