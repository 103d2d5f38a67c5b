import type { View } from '../api/views.js';
import type { AddressBook } from './address.js';
import type { HistoryWriter } from './history-writer.js';
import type { Records } from './records.js';
import type { RouteTable } from './route-table.js';
import type { ScrollKeeper } from './scroll-keeper.js';
import type { ViewsSnapshot } from './snapshot.js';
import type { OpenOptions } from './targets.js';

/** What the router gives its parts, and a mode that comes with an import of its own. */
export interface RouterParts {
  element: HTMLElement & { prefetch?: boolean; markLinks?: boolean };
  root: View;
  addresses: AddressBook;
  table: RouteTable;
  records: Records;
  scroll: ScrollKeeper;
  history: HistoryWriter;
  signal: AbortSignal;
  read: () => ViewsSnapshot;
  navigate: (url: string, options: OpenOptions) => void;
  /** Leaves history alone until the result is called. */
  hold: (signal: AbortSignal) => () => void;
  setPending: (isPending: boolean) => void;
}

export interface Mode {
  createTable(addresses: AddressBook, root: View): RouteTable;
  /** Called before the router looks at history. */
  start(parts: RouterParts): void;
}

/** An entry adds its mode here. */
export const modes: { site?: Mode } = {};
