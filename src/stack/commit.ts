/** Commit: changes the list of entries, and puts their items into the DOM. */

import { attempt } from '../checks/errors.js';
import type { ItemState } from '../display/item-state.js';
import { PageScroll, scrollOf } from '../display/page-scroll.js';
import { decideOnShow, type Role } from '../display/roles.js';
import { forgetHome, takeIn } from './borrowing.js';
import { itemOf, type Change, type Entry } from './entry.js';
import type { Parts } from './parts.js';

type CommitParts = Parts<'host' | 'list' | 'loaded' | 'children' | 'display'>;

/** Returns the entries that left, top first. `made` is the new top's item, if it needed one. */
export function commit(parts: CommitParts, change: Change, made?: HTMLElement): Entry[] {
  const { list } = parts;
  const left = list.apply(change);
  for (const entry of list.entries.slice(change.start)) {
    if (entry.state) entry.state.setIndex(entry.index);
    else if (entry.element) admit(parts, entry, entry.element);
  }
  if (made) admit(parts, list.top!, made);
  return left;
}

/** The item of an entry that is in the stack, which is created first if need be. */
export function loadEntry(parts: CommitParts, method: string, entry: Entry): ItemState {
  const made = parts.loaded.create(method, entry);
  if (made) admit(parts, entry, made);
  return entry.state!;
}

/** The roles of the items that the entry at `index` puts on show, which are created if need be. */
export function loadOnShow(
  parts: CommitParts & Parts<'hooks'>,
  index = parts.list.depth - 1,
): Map<ItemState, Role> {
  const { list, hooks } = parts;
  // The change has been made, so one that cannot be created is only left out.
  const load = (entry: Entry) => entry.state ?? attempt(() => loadEntry(parts, 'show', entry));
  const roles = decideOnShow(list.entries, index, {
    isSplit: hooks.some((hook) => hook.isSplit?.()),
    roleBelow: (entry) =>
      load(entry) && hooks.map((hook) => hook.roleBelow?.(itemOf(entry)!)).find(Boolean),
  });
  const onShow = new Map<ItemState, Role>();
  for (const [entry, role] of roles) if (load(entry)) onShow.set(entry.state!, role);
  return onShow;
}

/** Makes up for what the browser forgets when an owner moves or removes an item. */
export function repairEdited(
  { host, loaded, children }: Parts<'host' | 'loaded' | 'children'>,
  moved: HTMLElement[],
  detached: HTMLElement[],
): void {
  // These are put back until they have left.
  const leaving = detached.filter((item) => loaded.entryOf(item));
  for (const item of leaving) {
    forgetHome(item);
    children.quietly(item, () => takeIn(host, item, null));
  }
  for (const item of [...moved, ...leaving]) scrollOf(item).restore();
}

function admit(parts: CommitParts, entry: Entry, item: HTMLElement) {
  const { host, list, loaded, children, display } = parts;
  const { entries } = list;
  // The DOM keeps the order of the stack.
  let above = entry.index + 1;
  while (entries[above] && !entries[above]!.state) above++;
  loaded.add(item, entry);
  entry.state = display.add(item, entry.index, entry === list.top);
  entry.state.pendingScroll = entry.scroll;
  children.quietly(item, () => takeIn(host, item, itemOf(entries[above])));
  entry.scroll = (entry.scroll ?? new PageScroll()).attach(item);
}
