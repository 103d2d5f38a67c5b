import type { AddressBook } from './address.js';
import { BrowserHistory } from './browser-history.js';
import { planHistory } from './plan.js';
import { changeQuery } from './query.js';
import type { RouteTable } from './route-table.js';
import { isSamePath } from './routes.js';
import { scrollsDocument } from './scroll-keeper.js';
import { newStep, readState, STATE_VERSION, type RouterState, type StepsByPage } from './state.js';
import { addressedStep, fingerprint, toStops, urlOf } from './steps.js';
import { propertyBudget } from './stored-properties.js';
import { stepsOf, type Reading, type Waypoint } from './trail.js';

/** No browser keeps more entries than this. */
const REMEMBERED_ENTRIES = 100;

export interface SyncListener {
  /** What history is to hold, or undefined to leave it alone for now. */
  prepare(): Reading | undefined;
  /** The user, or other code, has moved history or changed the fragment. */
  moved(animatedByBrowser: boolean): void;
  /** History has had its turn, so a new title no longer goes to the old entry. */
  synced(): void;
}

const plannable = (state?: RouterState) =>
  state && { position: state.position, stops: toStops(state.steps) };

/** Makes history follow the views. */
export class HistorySync {
  readonly #table: RouteTable;
  readonly #addresses: AddressBook;
  readonly #signal: AbortSignal;
  readonly #listener: SyncListener;
  readonly #history: BrowserHistory;
  /** By position, what each history entry held: sources and properties that cannot be stored. */
  readonly #memory: (Waypoint[] | undefined)[] = [];
  readonly #onAgreed: (() => void)[] = [];
  #current?: RouterState;
  #abandoned?: RouterState;
  /** Whether history has said that it moved, since an entry of ours was last seen. */
  #hasMoved = false;
  /** The next entry that has no state is to be left again. */
  #isRejected = false;
  /** The anchor that a link is about to put in the address. */
  #linkedAnchor?: string;
  #wantedAnchor?: { fragment: string; type: 'push' | 'replace' };
  #unmatched?: string;
  #isStuck = false;
  #isScheduled = false;
  #timer?: number;

  constructor(
    table: RouteTable,
    addresses: AddressBook,
    signal: AbortSignal,
    listener: SyncListener,
  ) {
    this.#table = table;
    this.#addresses = addresses;
    this.#signal = signal;
    this.#listener = listener;
    const moved = (animatedByBrowser: boolean) => {
      this.#abandoned = this.#current;
      this.#hasMoved = true;
      this.#isRejected = false;
      this.#wantedAnchor = undefined;
      listener.moved(animatedByBrowser);
    };
    const traversed = (arrived: boolean) => {
      this.#isStuck = !arrived;
      this.#hasMoved = true;
      this.schedule();
    };
    this.#history = new BrowserHistory({ moved, traversed }, signal);
  }

