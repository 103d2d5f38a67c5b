import { AppWrites, type AppWritesHost } from './app-writes.js';
import { BrowserHistory } from './browser-history.js';
import { Departure, NOTICE_MS } from './departure.js';
import { EntryWriter, type EntryHost } from './entry-writer.js';
import { planHistory, type HistoryAction } from './plan.js';
import { newStep, type RouterState, type Step } from './state.js';
import { holdsSame, urlOf } from './steps.js';
import type { Steps } from './tree-steps.js';

export interface HistoryHost extends AppWritesHost, EntryHost {
  signal: AbortSignal;
  /** The entries of a server's pages are its own, and its scripts may send a form at any time. */
  isSite: boolean;
  /** The user, or other code, has moved history or changed the fragment. */
  moved(direction: 'back' | 'forward', animatedByBrowser: boolean): void;
  /** History had to wait, and can now be written again. */
  ready(): void;
  /** The entries ahead are gone. */
  pushed(): void;
}

export interface Wanted extends Steps {
  /** An open drawer has an entry, so that Back closes it and does nothing else. */
  hasDrawer?: boolean;
}

/** What cannot wait for a traversal: the address, or the whole entry. */
export type Urgency = 'address' | 'entry';

type Write = Exclude<HistoryAction, { type: 'go' }> & { isAnchor?: boolean; isDrawer?: boolean };

/** Brings history to what the views hold. */
export class HistoryWriter {
  readonly app: AppWrites;
  readonly #host: HistoryHost;
  readonly #browser: BrowserHistory;
  readonly #entries: EntryWriter;
  readonly #departure: Departure;
  readonly #onAgreed: (() => void)[] = [];
  /** The user's last move: the entry that it left, and whether the address that it led to is refused. */
  #move?: { left?: RouterState; isRefused?: boolean };
  /** A fragment for the page on show. With `link`, the browser makes the entry for it. */
  #anchor?: { fragment: string; by: 'push' | 'replace' | 'link' };
  /** A traversal that waits to see whether the app leaves the document. */
  #delayed?: { delta: number; timer: number };
  #hasDelayed = false;
  #startsOver = false;
  #edits = 0;

