import { isRecord, readState, STATE_KEY, type RouterState } from './state.js';

/** Where the router's state for the current history entry is kept. */
export interface EntryStore {
  read(): RouterState | undefined;
  write(type: 'push' | 'replace', state: RouterState, href?: string): void;
  /** Hears of each move of history first. Returns whether the views are to follow it. */
  arrive?(event: PopStateEvent): boolean;
  /** Whether the browser is on its way to another document, which a traversal would call off. */
  isLeaving?(): boolean;
}

/** Keeps it in `history.state`, beside what others have put there. */
export const historyStore: EntryStore = {
  read: () => readState(history.state),
  write(type, state, href) {
    const others: unknown = history.state;
    history[`${type}State`]({ ...(isRecord(others) && others), [STATE_KEY]: state }, '', href);
  },
};
