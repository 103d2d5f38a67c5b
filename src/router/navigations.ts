import { badArgument, report } from '../checks/errors.js';
import { askGuards, type Verdict } from './guards.js';
import type { Route } from './route-table.js';
import type { Match } from './routes.js';
import { redirectTarget, type Target } from './targets.js';
import type { RouterParts } from './parts.js';
import { writeViews } from './view-writer.js';

const MAX_REDIRECTS = 20;

export interface Circumstances {
  /** Whether history has moved already, and so must be left alone while a guard decides. */
  holdsHistory?: boolean;
  /** Called unless the guards allow it at once. */
  onDelay?(): void;
  onRefused?(): void;
  /** Called with the target, after redirects, once it has had its chance to put a page on show. */
  onOpened?(target: Target): void;
}

export interface NavigationHost extends RouterParts {
  resolve(url: string): Match<Route> | undefined;
  /** A navigation is over, or no longer waits. */
  onEnd(): void;
}

/** Takes one target at a time through its guards, and then to the views. The newest wins. */
export class Navigations {
  readonly #host: NavigationHost;
  #going = 0;
  #latest?: AbortController;
  #waiting?: { page: unknown; holdsHistory?: boolean };

  constructor(host: NavigationHost) {
    this.#host = host;
  }

  /** Whether history is to be left alone for now. */
  get holdsHistory(): boolean {
    return !!this.#going || !!this.#waiting?.holdsHistory;
  }

  get isWaiting(): boolean {
    return !!this.#going || !!this.#waiting;
  }

  /** Call after any change: a page that the user has gone to meanwhile is a newer navigation. */
  abortIfOvertaken(): void {
    if (this.#waiting && this.#waiting.page !== this.#currentPage) this.abort();
  }

  /** Ends the navigation under way. One that is over keeps a signal that is not aborted. */
  abort(): void {
    const latest = this.#latest;
    this.#latest = undefined;
    this.#stopWaiting();
    latest?.abort();
  }

  /** Holds history while a page loads. Call the result right before going on, and then check `signal`. */
  hold(signal: AbortSignal): () => void {
    this.#waiting = { page: this.#currentPage, holdsHistory: true };
    return () => {
      if (!signal.aborted) this.abortIfOvertaken();
      if (!signal.aborted) this.#stopWaiting();
    };
  }

  /** With no guard that waits, all of it happens before this returns. */
  start(first: Target, circumstances: Circumstances = {}): void {
    const host = this.#host;
    this.abort();
    const controller = (this.#latest = new AbortController());
    const { signal } = controller;
    const visited: string[] = [];
    const end = () => {
      if (this.#latest === controller) this.#latest = undefined;
    };

    const ask = (target: Target) => {
      // The top one first, so that a sign-in hears of the page that was wanted, not of its parent.
      const verdict = askGuards(host.element, target.creates.toReversed(), signal);
      if (signal.aborted) return;
      if (verdict !== true) circumstances.onDelay?.();
      if (!(verdict instanceof Promise)) return conclude(target, verdict);
      this.#waiting = { page: this.#currentPage, holdsHistory: circumstances.holdsHistory };
      host.setPending(true);
      const concludeLate = (late: Verdict) => {
        this.abortIfOvertaken();
        if (signal.aborted) return;
        this.#stopWaiting();
        conclude(target, late);
      };
      verdict.then(concludeLate).catch(report);
    };

    const conclude = (target: Target, verdict: Verdict): void => {
      if (verdict === true) {
        const onOpened = () => circumstances.onOpened?.(target);
        const going = this.#whileGoing(() => writeViews(host, target, signal, onOpened));
        return going ? void going.catch(report).finally(end) : end();
      }
      const match = verdict !== false && this.#resolveRedirect(verdict, visited);
      if (match) return ask(redirectTarget(host.table, host.read(), target, match));
      end();
      circumstances.onRefused?.();
    };

    ask(first);
  }

  get #currentPage() {
    return this.#host.read().pages.findLast(({ view, step }) => view && !step.joins)?.record;
  }

  /** WebKit can run microtasks between the events of one call, and they must not see half of it. */
  #whileGoing<Result>(go: () => Result): Result {
    this.#going++;
    try {
      return go();
    } finally {
      this.#going--;
      this.#host.onEnd();
    }
  }

  #resolveRedirect(url: string, visited: string[]): Match<Route> | undefined {
    const match = this.#host.resolve(url);
    if (!match) {
      report(badArgument('redirect', 'url', url, 'the address of a route'));
    } else if (visited.push(match.url) >= MAX_REDIRECTS) {
      const among = [...new Set(visited)].slice(-3).join(', ');
      const problem = `${MAX_REDIRECTS} redirects in a row, among ${among}`;
      report(new RangeError(`stack-view: ${problem}; look for a loop.`));
      return undefined;
    }
    return match;
  }

  #stopWaiting() {
    if (!this.#waiting) return;
    this.#waiting = undefined;
    this.#host.setPending(false);
    this.#host.onEnd();
  }
}
