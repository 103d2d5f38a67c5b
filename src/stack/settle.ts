/** Settle: gives an item that has come to rest the state that its place calls for by then. */

import { isUnsaved } from '../api/attributes.js';
import { giveBack } from './borrowing.js';
import type { Entry } from './entry.js';
import { isInAnyStack } from './loaded-entries.js';
import type { Parts } from './parts.js';

type SettleParts = Parts<'host' | 'loaded' | 'children' | 'display'>;

export function settle(parts: SettleParts, item: HTMLElement): void {
  const entry = parts.loaded.entryOf(item);
  if (!entry) return;
  if (entry.index < 0) unload(parts, entry);
  else parts.display.settle(entry.state!);
}

/** Unloads all but the top `count` created items. Call only while nothing moves. */
export function applyKeepAlive(parts: SettleParts, count: number): void {
  const { loaded, display } = parts;
  if (!(loaded.created.size > count)) return;
  const topFirst = [...loaded.created].sort((a, b) => b.index - a.index);
  for (const entry of topFirst.slice(Math.max(count, 1))) {
    const state = entry.state!;
    if (!display.onShow.includes(state) && !isUnsaved(state.item)) unload(parts, entry);
  }
}

function unload({ host, loaded, children, display }: SettleParts, entry: Entry) {
  const state = entry.state!;
  const { item } = state;
  state.moveTo('inactive');
  loaded.delete(item);
  entry.state = undefined;
  entry.scroll!.detach();
  display.remove(state, () => {
    // A `removed` handler may have handed the item to another stack.
    if (isInAnyStack(item)) return false;
    children.quietly(item, () => giveBack(host, item, !!entry.make, entry.request?.destroyOnPop));
    return true;
  });
}
