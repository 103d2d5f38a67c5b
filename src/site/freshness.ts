import type { Stack } from '../api/views.js';
import { isSameDocument } from '../dom/addresses.js';
import { watchViews } from '../dom/registry.js';
import type { RouterParts } from '../router/parts.js';
import { ask } from './answers.js';
import { explain } from './hand-over.js';
import type { Refresh } from './refresh.js';
import type { SitePages } from './site-pages.js';

interface VisitControls {
  /** Whether a link or a form is waiting for its answer. */
  isRunning(): boolean;
  replaceWith(url: URL): void;
}

/** Loads the current page again when it is out of date, or when its server has asked for that. */
export class Freshness {
  readonly #stack: Stack;
  readonly #parts: RouterParts;
  readonly #pages: SitePages;
  readonly #visits: VisitControls;
  readonly #stale = new WeakSet<Element>();
  /** Lasts for as long as one page is current. */
  #stay?: { page: Element | null; controller: AbortController; hasTimer?: boolean };

  constructor(stack: Stack, parts: RouterParts, pages: SitePages, visits: VisitControls) {
    const { signal } = parts;
    this.#stack = stack;
    this.#parts = parts;
    this.#pages = pages;
    this.#visits = visits;
    watchViews(stack, this.#update, signal);
    stack.addEventListener('pageload', this.#update, { signal });
    signal.addEventListener('abort', () => this.#stay?.controller.abort());
  }

  /** Has `page` refreshed when it is next uncovered. */
  markStale(page: Element | null | undefined): void {
    if (page) this.#stale.add(page);
  }

  readonly #update = () => {
    const page = this.#stack.currentItem;
    if (this.#stay?.page !== page) {
      this.#stay?.controller.abort();
      this.#stay = { page, controller: new AbortController() };
      if (page && this.#stale.has(page)) void this.#refresh(page, this.#stay.controller.signal);
    }
    const stay = this.#stay;
    const refresh = this.#pages.loadedAs(page)?.refresh;
    if (!refresh || stay.hasTimer) return;
    stay.hasTimer = true;
    const { signal } = stay.controller;
    setTimeout(() => signal.aborted || this.#follow(page!, refresh, signal), refresh.delay);
  };

  #follow(page: Element, { url }: Refresh, signal: AbortSignal) {
    if (this.#visits.isRunning()) return;
    if (url?.hash && isSameDocument(url)) location.replace(url);
    else if (url) this.#visits.replaceWith(url);
    else void this.#refresh(page, signal, true);
  }

  /** Not at the cost of what the user has typed or set off. Unless the server has asked, not for an error either. */
  async #refresh(page: Element, signal: AbortSignal, isAsked = false) {
    const pages = this.#pages;
    const find = () => pages.pages.find(({ item }) => item === page);
    // Once the change of page is over.
    await Promise.resolve();
    const address = find()?.step.url;
    if (!address || pages.drafts.isTypedIn(page)) return;
    const url = this.#parts.addresses.href(address);
    await pages.own.learn();
    const answer = await ask(url, signal, { cache: 'no-cache' }).catch(() => undefined);
    await Promise.all([this.#stack.finished, this.#parts.history.whenAgreed()]);
    const isError = !answer || answer.status >= 500;
    const isInUse = pages.drafts.isTypedIn(page) || this.#visits.isRunning();
    if (signal.aborted || isInUse || (isError && !isAsked)) return;
    const found = answer ? pages.judge.answer(answer) : 'it cannot be fetched';
    if (typeof found !== 'string') return pages.renew(find()!, found, true);
    explain(url, found);
    location.reload();
  }
}
