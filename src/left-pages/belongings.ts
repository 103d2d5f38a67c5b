import type { View } from '../api/views.js';
import type { Role } from '../display/roles.js';
import type { Search } from '../dom/search.js';

/** One kind of thing that a page gives up as it goes, and gets back as it returns. */
export interface Belongings {
  /** The nearest role in which a page is without them. */
  readonly from: Role;
  /** `page` may not be connected yet, and may have given them up already. */
  giveUp(page: HTMLElement, search: Search): void;
  /** Also called for a page that is new, and for an element that is no page any more. */
  giveBack?(page: HTMLElement): void;
  /** Called for each connected view. `signal` aborts when it is disconnected. */
  watch?(view: View, signal: AbortSignal): void;
  /** The app has changed something in a view. */
  follow?(records: MutationRecord[]): void;
}
