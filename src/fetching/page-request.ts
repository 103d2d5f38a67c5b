import type { Properties } from '../checks/arguments.js';

/** What a `<stack-page>` needs to know from the call that made or pushed it. */
export interface PageRequest {
  properties?: Properties;
  /** Gives the module of a page that was made for a promise, and again for each retry. */
  importer?: () => unknown;
}

/** A key on the element, not a member of its class: it may be upgraded later, or by another bundle. */
const REQUEST = Symbol.for('stack-view-element.request');

export function requestOf(page: Element & { [REQUEST]?: PageRequest }): PageRequest {
  return (page[REQUEST] ??= {});
}
