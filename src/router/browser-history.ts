import { drawers } from '../dom/drawers.js';
import { navigationApi } from '../dom/navigation-api.js';
import type { AddressBook } from './address.js';
import type { EntryOptions, EntryStore } from './entry-store.js';
import { isRecord, readState, type RouterState } from './state.js';
import { holdsSame, mapSteps } from './steps.js';
import { withoutProperties } from './stored-properties.js';

/** Safari allows 100 writes in 10 s. A burst of 40 and then 5 a second is at most 90. */
const BURST = 40;
const REFILL_MS = 200;
const BACK_OFF_MS = 1000;

/** A traversal that stays silent this long has moved an iframe, or had nowhere to go. */
const SILENCE_MS = 400;
const MAX_SILENT_STEPS = 6;

export interface HistoryListener {
  /** The user, or other code, has moved history or changed the fragment. */
  moved(animatedByBrowser: boolean): void;
  /** A traversal of ours is over, or the wait that `hasToWait` began. */
  ready(): void;
  /** An entry has been added, so those that were ahead are gone. */
  pushed(): void;
}

interface WriteOptions extends EntryOptions {
  /**
   * Called as soon as the address has changed. That is before the call returns to a tracker that has
   * wrapped it, unless there is no Navigation API and the tracker came first.
   */
  onWritten?: () => void;
}

interface Surroundings {
  store: EntryStore;
  addresses: AddressBook;
  signal: AbortSignal;
}

/** All that talks to the browser's history. */
export class BrowserHistory {
  isTraversing = false;
  /** Whether the browser has said that history moved, since `mark`. */
  hasMoved = false;
  /** The last traversal of ours went nowhere, so no entry behind is taken to be in reach. */
  isStuck = false;
  /** The state of the entry that was last marked. */
  current?: RouterState;
  readonly #listener: HistoryListener;
  readonly #store: EntryStore;
  #silenceTimer?: number;
  #waitTimer?: number;
  #budget = BURST;
  #budgetTime = performance.now();
  #known?: { length: number; href: string; key?: string; index?: number };
  #lastPosition = 0;
  /** The traversal under way carries on the user's own. */
  #isForUser = false;
  #ownWrite?: { hasBegun?: boolean; onWritten?: () => void };

  constructor(listener: HistoryListener, { store, addresses, signal }: Surroundings) {
    this.#listener = listener;
    this.#store = store;
    const onPopState = (event: PopStateEvent) => {
      // After passing the entries of a removed iframe, WebKit leaves `history.state` as it was.
      const [arrived, shown] = [readState(event.state), readState(history.state)];
      if (arrived && shown && arrived.position !== shown.position)
        this.#asOwn(() => history.replaceState(event.state, ''));
      if (store.arrive?.(event) === false) return listener.ready();
      this.hasMoved = true;
      this.#keepOutOfSearch(addresses);
      // A traversal of ours never ends on a new fragment.
      if (this.isTraversing && !this.#isForUser && (isRecord(event.state) || store.read())) {
        drawers.routersMove = event;
        return this.#endTraversal(true);
      }
      this.#stopWaiting();
      listener.moved(!!event.hasUAVisualTransition);
    };
    // Before the app's listeners, so that they find the address that goes with the page.
    addEventListener('popstate', onPopState, { capture: true, signal });
    const onEntryChange = () => this.#ownWrite?.onWritten?.();
    navigationApi()?.addEventListener('currententrychange', onEntryChange, { signal });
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
  mark(after?: 'push'): void {
    const { key, index } = navigationApi()?.currentEntry ?? {};
    this.#known = { length: history.length, href: location.href, key, index };
    this.hasMoved = false;
    const { position } = (this.current = this.#store.read()) ?? { position: 0 };
    if (after) this.noteLast(position);
    else this.#lastPosition = Math.max(this.#lastPosition, position);
  }

  /** Whether the browser may have moved to an entry that was there, though it shows no state. */
  get mayHaveTraversed(): boolean {
    return !navigationApi() && history.length <= (this.#known?.length ?? 0);
  }

  /** Makes the current entry count as the app's first. */
  forget(): void {
    this.current = this.#known = undefined;
    this.#lastPosition = 0;
  }

  /** Call when the entry at `position` has been added. */
  noteLast(position: number): void {
    this.#lastPosition = position;
    this.#listener.pushed();
  }

  /**
   * Where an entry that other code made lies, counted from the marked one. Without the Navigation
   * API this is a guess: pushing over entries ahead can leave the length as it was.
   */
  offset(): number {
    const hadEntriesAhead = this.hasMoved && this.#lastPosition > (this.current?.position ?? 0);
    const known = this.#known;
    const entry = navigationApi()?.currentEntry;
    if (!known) return 0;
    if (entry) return entry.index - known.index! || Number(entry.key !== known.key);
    return Number(hadEntriesAhead || history.length !== known.length);
  }

  write(type: 'push' | 'replace', state: RouterState, options: WriteOptions = {}): void {
    const store = (stored: RouterState) =>
      this.#asOwn(() => this.#store.write(type, stored, options), options.onWritten);
    this.#budget--;
    try {
      try {
        store(state);
      } catch {
        // Some values can be cloned but not stored, and a state can be too large.
        store(mapSteps(state, (steps) => steps.map(withoutProperties)));
      }
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
    }
    // Other code has used up the browser's limit. Safari throws then, and Chromium says nothing.
    const stored = this.#store.read();
    const took = stored?.position === state.position && holdsSame(stored, state);
    if (!took || stored.kind !== state.kind) this.#budget = 1 - BACK_OFF_MS / REFILL_MS;
    else if (type === 'push') this.noteLast(state.position);
  }

  /** For a wrapper of `history`'s methods: makes the call if it is the router's, and says so. */
  passIfOwn(call: () => void): boolean {
    const own = this.#ownWrite;
    if (!own || own.hasBegun) return false;
    own.hasBegun = true;
    call();
    own.onWritten?.();
    return true;
  }

  go(delta: number): void {
    this.isTraversing = true;
    this.#budget--;
    this.#traverse(delta);
  }

  /** Goes further than the user has just gone, even out of the app, and reports it as their move. */
  goOnForUser(delta: number): void {
    this.isTraversing = this.#isForUser = true;
    this.#step(delta, 1);
  }

  #asOwn(write: () => void, onWritten?: () => void) {
    this.#ownWrite = { onWritten };
    try {
      write();
    } finally {
      this.#ownWrite = undefined;
    }
  }

  /** In hash mode an entry copies the URL's own query, so what a later one lacks has been taken out. */
  #keepOutOfSearch(addresses: AddressBook) {
    const [left, arrived] = [this.current, this.#store.read()];
    if (addresses.isPathMode || !left || !arrived || arrived.position >= left.position) return;
    if (left.kind === 'app' || arrived.kind === 'app') return;
    const url = new URL(location.href);
    const { searchParams } = new URL(this.#known!.href);
    for (const name of [...url.searchParams.keys()])
      if (!searchParams.has(name)) url.searchParams.delete(name);
    if (url.href !== location.href) this.write('replace', arrived, { href: url.href });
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
    this.isTraversing = this.#isForUser = false;
  }

  #endTraversal(arrived: boolean) {
    this.#stopWaiting();
    this.isStuck = !arrived;
    this.hasMoved = true;
    this.#listener.ready();
  }
}
