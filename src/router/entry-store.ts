import { navigationApi } from '../dom/navigation-api.js';
import { readState, STATE_KEY, toStored, type RouterState } from './state.js';

export interface EntryOptions {
  href?: string;
  /** The entry is to have nothing but the router's state. */
  isAlone?: boolean;
}

/** Where the router's state for the current history entry is kept. */
export interface EntryStore {
  read(): RouterState | undefined;
  write(type: 'push' | 'replace', state: RouterState, options: EntryOptions): void;
  /** Hears of each move of history first. Returns whether the views are to follow it. */
  arrive?(event: PopStateEvent): boolean;
}

/** For the entries whose state, such as a string, has no room for a key of ours. */
const beside = new Map<string, RouterState>();
const keyOfEntry = () => navigationApi()?.currentEntry.key ?? `${location.href} ${history.state}`;

/** What `history.state` was last seen to hold. Reading it anew costs time for each page. */
let known: { stored: unknown; state?: RouterState } | undefined;

function hasRoom(state: unknown): state is object | null | undefined {
  return state == null || Object.getPrototypeOf(state) === Object.prototype;
}

/** Has `write` give the entry the state `others`, with the router's `state` added. */
export function writeBeside(others: unknown, state: RouterState, write: (all: unknown) => void) {
  const before: unknown = history.state;
  if (!hasRoom(others)) {
    write(others);
    return void beside.set(keyOfEntry(), state);
  }
  write({ ...others, [STATE_KEY]: toStored(state) });
  // A browser may drop a write in silence.
  if (history.state !== before) known = { stored: history.state, state };
}

/** Keeps it in `history.state`, beside what others have put in that entry. */
export const historyStore: EntryStore = {
  read() {
    const stored: unknown = history.state;
    if (!hasRoom(stored)) return beside.get(keyOfEntry());
    if (known?.stored !== stored) known = { stored, state: readState(stored) };
    return known?.state;
  },
  write(type, state, { href, isAlone }) {
    const others: unknown = isAlone ? null : history.state;
    writeBeside(others, state, (all) => history[`${type}State`](all, '', href));
  },
};
