/** The router as one page sees it: the app's own, except that a covered page cannot act through it. */

import { IDLE_BLOCKER, type BlockerFunction } from 'react-router';
import type { PageHandle } from '../page-handle.js';
import type { DataRouting, Navigating } from './internals.js';

export function navigatingFor(page: PageHandle, outer: Navigating): Navigating {
  return { ...outer, navigator: page.gate(outer.navigator, ['push', 'replace', 'go']) };
}

/** The blockers of one page. The router, which heeds only one, has them while the page is current. */
export class PageBlockers {
  readonly #page: PageHandle;
  readonly #outer: DataRouting;
  readonly #blockers = new Map<string, BlockerFunction>();
  readonly #deleted = new Set<string>();

  constructor(page: PageHandle, outer: DataRouting) {
    this.#page = page;
    this.#outer = outer;
  }

  readonly update = (): void => {
    for (const [key, blocker] of this.#blockers) {
      if (this.#page.isCurrent) this.#outer?.router.getBlocker(key, blocker);
      else this.#outer?.router.deleteBlocker(key);
    }
  };

  /** The page's own value for the data router's context. */
  createRouting(): DataRouting {
    const outer = this.#outer;
    if (!outer) return outer;
    const router = Object.assign(this.#page.gate(outer.router, ['navigate']), {
      getBlocker: (key: string, blocker: BlockerFunction) => {
        // As a page wakes, `useBlocker` uses its former key once more, and never deletes it again.
        if (this.#deleted.has(key)) return IDLE_BLOCKER;
        this.#blockers.set(key, blocker);
        return this.#page.isCurrent ? outer.router.getBlocker(key, blocker) : IDLE_BLOCKER;
      },
      deleteBlocker: (key: string) => {
        this.#blockers.delete(key);
        this.#deleted.add(key);
        outer.router.deleteBlocker(key);
      },
    });
    return { ...outer, router };
  }
}
