/** What the router keeps in `history.state`. docs/router.md documents the format. No DOM. */

export const STATE_KEY = 'stackRouter';
export const STATE_VERSION = 1;

/** One stack entry that has a history entry. */
export interface Step {
  id: string;
  /** 0 for the router's stack, 1 for a stack inside that one's item, and so on. */
  level: number;
  /** Tells apart the nested stacks of one page. */
  view?: string;
  /** The address, if the entry is a route's page. */
  url?: string;
  /** Otherwise the source, if it is a string or a URL. */
  source?: string;
  properties?: Record<string, unknown>;
}

export interface RouterState {
  version: typeof STATE_VERSION;
  /** How many history entries of this app lie behind this one. */
  position: number;
  /** The whole stack, bottom first, so that any history entry can be opened on its own. */
  steps: Step[];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

function isStep(step: unknown, index: number): boolean {
  return (
    isRecord(step) &&
    typeof step.id === 'string' &&
    (index ? isCount(step.level) : step.level === 0) &&
    [step.view, step.url, step.source].every((v) => v === undefined || typeof v === 'string') &&
    (step.properties === undefined || isRecord(step.properties))
  );
}

/** The router's part of a history state, unless it is missing, damaged or of an unknown version. */
export function readState(historyState: unknown): RouterState | undefined {
  const state = isRecord(historyState) && historyState[STATE_KEY];
  const isValid =
    isRecord(state) &&
    state.version === STATE_VERSION &&
    isCount(state.position) &&
    Array.isArray(state.steps) &&
    Array.from(state.steps).every(isStep);
  return isValid ? (state as unknown as RouterState) : undefined;
}

export function newStep(fields: Partial<Step>): Step {
  return { id: Math.random().toString(36).slice(2, 10), level: 0, ...fields };
}

/** The address that goes with `steps`: that of the highest route among them. */
export function urlOf(steps: readonly Step[]): string {
  return steps.findLast((step) => step.url)?.url ?? '/';
}

/** A copy of those properties that can be stored, or undefined if there are none. */
export function cloneable(properties: object = {}): Step['properties'] {
  const copies = Object.entries(properties).flatMap(([name, value]): [string, unknown][] => {
    try {
      return [[name, structuredClone(value)]];
    } catch {
      return [];
    }
  });
  return copies.length ? Object.fromEntries(copies) : undefined;
}
