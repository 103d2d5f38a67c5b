import { childrenOf, matches } from '../dom/members.js';
import type { View } from '../dom/tree.js';
import { observeChildren } from '../items/child-records.js';
import { waitsForParser } from '../items/children.js';
import { containItemEvents } from '../lifecycle/events.js';
import { closeModalsIn, hasFocusIn, moveFocusInto } from '../lifecycle/focus.js';
import { Presence } from '../lifecycle/presence.js';
import { checkIndex } from '../stack/arguments.js';
import { attempt } from '../stack/errors.js';
import { TaskQueue } from '../stack/queue.js';
import { IndexChangeEvent } from './events.js';
import type { Presenter } from './presenter.js';
import { instances, Sheet } from './sheet.js';

const WATCHED = ['title', 'icon', 'badge', 'group', 'divider', 'load'].map(
  (n) => `data-stack-${n}`,
);

export const pagers = new WeakMap<Element, Pager>();

/** The pages of a swipe or switch view, their loading and their lifecycle. */
export class Pager {
  sheets: Sheet[] = [];
  current?: Sheet;
  readonly queue = new TaskQueue(
    () => this.#settle(),
    () => this.presence.notify(),
  );
  readonly presenter: Presenter;
  readonly presence: Presence;
  readonly #takeRecords: () => MutationRecord[];
  #isStale = true;
  #seen = false;
  /** An index that was set before there were pages. */
  #wanted?: number;

  constructor(
    readonly view: View,
    createPresenter: (pager: Pager) => Presenter,
  ) {
    pagers.set(view, this);
    containItemEvents(view);
    this.presenter = createPresenter(this);
    this.presence = new Presence(view, this.presenter.sentinel, this.refresh);
    this.#takeRecords = observeChildren(view, WATCHED, (records) => {
      if (this.#note(records)) this.refresh();
    });
  }

  get currentIndex(): number {
    this.sync();
    return this.current?.index ?? this.#wanted ?? -1;
  }

  readonly refresh = (): void => {
    if (waitsForParser(this.view, this.refresh)) return;
    this.sync();
    this.queue.run(() => {
      this.#seen = this.presence.canBeSeen();
      if (!this.#seen || document.hidden) this.presenter.finish();
    });
  };

  /** Takes in child edits. */
  sync(): void {
    if (this.queue.running) return;
    this.#note(this.#takeRecords());
    if (!this.#isStale) return;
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
  select(index: number, animate = true): boolean {
    this.sync();
    this.#checkRange(checkIndex('setCurrentIndex', index));
    const to = this.sheets[index]!;
    return !!this.queue.call(() => {
      const from = this.current!;
      if (to === from || to.index < 0) return to === from;
      if (!this.view.dispatchEvent(new IndexChangeEvent('beforechange', from.index, to.index))) {
        return false;
      }
      this.#change(to, animate);
      this.view.dispatchEvent(new IndexChangeEvent('indexchange', from.index, to.index));
      return true;
    });
  }

  /** Loads a page. Unless its policy wants it, it is unloaded again when the view comes to rest. */
  load(sheet: Sheet): void {
    if (sheet.page) return;
    sheet.load();
    this.presenter.mount(sheet);
  }

  #note(records: MutationRecord[]): boolean {
    const isOwn = ({ type, target, addedNodes, removedNodes }: MutationRecord) =>
      type === 'childList'
        ? [...addedNodes, ...removedNodes].some((node) => !instances.has(node as Element))
        : target.parentNode === this.view;
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!instances.has(node as Element)) this.presenter.reseat?.(node);
    }
    return (this.#isStale ||= records.some(isOwn));
  }

  #checkRange(index: number) {
    const { length } = this.sheets;
    if (index >= 0 && index < length) return;
    const remedy = length ? `pass 0 to ${length - 1}` : 'add a page first';
    throw new RangeError(
      `stack-view: <${this.view.localName}> has no page at index ${index}; ${remedy}.`,
    );
  }

  #readChildren() {
    const { view, current: from } = this;
    const fromIndex = from?.index ?? -1;
    const former = new Map(this.sheets.map((sheet) => [sheet.declared as Element, sheet]));
    const sheets = childrenOf(view)
      .filter((child) => !instances.has(child) && !matches(child, 'script,style,link,[hidden]'))
      .map((child) => former.get(child) ?? new Sheet(view, child));
    const isSame = sheets.length === former.size && sheets.every((sheet, i) => sheet.index === i);
    if (isSame && this.#wanted === undefined) return;

    const hadFocus = !!from?.page && hasFocusIn(from.page.item);
    this.presenter.finish();
    for (const sheet of this.sheets) sheet.index = -1;
    sheets.forEach((sheet, index) => {
      sheet.index = index;
      sheet.page?.setIndex(index);
    });
    this.sheets = sheets;
    if (from && from.index < 0) this.current = undefined;
    for (const sheet of former.values()) if (sheet.index < 0) this.#unload(sheet);
    this.presenter.arrange?.();

    const to =
      this.#takeWanted() ?? this.current ?? sheets[Math.max(fromIndex, 0)] ?? sheets.at(-1);
    if (to && to !== this.current) this.#change(to, false, hadFocus);
    if (from && (to !== from || to.index !== fromIndex)) {
      view.dispatchEvent(new IndexChangeEvent('indexchange', fromIndex, to?.index ?? -1));
    }
  }

  #takeWanted(): Sheet | undefined {
    const wanted = this.#wanted;
    if (wanted === undefined || !this.sheets.length) return undefined;
    this.#wanted = undefined;
    attempt(() => this.#checkRange(wanted));
    return this.sheets[wanted];
  }

  #change(to: Sheet, animate: boolean, hadFocus = false) {
    const from = this.current;
    if (from) {
      hadFocus ||= hasFocusIn(from.page!.item);
      closeModalsIn(from.page!.item);
    }
    this.current = to;
    this.#seen = this.presence.canBeSeen();
    this.load(to);
    this.presenter.show(from, to, animate && this.#seen && !document.hidden);
    from?.page!.startLeaving();
    if (this.#seen) to.page!.moveTo('activating');
    if (hadFocus) moveFocusInto(to.page!.item);
  }

  #unload(sheet: Sheet) {
    const item = sheet.page?.item;
    if (!item) return;
    sheet.unload();
    this.presenter.unmount(sheet, item);
  }

  /** At rest, gives every page the status and the loading that the current index calls for. */
  #settle() {
    const { current } = this;
    if (!current || this.presenter.busy) return;
    for (const sheet of this.sheets) {
      if (sheet !== current) sheet.page?.moveTo('inactive');
      if (sheet.isWanted(current.index)) this.load(sheet);
      else this.#unload(sheet);
    }
    current.page!.moveTo(this.#seen ? 'active' : 'inactive');
  }
}
