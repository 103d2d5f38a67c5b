import type { Paged, View } from '../api/views.js';
import { isStack, selectPage } from '../views/nesting.js';
import type { Navigations } from './navigations.js';
import type { RouterParts } from './parts.js';
import type { Snapshot } from './read-views.js';
import type { Target } from './targets.js';
import { shownViews, stackId, unaskedPages } from './tree.js';
import { fillViews } from './view-writer.js';

/** Gives a tab its pages when it is first shown: those that are parked, or its first route. */
export class TabFiller {
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  /** The swipe and switch views on show, with their indices, after the last change. */
  #tabs: [Paged, number][] = [];
  /** The empty stack on show that has had its chance to be filled. */
  #triedToFill?: View;

  constructor(parts: RouterParts, navigations: Navigations) {
    this.#parts = parts;
    this.#navigations = navigations;
  }

  /** Call after every change. Returns what the views hold afterwards. */
  fill(): Snapshot {
    const parts = this.#parts;
    let now = parts.read();
    this.#parts.turns.write(() => {
      if (fillViews(parts, now.tree)) now = parts.read();
    });
    const target = !this.#navigations.isWaiting && this.#targetFor(now);
    if (target) {
      const tabs = this.#tabs;
      // The tab that the user came from stays on show while a guard decides, and if it refuses.
      const onDelay = () => tabs.forEach(([view, index]) => selectPage(view, index, false));
      // The page may have tabs of its own, which the next change fills.
      this.#navigations.start(target, { onDelay });
      now = parts.read();
    }
    if (this.#parts.turns.isAtRest) {
      const paged = now.views.filter((view) => !isStack(view)) as Paged[];
      this.#tabs = paged.map((view) => [view, view.currentIndex]);
    }
    return now;
  }

  /** Gives an empty stack another chance. */
  reset(): void {
    this.#triedToFill = undefined;
    this.#tabs = [];
  }

  #targetFor({ tree }: Snapshot): Target | undefined {
    const { branch } = shownViews(tree).at(-1)!;
    const isEmpty = !branch.pages.length;
    const isFirstTry = isEmpty && branch.view !== this.#triedToFill;
    this.#triedToFill = isEmpty ? branch.view : undefined;
    const page = unaskedPages(tree).at(-1);
    if (page) return { kind: 'tab', page, isImmediate: true };
    const match = isFirstTry && this.#parts.table.homeOf(stackId(branch));
    return match ? { kind: 'link', match, isImmediate: true } : undefined;
  }
}
