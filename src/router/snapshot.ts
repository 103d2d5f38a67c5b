import type { View } from '../api/views.js';
import type { StepRecord } from './records.js';
import type { Step, StepsByPage } from './state.js';

/** What the views hold at one moment, as plain data. */
export interface Snapshot {
  /** The way back, bottom first. */
  steps: Step[];
  /** The tabs that are not on the way back. */
  aside: StepsByPage;
  parked: ReadonlyMap<string, Step[]>;
  /** The id of a tab that is on show while its steps are still parked. */
  tabToFill?: string;
  /** Those of all the steps above that are not parked. */
  existing: Pick<StepRecord, 'step' | 'isNew'>[];
  /** The stacks on show, outermost first, each with the step of its current page. */
  stacks: { id: string; current?: Step }[];
  /** The ids of the stacks that routes name, and that have entries. */
  filledStacks: Set<string>;
}

/** A step, and where it is in the views. */
export interface Page {
  step: Step;
  record: StepRecord;
  /** Unset if the step is parked, or lies in a page that is not loaded. */
  view?: View;
  item?: HTMLElement | null;
  /** The index in `view` that going back from here leads to. */
  backIndex: number;
  /** Whether it is, or holds, the page on show. */
  isShown: boolean;
}

/** A snapshot with its elements, for the parts that touch the DOM. */
export interface ViewsSnapshot extends Snapshot {
  /** One for each of `steps`. */
  pages: Page[];
  /** The views on the way back that are on show, outermost first. */
  views: View[];
  /** The pages in each entry and tab, under the keys of `Records.contents`. */
  contents: Map<object, Page[]>;
}
