import type { OutletHost } from './host.js';
import { distanceTo, type OutletState } from './pages.js';
import { ShownEntries } from './shown-entries.js';

/** What has come of a request: another page, another location of the same page, or nothing. */
type Answer = 'arrived' | 'moved' | 'refused';

/** The path that an outlet has asked the router to go back to. No outlet takes that for a sign-out. */
export let backPath: string | undefined;

/** Asks an outlet's router to go back, and waits for its answer. */
export class WayBack<Location> {
  readonly #host: OutletHost<Location>;
  readonly #readState: () => OutletState<Location>;
  readonly #entries = new ShownEntries();
  /** False for a router that keeps its history in memory. */
  #usesHistory = true;
  #askedAt = 0;
  readonly #waiting: ((answer: Answer) => void)[] = [];

  constructor(host: OutletHost<Location>, readState: () => OutletState<Location>) {
    this.#host = host;
    this.#readState = readState;
  }

  watch(stack: Element, signal: AbortSignal): void {
    const onPopState = ({ timeStamp }: Event) => {
      // A router that refuses puts history back, and a late render may have noted the refused address.
      this.#entries.follow();
      if (this.#entries.offset === undefined && this.#shownUrl()?.href === location.href)
        this.#entries.reset();
      // The router's own listener may have led to the next request already.
      if (this.#entries.offset !== undefined && timeStamp > this.#askedAt) this.answer('refused');
    };
    this.#entries.watch(signal);
    addEventListener('popstate', onPopState, { capture: true, signal });
    // React also disconnects an outlet that is only suspended, whose answer is still to come.
    const isGone = () => !stack.isConnected || this.#host.around?.isCurrent === false;
    signal.addEventListener('abort', () =>
      queueMicrotask(() => isGone() && this.answer('refused')),
    );
  }

  answer(answer: Answer): void {
    if (answer !== 'refused') {
      this.#entries.reset();
      this.#usesHistory = (this.#shownUrl() ?? location).pathname === location.pathname;
    }
    if (this.#waiting.length) backPath = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(answer);
  }

  /** Through history where that leads to the page, and otherwise by a replace: never out of the app. */
  async goTo(index: number): Promise<boolean> {
    const state = this.#readState();
    const page = state.pages[index];
    const { href } = location;
    const offset = state.isOwner && this.#usesHistory ? this.#entries.offset : 0;
    // If history has moved, the router is on its way somewhere already.
    if (!page || offset === undefined) return false;
    if (this.#host.around?.mayAct === false) return false;
    if (this.#host.exists && !page.wasVisited) {
      const exists = await this.#host.exists(page.location);
      if (this.#readState().records !== state.records) return false;
      if (!exists) return this.goTo(index - 1);
    }
    const answered = new Promise<Answer>((resolve) => this.#waiting.push(resolve));
    const distance = distanceTo(state, index);
    backPath = page.path;
    this.#askedAt = performance.now();
    if (distance) this.#host.go(-distance - offset);
    else this.#host.open(page.location, true);
    const answer = await answered;
    // A plain link to an anchor adds an entry that the router may not have counted.
    const fellShort = answer === 'moved' && !!distance && location.href !== href;
    return fellShort ? this.goTo(index) : answer === 'arrived';
  }

  #shownUrl(): URL | undefined {
    const href = this.#host.href?.();
    return href ? new URL(href, location.href) : undefined;
  }
}
