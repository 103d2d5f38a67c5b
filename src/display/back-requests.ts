import { BeforeBackEvent, type Answer } from '../api/events.js';
import type { ItemState } from './item-state.js';

/** The user's way back from one view. Requests made while a guard is deciding join the first. */
export class BackRequests {
  #pending?: { revision: unknown; result: Promise<boolean> };
  readonly #readRevision: () => unknown;

  /** `readRevision` gives another value once the view has changed, which voids an answer. */
  constructor(readRevision: () => unknown) {
    this.#readRevision = readRevision;
  }

  /** Asks `state`'s item and calls `go` if it agrees: before returning, unless it makes us wait. */
  async request(
    state: Pick<ItemState, 'item' | 'index' | 'view'> | undefined,
    go: () => boolean | Promise<boolean>,
  ): Promise<boolean> {
    const revision = this.#readRevision();
    if (this.#pending && this.#pending.revision === revision) return this.#pending.result;
    if (!state) return false;

    let share!: (went: boolean) => void;
    const result = new Promise<boolean>((resolve) => (share = resolve));
    this.#pending = { revision, result };
    let went = false;
    try {
      const answers: Promise<boolean>[] = [];
      const waitUntil = (answer: Answer) => {
        answers.push(Promise.resolve(answer).catch(() => false));
      };
      let allowed = state.item.dispatchEvent(new BeforeBackEvent(state, waitUntil));
      for (const answer of answers) allowed &&= await answer;
      const going = allowed && revision === this.#readRevision() && go();
      return (went = typeof going === 'boolean' ? going : await going);
    } finally {
      if (this.#pending?.result === result) this.#pending = undefined;
      share(went);
    }
  }
}
