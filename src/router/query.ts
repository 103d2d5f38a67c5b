import { QueryChangeEvent } from '../api/events.js';
import { badArgument } from '../checks/errors.js';
import { queryProperties } from './route-table.js';
import { normalize } from './routes.js';
import { isRecord, type Step } from './state.js';
import { pageAt, type Place } from './tree.js';

/** `url` with `values` merged into its query. */
export function mergeQuery(url: string, values: unknown): string {
  const method = 'setQuery';
  if (!isRecord(values)) throw badArgument(method, 'values', values, 'an object of strings');
  const [path, ...rest] = url.split('?');
  const search = new URLSearchParams(rest.join('?'));
  for (const [name, value] of Object.entries(values)) {
    if (value == null) search.delete(name);
    else if (typeof value === 'string') search.set(name, value);
    else throw badArgument(method, `"${name}"`, value, 'a string, or null to remove it');
  }
  return normalize(`${path}?${search}`);
}

/** Gives a page a step with another address, and tells the page of its query. */
export function readdress(place: Place, step: Step): void {
  const page = pageAt(place);
  const [before, after] = [page.step, step].map(({ url, unmatched }) => unmatched ?? url ?? '/');
  page.step = step;
  if (before!.split('?')[1] === after!.split('?')[1]) return;
  const properties = queryProperties(after!);
  // For an item that is made again, and a module that is still to load.
  const { properties: pushed } = page.pushed ?? {};
  for (const entry of pushed ? Object.entries(properties) : []) Reflect.set(pushed!, ...entry);
  const { view } = place.branch;
  const item = page.isLive && view?.get(place.index);
  if (!item) return;
  Object.assign(item, properties);
  item.dispatchEvent(
    new QueryChangeEvent({ item, view: view!, index: place.index }, properties.query),
  );
}
