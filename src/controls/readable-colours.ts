import type { ReactiveController, ReactiveElement } from 'lit';
import { keepReadable } from '../dom/readable.js';
import { renewSheets } from '../dom/sheets.js';

/** Keeps a control's default colours readable on the site around it. */
export class ReadableColours implements ReactiveController {
  readonly #host: ReactiveElement;
  #connection?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    renewSheets(this.#host);
    keepReadable(this.#host, (this.#connection = new AbortController()).signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }
}
