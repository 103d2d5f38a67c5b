import type { AddressBook } from './address.js';
import type { BrowserHistory } from './browser-history.js';
import type { Endings } from './endings.js';
import type { EntryStore } from './entry-store.js';
import type { RouteTable } from './route-table.js';
import { STATE_VERSION, type RouterState, type Step } from './state.js';
import { addressedStep, mapSteps, urlOf } from './steps.js';
import { propertyBudget } from './stored-properties.js';

export interface EntryHost {
  table: RouteTable;
  addresses: AddressBook;
  store: EntryStore;
  endings: Endings;
  /** The address is that of the page on show, so the title may follow. */
  addressed: () => void;
}

/** Writes one history entry: its state, and its URL. */
export class EntryWriter {
  readonly #host: EntryHost;
  readonly #browser: BrowserHistory;

  constructor(host: EntryHost, browser: BrowserHistory) {
    this.#host = host;
    this.#browser = browser;
  }

  put(type: 'push' | 'replace', held: Omit<RouterState, 'version'>, href?: string): void {
    const state: RouterState = { version: STATE_VERSION, ...held, ...this.#host.endings.notes };
    this.#write(type, mapSteps(state, propertyBudget()), href);
  }

  /** Gives an entry that is about to be left the address of `steps`, and its cleaned `state`. */
  passOver(state: RouterState, steps: Step[]): void {
    const { endings, store, addressed } = this.#host;
    const isClean = endings.isClean(store.read()!);
    const href = this.hrefOf(steps, undefined, !isClean && this.#isFromBeforeReset);
    const kind = state.kind === 'drawer' ? 'drawer' : 'passing';
    if (href || !isClean) this.#write('replace', { ...state, kind }, href);
    addressed();
  }

  /** The URL for `steps`, unless the browser is at it. An anchor stays for as long as the route does. */
  hrefOf(steps: Step[], anchor?: string, isAfresh = this.#isFromBeforeReset): string | undefined {
    const { addresses, table } = this.#host;
    const url = table.addressOf(steps);
    const { current } = this.#browser;
    const shown = addresses.read() ?? (current ? urlOf(current.steps) : '/');
    if (!url || (!anchor && !isAfresh && url === shown)) return undefined;
    return addresses.href(url) + (anchor ?? addressedStep(steps)?.fragment ?? '');
  }

  get #isFromBeforeReset(): boolean {
    const stored = this.#host.store.read();
    return !!stored && this.#host.endings.isFromBeforeReset(stored);
  }

  #write(type: 'push' | 'replace', state: RouterState, href?: string) {
    // What the app has stored there is the former user's too.
    const isAlone = type === 'push' || this.#isFromBeforeReset;
    this.#browser.write(type, state, { href, isAlone, onWritten: this.#host.addressed });
  }
}
