/** Tells whether the history entry before this one is the site's, with no Navigation API to ask. */

import { addressOf } from '../documents/journal.js';
import { digest } from '../dom/addresses.js';
import { navigationTiming } from '../dom/ready.js';
import { readSession, writeSession } from '../dom/session.js';
import { CAUSE_MS, type Departures } from './departures.js';

/** No browser keeps more entries than this. */
const MAX_ADDRESSES = 100;

/** What a document of the site tells the next one. */
interface Left {
  address: number;
  time: number;
  pushTime?: number;
  historyLength: number;
  hasEntryBefore: boolean;
}

interface Notes {
  left?: Left;
  /** For each address, whether every visit to it had an entry of the site before it. */
  visits: [address: number, hasEntryBefore: boolean][];
}

function readArrival({ left, visits }: Partial<Notes>): boolean {
  const timing = navigationTiming();
  const start = Date.now() - performance.now();
  // That document was left after this navigation had started, so nothing came between them.
  const isDirect = left && left.time >= Math.floor(start);
  if (timing?.type === 'back_forward' || (timing?.type === 'reload' && !isDirect))
    return !!new Map(visits).get(addressOf());
  if (!isDirect) return false;
  const isAsked = start - (left.pushTime ?? 0) < CAUSE_MS && left.address !== addressOf();
  // Otherwise this document may have taken that one's entry, and knows no more than it did.
  return isAsked || history.length !== left.historyLength || left.hasEntryBefore;
}

/** The result errs on the side of false, since a wrong true would lead out of the site. */
export function trackEntryBefore(
  base: string,
  departures: Departures,
  signal: AbortSignal,
): () => boolean {
  // An origin may have several sites.
  const key = `site-${digest(base)}`;
  const read = () => readSession<Notes>(key) ?? {};
  const hasEntryBefore = readArrival(read());

  const note = (left?: Left) => {
    const visits = new Map(read().visits);
    const address = addressOf();
    const isSure = hasEntryBefore && visits.get(address) !== false;
    visits.delete(address);
    writeSession(key, { left, visits: [...visits.set(address, isSure)].slice(-MAX_ADDRESSES) });
  };
  const onLeave = () =>
    note({
      address: addressOf(),
      time: Date.now(),
      pushTime: departures.pushTime,
      historyLength: history.length,
      hasEntryBefore,
    });
  note();
  addEventListener('pagehide', onLeave, { signal });
  return () => hasEntryBefore || departures.wasPushedFragment;
}
