/** Works out how the browser came to this document. */

import { digest } from '../dom/addresses.js';
import { navigationApi } from '../dom/navigation-api.js';
import { navigationTiming } from '../dom/ready.js';
import { addressOf, type Journal, type Visit } from './journal.js';

/** WebKit's history does not grow past this. */
const MAX_HISTORY_LENGTH = 100;

export interface Arrival {
  operation: 'push' | 'pop' | 'replace';
  preset?: string;
  /** The visits from now on, and this document's among them. */
  visits: Visit[];
  visit: Visit;
}

/** Back or Forward. Without the Navigation API, of two visits that are alike, Back's is taken. */
function traverse({ visits, at }: Journal, own: Visit, isCached: boolean): Arrival {
  const { from, entry } = navigationApi()?.activation ?? {};
  const way = from && from.index >= 0 ? Math.sign(entry!.index - from.index) : 0;
  const isOwn = (visit: Visit, index: number) =>
    way * (index - at) >= 0 &&
    (isCached
      ? visit.id === own.id
      : visit.address === own.address && visit.referrer === own.referrer);
  const distance = (visit: Visit) => Math.abs(visits.indexOf(visit) - at) || MAX_HISTORY_LENGTH;
  const visit = visits.filter(isOwn).sort((a, b) => distance(a) - distance(b))[0] ?? own;
  const isForward = way ? way > 0 : visits.indexOf(visit) > at;
  if (!visits.includes(visit))
    visits = visits.toSpliced(Math.max(at + Number(isForward), 0), 0, visit);
  return { operation: isForward ? 'push' : 'pop', visits, visit };
}

/** `ownPreset` is this document's. `cached` is this document's earlier visit, if it comes from the back-forward cache. */
export function readArrival(journal: Journal, ownPreset?: string, cached?: Visit): Arrival {
  const { visits, at } = journal;
  const timing = navigationTiming();
  const left = visits[at];
  const referrer = digest(document.referrer);
  const visit = cached ?? { id: Math.random(), address: addressOf(), referrer };
  if (cached || timing?.type === 'back_forward') {
    const arrival = traverse(journal, visit, !!cached);
    return { ...arrival, preset: (arrival.operation === 'pop' ? left : arrival.visit)?.preset };
  }
  if (left && timing?.type === 'reload') return { operation: 'replace', visits, visit: left };

  // A link that led nowhere, as one to a download does, says nothing of a later navigation.
  const link =
    journal.link?.address === visit.address || timing?.redirectCount ? journal.link : undefined;
  const type = navigationApi()?.activation?.navigationType;
  const { length } = history;
  const isInPlace = type
    ? type === 'replace'
    : length === journal.historyLength && length < MAX_HISTORY_LENGTH && !visits[at + 1];
  const isSame = left?.address === visit.address;
  const isBeneath = !left?.isReturn && visits[at - 1]?.address === visit.address && !isSame;
  visit.isReturn = link && !link.isReplace && (link.isBack || isBeneath);
  visit.preset = link?.preset ?? ownPreset;
  return {
    operation: visit.isReturn ? 'pop' : isInPlace || isSame || link?.isReplace ? 'replace' : 'push',
    preset: visit.isReturn ? (link?.preset ?? left?.preset) : visit.preset,
    visits: [...visits.slice(0, isInPlace ? at : at + 1), visit],
    visit,
  };
}
