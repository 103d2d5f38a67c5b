import type { AddressBook } from './address.js';
import { BrowserHistory } from './browser-history.js';
import type { EntryStore } from './entry-store.js';
import { planHistory, splitByEntry } from './plan.js';
import { amend, stepsOf, type StepRecord } from './records.js';
import type { RouteTable } from './route-table.js';
import { newStep, STATE_VERSION, type RouterState, type StepsByPage } from './state.js';
import { addressedStep, fingerprint, mapSteps, urlOf } from './steps.js';
import { propertyBudget } from './stored-properties.js';

/** No browser keeps more entries than this. */
const REMEMBERED_ENTRIES = 100;

export interface HistoryHost {
  table: RouteTable;
  addresses: AddressBook;
  store: EntryStore;
  signal: AbortSignal;
  /** The user, or other code, has moved history or changed the fragment. */
  moved(animatedByBrowser: boolean): void;
  /** History had to wait, and can now be written again. */
  ready(): void;
  /** Other code has put another query in the address of this page. */
  queryEdited(record: StepRecord, url: string): void;
}

/** Brings history to what the views hold. */
export class HistoryWriter {
  readonly #host: HistoryHost;
  readonly #history: BrowserHistory;
  /** By position, what each history entry held. */
  readonly #memory: (StepRecord[] | undefined)[] = [];
  readonly #onAgreed: (() => void)[] = [];
  /** The last entry of ours that history was at. */
  #current?: RouterState;
  /** The user's last move: the entry that it left, and whether the address that it led to is refused. */
  #move?: { left?: RouterState; isRefused?: boolean };
  /** A fragment for the page on show. With `link`, the browser makes the entry for it. */
  #anchor?: { fragment: string; by: 'push' | 'replace' | 'link' };

  constructor(host: HistoryHost) {
    this.#host = host;
    const moved = (animatedByBrowser: boolean) => {
      this.#move = { left: this.#current };
      if (this.#anchor?.by !== 'link') this.#anchor = undefined;
      host.moved(animatedByBrowser);
    };
    this.#history = new BrowserHistory(
      { moved, ready: () => host.ready() },
      host.store,
      host.signal,
    );
  }

  /** The current history entry's state, if it is sound and belongs to the address. */
  get state(): RouterState | undefined {
    const { store, addresses, table } = this.#host;
    const state = store.read();
    const url = addresses.read();
    if (!state || url === undefined || url === (table.addressOf(state.steps) ?? url)) return state;
    // Other code may have changed the query.
    const addressed = addressedStep(state.steps);
    if (addressed?.unmatched || !table.isSamePage(addressed?.url, url)) return undefined;
    return {
      ...state,
      steps: state.steps.map((step) => (step === addressed ? { ...step, url } : step)),
    };
  }

  remembered(position: number): readonly StepRecord[] | undefined {
    return this.#memory[position];
  }

  /** Leaves the current entry, which other code made, for the one before it. */
  refuseAddress(): void {
    this.#move = { ...this.#move, isRefused: true };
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

  /** Takes one action at a time, and looks at where history really is before the next. */
  write(records: StepRecord[], aside: StepsByPage): void {
    const history = this.#history;
    const wanted = splitByEntry(stepsOf(records));
    while (!history.isTraversing) {
      const { state } = this;
      if (state) this.#arriveAt(state, records);
      const action =
        state && planHistory(state, wanted, history.reach(state.position), this.#move?.left);
      const isAgreed = state && !action;
      if (isAgreed) this.#agreeAt(state, records);
      const stored = this.#host.store.read();
      const isCurrent =
        isAgreed && fingerprint(stored!) === fingerprint({ steps: stepsOf(records), aside });
      const anchor = isCurrent && this.#anchor?.by !== 'link' ? this.#anchor : undefined;
      if (isCurrent && !anchor) return this.#onAgreed.splice(0).forEach((tell) => tell());
      if (history.hasToWait()) return;

      if (!state) {
        this.#adopt(records, aside);
      } else if (action?.type === 'go') {
        history.go(action.delta);
      } else {
        if (anchor) this.#anchor = undefined;
        const isPush = (action?.type ?? anchor?.by) === 'push';
        const position = state.position + Number(isPush);
        const held = records.slice(0, wanted.slice(0, action?.length).flat().length);
        if (isPush) this.#memory.length = position;
        this.#store(isPush ? 'push' : 'replace', position, held, aside, anchor?.fragment);
      }
      this.#move = undefined;
    }
  }

  #arriveAt(state: RouterState, records: StepRecord[]) {
    this.#current = state;
    this.#history.mark();
    const stored = addressedStep(this.#host.store.read()!.steps);
    const url = addressedStep(state.steps)?.url;
    if (stored?.url === url) return;
    const edited = records.find(({ step }) => step.id === stored!.id && step.url === stored!.url);
    this.#history.write('replace', state);
    if (edited) this.#host.queryEdited(edited, url!);
  }

  #agreeAt(state: RouterState, records: StepRecord[]) {
    this.#memory[state.position] = records;
    this.#move = undefined;
    this.#history.isStuck = false;
    const addressed = addressedStep(stepsOf(records));
    const record = records.find(({ step }) => step === addressed);
    if (record) amend(record, { fragment: this.#host.addresses.fragment() });
  }

  /** Takes over an entry that has no state of ours: the first, a new fragment, another's push. */
  #adopt(records: StepRecord[], aside: StepsByPage) {
    const { hasMoved } = this.#history;
    const former = this.#current?.position ?? 0;
    const offset = this.#history.offset(hasMoved && this.#memory.length > former + 1);
    const position = Math.max(0, former + offset);
    // An entry that other code wrote in silence stands for the page that was on show then.
    const held = (!hasMoved && this.#current && this.#memory[former]) || records;
    if (offset > 0) this.#memory.length = position;
    // One step more than the views have makes the next plan go back.
    const surplus = this.#move?.isRefused ? [{ step: newStep({}) }] : [];
    const linked = this.#anchor?.by === 'link' ? this.#anchor.fragment : undefined;
    if (linked) this.#anchor = undefined;
    const anchor = linked === location.hash ? linked : undefined;
    this.#store('replace', position, [...held, ...surplus], aside, anchor);
  }

  #store(
    type: 'push' | 'replace',
    position: number,
    records: StepRecord[],
    aside: StepsByPage,
    anchor?: string,
  ) {
    const steps = stepsOf(records);
    const state = mapSteps({ version: STATE_VERSION, position, steps, aside }, propertyBudget());
    const url = this.#host.table.addressOf(steps);
    const formerUrl = this.#current && urlOf(this.#current.steps);
    // An anchor in the address stays for as long as the route does.
    const isSame = !anchor && url === (this.#host.addresses.read() ?? formerUrl ?? '/');
    const fragment = anchor ?? addressedStep(steps)?.fragment ?? '';
    const href = isSame || !url ? undefined : this.#host.addresses.href(url) + fragment;
    this.#history.write(type, state, href);
    this.#memory[position] = records;
    if (position >= REMEMBERED_ENTRIES) this.#memory[position - REMEMBERED_ENTRIES] = undefined;
  }
}
