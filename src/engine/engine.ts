import { ChildWatcher, waitsForParser } from '../items/children.js';
import { createEntry, itemOf, type Entry } from '../items/entry.js';
import { assignProperties, type SourceHost } from '../items/sources.js';
import type { Source } from '../items/types.js';
import { containItemEvents, StackChangeEvent, type StackAction } from '../lifecycle/events.js';
import { closeModalsIn, focusedElement, mayTakeFocus, moveFocusInto } from '../lifecycle/focus.js';
import { Presence } from '../lifecycle/presence.js';
import { pathFrom, type View } from '../lifecycle/tree.js';
import type { PresetName } from '../motion/presets.js';
import { Runner } from '../motion/runner.js';
import { Stage } from '../motion/stage.js';
import { createMoves, type Moves, type TransitionSlots } from '../motion/transitions.js';
import { parseItem, type Operation } from '../stack/arguments.js';
import { badCall } from '../stack/errors.js';
import { StackModel, type Splice } from '../stack/model.js';
import { TaskQueue } from '../stack/queue.js';
import { applyChildEdits } from './child-edits.js';
import { pushEntries } from './operations.js';
import { residence, Residents } from './residents.js';

/** The settings that the engine reads from its element. */
export interface StackHost extends View, SourceHost, TransitionSlots {
  initialItem?: Source | null;
  transition?: PresetName | null;
  keepAlive?: number | null;
}

export interface Change extends Splice<Entry> {
  action: StackAction;
  operation: Operation;
}

export const engines = new WeakMap<Element, StackEngine>();

