/** What the router keeps in `history.state`. docs/router.md documents the format. No DOM. */

import type { ScrollOffsets } from '../api/views.js';
import { pack, unpack } from './packing.js';

export const STATE_KEY = 'stackRouter';
export const STATE_VERSION = 3;

/** Views are never nested this deep, and have no more tabs than this. */
const MAX_LEVEL = 100;
const MAX_INDEX = 10_000;

/** One stack entry, or one page of a swipe or switch view, on the way back. */
export interface Step {
  id: string;
  /** 0 for the router's view, 1 for a view inside that one's page, and so on. */
  level: number;
  /** Tells apart the nested views of one page. */
  view?: string;
  /** Set for a page of a swipe or switch view. */
  index?: number;
  /** It shares the history entry of the step before, as the first entry of a nested stack does. */
  joins?: boolean;
  /** The page is never made again: it has ended, or it is there to give a result. */
  isLost?: boolean;
  /** The address, if the entry is a route's page. */
  url?: string;
  /** With its `#`. */
  fragment?: string;
  /** The address that matched no route, for which this page is shown. */
  unmatched?: string;
  /** The source, if the entry is no route's page and that is a string or a URL. */
  source?: string;
  properties?: Record<string, unknown>;
  /** The item's `data-stack-present`, which its source may not give it again. */
  present?: string;
  /** The detent that a sheet was last moved to. */
  detent?: number;
  scroll?: ScrollOffsets;
  /** The document's offset, where that is the page's. */
  offset?: number;
}

/** The steps in some pages of swipe and switch views, by the id that each page's own step has. */
export type StepsByPage = Record<string, Step[]>;

export interface RouterState {
  version: number;
  /** How many history entries of this app lie behind this one. */
  position: number;
  /** The whole way back, bottom first, so that any history entry can be opened on its own. */
  steps: Step[];
  /** The tabs that are not on the way back. */
  aside?: StepsByPage;
  /**
   * Set if the address need not be that of `steps`: the `app` has added the entry, or it is that of
   * an open `drawer`, or it was written in `passing`, while another page was on show.
   */
  kind?: 'app' | 'drawer' | 'passing';
  /** When the app was last reset before this was written. */
  resetAt?: number;
  /** The ids of the pages that the app has ended last, with spaces between them. */
  ended?: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

const isCount = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;
const isText = (value: unknown) => typeof value === 'string';
const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && Array.from(value).every(test);
const isOffset = (value: unknown) =>
  Array.isArray(value) &&
  isListOf(value[0], Number.isInteger) &&
  isListOf(value.slice(1), Number.isFinite);

const OPTIONAL_FIELDS: Record<string, (value: unknown) => boolean> = {
  view: isText,
  index: (value) => isCount(value) && (value as number) < MAX_INDEX,
  url: isText,
  fragment: isText,
  unmatched: isText,
  source: isText,
  present: isText,
  detent: isCount,
  properties: isRecord,
  scroll: (value) => isListOf(value, isOffset),
  offset: Number.isFinite,
};

function isStep(step: unknown): boolean {
  return (
    isRecord(step) &&
    isText(step.id) &&
    isCount(step.level) &&
    (step.level as number) < MAX_LEVEL &&
    Object.entries(OPTIONAL_FIELDS).every(
      ([name, test]) => step[name] === undefined || test(step[name]),
    )
  );
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/**
 * The router's part of a history state, unless it is missing, damaged or of an unknown version.
 * Each version only added to the one before, so an older state is read as one that has none of that.
 */
export function readState(historyState: unknown): RouterState | undefined {
  const stored = isRecord(historyState) && historyState[STATE_KEY];
  if (!isRecord(stored)) return undefined;
  const state: Record<string, unknown> = { ...stored, steps: unpack(stored.steps) };
  if (isRecord(stored.aside)) state.aside = mapValues(stored.aside, unpack);
  const { version, position, steps, aside = {}, resetAt = 0, ended = '' } = state;
  const isValid =
    [1, 2, STATE_VERSION].includes(version as number) &&
    isCount(resetAt) &&
    isText(ended) &&
    isCount(position) &&
    isListOf(steps, isStep) &&
    !(steps[0] as Step | undefined)?.level &&
    isRecord(aside) &&
    Object.values(aside).every((held) => isListOf(held, isStep));
  return isValid ? (state as unknown as RouterState) : undefined;
}

export function toStored({ steps, aside, ...state }: RouterState): object {
  const lists = { steps: pack(steps), aside: aside && mapValues(aside, pack) };
  return { ...state, ...lists, version: STATE_VERSION };
}

export function newStep(fields: Partial<Step>): Step {
  return { id: Math.random().toString(36).slice(2, 10), level: 0, ...fields };
}
