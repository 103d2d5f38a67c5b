import { asksToStayPainted } from '../api/attributes.js';
import { containItemEvents, StackChangeEvent } from '../api/events.js';
import type { Stack } from '../api/views.js';
import { parseItems } from '../checks/arguments.js';
import { attempt } from '../checks/errors.js';
import { Display } from '../display/display.js';
import { mayTakeFocus, moveFocusInto } from '../display/focus.js';
import { linksOf } from '../dom/registry.js';
import { Keeper } from '../left-pages/keeper.js';
import type { StackHooks } from '../plugins/plugin.js';
import { ViewPlugins } from '../plugins/view-plugins.js';
import type { HeldTransition, Hold } from '../transitions/hold.js';
import { Player } from '../transitions/player.js';
import { waitsForParser } from '../views/children.js';
import { followerOf } from '../views/follower.js';
import { TaskQueue } from '../views/task-queue.js';
import { Visibility } from '../views/visibility.js';
import { startMoves } from './animate.js';
import { ChildWatcher } from './child-watcher.js';
import { commit, loadEntry, loadOnShow, repairEdited } from './commit.js';
import { EntryList } from './entry-list.js';
import { createEntry, itemOf, publishEntry, type Change, type Entry } from './entry.js';
import { Intake } from './intake.js';
import { LoadedEntries } from './loaded-entries.js';
import { planAddition } from './plan-calls.js';
import { planEdits } from './plan-edits.js';
import { applyKeepAlive, settle } from './settle.js';
import { findUnreportedScroll } from './unreported-scroll.js';

/** Takes each change of a stack through its steps: plan, commit, show, animate, settle. */
export class StackController {
  readonly list = new EntryList<Entry>();
  readonly queue = new TaskQueue(
    () => this.#afterTask(),
    () => this.#afterAll(),
  );
  readonly player: Player = new Player(this.queue, (item) => settle(this, item));
  readonly loaded: LoadedEntries;
  readonly children: ChildWatcher;
  readonly display: Display;
  readonly hooks: readonly StackHooks[];
  readonly #plugins: ViewPlugins;
  readonly #visibility: Visibility;
  readonly #intake: Intake;
  #wasBusy = false;
  /** The revision and the count that `keep-alive` was last applied for. */
  #keptAlive?: string;
  #idle?: Promise<void>;
  #resolveIdle?: () => void;

