import { indexOf } from '../api/attributes.js';
import type { Paged } from '../api/views.js';
import { pathFrom } from '../dom/tree.js';
import type { IndexChangeEvent } from '../paged/events.js';
import { isStack, isView, selectPage } from '../views/nesting.js';

/** An outlet is showing its own tab, which no other outlet is to take for the user's choice. */
let isRevealing = false;

/** The outlets in the tabs of each view. */
const members = new WeakMap<Paged, Set<Tabs>>();

/** The swipe and switch views around one outlet's stack. */
export class Tabs {
  /** Whether the router's location is this outlet's. */
  isOwner = false;
  #stack?: Element;

  /** `onChosen` returns true if it has asked the router, whose location the tab then follows. */
  watch(stack: Element, onChosen: () => boolean, signal: AbortSignal): void {
    this.#stack = stack;
    for (const [view, tab] of this.#around) {
      const onChange = (event: IndexChangeEvent) => {
        const isChosen = !isRevealing && !event.defaultPrevented && event.to === indexOf(tab);
        if (isChosen && onChosen()) event.preventDefault();
      };
      view.addEventListener('beforechange', onChange, { signal });
      members.set(view, (members.get(view) ?? new Set()).add(this));
      signal.addEventListener('abort', () => members.get(view)!.delete(this));
    }
  }

  /** Whether the location is that of an outlet in any of the tabs. */
  get haveOwner(): boolean {
    return this.#around.some(([view]) => [...(members.get(view) ?? [])].some((one) => one.isOwner));
  }

  reveal(animate: boolean): void {
    isRevealing = true;
    for (const [view, tab] of this.#around) {
      if (view.currentItem !== tab && indexOf(tab) >= 0) selectPage(view, indexOf(tab), animate);
    }
    isRevealing = false;
  }

  /** Each view, with its page that holds the stack; outermost first. */
  get #around(): [Paged, Element][] {
    const tabs = pathFrom(this.#stack!).filter(
      ({ parentNode }) => isView(parentNode) && !isStack(parentNode),
    );
    return tabs.reverse().map((tab) => [tab.parentNode as Paged, tab as Element]);
  }
}
