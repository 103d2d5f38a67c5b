import type { View } from '../api/views.js';
import { shared } from '../dom/copies.js';
import type { AddressBook } from './address.js';
import type { Endings } from './endings.js';
import type { EntryStore } from './entry-store.js';
import type { HistoryWriter } from './history-writer.js';
import type { Snapshot } from './read-views.js';
import type { Records } from './records.js';
import type { Route, RouteTable } from './route-table.js';
import type { ScrollKeeper } from './scroll-keeper.js';
import type { Step } from './state.js';
import type { Turns } from './turns.js';

/** What the element gives the router. */
export interface RouterSettings {
  element: HTMLElement & { markLinks?: boolean };
  root: View;
  addresses: AddressBook;
  endings: Endings;
  signal: AbortSignal;
  readRoutes: () => readonly Route[];
  setPending: (isPending: boolean) => void;
}

/** What the router gives its parts. */
export interface RouterParts extends RouterSettings {
  table: RouteTable;
  records: Records;
  scroll: ScrollKeeper;
  history: HistoryWriter;
  turns: Turns;
  read: () => Snapshot;
  /** Has history follow the views, in a microtask. */
  schedule: () => void;
  /** Leaves history alone until another page is shown. */
  hold: () => void;
}

/** What differs where a server has rendered the first page. */
export interface Site {
  table: RouteTable;
  store: EntryStore;
  /** Called before the router looks at history. */
  start(parts: RouterParts): void;
  /** Called after every change, before history is written. */
  update: (views: readonly View[], steps: readonly Step[]) => void;
  /** The id that the server's page has in every document, and that so never ends. */
  firstId: string;
}

/** Site mode comes with an import of its own, which adds it here. */
export const modes = shared<{ site?: (settings: RouterSettings) => Site }>('modes', {});
