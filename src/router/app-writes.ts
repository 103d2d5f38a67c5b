/** The app's own calls of `pushState` and `replaceState`. */

import { parseUrl } from '../dom/support.js';
import type { AddressBook } from './address.js';
import type { BrowserHistory } from './browser-history.js';
import { writeBeside, type EntryStore } from './entry-store.js';
import type { RouteTable } from './route-table.js';
import { withoutNamesRemoved } from './routes.js';
import type { RouterState, Step } from './state.js';
import { addressedStep, urlOf } from './steps.js';

/** The app has changed the address of a page. */
export interface AddressEdit {
  /** The page's id. Before its first history entry, it is known only by the address. */
  id?: string;
  from: string;
  to: string;
  fragment?: string;
}

export interface AppWritesHost {
  table: RouteTable;
  addresses: AddressBook;
  store: EntryStore;
  /** The app is about to add an entry, so history has to be up to date at once. */
  catchUp(): void;
  /** Returns whether the page has taken the address. If not, it is offered again. */
  edited(edit: AddressEdit): boolean;
}

export class AppWrites {
  readonly #host: AppWritesHost;
  readonly #browser: BrowserHistory;
  #pending?: AddressEdit;

  constructor(host: AppWritesHost, browser: BrowserHistory) {
    this.#host = host;
    this.#browser = browser;
  }

  /**
   * No event tells of these calls in every browser. The router's state goes into the app's own
   * call, so that the entry is never without it, and the browser's limit is reached no sooner.
   */
  intercept(signal: AbortSignal): void {
    for (const method of ['pushState', 'replaceState'] as const) {
      // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on `history`
      const original = history[method];
      const wrapper: typeof original = (others: unknown, title, url) => {
        const write = (all: unknown, to = url) => original.call(history, all, title, to);
        const href = parseUrl(url ?? location.href, document.baseURI)?.href;
        if (this.#browser.passIfOwn(() => write(others))) return;
        if (signal.aborted || !href) write(others);
        else if (method === 'pushState') this.#push(others, write);
        else this.#replace(others, href, write);
      };
      history[method] = wrapper;
      signal.addEventListener('abort', () => {
        if (history[method] === wrapper) history[method] = original;
      });
    }
  }

  /** The current entry's state, if it is sound and belongs to the address. */
  get state(): RouterState | undefined {
    const { store, addresses, table } = this.#host;
    const state = store.read();
    const url = addresses.read();
    if (!state || state.kind || url === undefined) return state;
    if (url === (table.addressOf(state.steps) ?? url)) return state;
    // A call that was not intercepted may have changed the query.
    const addressed = addressedStep(state.steps);
    if (addressed?.unmatched || !table.isSamePage(addressed?.url, url)) return undefined;
    return this.#apply(state, this.#editOf(state, url));
  }

  /** Call before the views are read for a write. It also finds what was not intercepted. */
  takeIn(): void {
    const browser = this.#browser;
    if (this.#pending && this.#host.edited(this.#pending)) this.#pending = undefined;
    if (browser.isTraversing) return;
    const { state } = this;
    const stored = this.#host.store.read();
    if (state ? state === stored : browser.hasMoved) return;
    const former = state ? stored : browser.current;
    if (!former || (state && urlOf(state.steps) === urlOf(former.steps))) return;
    if (!state && browser.offset() > 0)
      return browser.write('replace', { ...former, position: former.position + 1, kind: 'app' });
    const edit = this.#editOf(former, this.#host.addresses.read() ?? urlOf(former.steps));
    browser.write('replace', this.#apply(former, edit));
    this.#offer(edit);
  }

  /** Call once history agrees with the views. */
  dropPending(): void {
    this.#pending = undefined;
  }

  #push(others: unknown, write: (all: unknown) => void) {
    this.#host.catchUp();
    const { state } = this;
    if (!state) return write(others);
    writeBeside(others, { ...state, position: state.position + 1, kind: 'app' }, write);
    this.#browser.mark('push');
  }

  #replace(others: unknown, href: string, write: (all: unknown, href?: string) => void) {
    const { addresses, table } = this.#host;
    const { state } = this;
    const from = addresses.addressIn(location.href) ?? (state ? urlOf(state.steps) : '/');
    let to = addresses.addressIn(href) ?? from;
    // In hash mode, `location.pathname` is meant to leave the path as it is.
    if (!addresses.isPathMode && !href.includes('#') && from !== '/') {
      to = table.withoutValues(from) ?? '/';
      if (to !== '/') href += `#${to}`;
    }
    const edit = this.#editOf(state?.kind === 'passing' ? undefined : state, to, href, from);
    // What the app adds to an entry of its own is not the page's, but what it takes out has to go.
    if (state?.kind === 'app') {
      edit.from = urlOf(state.steps);
      edit.to = withoutNamesRemoved(edit.from, from, to);
      edit.fragment = addressedStep(state.steps)?.fragment;
    }
    const isEdit = table.routes.length > 0;
    if (!state) write(others, href);
    else writeBeside(others, isEdit ? this.#apply(state, edit) : state, (all) => write(all, href));
    if (state) this.#browser.mark();
    if (isEdit) this.#offer(edit);
  }

  #editOf(state: RouterState | undefined, to: string, href?: string, from?: string): AddressEdit {
    const id = state && (addressedStep(state.steps) ?? state.steps.at(-1))?.id;
    from ??= urlOf(state!.steps);
    return { id, from, to, fragment: this.#host.addresses.fragment(href) };
  }

  #apply(state: RouterState, edit: AddressEdit): RouterState {
    const edited = (step: Step) =>
      step.id === edit.id ? withEdit(this.#host.table, step, edit) : step;
    return { ...state, steps: state.steps.map(edited) };
  }

  #offer(edit: AddressEdit) {
    const merged = { ...edit, from: this.#pending?.from ?? edit.from };
    this.#pending = this.#host.edited(merged) ? undefined : merged;
  }
}

/** The step at its new address, with nothing left of the old one that could be a secret. */
export function withEdit(table: RouteTable, step: Step, { from, to, fragment }: AddressEdit): Step {
  if (to === from) return { ...step, fragment };
  if (table.match(to) || (step.url && table.isSamePage(step.url, to)))
    return { ...step, url: to, unmatched: undefined, fragment };
  return { ...step, url: table.withoutValues(step.url), unmatched: to, fragment };
}