  constructor(readonly host: Stack) {
    containItemEvents(host);
    linksOf(host).queue = this.queue;
    this.display = new Display(host, {
      staysPainted: asksToStayPainted,
      keeper: new Keeper(host, 'current'),
      onRole: (...told) => this.hooks.forEach((hooks) => hooks.onRole?.(...told)),
    });
    this.#plugins = new ViewPlugins(host, {
      element: host,
      root: this.display.slots.root,
      requestOf: (item) => this.loaded.entryOf(item)?.request,
      holdPop: (take) => this.#holdPop(take),
      rearrange: () => void this.call(() => this.#rearrange()),
    });
    this.#plugins.hooks.push({ beforeChange: findUnreportedScroll(host) });
    this.hooks = this.#plugins.hooks;
    this.loaded = new LoadedEntries(host, (item, isWantedHere) => this.#hurry(item, isWantedHere));
    this.children = new ChildWatcher(host, this.#syncWhenParsed, (item) => this.#onMarked(item));
    this.#visibility = new Visibility(host, this.display.slots.shield, this.refresh);
    this.#intake = new Intake(this, this.queue, {
      edited: (edits) => {
        const { change, moved, detached } = planEdits(this, edits);
        repairEdited(this, moved, detached);
        attempt(() => this.apply(change.action, change));
      },
      initial: (source) => {
        const method = 'initialItem';
        const entries = parseItems(method, [source]).map((item) => createEntry(method, item, host));
        this.queue.run(() =>
          this.apply(method, planAddition(this, method, 'push', [0, 0], entries)),
        );
      },
    });
  }

  get finished(): Promise<void> {
    this.sync();
    if (!this.player.busy && !this.queue.running) return Promise.resolve();
    return (this.#idle ??= new Promise((resolve) => (this.#resolveIdle = resolve)));
  }

  /** Call before reading the list: takes in child edits and the initial item. */
  sync(): void {
    this.#intake.sync();
  }

  /** Runs a user's call, after any edits that came before it. */
  call<Result>(task: () => Result): Result | null {
    this.sync();
    return this.queue.call(task);
  }

  /** Carries out a planned change. Call from inside the queue. */
  apply(method: string, change?: Change): void {
    const { host, list, loaded, display, player, hooks } = this;
    if (!change || list.changesNothing(change)) return;
    const from = list.top;
    const to = list.plan(change);
    const made = change.made ?? loaded.create(method, to);

    // Nothing below throws.
    const isSwap = from !== to;
    const isArrival = to?.index === -1;
    const { action, operation } = change;
    display.isSeen = this.#visibility.canBeSeen();
    const animates = isSwap && display.isSeen && !document.hidden && operation !== 'immediate';
    player.rewind();
    if (isSwap && !animates) player.finishAll();

    if (isSwap) for (const hook of hooks) hook.beforeChange?.();
    const left = commit(this, change, made);
    if (left.length) followerOf(host)?.left(left.map(publishEntry));
    const onShow = loadOnShow(this);
    const exitItem = itemOf(from);
    const enterItem = itemOf(to);

    const takesFocus = isSwap && display.isSeen && !!from && mayTakeFocus(host);
    const changed = display.show(onShow, isSwap, takesFocus, () => {
      if (isSwap) for (const hook of hooks) hook.afterShow?.(animates);
    });

    if (animates) {
      const travellers = [isArrival ? to : undefined, from && from.index < 0 ? from : undefined];
      player.play(startMoves(this, { operation, exitItem, enterItem }, travellers, changed));
    } else {
      for (const { item } of changed) this.#settleUnlessMoving(item);
    }

    // After an unanimated exit is out of the way, since focusing brings styles up to date.
    const moveFocus = () =>
      to?.state &&
      list.top === to &&
      mayTakeFocus(host) &&
      moveFocusInto(enterItem!, to.state.opener);
    if (takesFocus && !hooks.some((hook) => hook.defersFocus?.(moveFocus))) moveFocus();
    for (const entry of left) {
      entry.giveResult?.(change.result);
      this.#settleUnlessMoving(itemOf(entry));
    }
    this.#publishBusy();
    host.dispatchEvent(
      new StackChangeEvent({ action, from: exitItem, to: enterItem, depth: list.depth }),
    );
  }

  /** The item of an entry that is in the stack, which is loaded first if need be. */
  load(method: string, entry: Entry): HTMLElement {
    const loadNow = () => loadEntry(this, method, entry).item;
    // Through the queue, so that calls from a constructor wait until the item is in place.
    return entry.state || this.queue.running ? loadNow() : this.queue.run(loadNow)!;
  }

  connectionChanged(): void {
    const { host, list } = this;
    if (!host.isConnected) {
      this.#intake.resetInitial();
      // A move connects it again at once. Otherwise no result is ever going to come.
      queueMicrotask(() => host.isConnected || list.entries.forEach((e) => e.giveResult?.()));
    }
    this.#visibility.connectionChanged();
    this.#plugins.connectionChanged();
  }

  /** Brings the statuses of the items on show in line with whether the stack can be seen. */
  readonly refresh = (): void => {
    const { display, player } = this;
    const hasNewPlugins = this.#plugins.catchUp();
    if (hasNewPlugins) this.#intake.retryInitial();
    this.#syncWhenParsed();
    this.queue.run(() => {
      if (hasNewPlugins) this.#rearrange();
      display.isSeen = this.#visibility.canBeSeen();
      if (!display.isSeen || document.hidden) player.finishAll();
      for (const { item } of display.onShow) this.#settleUnlessMoving(item);
    });
  };

  readonly #syncWhenParsed = () => {
    if (!waitsForParser(this.host, this.refresh)) this.sync();
  };

  #holdPop(take: Hold): HeldTransition | undefined {
    const { list, display, player, hooks } = this;
    this.call(() => player.finishAll());
    const start = () => {
      const beneath = list.entries.at(-2);
      if (!beneath || player.busy) return;
      for (const hook of hooks) hook.beforeChange?.();
      const enterItem = loadEntry(this, 'back', beneath).item;
      const uncovered = [...loadOnShow(this, beneath.index).keys()];
      for (const state of uncovered) display.place(state, true);
      for (const hook of hooks) hook.afterShow?.(true);
      const swap = { operation: 'pop', exitItem: itemOf(list.top), enterItem } as const;
      return take(player, startMoves(this, swap, [list.top], uncovered));
    };
    return this.call(start) ?? undefined;
  }

  #rearrange() {
    const onShow = loadOnShow(this);
    for (const { item } of this.display.show(onShow, false)) this.#settleUnlessMoving(item);
  }

  #settleUnlessMoving(item: HTMLElement | null) {
    if (item && !this.player.isMoving(item)) settle(this, item);
  }

  #hurry(item: HTMLElement, isWantedHere: boolean) {
    this.sync();
    if (this.loaded.entryOf(item)?.index !== -1) return;
    // Here, its animation is left for the next one to take over from.
    if (isWantedHere) settle(this, item);
    else this.queue.run(() => this.player.finishAll());
  }

  /** A child's title or `data-stack-visible` has changed. */
  #onMarked(item: HTMLElement) {
    const state = this.loaded.liveEntryOf(item)?.state;
    const isCovered = state?.status === 'inactive' && state !== this.list.top!.state;
    if (isCovered && !this.player.isMoving(item)) this.display.place(state);
    queueMicrotask(() => this.#visibility.notify());
  }

  #publishBusy() {
    const { busy } = this.player;
    if (busy === this.#wasBusy) return;
    this.display.slots.setBusy((this.#wasBusy = busy));
    this.#visibility.setMoving(busy);
    this.#visibility.notify();
    this.host.dispatchEvent(new Event('busychange'));
  }

  #afterTask() {
    const count = this.host.keepAlive ?? Infinity;
    const keptAlive = `${this.list.revision} ${count}`;
    // Only after motion or a change, so that an item loaded by force can still be popped to.
    if (!this.player.busy && (this.#wasBusy || keptAlive !== this.#keptAlive)) {
      this.#keptAlive = keptAlive;
      applyKeepAlive(this, count);
    }
    this.#publishBusy();
  }

  #afterAll() {
    // Edits made by handlers can have been collected already, so that no observer will report them.
    if (this.children.hasEdits) queueMicrotask(this.#syncWhenParsed);
    else this.display.rest();
    // A watcher would ask for the current page, and so have half of the children taken in.
    if (this.list.top || !waitsForParser(this.host, this.refresh)) this.#visibility.notify();
    if (this.player.busy) return;
    this.#resolveIdle?.();
    this.#idle = undefined;
  }
}
