/** Remembers the documents of this tab in `sessionStorage`, since `history.state` is the site's. */

import { withoutFragment } from '../dom/addresses.js';

/** A frame shares the storage of its tab, but goes its own way. */
const storageKey = () => `stack-view-documents${top === self ? '' : '-frame'}`;
/** Chromium keeps 50 history entries. */
const MAX_VISITS = 50;

/** A document's place in history. */
export interface Visit {
  id: number;
  url: string;
  referrer: string;
  /** The preset that it arrived with, and so goes back with. */
  preset?: string;
  /** A link has popped to it, so the visit before it is not the page beneath. */
  isReturn?: boolean;
}

/** The link that was followed. */
export interface Link {
  url: string;
  preset?: string;
  isBack: boolean;
  isReplace: boolean;
}

export interface Journal {
  visits: Visit[];
  /** The index of the visit that was last on show. */
  at: number;
  /** The rest is what the document that was left tells the next one. */
  historyLength?: number;
  link?: Link;
  /** The key, left and top of each shared element. */
  shared?: [string, number, number][];
}

export function currentUrl(): string {
  return withoutFragment(location.href);
}

/** Undefined if storage is blocked. */
export function readJournal(): Journal | undefined {
  try {
    const journal = JSON.parse(sessionStorage.getItem(storageKey()) ?? '{}') as Journal;
    return Array.isArray(journal.visits) ? journal : { visits: [], at: -1 };
  } catch {
    return undefined;
  }
}

export function writeJournal(journal: Journal): void {
  if (journal.visits.length > MAX_VISITS) {
    journal.visits.shift();
    journal.at--;
  }
  try {
    sessionStorage.setItem(storageKey(), JSON.stringify(journal));
  } catch {
    // The storage is full, which costs only the direction of the next motion.
  }
}
