/** For a router that moves through history before it has loaded a location. No DOM. */

import type { Visit } from './pages.js';

export type Move = Pick<Visit<unknown>, 'action' | 'path'>;

/** What `moves` amount to, if only the location of the last one is shown. */
export function sumOf(
  moves: readonly Move[],
): Pick<Visit<unknown>, 'action' | 'redirect' | 'skipsEntries'> {
  const entries = moves.filter(({ action }) => action !== 'replace');
  const action = entries.at(-1)?.action ?? (moves.length ? 'replace' : 'pop');
  // A redirect replaces the entry of the location that was asked for.
  const asked = moves[Math.max(moves.lastIndexOf(entries.at(-1)!), 0)];
  const redirect = asked === moves.at(-1) ? undefined : { from: asked!.path };
  return { action, redirect, skipsEntries: entries.length > 1 };
}
