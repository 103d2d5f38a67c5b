import type { WayOut } from '../dom/registry.js';
import { originOf } from '../dom/addresses.js';
import { navigationApi } from '../dom/navigation-api.js';
import type { RouterParts } from '../router/parts.js';
import type { Departures } from './departures.js';
import { trackEntryBefore } from './entry-before.js';
import type { SiteStore } from './site-store.js';

/** Without the Navigation API, nothing says that a traversal was refused, or has moved a frame. */
const PATIENCE_MS = 5000;

/** Leads from the server's page to the history entry before it, if that is the site's. */
export function wayOutOf(parts: RouterParts, store: SiteStore, departures: Departures): WayOut {
  const { addresses, signal } = parts;
  const navigation = navigationApi();
  const hasEntryBefore = navigation
    ? undefined
    : trackEntryBefore(addresses.href('/'), departures, signal);
  /** The router's own entries are passed over. */
  const distance = () => (store.read()?.position ?? 0) + 1;
  const entryBefore = () => navigation?.entries()[navigation.currentEntry.index - distance()];

  function isOpen() {
    if (hasEntryBefore) return store.hasPageBeneath || hasEntryBefore();
    const entry = entryBefore();
    // A referrer policy can hide the URL, but every entry has this origin.
    return !!entry && addresses.read(entry.url ?? originOf(location)) !== undefined;
  }

  /** Stays pending while the browser is on its way, so that a second press does not go further. */
  const traverse = () =>
    new Promise<boolean>((resolve) => {
      const listeners = new AbortController();
      const end = (hasGone: boolean) => {
        listeners.abort();
        resolve(hasGone);
      };
      for (const type of ['pagehide', 'popstate'])
        addEventListener(type, () => end(true), { signal: listeners.signal });
      setTimeout(end, PATIENCE_MS, false);
      if (!navigation) return history.go(-distance());
      const { committed, finished } = navigation.traverseTo(entryBefore()!.key);
      for (const promise of [committed, finished]) promise?.catch(() => end(false));
    });

  return {
    isOpen,
    async go() {
      await parts.history.whenAgreed();
      return isOpen() && traverse();
    },
  };
}
