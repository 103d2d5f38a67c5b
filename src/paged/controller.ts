import { asksToStayPainted } from '../api/attributes.js';
import { containItemEvents } from '../api/events.js';
import type { BackOptions, View } from '../api/views.js';
import { checkIndex, checkOperation, isForced } from '../checks/arguments.js';
import { attempt } from '../checks/errors.js';
import { Display } from '../display/display.js';
import { hasFocusIn, moveFocusInto } from '../display/focus.js';
import { childrenOf, matches } from '../dom/members.js';
import { linksOf } from '../dom/registry.js';
import { Keeper } from '../left-pages/keeper.js';
import { ViewPlugins } from '../plugins/view-plugins.js';
import { observeChildren } from '../views/child-records.js';
import { isParserAtScript, waitsForParser } from '../views/children.js';
import { askToLeave } from '../views/leaving.js';
import { backTarget, hasStepBack, wayBackOf } from '../views/nesting.js';
import { TaskQueue } from '../views/task-queue.js';
import { Visibility } from '../views/visibility.js';
import { isInstance, PagedEntry } from './entry.js';
import { IndexChangeEvent } from './events.js';
import type { PagedLayout, PagedSource } from './layout.js';

const WATCHED = ['title', 'icon', 'badge', 'group', 'divider', 'load'].map(
  (n) => `data-stack-${n}`,
);

/** The pages of a swipe or switch view, their loading and their lifecycle. */
export class PagedController<Layout extends PagedLayout = PagedLayout> {
  entries: PagedEntry[] = [];
  current?: PagedEntry;
  readonly queue = new TaskQueue(
    () => this.#settle(),
    () => this.#afterAll(),
  );
  readonly display: Display;
  readonly layout: Layout;
  readonly #visibility: Visibility;
  readonly #plugins: ViewPlugins;
  readonly #takeRecords: () => MutationRecord[];
  /** The pages that `get` has loaded. They stay until the page next changes. */
  readonly #forced = new Set<PagedEntry>();
  #isStale = true;
  /** An index that was set before there were pages. */
  #wanted?: number;

