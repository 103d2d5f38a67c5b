import { GO_BACK, type BackOptions } from '../api/views.js';
import {
  checkIndex,
  checkOperation,
  isForced,
  parseItem,
  parseItems,
  takeForceLoad,
  takeOperation,
  type Operation,
} from '../checks/arguments.js';
import { badArgument } from '../checks/errors.js';
import { openWayOut } from '../dom/registry.js';
import { isElement } from '../dom/tree.js';
import { markLeftByUser } from '../views/entry-notes.js';
import { askToLeave, pagesAbove } from '../views/leaving.js';
import { backTarget } from '../views/nesting.js';
import { createEntry, itemOf, type Change, type Entry } from './entry.js';
import type { Parts } from './parts.js';
import { planAddition, planPopTo, planRemoval, planRemoveAt } from './plan-calls.js';

type Result = HTMLElement | null;

/** What the methods need of the stack. */
export interface CallTarget extends Parts<'host' | 'list' | 'loaded'> {
  readonly queue: { readonly running: boolean };
  sync(): void;
  call<Value>(task: () => Value): Value | null;
  apply(method: string, change?: Change): void;
  load(method: string, entry: Entry): HTMLElement;
}

/**
 * Turns the arguments of `<stack-view>`'s methods into changes. Arguments are checked at the call;
 * the stack is read only when the change is planned, which from a handler is a little later.
 */
export class StackCalls {
  readonly #stack: CallTarget;

  constructor(stack: CallTarget) {
    this.#stack = stack;
  }

  push(args: unknown[]): Result {
    const loadsAll = takeForceLoad(args);
    const operation = takeOperation(args);
    return this.#add('push', 'push', this.#parseList('push', args), operation, loadsAll);
  }

  pushItem(source: unknown, properties: unknown, operation: unknown): Result {
    const method = 'pushItem';
    return this.#add('push', method, [this.#parse(method, source, properties)], operation);
  }

  pushItems(items: unknown, operation: unknown): Result {
    return this.#add('push', 'pushItems', this.#parseList('pushItems', [items]), operation);
  }

