import type { StackAction } from '../api/events.js';
import type { Source, StackEntry } from '../api/sources.js';
import type { ItemRequest, Operation, Properties } from '../checks/arguments.js';
import type { ItemState } from '../display/item-state.js';
import type { PageScroll } from '../display/page-scroll.js';
import type { Maker, SourceHost } from '../plugins/plugin.js';
import { resolveSource } from '../sources/resolve.js';
import { notesOf } from '../views/entry-notes.js';
import type { Splice } from './entry-list.js';

/** One place in a stack, loaded or not. */
export interface Entry {
  /** -1 before it enters and after it leaves. */
  index: number;
  source: Source;
  properties?: Properties;
  /** Its descriptor. A child has none. */
  request?: ItemRequest;
  /** Exactly one of these two is set. */
  element?: HTMLElement;
  make?: Maker;
  /** Set while the entry is loaded, which includes its way out. */
  state?: ItemState;
  /** Set once it has been loaded. */
  scroll?: PageScroll;
  /** Resolves `pushForResult`. */
  giveResult?: (value?: unknown) => void;
  published?: StackEntry;
}

/** What one operation, or one batch of child edits, does to the stack. */
export interface Change extends Splice<Entry> {
  action: StackAction;
  operation: Operation;
  /** What the `pushForResult` of a popped entry resolves with. */
  result?: unknown;
  /** The new top's item, if it has been created already. */
  made?: HTMLElement;
}

export function createEntry(method: string, request: ItemRequest, host: SourceHost): Entry {
  const resolved = resolveSource(method, request.item, host);
  return {
    index: -1,
    source: request.item as Source,
    properties: request.properties,
    request,
    ...(typeof resolved === 'function' ? { make: resolved } : { element: resolved }),
  };
}

export function itemOf(entry: Entry | undefined): HTMLElement | null {
  return entry?.state?.item ?? null;
}

export function publishEntry(entry: Entry): StackEntry {
  if (entry.published) return entry.published;
  const published = Object.freeze({
    get item() {
      return itemOf(entry);
    },
    source: entry.source,
    properties: entry.properties,
  });
  Object.assign(notesOf(published), { isChild: !entry.request, isAwaited: !!entry.giveResult });
  return (entry.published = published);
}
