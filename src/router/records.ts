import { isActiveOrActivating } from '../api/attributes.js';
import type { Descriptor, StackEntry } from '../api/sources.js';
import type { View } from '../api/views.js';
import { activeViews, isOnTheWayBack } from '../views/nesting.js';
import type { RouteTable } from './route-table.js';
import { newStep, type Step } from './state.js';

/** What the router knows of one page. It refers to no item, so that an unloaded one can be collected. */
export interface StepRecord {
  step: Step;
  /** How the page was pushed, which may be more than history can store. */
  pushed?: Pick<StackEntry, 'source' | 'properties'>;
  /** The page came by itself, as one in the markup does, and may yet turn out to be a stored step. */
  isNew?: boolean;
}

export function amend(record: StepRecord, changes: Partial<Step>): void {
  record.step = { ...record.step, ...changes };
}

export function stepsOf(holders: readonly { step: Step }[]): Step[] {
  return holders.map(({ step }) => step);
}

/** All that the views cannot tell of themselves. Asking about a page always gives the same record. */
export class Records {
  /** By the id of a tab's step, the steps that are created when that tab is shown. */
  readonly parked = new Map<string, Step[]>();
  /** By an entry, or a tab's record, what was in it when it was last loaded. */
  readonly contents = new WeakMap<object, StepRecord[]>();
  /** By item, the view that was active in it when it was last current. */
  readonly activeViews = new WeakMap<Element, View | undefined>();
  readonly #table: RouteTable;
  readonly #ofEntries = new WeakMap<StackEntry, StepRecord>();
  readonly #ofTabs = new WeakMap<View, Map<string, StepRecord>>();
  /** By the properties of a descriptor that is being pushed. */
  readonly #expected = new WeakMap<object, Step>();

  constructor(table: RouteTable) {
    this.#table = table;
  }

  ofEntry(entry: StackEntry): StepRecord {
    let record = this.#ofEntries.get(entry);
    if (record) return record;
    const { source, properties } = entry;
    const expected = this.#expected.get(properties!);
    // The app may push the same properties again.
    this.#expected.delete(properties!);
    const step = expected ?? newStep(this.#table.describe(entry));
    record = { step, pushed: { source, properties }, isNew: !expected };
    this.#ofEntries.set(entry, record);
    return record;
  }

  ofTab(view: View, step: Step): StepRecord {
    const tabs = this.#ofTabs.get(view) ?? new Map<string, StepRecord>();
    this.#ofTabs.set(view, tabs);
    if (!tabs.has(step.id)) tabs.set(step.id, { step });
    return tabs.get(step.id)!;
  }

  /** Makes the entry that `descriptor` is about to become count as `step`. */
  expect(descriptor: Descriptor, step: Step): Descriptor {
    this.#expected.set(descriptor.properties!, step);
    return descriptor;
  }

  /** Call on every change: once a page is covered, the views in it no longer say that they are active. */
  noteActiveViews(view: View): void {
    const item = view.currentItem;
    if (!item || !isActiveOrActivating(item)) return;
    const inner = activeViews(view).findLast((other) => other !== view && isOnTheWayBack(other));
    this.activeViews.set(item, inner);
    if (inner) this.noteActiveViews(inner);
  }
}
