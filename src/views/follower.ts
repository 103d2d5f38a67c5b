import type { StackEntry } from '../api/sources.js';
import { shared } from '../dom/copies.js';
import { pathFrom } from '../dom/tree.js';

/** A router, which has to hear of some things before the app's listeners do. */
export interface Follower {
  /** These entries have left their stack, top first. */
  left(entries: StackEntry[]): void;
  /** A page is about to fire `activated`. */
  arriving(): void;
}

/** By the outermost view that each follows. */
export const followers = shared('followers', new WeakMap<Node, Follower>());

export function followerOf(view: Node): Follower | undefined {
  return followers.get(pathFrom(view).find((node) => followers.has(node))!);
}