/** The one path that every change takes: plan, commit, animate, settle. */
export class StackEngine {
  readonly model = new StackModel<Entry>();
  readonly stage = new Stage();
  readonly queue = new TaskQueue(
    () => this.#afterTask(),
    () => this.#afterAll(),
  );
  readonly runner = new Runner(this.queue, (item) => this.#settle(item));
  readonly presence: Presence;
  readonly residents: Residents;
  readonly #children: ChildWatcher;
  #seen = false;
  #wasBusy = false;
  #isSyncing = false;
  /** The initial item that has had its turn since the stack was connected. */
  #usedInitial: unknown;
  #idle?: Promise<void>;
  #resolveIdle?: () => void;

  constructor(readonly host: StackHost) {
    engines.set(host, this);
    containItemEvents(host);
    this.presence = new Presence(host, this.stage.shield, this.refresh);
    this.#children = new ChildWatcher(host, this.#syncWhenParsed, (item) => this.#restage(item));
    this.residents = new Residents(host, this.stage, this.#children);
  }

  get finished(): Promise<void> {
    this.sync();
    if (!this.runner.busy && !this.queue.running) return Promise.resolve();
    return (this.#idle ??= new Promise((resolve) => (this.#resolveIdle = resolve)));
  }

  connectionChanged(): void {
    const { host } = this;
    if (!host.isConnected) {
      this.#usedInitial = undefined;
      // A move connects it again at once. Otherwise no result is ever going to come.
      queueMicrotask(() => host.isConnected || this.model.list.forEach((e) => e.giveResult?.()));
    }
    this.presence.connectionChanged();
  }

  /** Brings the current item's status in line with whether the stack can be seen. */
  readonly refresh = (): void => {
    this.#syncWhenParsed();
    this.queue.run(() => {
      this.#seen = this.presence.canBeSeen();
      if (!this.#seen || document.hidden) this.runner.finishAll();
      const item = itemOf(this.model.top);
      if (item && !this.runner.isMoving(item)) this.#settle(item);
    });
  };

  /** Runs a user's call, after any edits that came before it. */
  call<Result>(task: () => Result): Result | null {
    this.sync();
    return this.queue.call(task);
  }

  /** Takes in child edits and the initial item. */
  sync(): void {
    const { host, queue, model } = this;
    const { initialItem } = host;
    if (queue.running || this.#isSyncing) return;
    this.#isSyncing = true;
    // A handler may answer one batch of edits with another. Past this many, they wait a microtask.
    for (let round = 0; round < 100 && this.#children.hasEdits; round++) {
      queue.run(() => applyChildEdits(this, this.#children.take()));
    }
    this.#isSyncing = false;
    if (initialItem && initialItem !== this.#usedInitial && host.isConnected) {
      this.#usedInitial = initialItem;
      if (model.top) return;
      try {
        const entry = createEntry('initialItem', parseItem('initialItem', initialItem), host);
        queue.run(() => pushEntries(this, 'initialItem', [entry]));
      } catch (error) {
        // The parser may not have reached the #id yet.
        if (document.readyState === 'loading') this.#usedInitial = undefined;
        else reportError(error);
      }
    }
  }

  /** Makes sure that `item` may enter. If it is on its way out of a stack, it finishes now. */
  claim(method: string, item: HTMLElement): HTMLElement {
    if (pathFrom(this.host).includes(item)) {
      throw badCall(method, 'the source is this stack or an ancestor of it', 'pass a page');
    }
    const owner = engines.get(residence.get(item)!);
    if (owner) {
      owner.sync();
      const entry = owner.residents.entryOf(item);
      if (entry && entry.index < 0) {
        // Here, its animation is left for the next one to take over from.
        if (owner === this) this.residents.dismiss(entry);
        else owner.queue.run(() => owner.runner.finishAll());
      }
    }
    if (residence.has(item)) {
      throw badCall(method, 'the element is already in a stack', 'take it out of there first');
    }
    return item;
  }

  /** Creates the item of an unloaded entry, without putting it anywhere. */
  create(method: string, entry: Entry): HTMLElement {
    const { properties = {} } = entry;
    return assignProperties(this.claim(method, entry.make!(properties)), properties);
  }

  /** The item of an entry that is in the stack, which is loaded first if need be. */
  load(method: string, entry: Entry): HTMLElement {
    const loadNow = () => {
      if (!entry.page) this.#admit(entry, this.create(method, entry));
      return itemOf(entry)!;
    };
    // Through the queue, so that calls from a constructor wait until the item is in place.
    return entry.page || this.queue.running ? loadNow() : this.queue.run(loadNow)!;
  }

  /** Applies a change. `made` is the new top's item, if the caller has created it already. */
  commit(method: string, change: Change, made?: HTMLElement): void {
    const { host, model, runner, residents } = this;
    if (model.changesNothing(change)) return;
    const from = model.top;
    const to = model.plan(change);
    if (to?.make && !to.page) made ??= this.create(method, to);

    // Nothing below throws.
    const isSwap = from !== to;
    const { operation } = change;
    this.#seen = this.presence.canBeSeen();
    const animates = this.#seen && !document.hidden && operation !== 'immediate';
    runner.rewind();
    if (isSwap && !animates) runner.finishAll();
    const isArrival = to?.index === -1;
    const left = model.apply(change);
    const exitItem = itemOf(from);
    for (const entry of model.list.slice(change.start)) {
      if (entry.page) entry.page.setIndex(entry.index);
      else if (entry.element) this.#admit(entry, entry.element);
    }
    if (made) this.#admit(to!, made);
    const enterItem = itemOf(to);

    if (isSwap) this.#swap(from, to, isArrival, animates ? operation : 'immediate');

    for (const entry of left) {
      entry.giveResult?.();
      if (entry.page && !runner.isMoving(entry.page.item)) residents.dismiss(entry);
    }
    this.#publishBusy();
    const { action } = change;
    host.dispatchEvent(
      new StackChangeEvent({ action, from: exitItem, to: enterItem, depth: model.list.length }),
    );
  }

  /** Starts the pop transition for a finger to scrub. The stack itself does not change. */
  holdPop(): Moves | undefined {
    const { model, runner, stage } = this;
    this.call(() => runner.finishAll());
    this.call(() => {
      const beneath = model.list.at(-2);
      if (!beneath || runner.busy) return;
      const item = this.load('back', beneath);
      stage.showPassing(item);
      stage.setLayer(item, -1);
      this.residents.resumeScroll(beneath);
      runner.hold(this.#createMoves('pop', itemOf(model.top), item, [model.top]));
    });
    return runner.held;
  }

  /** Shows `to` in place of `from`: their slots, their events, their motion and focus. */
  #swap(from: Entry | undefined, to: Entry | undefined, isArrival: boolean, operation: Operation) {
    const { host, runner, stage, residents } = this;
    const exitItem = itemOf(from);
    const enterItem = itemOf(to);
    const takesFocus = this.#seen && exitItem && mayTakeFocus(host);
    residents.presses.capture();
    if (exitItem) {
      closeModalsIn(exitItem);
      from!.opener = (takesFocus && focusedElement()) || undefined;
      stage.showPassing(exitItem);
    }
    if (enterItem) {
      stage.showCurrent(enterItem);
      // A page that comes back while it is still in sight keeps its place among the others.
      if (operation !== 'pop') stage.setLayer(enterItem, 1);
      else if (!runner.isMoving(enterItem)) stage.setLayer(enterItem, -1);
      residents.resumeScroll(to!);
    }
    from?.page!.startLeaving();
    if (this.#seen) to?.page!.moveTo('activating');
    if (operation === 'immediate') {
      for (const item of [exitItem, enterItem]) if (item) this.#settle(item);
    } else {
      const owners = [isArrival ? to : undefined, from && from.index < 0 ? from : undefined];
      runner.play(this.#createMoves(operation, exitItem, enterItem, owners));
    }
    // After an unanimated exit is out of the way, since focusing brings styles up to date.
    if (takesFocus && enterItem && mayTakeFocus(host)) moveFocusInto(enterItem, to!.opener);
  }

  /** `owners` are the entries that arrive or depart, and so may bring a transition of their own. */
  #createMoves(
    operation: Exclude<Operation, 'immediate'>,
    exitItem: HTMLElement | null,
    enterItem: HTMLElement | null,
    owners: (Entry | undefined)[],
  ): Moves {
    const { host } = this;
    const overrides = owners.flatMap((entry) => [
      entry?.transition,
      itemOf(entry)?.dataset.stackTransition as PresetName | undefined,
    ]);
    const choices = [...overrides, host, host.transition || 'slide'];
    return createMoves({ operation, exitItem, enterItem }, choices, this.stage.shield);
  }

  #admit(entry: Entry, item: HTMLElement) {
    const { list } = this.model;
    // The DOM keeps the order of the stack.
    let above = entry.index + 1;
    while (list[above] && !list[above]!.page) above++;
    this.residents.admit(entry, item, itemOf(list[above]));
    if (list[entry.index + 1]) this.stage.cover(item, entry.index);
  }

  /** Gives an item that has come to rest the state that its place in the stack calls for. */
  #settle(item: HTMLElement) {
    const entry = this.residents.entryOf(item);
    if (!entry) return;
    if (entry === this.model.top) {
      this.stage.setLayer(item, 0);
      entry.page!.moveTo(this.#seen ? 'active' : 'inactive');
    } else if (entry.index < 0) {
      this.residents.dismiss(entry);
    } else {
      entry.page!.moveTo('inactive');
      this.stage.cover(item, entry.index);
    }
  }

  /** An item's title or `data-stack-visible` has changed. */
  #restage(item: HTMLElement) {
    const entry = this.residents.liveEntryOf(item);
    const isCovered = entry?.page!.status === 'inactive' && entry !== this.model.top;
    if (isCovered && !this.runner.isMoving(item)) this.stage.cover(item, entry.index);
    queueMicrotask(() => this.presence.notify());
  }

  readonly #syncWhenParsed = () => {
    if (!waitsForParser(this.host, this.refresh)) this.sync();
  };

  #publishBusy() {
    const { busy } = this.runner;
    if (busy === this.#wasBusy) return;
    this.stage.setBusy((this.#wasBusy = busy));
    this.presence.setMoving(busy);
    this.presence.notify();
    this.host.dispatchEvent(new Event('busychange'));
  }

  #afterTask() {
    if (!this.runner.busy) this.residents.keepTop(this.host.keepAlive ?? Infinity);
    this.#publishBusy();
  }

  #afterAll() {
    // Edits made by handlers can have been collected already, so that no observer will report them.
    if (this.#children.hasEdits) queueMicrotask(this.#syncWhenParsed);
    this.presence.notify();
    if (this.runner.busy) return;
    this.#resolveIdle?.();
    this.#idle = undefined;
  }
}