  constructor(
    readonly view: View,
    createLayout: (view: PagedSource) => Layout,
  ) {
    containItemEvents(view);
    linksOf(view).queue = this.queue;
    this.display = new Display(view, {
      staysPainted: (item) => this.layout.isSideBySide || asksToStayPainted(item),
      keeper: new Keeper(view, 'beside'),
    });
    this.#plugins = new ViewPlugins(view);
    this.layout = createLayout(this);
    this.#visibility = new Visibility(view, this.display.slots.shield, this.refresh);
    this.#takeRecords = observeChildren(view, WATCHED, (records) => {
      if (this.#note(records)) this.refresh();
    });
  }

  get currentIndex(): number {
    this.sync();
    return this.current?.index ?? this.#wanted ?? -1;
  }

  connectionChanged(): void {
    this.#visibility.connectionChanged();
    this.#plugins.connectionChanged();
  }

  readonly refresh = (): void => {
    this.#plugins.catchUp();
    if (waitsForParser(this.view, this.refresh)) return;
    this.sync();
    this.queue.run(() => {
      this.display.isSeen = this.#visibility.canBeSeen();
      if (!this.display.isSeen || document.hidden) this.layout.finish();
    });
  };

  /** Takes in child edits. */
  sync(): void {
    if (this.queue.running) return;
    this.#note(this.#takeRecords());
    if (!this.#isStale) return;
    // The last page may be half there, and the one that `current-index` names not at all.
    if (!isParserAtScript() && waitsForParser(this.view, this.refresh)) return;
    this.#isStale = false;
    this.queue.run(() => this.#readChildren());
  }

  /** For `current-index`, which markup and frameworks set before the pages are there. */
  request(index: number): void {
    checkIndex('currentIndex', index);
    const hasPages = this.view.isConnected && this.current;
    if (hasPages) this.select(index);
    else if (this.current?.index !== index) {
      this.#wanted = index;
      this.#isStale = true;
    }
  }

  /** Returns whether `index` is now current. From a handler, it runs later and returns false. */
  select(index: number, animate = true, prepare?: () => void): boolean {
    this.sync();
    this.#checkRange(checkIndex('setCurrentIndex', index));
    const to = this.entries[index]!;
    return !!this.queue.call(() => {
      const from = this.current!;
      if (to === from || to.index < 0) return to === from;
      if (!this.view.dispatchEvent(new IndexChangeEvent('beforechange', from.index, to.index))) {
        return false;
      }
      if (prepare) {
        this.load(to);
        prepare();
      }
      this.#change(to, animate);
      this.view.dispatchEvent(new IndexChangeEvent('indexchange', from.index, to.index));
      return true;
    });
  }

  /** The user's way back: inside the current page if there is one there, or else by `back-to`. */
  async back({ toIndex, operation }: BackOptions): Promise<boolean> {
    const { view } = this;
    checkOperation('back', operation);
    checkIndex('back', toIndex ?? 0);
    // From a handler, the answer is about the view as that change leaves it.
    if (this.queue.running) await Promise.resolve();
    const target = backTarget(view);
    if (!target) view.dispatchEvent(new Event('backatroot'));
    if (target && target !== view && toIndex === undefined) return target.back({ operation });
    const index = toIndex ?? (wayBackOf(view) === 'first' ? 0 : this.currentIndex - 1);
    const canGo = hasStepBack(view) && index >= 0 && index < this.currentIndex;
    const go = () => this.select(index, operation !== 'immediate');
    return canGo && askToLeave({ within: view, pages: () => [view.currentItem!], go });
  }

  startOver(): void {
    this.sync();
    this.queue.call(() => {
      const from = this.current;
      if (!from) return;
      this.layout.finish();
      if (from.isLoadable) this.current = undefined;
      for (const entry of this.entries) if (entry.isLoadable) entry.unload(this.display);
      if (this.current !== this.entries[0]) this.#change(this.entries[0]!, false);
      if (from.index) this.view.dispatchEvent(new IndexChangeEvent('indexchange', from.index, 0));
    });
  }

  get(index: number, load: unknown): HTMLElement | null {
    const forced = isForced('get', load);
    this.sync();
    const entry = this.entries[checkIndex('get', index)];
    if (entry && forced && !entry.state) {
      this.#forced.add(entry);
      if (this.queue.running) this.load(entry);
      else this.queue.run(() => this.load(entry));
    }
    return entry?.state?.item ?? null;
  }

  /** Loads a page. Unless its policy wants it, it is unloaded again when the view comes to rest. */
  load(entry: PagedEntry): void {
    if (!entry.state)
      entry.load(this.display, entry === this.current, this.layout.slotFor?.(entry));
  }

  #note(records: MutationRecord[]): boolean {
    const isOwn = ({ type, target, addedNodes, removedNodes }: MutationRecord) =>
      type === 'childList'
        ? [...addedNodes, ...removedNodes].some((node) => !isInstance(node))
        : target.parentNode === this.view;
    return (this.#isStale ||= records.some(isOwn));
  }

  #checkRange(index: number) {
    const { length } = this.entries;
    if (index >= 0 && index < length) return;
    const remedy = length ? `pass 0 to ${length - 1}` : 'add a page first';
    throw new RangeError(
      `stack-view: <${this.view.localName}> has no page at index ${index}; ${remedy}.`,
    );
  }

  #readChildren() {
    const { view, current: from } = this;
    const fromIndex = from?.index ?? -1;
    const former = new Map(this.entries.map((entry) => [entry.declared as Element, entry]));
    const entries = childrenOf(view)
      .filter((child) => !isInstance(child) && !matches(child, 'script,style,link,[hidden]'))
      .map((child) => former.get(child) ?? new PagedEntry(child));
    const isSame = entries.length === former.size && entries.every((entry, i) => entry.index === i);
    if (isSame && this.#wanted === undefined) return;

    const hadFocus = !!from?.state && hasFocusIn(from.state.item);
    for (const entry of this.entries) entry.index = -1;
    entries.forEach((entry, index) => {
      entry.index = index;
      entry.state?.setIndex(index);
    });
    this.entries = entries;
    if (from && from.index < 0) this.current = undefined;
    for (const entry of former.values()) if (entry.index < 0) entry.unload(this.display);
    this.layout.arrange();

    const to =
      this.#takeWanted() ?? this.current ?? entries[Math.max(fromIndex, 0)] ?? entries.at(-1);
    if (to && to !== this.current) this.#change(to, false, hadFocus);
    if (to !== from || (to?.index ?? -1) !== fromIndex) {
      view.dispatchEvent(new IndexChangeEvent('indexchange', fromIndex, to?.index ?? -1));
    }
  }

  #takeWanted(): PagedEntry | undefined {
    const wanted = this.#wanted;
    if (wanted === undefined || !this.entries.length) return undefined;
    this.#wanted = undefined;
    attempt(() => this.#checkRange(wanted));
    return this.entries[wanted];
  }

  #change(to: PagedEntry, animate: boolean, hadFocus = false) {
    const { display, layout } = this;
    const from = this.current?.state;
    hadFocus ||= !!from && hasFocusIn(from.item);
    this.current = to;
    this.#forced.clear();
    display.isSeen = this.#visibility.canBeSeen();
    this.load(to);
    display.show(new Map([[to.state!, 'current']]), !layout.isSideBySide);
    layout.move(from, to.state!, animate && display.isSeen && !document.hidden);
    if (hadFocus) moveFocusInto(to.state!.item);
  }

  #afterAll() {
    if (!this.#isStale) this.display.rest();
    this.#visibility.notify();
  }

  /** At rest, gives every page the status and the loading that the current index calls for. */
  #settle() {
    const { current } = this;
    if (!current || this.layout.busy) return;
    for (const entry of this.entries) {
      const { state } = entry;
      // In a strip, a page at rest has nothing to catch up with.
      const isAtRest = this.layout.isSideBySide && state?.status === 'inactive';
      if (entry !== current && state && !isAtRest) this.display.settle(state);
      if (entry.isWanted(current.index) || this.#forced.has(entry)) this.load(entry);
      else entry.unload(this.display);
    }
    this.display.settle(current.state!);
  }
}
