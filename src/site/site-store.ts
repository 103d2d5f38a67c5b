import type { Endings } from '../router/endings.js';
import { historyStore, type EntryOptions, type EntryStore } from '../router/entry-store.js';
import { entryEnds } from '../router/plan.js';
import {
  readState,
  STATE_KEY,
  STATE_VERSION,
  type RouterState,
  type Step,
} from '../router/state.js';
import type { Departures } from './departures.js';
import { pinRelativeUrls } from './relative-urls.js';

/** The same in every document, so that the entries ahead still fit after a reload. */
export const FIRST_STEP_ID = 'served';

/**
 * Keeps the state of the server's page in memory, and that of the pages over it in history. An entry
 * that the browser made is the site's: a write would also turn the answer to a POST into a GET.
 */
export class SiteStore implements EntryStore {
  /** The step that the server's page stands for. */
  readonly served: Partial<Step>;
  /** Called for an entry that belongs over another page than the server's, and so needs a load. */
  onStranded?: () => void;
  readonly #departures: Departures;
  readonly #endings: Endings;
  /** After a reload on a pushed file: the steps beneath it. This document has none of their pages. */
  readonly #beneath: Step[];
  readonly #entriesBeneath: number;
  /** The state of the entries that the browser made. */
  #unwritten?: RouterState;
  #isUnwritten: boolean;
  #firstId?: string;
  #formerHref = location.href;

  constructor(address: string | undefined, departures: Departures, endings: Endings) {
    const stored = historyStore.read();
    endings.learn(stored);
    // The server has rendered this address anew, so the entry is the site's from now on.
    if (stored && endings.isFromBeforeReset(stored))
      history.replaceState({ ...history.state, [STATE_KEY]: undefined }, '');
    const { steps = [], position = 0 } = historyStore.read() ?? {};
    const index = Math.max(
      steps.findLastIndex(({ level, url }) => url && !level),
      0,
    );
    const isAddressed = !steps.slice(index + 1).some(({ url }) => url);
    const url = isAddressed ? address : steps[index]!.url;
    // As a page with a new id, it takes over what the stored step remembers.
    this.served = steps.length ? { url } : { url, id: FIRST_STEP_ID };
    this.#departures = departures;
    this.#endings = endings;
    this.#firstId = steps[index]?.id;
    this.#beneath = steps.slice(0, index);
    this.#entriesBeneath = Math.min(entryEnds(this.#beneath).length, position);
    this.#isUnwritten = !steps.length;
    if (steps.length) this.#unwritten = this.#firstEntryOf(steps.slice(index));
  }

  /** Whether the current entry is one that the browser made. */
  get isUnwritten(): boolean {
    return this.#isUnwritten;
  }

  /** Whether the server's page was pushed over another, before a reload. */
  get hasPageBeneath(): boolean {
    return this.#entriesBeneath > 0;
  }

  read(): RouterState | undefined {
    if (this.#isUnwritten) return this.#unwritten;
    const state = historyStore.read();
    return (
      state && {
        ...state,
        position: Math.max(state.position - this.#entriesBeneath, 0),
        steps: state.steps.slice(this.#beneath.length),
      }
    );
  }

  write(type: 'push' | 'replace', state: RouterState, options: EntryOptions): void {
    const { href } = options;
    if (href) pinRelativeUrls(location.href, href);
    if (type === 'replace' && this.#isUnwritten) {
      this.#unwritten = state;
      if (href) history.replaceState(history.state, '', href);
    } else {
      const position = state.position + this.#entriesBeneath;
      const steps = [...this.#beneath, ...state.steps];
      historyStore.write(type, { ...state, position, steps }, options);
      // A browser may drop a write in silence.
      this.#isUnwritten &&= !historyStore.read();
    }
    if (type === 'push') this.#departures.noteEntry();
    this.#firstId = state.steps[0]?.id;
    this.#formerHref = location.href;
  }

  arrive(event: PopStateEvent): boolean {
    const stored = readState(event.state);
    // The browser moves within the server's page by itself.
    if (this.#isUnwritten && !stored) return false;
    // A link to the fragment in the address only scrolls.
    if (!stored && this.#departures.wasNewFragment) return !historyStore.read();

    const { length } = this.#beneath;
    if (stored ? stored.steps[length]?.id !== this.#firstId : length) {
      // The browser will not restore the offset of this entry, so the next document has to.
      if (!stored && history.scrollRestoration === 'manual')
        historyStore.write('replace', this.#firstEntryOf(this.#beneath), {});
      this.onStranded?.();
      return false;
    }
    pinRelativeUrls(this.#formerHref, location.href);
    this.#formerHref = location.href;
    this.#isUnwritten = !stored;
    return true;
  }

  #firstEntryOf(all: readonly Step[]): RouterState {
    const steps = all.slice(0, entryEnds(all)[0]);
    return { version: STATE_VERSION, position: 0, steps, ...this.#endings.notes };
  }
}
