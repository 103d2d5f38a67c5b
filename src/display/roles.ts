/** Decides what is on show. No DOM. */

/**
 * - `current`: the view's current item.
 * - `beside`: usable, next to the current one.
 * - `beneath`: painted, but not usable.
 * - `leaving`: painted only for as long as it moves.
 * - `covered`: not painted.
 */
export type Role = 'current' | 'beside' | 'beneath' | 'leaving' | 'covered';

/** What becomes of the entry below one that is presented. An ordinary page has no say. */
export type RoleBelow = Extract<Role, 'beside' | 'beneath' | 'covered'> | undefined;

export interface Presentation<Entry> {
  /** Whether the first entry stays next to the rest. */
  isSplit: boolean;
  roleBelow(entry: Entry): RoleBelow;
}

/** The entries that the one at `currentIndex` puts on show. It visits no others. */
export function decideOnShow<Entry>(
  entries: readonly Entry[],
  currentIndex: number,
  presentation?: Presentation<Entry>,
): Map<Entry, Role> {
  const onShow = new Map<Entry, Role>();
  let index = currentIndex;
  let role: Role = 'beside';
  if (entries[index]) onShow.set(entries[index]!, 'current');
  for (let below; index > 0 && (below = presentation?.roleBelow(entries[index]!));) {
    if (below === 'covered') return onShow;
    if (below === 'beneath') role = below;
    onShow.set(entries[--index]!, role);
  }
  if (index > 0 && presentation?.isSplit) onShow.set(entries[0]!, role);
  return onShow;
}

/** The role of an entry that is not on show. */
export function roleOffShow(isMoving: boolean, staysPainted: boolean): Role {
  return isMoving ? 'leaving' : staysPainted ? 'beneath' : 'covered';
}

export function isUsable(role?: Role): boolean {
  return role === 'current' || role === 'beside';
}
