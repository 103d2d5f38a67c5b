import { matches } from '../dom/members.js';
import { navigationApi } from '../dom/navigation-api.js';

/** How long the browser may take to say that it has set out. */
export const NOTICE_MS = 150;

/** Tells when the browser is on its way to another document, which a traversal would call off. */
export class Departure {
  /** It may never arrive, as for a download. */
  hasBegun = false;
  readonly #signal: AbortSignal;
  #request?: Event;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
    const options = { capture: true, signal };
    const onRequest = (event: Event) => {
      const isLink = (node: EventTarget) => matches(node, 'a[href],area[href],form button');
      if (event.type !== 'click' || event.composedPath().some(isLink)) this.#request = event;
    };
    for (const type of ['click', 'submit', 'formdata']) addEventListener(type, onRequest, options);
    for (const type of ['popstate', 'pageshow'])
      addEventListener(type, () => (this.hasBegun = false), options);
    navigationApi()?.addEventListener(
      'navigate',
      ({ destination, downloadRequest }) => {
        const isDocument = !destination.sameDocument && downloadRequest === null;
        this.hasBegun ||= isDocument && !/^(mailto|tel|sms):/.test(destination.url);
      },
      { signal },
    );
  }

  /** Whether a link or a form has just been used, and the browser may be about to follow it. */
  get mayBegin(): boolean {
    const request = this.#request;
    return (
      !!request && !request.defaultPrevented && performance.now() - request.timeStamp < NOTICE_MS
    );
  }

  /** Only while it matters, since some browsers do not cache a document that has such a listener. */
  watchUnload(isNeeded: boolean): void {
    if (!isNeeded) removeEventListener('beforeunload', this.#onBeforeUnload);
    else if (!navigationApi())
      addEventListener('beforeunload', this.#onBeforeUnload, { signal: this.#signal });
  }

  readonly #onBeforeUnload = () => void (this.hasBegun = true);
}
