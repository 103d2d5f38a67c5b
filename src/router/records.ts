import type { Descriptor, StackEntry } from '../api/sources.js';
import { idOf } from '../dom/members.js';
import { isElement } from '../dom/tree.js';
import { notesOf } from '../views/entry-notes.js';
import type { RouteTable } from './route-table.js';
import { newStep, type Step } from './state.js';
import { unlistedPage } from './tree-steps.js';
import { walk, type Page } from './tree.js';

export function amend(page: Page, changes: Partial<Step>): void {
  page.step = { ...page.step, ...changes };
}

/** Makes what is in `page` wait for a view. It then refers to none, so that they can be collected. */
export function park(page: Page, isUnasked?: boolean): void {
  if (!page.inner?.view) return;
  page.inner = { ...page.inner, view: undefined };
  for (const held of page.inner.pages) {
    Object.assign(held, { isLive: false, isUnasked: isUnasked && !!held.step.url });
    park(held, isUnasked);
  }
}

/** The router's record of each page in the views. Asking about a page always gives the same one. */
export class Records {
  /** By id, the pages that the user has gone back from, while history has entries for them. */
  readonly wentBackFrom = new Map<string, Page>();
  readonly #table: RouteTable;
  /** By an entry of a stack, or by the child that a tab is declared with. */
  #pages = new WeakMap<object, Page>();
  /** By the properties of a descriptor that is being pushed. */
  readonly #expected = new WeakMap<object, Page>();

  constructor(table: RouteTable) {
    this.#table = table;
  }

  /** A page that is not `isListed` has no step, and comes and goes with the page around it. */
  ofEntry(entry: StackEntry, isListed: boolean): Page {
    let page = this.#pages.get(entry);
    if (page) return page;
    const { source, properties, item } = entry;
    page = this.#expected.get(properties!);
    // The app may push the same properties again.
    this.#expected.delete(properties!);
    page ??= isListed ? { step: this.#describe(entry) } : unlistedPage();
    if (isListed) page.pushed = { source, properties };
    page.position = undefined;
    page.isElement = isElement(source) || (!!item && source === `#${idOf(item)}`);
    this.#pages.set(entry, page);
    return page;
  }

  ofTab(declared: Element): Page {
    if (!this.#pages.has(declared)) this.#pages.set(declared, unlistedPage());
    return this.#pages.get(declared)!;
  }

  /** Makes `page` the record of the entry that `descriptor` is about to become. */
  expect(descriptor: Descriptor, page: Page): Descriptor {
    this.#expected.set(descriptor.properties!, page);
    return descriptor;
  }

  /** Call for entries that have left their stack. Returns the ids of those that are finished. */
  noteLeft(entries: StackEntry[]): string[] {
    return entries.flatMap((entry) => {
      const page = this.#pages.get(entry) ?? this.#expected.get(entry.properties!);
      if (!page) return [];
      park(page);
      if (!notesOf(entry).isLeftByUser) return page.step.id || [];
      walk({ pages: [page] }, (held) => !!this.wentBackFrom.set(held.step.id, held));
      return [];
    });
  }

  forgetAll(): void {
    this.#pages = new WeakMap();
    this.wentBackFrom.clear();
  }

  /** Nobody waits for the result of a page that is made again. */
  #describe(entry: StackEntry): Step {
    const step = newStep(this.#table.describe(entry));
    const { isAwaited } = notesOf(entry);
    return isAwaited ? { ...step, source: undefined, properties: undefined, isLost: true } : step;
  }
}
