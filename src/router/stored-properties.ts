/** Which of an entry's properties go into history, and which come out again. */

import { MARKUP_PROPERTY, type Properties } from '../checks/arguments.js';
import { badCall, report } from '../checks/errors.js';
import type { Step } from './state.js';

/** Every history entry holds every step, so these bound the cost of a push. */
const MAX_PROPERTY_SIZE = 64_000;
const MAX_TOTAL_SIZE = 256_000;
const VALUE_SIZE = 8;

/** A copy of an instance of the app's own class would lose its methods. */
function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isBuiltIn = Object.prototype.toString.call(value) !== '[object Object]';
  return !isBuiltIn && !!prototype && !!Object.getPrototypeOf(prototype);
}

/** Roughly the bytes that `value` takes when stored. It stops counting once past the limit. */
function sizeOf(value: unknown, onObject?: (part: object) => void): number {
  const seen = new Set([value]);
  let size = 0;
  for (const part of seen) {
    if (typeof part === 'string') size += part.length;
    else if (part instanceof ArrayBuffer) size += part.byteLength;
    else if (ArrayBuffer.isView(part)) size += part.buffer.byteLength;
    else if (typeof part === 'object' && part) {
      onObject?.(part);
      const isList = Array.isArray(part) || part instanceof Map || part instanceof Set;
      for (const held of isList ? (part as Iterable<unknown>) : Object.entries(part).flat()) {
        if ((size += VALUE_SIZE) > MAX_PROPERTY_SIZE) return size;
        if (typeof held === 'string') size += held.length;
        else seen.add(held);
      }
    }
    if (size > MAX_PROPERTY_SIZE) break;
  }
  return size;
}

const warned = new Set<string>();

function warnOnce(what: string, limit: number) {
  if (!warned.has(what))
    console.warn(
      `stack-view: ${what} would take more than ${limit} bytes of history, and will not survive a reload.`,
    );
  warned.add(what);
}

/** A copy of those properties that can be stored, if there are any, and whether nothing is lost. */
export function storable(given: object = {}): Pick<Step, 'properties'> & { isWhole: boolean } {
  let isWhole = true;
  const check = (part: object) => void (isWhole &&= !isInstance(part));
  const copies = Object.entries(given).flatMap(([name, value]): [string, unknown][] => {
    try {
      const fits = sizeOf(value, check) <= MAX_PROPERTY_SIZE;
      if (!fits) warnOnce(`the property "${name}"`, MAX_PROPERTY_SIZE);
      else if (!MARKUP_PROPERTY.test(name)) return [[name, structuredClone(value)]];
    } catch {
      // Functions, nodes and their like.
    }
    isWhole = false;
    return [];
  });
  return { properties: copies.length ? Object.fromEntries(copies) : undefined, isWhole };
}

/** A page with no route comes back whole or not at all, so its source goes too. */
export function withoutProperties(step: Step): Step {
  return step.properties ? { ...step, properties: undefined, source: undefined } : step;
}

/** For each step's properties, those that are within the limit, and their size. */
const measured = new WeakMap<object, [properties: Properties, size: number]>();

/** Returns a function that takes the properties from steps once they no longer fit, top first. */
export function propertyBudget(): (steps: readonly Step[]) => Step[] {
  let room = MAX_TOTAL_SIZE;
  const fit = (step: Step): Step => {
    if (!step.properties) return step;
    if (!measured.has(step.properties)) {
      // One from an older state may be over the limit.
      const kept = storable(step.properties).properties ?? {};
      const total = Object.values(kept).reduce<number>((sum, value) => sum + sizeOf(value), 0);
      measured.set(step.properties, [kept, total]);
    }
    const [properties, size] = measured.get(step.properties)!;
    if (size <= room) return ((room -= size), { ...step, properties });
    warnOnce('the properties of all entries together', MAX_TOTAL_SIZE);
    return withoutProperties(step);
  };
  return (steps) => steps.toReversed().map(fit).reverse();
}

/** Stored properties, less those that would turn text into markup: any script can write history. */
export function trustworthy(properties: Properties = {}): Properties {
  const entries = Object.entries(properties).filter(([name]) => {
    if (!MARKUP_PROPERTY.test(name)) return true;
    report(badCall('stack-router', `history.state may not set "${name}"`, 'set it from a script'));
    return false;
  });
  return Object.fromEntries(entries);
}
