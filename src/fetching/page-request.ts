import type { Properties } from '../checks/arguments.js';
import type { Content } from './html.js';

/** What a `<stack-page>` needs to know from the call that made or pushed it. */
export interface PageRequest {
  properties?: Properties;
  /** Gives the module of a page that was made for a promise, and again for each retry. */
  importer?: () => unknown;
  /** On a stack: how its own pages load a file, in place of the usual way. */
  loadFile?: (page: HTMLElement, url: string, signal: AbortSignal) => Promise<Content>;
  /** On a stack: a link that only asks for a push or a replace is site mode's to follow. */
  takesLinks?: boolean;
}

/** A key on the element, not a member of its class: it may be upgraded later, or by another bundle. */
const REQUEST = Symbol.for('stack-view-element.request');

export function requestOf(page: Element & { [REQUEST]?: PageRequest }): PageRequest {
  return (page[REQUEST] ??= {});
}