  pushForResult(source: unknown, properties: unknown, operation: unknown): Promise<unknown> {
    const method = 'pushForResult';
    const entry = this.#parse(method, source, properties);
    const checked = checkOperation(method, operation);
    const result = new Promise((resolve) => (entry.giveResult = resolve));
    this.#stack.call(() => {
      try {
        this.#addNow('push', method, [entry], checked);
      } finally {
        // It was skipped, or could not be created.
        if (entry.index < 0) entry.giveResult!();
      }
    });
    return result;
  }

  replace(args: unknown[]): Result {
    const stack = this.#stack;
    const loadsAll = takeForceLoad(args);
    const operation = takeOperation(args);
    stack.sync();
    const [first] = args;
    const target = stack.loaded.liveEntryOf(first);
    if (first == null || target) args.shift();
    const entries = this.#parseList('replace', args);
    return stack.call(() => {
      const start = first === null ? 0 : target && target.index >= 0 ? target.index : undefined;
      return this.#addNow('replace', 'replace', entries, operation, start, loadsAll);
    });
  }

  replaceCurrentItem(source: unknown, second: unknown, operation: unknown): Result {
    const method = 'replaceCurrentItem';
    return Array.isArray(source)
      ? this.#add('replace', method, this.#parseList(method, source), second)
      : this.#add('replace', method, [this.#parse(method, source, second)], operation);
  }

  insertItem(index: number, source: unknown, properties: unknown): Result {
    const method = 'insertItem';
    const stack = this.#stack;
    const entries = [this.#parse(method, source, properties)];
    checkIndex(method, index);
    return stack.call(() => {
      const depth = this.#depth;
      if (index < 0 || index > depth) {
        throw new RangeError(`stack-view: ${method}(): index is ${index}; pass 0 to ${depth}.`);
      }
      const action = index < depth ? 'insert' : 'push';
      return this.#addNow(action, method, entries, undefined, index);
    });
  }

  pop(args: unknown[]): Result {
    const operation = takeOperation(args) ?? args[1];
    const [target] = args;
    const { host, loaded } = this.#stack;
    const isInitial = target === host.initialItem && !loaded.entryOf(target);
    if (target != null && !isInitial) return this.popToItem('pop', target, operation);
    return this.#remove(
      planPopTo,
      'pop',
      () => (target === undefined ? this.#depth - 2 : 0),
      operation,
    );
  }

  popToItem(method: string, item: unknown, operation: unknown): Result {
    return this.#remove(planPopTo, method, this.#indexOf(method, item), operation);
  }

  popToIndex(index: number, operation: unknown): Result {
    checkIndex('popToIndex', index);
    return this.#remove(planPopTo, 'popToIndex', () => index, operation);
  }

  popCurrentItem(operation: unknown): Result {
    return this.#remove(planRemoveAt, 'popCurrentItem', () => this.#depth - 1, operation);
  }

  popWithResult(value: unknown, operation: unknown): Result {
    return this.#remove(planPopTo, 'popWithResult', () => this.#depth - 2, operation, value);
  }

  removeItem(which: unknown): Result {
    const method = 'removeItem';
    if (typeof which !== 'number')
      return this.#remove(planRemoveAt, method, this.#indexOf(method, which));
    checkIndex(method, which);
    return this.#remove(planRemoveAt, method, () => which);
  }

  back(options: BackOptions): Promise<boolean> {
    const { host } = this.#stack;
    checkOperation('back', options.operation);
    checkIndex('back', options.toIndex ?? 0);
    const target = options.toIndex === undefined && backTarget(host);
    return target && target !== host ? target.back(options) : this.#requestBack(options);
  }

  clear(operation: unknown): void {
    const checked = checkOperation('clear', operation);
    this.#stack.call(() =>
      this.#stack.apply('clear', planRemoval('clear', [0, this.#depth], checked)),
    );
  }

  get(index: number, load: unknown): Result {
    const stack = this.#stack;
    const forced = isForced('get', load);
    stack.sync();
    const entry = stack.list.entries[checkIndex('get', index)];
    return entry && forced ? stack.load('get', entry) : itemOf(entry);
  }

  find(test: (item: HTMLElement, index: number) => unknown, load: unknown): Result {
    if (typeof test !== 'function') throw badArgument('find', 'the test', test, 'a function');
    isForced('find', load);
    this.#stack.sync();
    for (let index = this.#depth; index--;) {
      const item = this.get(index, load);
      if (item && test(item, index)) return item;
    }
    return null;
  }

  get #depth() {
    return this.#stack.list.depth;
  }

  #parse(method: string, source: unknown, properties: unknown): Entry {
    return createEntry(method, parseItem(method, source, properties), this.#stack.host);
  }

  #parseList(method: string, args: unknown[]): Entry[] {
    return parseItems(method, args).map((item) => createEntry(method, item, this.#stack.host));
  }

  /** How to find the index of `item` when the time comes; -1 if it is not in the stack. */
  #indexOf(method: string, item: unknown): () => number {
    if (!isElement(item)) throw badArgument(method, 'the target', item, 'an item of the stack');
    return () => this.#stack.loaded.entryOf(item)?.index ?? -1;
  }

  /** Adds `entries` on top, or in the place of the top, when the time comes. */
  #add(
    action: 'push' | 'replace',
    method: string,
    entries: Entry[],
    operation: unknown,
    loadsAll?: boolean,
  ): Result {
    const checked = checkOperation(method, operation);
    return this.#stack.call(() =>
      this.#addNow(action, method, entries, checked, undefined, loadsAll),
    );
  }

  /** Returns the item of the last entry that was added. */
  #addNow(
    action: 'push' | 'replace' | 'insert',
    method: string,
    entries: Entry[],
    operation?: Operation,
    at?: number,
    loadsAll?: boolean,
  ): Result {
    const stack = this.#stack;
    if (at === undefined && entries.some(({ request }) => request!.replace)) action = 'replace';
    if (entries.some(({ request }) => request!.immediate)) operation ??= 'immediate';
    const start = at ?? Math.max(this.#depth - Number(action === 'replace'), 0);
    const end = action === 'replace' ? this.#depth : start;
    const change = planAddition(stack, method, action, [start, end], entries, operation);
    stack.apply(method, change);
    if (loadsAll) change?.insert.forEach((entry) => stack.load(method, entry));
    return itemOf(change?.insert.at(-1));
  }

  /** Returns the item of the highest entry that was removed. */
  #remove(
    plan: typeof planPopTo,
    method: string,
    index: () => number,
    operation?: unknown,
    result?: unknown,
  ): Result {
    const stack = this.#stack;
    const checked = checkOperation(method, operation);
    return stack.call(() => {
      const change = plan(this.#depth, index(), checked);
      if (!change) return null;
      const item = itemOf(stack.list.entries[change.end - 1]);
      stack.apply(change.action, { ...change, result });
      return item;
    });
  }

  async #requestBack({ toIndex, operation }: BackOptions): Promise<boolean> {
    const stack = this.#stack;
    // From a handler, the answer is about the stack as that operation leaves it.
    if (stack.queue.running) await Promise.resolve();
    stack.sync();
    const { host } = stack;
    const wayOut = this.#depth === 1 && toIndex === undefined && openWayOut(host);
    if (wayOut)
      return askToLeave({ within: host, pages: () => pagesAbove(host, -1), go: () => wayOut.go() });
    if (this.#depth < 2) host.dispatchEvent(new Event('backatroot'));
    const index = toIndex ?? this.#depth - 2;
    if (!planPopTo(this.#depth, index)) return false;
    const go = () => {
      markLeftByUser(host.entries.slice(index + 1));
      return host[GO_BACK]?.(index) ?? !!this.#remove(planPopTo, 'back', () => index, operation);
    };
    return askToLeave({ within: host, pages: () => pagesAbove(host, index), go });
  }
}
