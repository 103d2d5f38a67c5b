/**
 * Remembers the documents of this tab in `sessionStorage`, since `history.state` is the site's. An
 * address can hold a secret, so only its digest is kept.
 */

import { digest, withoutFragment } from '../dom/addresses.js';
import { readSession, writeSession } from '../dom/session.js';

const KEY = 'documents';
/** Chromium keeps 50 history entries. */
const MAX_VISITS = 50;

/** A document's place in history. */
export interface Visit {
  id: number;
  address: number;
  referrer: number;
  /** The preset that it arrived with, and so goes back with. */
  preset?: string;
  /** A link has popped to it, so the visit before it is not the page beneath. */
  isReturn?: boolean;
}

/** The link that was followed. */
export interface Link {
  address: number;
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
  /** The digest of each shared element's key, its left and its top. */
  shared?: [number, number, number][];
}

export function addressOf({ href }: { href: string } = location): number {
  return digest(withoutFragment(href));
}

/** Undefined if storage is blocked. */
export function readJournal(): Journal | undefined {
  const journal = readSession<Journal>(KEY);
  const isSound = typeof journal?.visits?.[0]?.address === 'number';
  return isSound ? (journal as Journal) : journal && { visits: [], at: -1 };
}

export function writeJournal(journal: Journal): void {
  if (journal.visits.length > MAX_VISITS) {
    journal.visits.shift();
    journal.at--;
  }
  writeSession(KEY, journal);
}
