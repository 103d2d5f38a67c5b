import type { StackEntry } from '../api/sources.js';
import { shared } from '../dom/copies.js';

/** What the router needs to know of an entry, beyond its public fields. */
export interface EntryNotes {
  /** It is a child of the stack, which nothing could make again. */
  isChild?: boolean;
  /** A `pushForResult` waits for it. */
  isAwaited?: boolean;
  /** The user has gone back from it. Any other entry that leaves is finished. */
  isLeftByUser?: boolean;
}

const notes = shared('entry-notes', new WeakMap<StackEntry, EntryNotes>());

export function notesOf(entry: StackEntry): EntryNotes {
  if (!notes.has(entry)) notes.set(entry, {});
  return notes.get(entry)!;
}

/** Call right before the entries are removed. */
export function markLeftByUser(entries: readonly StackEntry[]): void {
  for (const entry of entries) notesOf(entry).isLeftByUser = true;
}
