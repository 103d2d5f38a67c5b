import type { PageHandle } from './page-handle.js';
import type { OutletState } from './pages.js';

/** What an outlet needs of a framework and its router. */
export interface OutletHost<Location> {
  /** The page of another outlet that this one is in. */
  readonly around?: PageHandle;
  update(change: (state: OutletState<Location>) => OutletState<Location>): void;
  go(delta: number): void;
  open(location: Location, replace: boolean): void;
  /** Whether a location leads to a page, from a router that has had to guess a deep link's parents. */
  exists?(location: Location): Promise<boolean>;
  /** Where an outlet in a tab goes when that is chosen while it is empty. */
  home(): Location | undefined;
  /** The `href` of the location on show, from a router that may render it late, or keep it in memory. */
  href?(): string | undefined;
}
