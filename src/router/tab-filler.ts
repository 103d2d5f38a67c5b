import type { Paged, Stack } from '../api/views.js';
import { isStack, selectPage } from '../views/nesting.js';
import type { Navigations } from './navigations.js';
import type { ViewsSnapshot } from './snapshot.js';
import { pushTarget, storedTarget } from './targets.js';
import type { RouterParts } from './parts.js';

/** Each round fills one tab, which may hold another. */
const MAX_ROUNDS = 5;

/** Gives a tab its pages when it is first shown: those that are parked, or its first route. */
export class TabFiller {
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  /** The swipe and switch views on show, with their indices, after the last change. */
  #tabs: [Paged, number][] = [];
  /** The empty stack on show that has had its chance to be filled. */
  #triedToFill?: Stack;

  constructor(parts: RouterParts, navigations: Navigations) {
    this.#parts = parts;
    this.#navigations = navigations;
  }

  /** Call after every change. Returns what the views hold afterwards. */
  fill(): ViewsSnapshot {
    let now = this.#parts.read();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.#navigations.isWaiting || !this.#fillTab(now)) break;
      now = this.#parts.read();
    }
    const paged = now.views.filter((view) => !isStack(view)) as Paged[];
    this.#tabs = paged.map((view) => [view, view.currentIndex]);
    return now;
  }

  /** Returns whether there was a tab to fill. */
  #fillTab(now: ViewsSnapshot): boolean {
    const { table, records } = this.#parts;
    const { tabToFill, steps, views } = now;
    const stack = views.at(-1);
    const isEmpty = isStack(stack) && !stack.depth;
    const home = isEmpty && stack !== this.#triedToFill && table.homeOf(stack.id);
    this.#triedToFill = isEmpty ? stack : undefined;
    const target = tabToFill
      ? storedTarget(table, now, { kind: 'history', steps, isImmediate: true })
      : home && pushTarget(table, now, home);
    if (!target) return false;

    const tabs = this.#tabs;
    this.#navigations.start(target, {
      // The tab that the user came from stays on show while a guard decides, and if it refuses.
      onDelay: () => tabs.forEach(([view, index]) => selectPage(view, index, false)),
      onRefused: () => {
        if (tabToFill && this.#parts.read().tabToFill === tabToFill)
          records.parked.delete(tabToFill);
      },
    });
    return true;
  }
}
