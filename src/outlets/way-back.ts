import type { OutletHost } from './host.js';
import { distanceTo, type OutletState } from './pages.js';

/** What has come of a request: another page, another location of the same page, or nothing. */
type Answer = 'arrived' | 'moved' | 'refused';

/** The path that an outlet has asked the router to go back to. No outlet takes that for a sign-out. */
export let backPath: string | undefined;

/** Whether a router's `href`, which is a path, a hash or a whole URL, is the document's address. */
function isAddress(href: string | undefined): boolean {
  const { pathname, search, hash } = location;
  return !!href && [pathname + search + hash, hash, location.href].includes(href);
}

/** Asks an outlet's router to go back, and waits for its answer. */
export class WayBack<Location> {
  readonly #host: OutletHost<Location>;
  readonly #readState: () => OutletState<Location>;
  /** The document's address when the router's location was last shown. */
  #href?: string;
  #askedAt = 0;
  readonly #waiting: ((answer: Answer) => void)[] = [];

  constructor(host: OutletHost<Location>, readState: () => OutletState<Location>) {
    this.#host = host;
    this.#readState = readState;
  }

  watch(stack: Element, signal: AbortSignal): void {
    const onPopState = ({ timeStamp }: Event) => {
      // A router that refuses puts history back, and a late render may have noted the refused address.
      if (isAddress(this.#host.href?.())) this.#href = location.href;
      // The router's own listener may have led to the next request already.
      if (location.href === this.#href && timeStamp > this.#askedAt) this.answer('refused');
    };
    addEventListener('popstate', onPopState, { capture: true, signal });
    // React also disconnects an outlet that is only suspended, whose answer is still to come.
    const isGone = () => !stack.isConnected || this.#host.around?.isCurrent === false;
    signal.addEventListener('abort', () =>
      queueMicrotask(() => isGone() && this.answer('refused')),
    );
  }

  answer(answer: Answer): void {
    if (answer !== 'refused') this.#href = location.href;
    if (this.#waiting.length) backPath = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(answer);
  }

  /** Through history where that leads to the page, and otherwise by a replace: never out of the app. */
  async goTo(index: number): Promise<boolean> {
    const state = this.#readState();
    const page = state.pages[index];
    const { href } = location;
    // If the address has changed, the router is on its way somewhere already.
    if (!page || (state.isOwner && href !== this.#href)) return false;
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
    if (distance) this.#host.go(-distance);
    else this.#host.open(page.location, true);
    const answer = await answered;
    // A plain link to an anchor adds an entry that the router may not have counted.
    const fellShort = answer === 'moved' && !!distance && location.href !== href;
    return fellShort ? this.goTo(index) : answer === 'arrived';
  }
}
