import { badArgument, badCall } from './errors.js';

const OPERATIONS = ['immediate', 'push', 'pop', 'replace'] as const;
const LOAD_BEHAVIORS = ['dont-load', 'force-load'] as const;

/** The animation that a call plays. `immediate` plays none. */
export type Operation = (typeof OPERATIONS)[number];
/** Whether a call makes the items of unloaded entries. */
export type LoadBehavior = (typeof LOAD_BEHAVIORS)[number];
/** The values to give a new page, by name. */
export type Properties = Record<string, unknown>;

/** One item of a call, in descriptor form, before its source has been looked at. */
export interface ItemRequest {
  item: unknown;
  properties?: Properties;
  destroyOnPop?: boolean;
  transition?: unknown;
  present?: unknown;
  immediate?: unknown;
  replace?: unknown;
}

/** True for object literals of any realm. A Lit template looks like one, but is a source. */
function isPlainObject(value: unknown): value is Properties {
  if (!value || typeof value !== 'object' || '_$litType$' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export function checkChoice<T>(
  method: string,
  name: string,
  value: unknown,
  choices: readonly T[],
) {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw badArgument(method, name, value, `one of ${choices.join(', ')}`);
}

export function checkOperation(method: string, value: unknown): Operation | undefined {
  return checkChoice(method, 'operation', value, OPERATIONS);
}

export function isForced(method: string, load: unknown): boolean {
  return checkChoice(method, 'load', load, LOAD_BEHAVIORS) === 'force-load';
}

export function checkIndex(method: string, index: unknown): number {
  if (Number.isInteger(index)) return index as number;
  throw badArgument(method, 'index', index, 'an integer');
}

export function checkProperties(method: string, value: unknown): Properties | undefined {
  if (value == null || isPlainObject(value)) return value ?? undefined;
  throw badArgument(method, 'properties', value, 'a plain object');
}

/** Takes a trailing operation off `args`. */
export function takeOperation(args: unknown[]): Operation | undefined {
  while (args.length && args.at(-1) === undefined) args.pop();
  return OPERATIONS.includes(args.at(-1) as Operation) ? (args.pop() as Operation) : undefined;
}

/** Takes `force-load` off `args`, where it may stand before or after the operation. */
export function takeForceLoad(args: unknown[]): boolean {
  const index = args.indexOf('force-load');
  return index > 0 && !!args.splice(index, 1);
}

/** Reads one source or descriptor. */
export function parseItem(method: string, source: unknown, properties?: unknown): ItemRequest {
  // A framework's node is no source either, but gets its own error there.
  if (!isPlainObject(source) || ('props' in source && !('item' in source))) {
    return { item: source, properties: checkProperties(method, properties) };
  }
  if (!('item' in source) || properties != null) {
    throw badCall(method, 'these properties have no source', 'put a source before them');
  }
  return { ...source, item: source.item, properties: checkProperties(method, source.properties) };
}

/** Reads sources and descriptors, given loose or as one array, each source with its properties. */
export function parseItems(method: string, args: readonly unknown[]): ItemRequest[] {
  const list: readonly unknown[] = args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
  const requests: ItemRequest[] = [];
  let index = 0;
  // Runs once for an empty list too, so that the missing source is reported like any bad one.
  do {
    const source = list[index++];
    const next = list[index];
    const hasProperties = !isPlainObject(source) && (next == null || isPlainObject(next));
    requests.push(parseItem(method, source, hasProperties ? list[index++] : undefined));
  } while (index < list.length);
  return requests;
}

/** Properties that turn text into markup. */
export const MARKUP_PROPERTY = /^(innerHTML|outerHTML|srcdoc)$/i;
