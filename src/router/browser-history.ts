import { navigationApi } from '../dom/navigation-api.js';
import type { EntryStore } from './entry-store.js';
import { isRecord, readState, type RouterState } from './state.js';
import { fingerprint, mapSteps } from './steps.js';

/** Safari allows 100 writes in 10 s. A burst of 40 and then 5 a second is at most 90. */
const BURST = 40;
const REFILL_MS = 200;
const BACK_OFF_MS = 1000;

/** A traversal that stays silent this long has moved an iframe, or had nowhere to go. */
const SILENCE_MS = 400;
const MAX_SILENT_STEPS = 6;

/** How long the browser may take to say that a script has started a navigation. */
const NOTICE_MS = 150;

export interface HistoryListener {
  /** The user, or other code, has moved history or changed the fragment. */
  moved(animatedByBrowser: boolean): void;
  /** A traversal of ours is over, or the wait that `hasToWait` began. */
  ready(): void;
}

/** All that talks to the browser's history. */
export class BrowserHistory {
  isTraversing = false;
  /** Whether the browser has said that history moved, since `mark`. */
  hasMoved = false;
  /** The last traversal of ours went nowhere, so no entry behind is taken to be in reach. */
  isStuck = false;
  readonly #listener: HistoryListener;
  readonly #store: EntryStore;
  #silenceTimer?: number;
  #waitTimer?: number;
  #budget = BURST;
  #budgetTime = performance.now();
  #known?: { length: number; key?: string; index?: number };

  constructor(listener: HistoryListener, store: EntryStore, signal: AbortSignal) {
    this.#listener = listener;
    this.#store = store;
    const onPopState = (event: PopStateEvent) => {
      // After passing the entries of a removed iframe, WebKit leaves `history.state` as it was.
      const [arrived, shown] = [readState(event.state), readState(history.state)];
      if (arrived && shown && arrived.position !== shown.position)
        history.replaceState(event.state, '');
      if (store.arrive?.(event) === false) return listener.ready();
      this.hasMoved = true;
      // A traversal of ours never ends on a new fragment.
      if (this.isTraversing && (isRecord(event.state) || store.read()))
        return this.#endTraversal(true);
      this.#stopWaiting();
      listener.moved(!!event.hasUAVisualTransition);
    };
    addEventListener('popstate', onPopState, { signal });
    signal.addEventListener('abort', () => this.#stopWaiting());
  }

  /** Whether it is too soon for another write or traversal. */
  hasToWait(): boolean {
    const now = performance.now();
    this.#budget = Math.min(BURST, this.#budget + (now - this.#budgetTime) / REFILL_MS);
    this.#budgetTime = now;
    const delay = Math.ceil((1 - this.#budget) * REFILL_MS);
    clearTimeout(this.#waitTimer);
    if (delay > 0) this.#waitTimer = setTimeout(() => this.#listener.ready(), delay);
    return delay > 0;
  }

  /** How many of the `position` entries behind this one the browser still has. */
  reach(position: number): number {
    if (this.isStuck) return 0;
    const navigation = navigationApi();
    if (!navigation) return Math.min(position, history.length - 1);
    const behind = navigation.entries().slice(0, navigation.currentEntry.index);
    return Math.min(position, behind.length - 1 - behind.findLastIndex((e) => !e.sameDocument));
  }

  /** Notes the current entry as the one that `offset` counts from. */
  mark(): void {
    const { key, index } = navigationApi()?.currentEntry ?? {};
    this.#known = { length: history.length, key, index };
    this.hasMoved = false;
  }

  /**
   * Where an entry that other code made lies, counted from the marked one. Without the Navigation
   * API this is a guess: pushing over entries ahead can leave the length as it was.
   */
  offset(hadEntriesAhead: boolean): number {
    const known = this.#known;
    const entry = navigationApi()?.currentEntry;
    if (!known) return 0;
    if (entry) return entry.index - known.index! || Number(entry.key !== known.key);
    return Number(hadEntriesAhead || history.length !== known.length);
  }

  write(type: 'push' | 'replace', state: RouterState, href?: string): void {
    const store = (stored: RouterState) => this.#store.write(type, stored, href);
    this.#budget--;
    try {
      try {
        store(state);
      } catch {
        // Some values can be cloned but not stored, and a state can be too large.
        store(
          mapSteps(state, (steps) => steps.map((step) => ({ ...step, properties: undefined }))),
        );
      }
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
    }
    // Other code has used up the browser's limit. Safari throws then, and Chromium says nothing.
    const stored = this.#store.read();
    const took = stored?.position === state.position && fingerprint(stored) === fingerprint(state);
    if (!took) this.#budget = 1 - BACK_OFF_MS / REFILL_MS;
  }

  go(delta: number): void {
    this.isTraversing = true;
    this.#budget--;
    if (!this.#store.isLeaving) return this.#traverse(delta);
    // The code that closed a page may go on to send a form. Then the entry is rewritten instead.
    this.#afterSilence(NOTICE_MS, () =>
      this.#store.isLeaving!() ? this.#endTraversal(false) : this.#traverse(delta),
    );
  }

  #traverse(delta: number) {
    const navigation = navigationApi();
    const entry = navigation?.entries()[navigation.currentEntry.index + delta];
    if (!entry) return this.#step(delta, MAX_SILENT_STEPS);
    // Unlike `history.go`, this skips the entries that iframes have added.
    const { committed, finished } = navigation.traverseTo(entry.key);
    for (const promise of [committed, finished]) promise?.catch(() => {});
    this.#afterSilence(5 * SILENCE_MS, () => this.#endTraversal(false));
  }

  #step(delta: number, triesLeft: number) {
    if (!triesLeft) return this.#endTraversal(false);
    try {
      history.go(delta);
    } catch {
      // Over the browser's limit; the next try may not be.
    }
    this.#afterSilence(SILENCE_MS, () => this.#step(Math.sign(delta), triesLeft - 1));
  }

  #afterSilence(ms: number, then: () => void) {
    // In two halves, so that a popstate held up by a long task gets its turn between them.
    this.#silenceTimer = setTimeout(() => {
      this.#silenceTimer = setTimeout(then, ms / 2);
    }, ms / 2);
  }

  #stopWaiting() {
    clearTimeout(this.#silenceTimer);
    this.isTraversing = false;
  }

  #endTraversal(arrived: boolean) {
    this.#stopWaiting();
    this.isStuck = !arrived;
    this.hasMoved = true;
    this.#listener.ready();
  }
}
