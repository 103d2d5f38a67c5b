import { wrapMethod } from '../dom/wrap-method.js';

type OnWrite = (formerUrl: string, addsEntry: boolean) => void;

const listeners = new Set<OnWrite>();
let isWrapped = false;

/** For good, since others wrap these methods too, and undoing one wrapper would drop those around it. */
function wrapHistory() {
  if (isWrapped) return;
  isWrapped = true;
  for (const name of ['pushState', 'replaceState']) {
    wrapMethod(history, name, (write, args) => {
      const formerUrl = location.href;
      write(...args);
      for (const listener of listeners) listener(formerUrl, name === 'pushState');
    });
  }
}

/**
 * The history entry of the location that an outlet shows, and those that have been added after it.
 * A script may write to history without telling the router, as when it takes a query off the URL.
 */
export class ShownEntries {
  #urls: string[] = [];
  #index = 0;

  /** How many entries lie back to the first. Unset if history has gone to none of them. */
  get offset(): number | undefined {
    return this.#urls[this.#index] === location.href ? this.#index : undefined;
  }

  /** Call when history is at the entry of the location that is shown. */
  reset(): void {
    this.#urls = [location.href];
    this.#index = 0;
  }

  /** Call when history has moved. Of equal URLs the first is taken, so that no way back is too long. */
  follow(): void {
    this.#index = this.#urls.indexOf(location.href);
  }

  watch(signal: AbortSignal): void {
    const onWrite: OnWrite = (formerUrl, addsEntry) => {
      if (this.#urls[this.#index] !== formerUrl) return this.follow();
      if (addsEntry) this.#urls.length = ++this.#index;
      this.#urls[this.#index] = location.href;
    };
    // History may have moved while React had the outlet's effects off.
    this.follow();
    wrapHistory();
    listeners.add(onWrite);
    signal.addEventListener('abort', () => listeners.delete(onWrite));
  }
}
