import type { AddressBook } from './address.js';
import { BrowserHistory } from './browser-history.js';
import { planHistory } from './plan.js';
import type { RouteTable } from './route-table.js';
import { readState, STATE_VERSION, urlOf, type RouterState, type Step } from './state.js';
import type { Trail, Waypoint } from './trail.js';

/** No browser keeps more entries than this. */
const REMEMBERED_ENTRIES = 100;

/** Makes history follow the stack. */
export class HistorySync {
  /** While the top of the stack is this step, a restoration is waiting and history is left alone. */
  holdAt?: Step;
  readonly #trail: Trail;
  readonly #table: RouteTable;
  readonly #addresses: AddressBook;
  readonly #signal: AbortSignal;
  readonly #history: BrowserHistory;
  /** By position, what each history entry held: sources and properties that cannot be stored. */
  readonly #memory: (Waypoint[] | undefined)[] = [];
  #current?: RouterState;
  #abandoned?: RouterState;
  /** Steps beyond the stack's own for the next entry that has none, so that it is left again. */
  #surplus: Step[] = [];
  #isStuck = false;
  #isScheduled = false;

  constructor(
    trail: Trail,
    table: RouteTable,
    addresses: AddressBook,
    signal: AbortSignal,
    onMove: (animatedByBrowser: boolean) => void,
  ) {
    this.#trail = trail;
    this.#table = table;
    this.#addresses = addresses;
    this.#signal = signal;
    const moved = (animatedByBrowser: boolean) => {
      this.#abandoned = this.#current;
      this.#surplus = [];
      onMove(animatedByBrowser);
    };
    const traversed = (arrived: boolean) => {
      this.#isStuck = !arrived;
      this.schedule();
    };
    this.#history = new BrowserHistory({ moved, traversed }, signal);
  }

  /** The current history entry's state, if it is sound and belongs to the address. */
  get state(): RouterState | undefined {
    const state = readState(history.state);
    const url = this.#addresses.read();
    const fits =
      !this.#table.routes.length || url === undefined || url === urlOf(state?.steps ?? []);
    return fits ? state : undefined;
  }

  remembered(position: number): readonly Waypoint[] {
    return this.#memory[position] ?? [];
  }

  /** Leaves the current entry, which other code made, for the one before it. */
  reject(marker: Step): void {
    this.#surplus = [marker];
  }

  schedule(delay = 0): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const run = () => {
      this.#isScheduled = false;
      if (!this.#signal.aborted) this.#sync();
    };
    if (delay) setTimeout(run, delay);
    else queueMicrotask(run);
  }

  #sync() {
    const history = this.#history;
    const waypoints = this.#trail.read();
    const steps = waypoints.map(({ step }) => step);
    if (this.holdAt && this.holdAt === steps.at(-1)) return;

    while (!history.isTraversing) {
      const state = this.state;
      if (state) this.#arriveAt(state);
      const reach = state && !this.#isStuck ? history.reach(state.position) : 0;
      const action = state && planHistory(state, steps, reach, this.#abandoned);
      if (state && !action) {
        this.#memory[state.position] = waypoints;
        this.#abandoned = undefined;
        this.#isStuck = false;
        return;
      }
      const { delay } = history;
      if (delay) return this.schedule(delay);
      this.#abandoned = undefined;

      if (!action) {
        this.#adopt(waypoints);
      } else if (action.type === 'go') {
        history.go(action.delta);
      } else {
        const position = state.position + Number(action.type === 'push');
        if (action.type === 'push') this.#memory.length = position;
        this.#write(action.type, position, waypoints.slice(0, action.length));
      }
    }
  }

  #arriveAt(state: RouterState) {
    this.#current = state;
    this.#history.mark();
  }

  /** Takes over an entry that has no state of ours: the first, a new fragment, another's push. */
  #adopt(waypoints: Waypoint[]) {
    const former = this.#current?.position ?? 0;
    const offset = this.#history.offset(this.#memory.length > former + 1);
    const position = Math.max(0, former + offset);
    if (offset > 0) this.#memory.length = position;
    this.#write('replace', position, waypoints, this.#surplus.splice(0));
  }

  #write(type: 'push' | 'replace', position: number, waypoints: Waypoint[], surplus: Step[] = []) {
    const steps = [...waypoints.map(({ step }) => step), ...surplus];
    const url = urlOf(steps);
    const shown = this.#addresses.read();
    const formerUrl = this.#current && urlOf(this.#current.steps);
    // An anchor in the address stays for as long as the route does.
    const keepsUrl = !this.#table.routes.length || url === (shown ?? formerUrl ?? '/');
    const href = keepsUrl ? undefined : this.#addresses.href(url);
    this.#history.write(type, { version: STATE_VERSION, position, steps }, href);
    this.#memory[position] = waypoints;
    if (position >= REMEMBERED_ENTRIES) this.#memory[position - REMEMBERED_ENTRIES] = undefined;
  }
}
