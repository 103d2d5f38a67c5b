/** What differs between SvelteKit 2 and 3, and what it does not promise to keep. docs/other-routers.md lists that. */

import { goto } from '$app/navigation';
import { missingInternal } from '../errors.js';

interface Entry {
  'sveltekit:history'?: number;
  /** From version 3 on. */
  'sveltekit:metadata'?: { historyIndex?: number };
}

const readEntry = () => (globalThis.history?.state ?? {}) as Entry;

/** The router's number for the current history entry. Nothing public tells a push from a replace. */
export function historyIndex(): number | undefined {
  const entry = readEntry();
  return entry['sveltekit:metadata']?.historyIndex ?? entry['sveltekit:history'];
}

/** Call when the router has just written an entry. */
export function checkHistory(): void {
  if (historyIndex() === undefined)
    throw missingInternal("history.state's sveltekit:history or sveltekit:metadata", 'SvelteKit');
}

/** A page that returns is where the user left it, so the router is not to scroll. */
export function open(href: string, replace: boolean): Promise<void> {
  const isVersion3 = 'sveltekit:metadata' in readEntry();
  return goto(
    href,
    isVersion3 ? { replace, reset: false } : { replaceState: replace, noScroll: true },
  );
}
