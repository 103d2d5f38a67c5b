import type { ChildWatcher } from '../items/children.js';
import { itemOf, type Entry } from '../items/entry.js';
import { forgetHome, giveBack, takeIn } from '../items/ownership.js';
import { restoreScroll, saveScroll, watchScroll } from '../items/scroll.js';
import { undoFocusable } from '../lifecycle/focus.js';
import { Page } from '../lifecycle/page.js';
import { whenRendered } from '../lifecycle/ready.js';
import { Presses } from '../motion/presses.js';
import type { Stage } from '../motion/stage.js';

/** The stack element that each loaded item is in, or is leaving. */
export const residence = new WeakMap<Element, HTMLElement>();

/** The loaded entries of one stack: puts their items into the DOM and takes them out again. */
export class Residents {
  readonly presses: Presses;
  readonly #stack: HTMLElement;
  readonly #stage: Stage;
  readonly #children: ChildWatcher;
  readonly #entries = new Map<unknown, Entry>();
  /** The entries whose items can be made again. */
  readonly #created = new Set<Entry>();

  constructor(stack: HTMLElement, stage: Stage, children: ChildWatcher) {
    this.#stack = stack;
    this.#stage = stage;
    this.#children = children;
    this.presses = new Presses(stack);
  }

  /** The entry of an item that is in the stack or on its way out. */
  entryOf(item: unknown): Entry | undefined {
    return this.#entries.get(item);
  }

  /** The entry of an item that is in the stack. */
  liveEntryOf(item: unknown): Entry | undefined {
    const entry = this.#entries.get(item);
    return entry && entry.index >= 0 ? entry : undefined;
  }

  admit(entry: Entry, item: HTMLElement, before: Element | null): void {
    this.#entries.set(item, entry);
    if (entry.make) this.#created.add(entry);
    residence.set(item, this.#stack);
    entry.page = new Page(this.#stack, item, entry.index);
    this.#children.quietly(item, () => takeIn(this.#stack, item, before));
    watchScroll(item, true);
  }

  /** Scrolls an item that was made again to where its predecessor was. It has to be showing. */
  resumeScroll(entry: Entry): void {
    const { savedScroll } = entry;
    const item = itemOf(entry)!;
    if (!savedScroll) return;
    entry.savedScroll = undefined;
    restoreScroll(item, savedScroll);
    if ('updateComplete' in item) {
      void whenRendered(item).then(() => restoreScroll(item, savedScroll));
    }
  }

  /** Shows an item that its owner has removed, until it has left. */
  keepShowing(item: HTMLElement): void {
    forgetHome(item);
    this.#children.quietly(item, () => takeIn(this.#stack, item, null));
    restoreScroll(item);
  }

  dismiss(entry: Entry): void {
    const page = entry.page!;
    const { item } = page;
    page.moveTo('inactive');
    this.presses.cancelIn(item);
    this.#entries.delete(item);
    this.#created.delete(entry);
    residence.delete(item);
    entry.page = entry.opener = undefined;
    watchScroll(item, false);
    page.end();
    // A `removed` handler may have handed the item to another stack.
    if (!residence.has(item)) {
      this.#children.quietly(item, () =>
        giveBack(this.#stack, item, !!entry.make, entry.destroyOnPop),
      );
    }
    this.#stage.drop(item);
    // Last, because taking `tabindex` from an element that has focus forces a layout.
    undoFocusable(item);
  }

  /** Unloads all but the top `count` created items. Call only while nothing moves. */
  keepTop(count: number): void {
    if (!(this.#created.size > count)) return;
    const topFirst = [...this.#created].sort((a, b) => b.index - a.index);
    for (const entry of topFirst.slice(Math.max(count, 1))) {
      entry.savedScroll ??= saveScroll(itemOf(entry)!);
      this.dismiss(entry);
    }
  }
}