  constructor(host: HistoryHost) {
    this.#host = host;
    this.#departure = new Departure(host.signal);
    const listener = {
      moved: (animatedByBrowser: boolean) => this.#onMove(animatedByBrowser),
      ready: () => host.ready(),
      pushed: () => {
        this.#departure.hasBegun = false;
        host.pushed();
      },
    };
    this.#browser = new BrowserHistory(listener, host);
    this.#entries = new EntryWriter(host, this.#browser);
    const edited: HistoryHost['edited'] = (edit) => (this.#edits++, host.edited(edit));
    this.app = new AppWrites({ ...host, edited }, this.#browser);
    if (!host.isSite) this.app.intercept(host.signal);
    host.endings.learn(host.store.read());
    host.signal.addEventListener('abort', () => this.#stopDelaying());
  }

  /** The current entry's state, with nothing in it that is not to come back. */
  get state(): RouterState | undefined {
    const { endings, store } = this.#host;
    const stored = store.read();
    const state = stored && endings.isFromBeforeReset(stored) ? stored : this.app.state;
    return state && endings.clean(state);
  }

  /** Whether the current entry is about to be left, and so is not to get a new title. */
  get isLeavingEntry(): boolean {
    return this.#browser.isTraversing || !!this.#delayed;
  }

  /** Whether the address is the router's, and not that of an entry that the app has added. */
  get ownsAddress(): boolean {
    return !this.#host.store.read()?.kind;
  }

  /** Whether the user's last move was between entries of the router's own. */
  get movedWithinPages(): boolean {
    return !this.#move?.left?.kind && this.ownsAddress;
  }

  /** Leaves the current entry, which other code made, for the one before it. */
  refuseAddress(): void {
    this.#move = { ...this.#move, isRefused: true };
  }

  /** Makes the next write take the place of the app's entries, and add none. */
  startOver(): void {
    this.#startsOver = true;
  }

  /** Gives the page on show another fragment. */
  setAnchor(fragment: string, by: 'push' | 'replace' | 'link'): void {
    const isSame = by === 'push' && fragment === this.#host.addresses.fragment();
    this.#anchor = { fragment, by: isSame ? 'replace' : by };
  }

  /** Resolves when history next agrees with the views. */
  whenAgreed(): Promise<void> {
    this.#host.ready();
    return new Promise((resolve) => this.#onAgreed.push(resolve));
  }

  /**
   * Takes one action at a time, and looks at where history really is before the next. Returns
   * whether history agrees by then.
   */
  write(wanted: Wanted, urgency?: Urgency): boolean {
    const { endings, store } = this.#host;
    const browser = this.#browser;
    const edits = this.#edits;
    // Code that hears of a write may answer it with one of its own, which changes what is wanted.
    while (edits === this.#edits) {
      const stored = store.read();
      const state = stored && endings.isFromBeforeReset(stored) ? this.state : this.app.state;
      if (browser.isTraversing) {
        if (urgency) this.showAddress(wanted.steps);
        return false;
      }
      if (state) browser.mark();
      const action = state && (this.#plan(state, wanted, urgency) ?? this.#touchUp(state, wanted));
      if (state && !action) return this.#onAgreement(state);
      if (browser.hasToWait()) return false;
      if (action?.type === 'go') return this.#go(action.delta, state!, wanted, urgency);
      this.#stopDelaying();
      if (action) this.#store(action, state, wanted);
      else this.#adopt(wanted);
      this.#move = undefined;
    }
    return false;
  }

  /** Gives an entry that is about to be left the address of `steps`, and clears it of what has ended. */
  showAddress(steps: Step[]): void {
    const { state } = this;
    if (state && !this.#browser.hasToWait()) this.#entries.passOver(state, steps);
  }

  #onMove(animatedByBrowser: boolean) {
    const left = this.#browser.current;
    const arrived = this.#host.store.read();
    const isBack = !!left && !!arrived && arrived.position < left.position;
    const owed = this.#delayed?.delta;
    this.#stopDelaying();
    // The user counts from the page on show, whose entry is further back.
    if (owed && isBack) return this.#browser.goOnForUser(owed);
    if (!arrived && this.#host.endings.expectsEarlierEntry && this.#browser.mayHaveTraversed) {
      this.#browser.forget();
      return this.#host.ready();
    }
    const isDeadEnd = isBack && this.#host.endings.isFromBeforeReset(arrived);
    this.#move = { left: isDeadEnd ? undefined : left };
    if (this.#anchor?.by !== 'link') this.#anchor = undefined;
    const isForward = !!left && !!arrived && arrived.position > left.position;
    this.#host.moved(isForward ? 'forward' : 'back', animatedByBrowser);
  }

  #plan(state: RouterState, wanted: Wanted, urgency?: Urgency): HistoryAction | undefined {
    const mustStay = urgency === 'entry' || this.#departure.hasBegun;
    const facts = {
      reach: mustStay ? 0 : this.#browser.reach(state.position),
      left: mustStay ? undefined : this.#move?.left,
      startsOver: this.#startsOver || this.#host.endings.isFromBeforeReset(state),
    };
    const action = planHistory(state, wanted.steps, facts);
    // A page that a link in the drawer opens gets an entry by a push, which is what trackers count.
    const isSpare = state.kind === 'drawer' && (!wanted.hasDrawer || action) && facts.reach;
    return isSpare && action?.type !== 'go' ? { type: 'go', delta: -1 } : action;
  }

  /** What is left to write once the entry has the wanted pages. */
  #touchUp(state: RouterState, wanted: Wanted): Write | undefined {
    const { length } = wanted.steps;
    const isCurrent =
      holdsSame(state, wanted) &&
      state.ended === this.#host.endings.notes.ended &&
      state.kind === this.#kindFor(state, wanted);
    if (!isCurrent) return { type: 'replace', length };
    const anchor = this.#anchor?.by;
    if (anchor && anchor !== 'link') return { type: anchor, length, isAnchor: true };
    if (wanted.hasDrawer && state.kind !== 'drawer' && !this.#departure.hasBegun)
      return { type: 'push', length, isDrawer: true };
    return undefined;
  }

  /** An entry that is rewritten stays the app's, or the drawer's. */
  #kindFor({ kind }: RouterState, { hasDrawer }: Wanted) {
    return kind === 'app' || (kind === 'drawer' && hasDrawer) ? kind : undefined;
  }

  #onAgreement({ position }: RouterState): true {
    this.#move = undefined;
    this.#startsOver = this.#hasDelayed = this.#browser.isStuck = false;
    this.#stopDelaying();
    this.app.dropPending();
    this.#departure.watchUnload(position > 0);
    for (const tell of this.#onAgreed.splice(0)) tell();
    return true;
  }

  #go(delta: number, state: RouterState, wanted: Wanted, urgency?: Urgency): false {
    const isOutdated = this.#host.endings.isOutdated(state);
    // A move that is undone must not show a tracker a page that the user did not see.
    const isUndone = !!this.#move && state.kind !== 'app';
    if (isOutdated || isUndone || urgency) this.showAddress(wanted.steps);

    // The code that has closed a page or a drawer may go on to send a form, which a traversal would call off.
    const isDrawerOnly = state.kind === 'drawer' && holdsSame(state, wanted);
    const mayLeave = isOutdated || isDrawerOnly || this.#host.isSite || this.#departure.mayBegin;
    if (mayLeave && !this.#move && !this.#hasDelayed) {
      const goOn = () => ((this.#hasDelayed = true), this.#host.ready());
      this.#delayed = { timer: this.#delayed?.timer ?? setTimeout(goOn, NOTICE_MS), delta };
    } else {
      this.#stopDelaying();
      this.#move = undefined;
      this.#browser.go(delta);
    }
    return false;
  }

  #stopDelaying() {
    clearTimeout(this.#delayed?.timer);
    this.#delayed = undefined;
  }

  #store(action: Write, state: RouterState, wanted: Wanted) {
    const { type, length, isAnchor, isDrawer } = action;
    const anchor = isAnchor ? this.#anchor!.fragment : undefined;
    if (isAnchor) this.#anchor = undefined;
    const steps = wanted.steps.slice(0, length);
    const isSamePage = type === 'replace' && steps.at(-1)?.id === state.steps.at(-1)?.id;
    let kind: RouterState['kind'] = isSamePage ? this.#kindFor(state, wanted) : undefined;
    if (isDrawer) kind = 'drawer';
    // The user has not seen the pages beneath, so their entries keep quiet about them until then.
    if (urlOf(steps) !== urlOf(wanted.steps)) kind = 'passing';

    const keepsAddress = kind === 'app' && urlOf(steps) === urlOf(state.steps);
    const href = keepsAddress || isDrawer ? undefined : this.#entries.hrefOf(wanted.steps, anchor);
    const position = state.position + Number(type === 'push');
    this.#entries.put(type, { position, steps, aside: wanted.aside, kind }, href);
  }

  /** Takes over an entry that has no state of ours: the first, or that of a new fragment. */
  #adopt({ steps, aside }: Wanted) {
    const browser = this.#browser;
    const former = browser.current?.position ?? 0;
    const position = Math.max(0, former + browser.offset());
    if (position > former) browser.noteLast(position);
    // One step more than the views have makes the next plan go back.
    const surplus = this.#move?.isRefused ? [newStep({})] : [];
    const linked = this.#anchor?.by === 'link' ? this.#anchor.fragment : undefined;
    if (linked) this.#anchor = undefined;
    const href = this.#entries.hrefOf(steps, linked === location.hash ? linked : undefined);
    this.#entries.put('replace', { position, steps: [...steps, ...surplus], aside }, href);
  }
}