  /** The current history entry's state, if it is sound and belongs to the address. */
  get state(): RouterState | undefined {
    const state = readState(history.state);
    const url = this.#addresses.read();
    if (!state || !this.#table.routes.length || url === undefined) return state;
    if (url === urlOf(state.steps)) return state;
    // Other code may have changed the query.
    const addressed = addressedStep(state.steps);
    if (addressed?.unmatched || !isSamePath(addressed?.url, url)) return undefined;
    return {
      ...state,
      steps: state.steps.map((step) => (step === addressed ? { ...step, url } : step)),
    };
  }

  remembered(position: number): readonly Waypoint[] {
    return this.#memory[position] ?? [];
  }

  /** Leaves the current entry, which other code made, for the one before it. */
  reject(): void {
    this.#isRejected = true;
  }

  expectAnchor(hash: string): void {
    this.#linkedAnchor = hash;
  }

  /** Gives the page on show another fragment, as following an anchor does. */
  addAnchor(fragment: string, replace?: boolean): void {
    const isSame = fragment === this.#addresses.fragment();
    this.#wantedAnchor = { fragment, type: replace || isSame ? 'replace' : 'push' };
  }

  /** Makes `url`, which matches no route, the address of the page that is shown for it. */
  keepAddress(url: string): void {
    this.#unmatched = url;
  }

  /** Resolves when history next agrees with the views. */
  whenAgreed(): Promise<void> {
    this.schedule();
    return new Promise((resolve) => this.#onAgreed.push(resolve));
  }

  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.now();
    });
  }

  now(): void {
    if (this.#signal.aborted) return;
    const reading = this.#listener.prepare();
    if (reading) this.#follow(reading);
    this.#listener.synced();
  }

  #follow(reading: Reading) {
    const history = this.#history;
    const { waypoints } = reading;
    const steps = stepsOf(waypoints);
    const aside = Object.fromEntries([...reading.aside].map(([id, held]) => [id, stepsOf(held)]));
    const stops = toStops(steps);
    if (this.#unmatched && steps.length) steps.at(-1)!.unmatched = this.#unmatched;
    this.#unmatched = undefined;
    // The browser would restore the offset that the document had when the entry was left.
    if (scrollsDocument(reading.views)) history.stopRestoringScroll();

    while (!history.isTraversing) {
      const { state } = this;
      if (state) this.#arriveAt(state, waypoints);
      const reach = state && !this.#isStuck ? history.reach(state.position) : 0;
      const action =
        state && planHistory(plannable(state)!, stops, reach, plannable(this.#abandoned));
      const stored = readState(globalThis.history.state);
      const isAgreed = state && !action;
      if (isAgreed) this.#agreeAt(state, waypoints);
      const isCurrent = isAgreed && fingerprint(stored!) === fingerprint({ steps, aside });
      if (isCurrent && !this.#wantedAnchor)
        return this.#onAgreed.splice(0).forEach((tell) => tell());

      const { delay } = history;
      if (delay) {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.schedule(), delay);
        return;
      }
      this.#abandoned = undefined;

      if (!state) {
        this.#adopt(waypoints, aside);
      } else if (action?.type === 'go') {
        history.go(action.delta);
      } else {
        const anchor = isCurrent ? this.#wantedAnchor : undefined;
        if (anchor) this.#wantedAnchor = undefined;
        const type = action?.type ?? anchor?.type ?? 'replace';
        const count = stops.slice(0, action?.length).flatMap((stop) => stop.steps).length;
        const position = state.position + Number(type === 'push');
        if (type === 'push') this.#memory.length = position;
        this.#write(type, position, waypoints.slice(0, count), aside, anchor?.fragment);
      }
    }
  }

  #arriveAt(state: RouterState, waypoints: Waypoint[]) {
    this.#current = state;
    this.#hasMoved = false;
    this.#history.mark();
    // A query that other code has put in the address becomes the page's.
    const [stored, shown] = [readState(history.state)!, state].map(({ steps }) =>
      addressedStep(steps),
    );
    if (stored?.url === shown?.url) return;
    const live = waypoints.find(({ step }) => step.id === stored!.id && step.url === stored!.url);
    this.#history.write('replace', state);
    if (live) changeQuery(live, shown!.url!);
  }

  #agreeAt(state: RouterState, waypoints: Waypoint[]) {
    this.#memory[state.position] = waypoints;
    this.#abandoned = undefined;
    this.#isStuck = false;
    const addressed = addressedStep(stepsOf(waypoints));
    if (addressed) addressed.fragment = this.#addresses.fragment();
  }

  /** Takes over an entry that has no state of ours: the first, a new fragment, another's push. */
  #adopt(waypoints: Waypoint[], aside: StepsByPage) {
    const former = this.#current?.position ?? 0;
    const offset = this.#history.offset(this.#hasMoved && this.#memory.length > former + 1);
    const position = Math.max(0, former + offset);
    // An entry that other code wrote in silence stands for the page that was on show then.
    const held = (!this.#hasMoved && this.#current && this.#memory[former]) || waypoints;
    if (offset > 0) this.#memory.length = position;
    // One step more than the views have makes the next plan go back.
    const surplus = this.#isRejected ? [{ step: newStep({}), backIndex: -1, isShown: false }] : [];
    const anchor = location.hash === this.#linkedAnchor ? this.#linkedAnchor : undefined;
    this.#isRejected = false;
    this.#linkedAnchor = undefined;
    this.#write('replace', position, [...held, ...surplus], aside, anchor);
  }

  #write(
    type: 'push' | 'replace',
    position: number,
    waypoints: Waypoint[],
    aside: StepsByPage,
    anchor?: string,
  ) {
    const fit = propertyBudget();
    const steps = fit(stepsOf(waypoints));
    const state: RouterState = { version: STATE_VERSION, position, steps };
    for (const [id, held] of Object.entries(aside)) (state.aside ??= {})[id] = fit(held);

    const url = urlOf(steps);
    const formerUrl = this.#current && urlOf(this.#current.steps);
    // An anchor in the address stays for as long as the route does.
    const isSame = !anchor && url === (this.#addresses.read() ?? formerUrl ?? '/');
    const fragment = anchor ?? addressedStep(steps)?.fragment ?? '';
    const href =
      isSame || !this.#table.routes.length ? undefined : this.#addresses.href(url) + fragment;
    this.#history.write(type, state, href);
    this.#memory[position] = waypoints;
    if (position >= REMEMBERED_ENTRIES) this.#memory[position - REMEMBERED_ENTRIES] = undefined;
  }
}
