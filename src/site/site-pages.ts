import { onItemEvent } from '../api/events.js';
import type { Stack } from '../api/views.js';
import { isSameDocument } from '../dom/addresses.js';
import { childrenOf } from '../dom/members.js';
import type { LoadFailure } from '../fetching/failure.js';
import { contentOf, parseHtml, readHtml, type Content } from '../fetching/html.js';
import { requestOf } from '../fetching/page-request.js';
import type { RouterParts } from '../router/parts.js';
import { amend } from '../router/records.js';
import { isSameAddress } from '../router/routes.js';
import type { Page } from '../router/snapshot.js';
import { isItemChild } from '../views/children.js';
import { ask, redirects, type ServerAnswer } from './answers.js';
import { WaitingAnswers } from './prefetch.js';
import { refreshOf, type Refresh } from './refresh.js';

/** Loads the pages of a site's stack, and keeps them fresh. */
export class SitePages {
  readonly waiting = new WaitingAnswers();
  readonly #stack: Stack;
  readonly #parts: RouterParts;
  /** How many POSTs had been sent when each page was asked for. */
  readonly #postsBefore = new WeakMap<Element, number>();
  readonly #typedIn = new WeakSet<Element>();
  /** Answers to a POST, which are shown whatever they hold. */
  readonly #posted = new WeakSet<ServerAnswer>();
  readonly #files = new WeakMap<ServerAnswer, { file: Document; refresh?: Refresh }>();
  #posts = 0;

  constructor(stack: Stack, parts: RouterParts) {
    const { signal } = parts;
    this.#stack = stack;
    this.#parts = parts;
    requestOf(stack).loadFile = (page, url, loading) => this.#load(page, url, loading);
    signal.addEventListener('abort', () => delete requestOf(stack).loadFile);
    stack.addEventListener('input', () => this.#typedIn.add(stack.currentItem!), { signal });
    onItemEvent(
      stack,
      'activating',
      (item) => void this.#refreshIfStale(item).catch(() => {}),
      signal,
    );
  }

  /** The stack's own pages, bottom first. */
  get pages(): Page[] {
    return this.#parts.read().pages.filter(({ view }) => view === this.#stack);
  }

  /** A POST may have changed whatever was loaded before it. */
  notePost(): void {
    this.#posts++;
    this.waiting.clear();
  }

  /** Whether `answer` is a page of this site. */
  isPage(answer: ServerAnswer): boolean {
    const isOurs = answer.isHtml && this.#parts.addresses.read(answer.url) !== undefined;
    return isOurs && !!this.#itemIn(this.#read(answer).file);
  }

  /** Makes a page again in its own place, and pops what is above it. It keeps its history entry. */
  renew({ step, record, item, backIndex }: Page, answer?: ServerAnswer, keepsScroll = false): void {
    const { records, table, addresses, scroll } = this.#parts;
    const stack = this.#stack;
    if (answer) this.waiting.put(addresses.href(step.url!), answer);
    if (keepsScroll) scroll.expect({ ...step, fragment: undefined });
    else amend(record, { scroll: undefined, offset: undefined });
    if (!item) return void stack.popToIndex(backIndex + 1);
    const operation = item === stack.currentItem ? 'immediate' : 'pop';
    stack.replace(item, [records.expect(table.toDescriptor(step)!, record.step)], operation);
  }

  /** Shows the HTML that a POST was answered with, at the address of the page on show. */
  showPosted(answer: ServerAnswer): void {
    this.#posted.add(answer);
    this.renew(this.pages.at(-1)!, answer);
  }

  /** Puts the page at `url` in the place of the one on show, or pops to it if it is in the stack. */
  replaceWith(url: string, answer?: ServerAnswer): void {
    const address = this.#parts.addresses.read(url);
    if (address === undefined) return location.assign(url);
    const target = this.pages.findLast(({ step }) => isSameAddress(step.url, address));
    if (target) return this.renew(target, answer);
    if (answer) this.waiting.put(url, answer);
    this.#parts.navigate(url, { replace: true });
  }

  #read(answer: ServerAnswer) {
    if (!this.#files.has(answer)) {
      const file = parseHtml(answer);
      // First, since what could act in this document is taken out as it is read.
      const refresh = refreshOf(answer, file);
      this.#files.set(answer, { file: readHtml(answer, file), refresh });
    }
    return this.#files.get(answer)!;
  }

  #itemIn(file: Document): Element | undefined {
    const stack = file.getElementById(this.#stack.id);
    return childrenOf(stack).findLast((child) => isItemChild(stack!, child));
  }

  async #load(page: HTMLElement, url: string, signal: AbortSignal): Promise<Content> {
    this.#postsBefore.set(page, this.#posts);
    let answer: ServerAnswer | undefined;
    try {
      const asked = this.waiting.take(url)?.catch(() => ask(url, signal));
      answer = await (asked ?? ask(url, signal));
    } catch (failure) {
      if ((failure as LoadFailure).reason !== 'network' || !(await redirects(url, signal)))
        throw failure;
    }
    signal.throwIfAborted();
    const isPosted = !!answer && this.#posted.has(answer);
    if (!answer || !(isPosted || this.isPage(answer))) return this.#leaveToBrowser(page, url);
    const { file, refresh } = this.#read(answer);
    if (refresh) setTimeout(() => this.#followRefresh(page, refresh), refresh.delay);
    const content = contentOf(file, answer.url, page, this.#itemIn(file));
    return isPosted ? { ...content, url } : content;
  }

  /** Not once the user has gone on, nor at the cost of what they have typed. */
  #followRefresh(page: HTMLElement, { url }: Refresh) {
    if (this.#parts.signal.aborted || this.#stack.currentItem !== page) return;
    if (url?.hash && isSameDocument(url)) location.replace(url);
    else if (url) this.replaceWith(url.href);
    else if (!this.#typedIn.has(page)) this.renew(this.pages.at(-1)!, undefined, true);
  }

  /** Never resolves: the page goes, and that ends its loading. */
  async #leaveToBrowser(page: HTMLElement, url: string): Promise<never> {
    const stack = this.#stack;
    if (stack.currentItem === page && stack.depth > 1) {
      stack.pop('immediate');
      // A download leaves the user where they were, with that address.
      await this.#parts.history.whenAgreed();
      location.assign(url);
    } else if (stack.currentItem === page) {
      location.reload();
    }
    return new Promise(() => {});
  }

  async #refreshIfStale(item: HTMLElement) {
    const stack = this.#stack;
    const posts = this.#posts;
    const isStale = () => (this.#postsBefore.get(item) ?? 0) < posts && !this.#typedIn.has(item);
    // Once the change of page is over.
    await Promise.resolve();
    const url = isStale() && this.pages.find((page) => page.item === item)?.step.url;
    if (!url) return;
    const answer = await ask(this.#parts.addresses.href(url), this.#parts.signal);
    await stack.finished;
    const isWanted = stack.currentItem === item && isStale() && posts === this.#posts;
    if (isWanted && answer.status < 500 && this.isPage(answer))
      this.renew(this.pages.at(-1)!, answer, true);
  }
}
