import { QueryChangeEvent } from '../api/events.js';
import { badArgument } from '../checks/errors.js';
import { amend } from './records.js';
import { normalize, queryOf } from './routes.js';
import type { Page } from './snapshot.js';
import { isRecord } from './state.js';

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

/** Gives a step an address that differs only in its query, and tells its page. */
export function changeQuery(page: Page | undefined, url: string): void {
  if (!page || page.step.url === url) return;
  const { record, item, view, backIndex } = page;
  amend(record, { url, unmatched: undefined });
  const query = queryOf(url);
  // For an item that is made again, and a module that is still to load.
  if (record.pushed?.properties) Reflect.set(record.pushed.properties, 'query', query);
  if (!item || !view) return;
  Object.assign(item, { query });
  item.dispatchEvent(new QueryChangeEvent({ item, view, index: backIndex + 1 }, query));
}
