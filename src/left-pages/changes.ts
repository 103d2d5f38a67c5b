/** One observer tells every kind what the app changes in the pages of any view. */

import { attempt } from '../checks/errors.js';
import { arrivalsAt } from '../dom/registry.js';
import { kinds } from './keeper.js';

/** The attributes by which a page that is left could act on the current one. */
const ATTRIBUTES = ['id', 'name', 'for', 'form', 'aria-owns', 'accesskey'];

let observer: MutationObserver | undefined;
/** Records that have been taken from the observer, and not yet reported. */
let backlog: MutationRecord[] = [];

function report(latest: MutationRecord[]) {
  const records = backlog.concat(latest);
  if (!records.length) return;
  backlog = [];
  // A page that was added as HTML text runs its code before its view has heard of it.
  for (const { target } of records) arrivalsAt(target)?.catchUp();
  for (const kind of kinds) attempt(() => kind.follow?.(records));
}

const takeRecords = () => observer?.takeRecords() ?? [];

export function watchChanges(view: Element): void {
  observer ??= new MutationObserver(report);
  observer.observe(view, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
}

/** Reports now what would be reported a microtask later. */
export function catchUp(): void {
  report(takeRecords());
}

/** The attributes that `edit` sets are not reported. */
export function quietly(edit: () => void): void {
  backlog = backlog.concat(takeRecords());
  try {
    edit();
  } finally {
    backlog = backlog.concat(takeRecords().filter(({ type }) => type === 'childList'));
    if (backlog.length) queueMicrotask(catchUp);
  }
}
