import { isOn } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { report } from '../checks/errors.js';
import { isSameDocument, withoutFragment } from '../dom/addresses.js';
import { watchViews } from '../dom/registry.js';
import { LoadFailure } from '../fetching/failure.js';
import type { RouterParts } from '../router/parts.js';
import { ask, isEmptyStatus, type ServerAnswer } from './answers.js';
import { Freshness } from './freshness.js';
import { explain, handOverFile, isShownFile, loadInBrowser } from './hand-over.js';
import type { PageFile } from './page-file.js';
import { mayPrefetch, Prefetched } from './prefetch.js';
import { showFailure, showProgress } from './progress.js';
import { readLink, signsOut, type SiteRequest, type Submission } from './requests.js';
import type { SitePages } from './site-pages.js';
import { becomeDocument } from './whole-document.js';

type GetRequest = Pick<SiteRequest, 'url' | 'referrerPolicy'> &
  Partial<Pick<SiteRequest, 'origin'>>;

interface GetOptions {
  replace?: boolean;
  /** Called once this document's headers are known. */
  decideAgain?: () => string | undefined;
  /** Returns true if it has given the request to the browser in a way of its own. */
  leave?: () => boolean;
}

const asksToPush = (origin?: Element) => isOn(origin?.getAttribute('data-stack-push'));

/** Sends one request at a time, and changes the stack only once the answer is known to be ours. */
export class Visits {
  readonly #stack: Stack;
  readonly #parts: RouterParts;
  readonly #pages: SitePages;
  readonly #freshness: Freshness;
  readonly #prefetched = new Prefetched();
  /** The request under way, with the page that was on show when it was sent. */
  #running?: { page: Element | null; controller: AbortController; form?: HTMLFormElement };

  constructor(stack: Stack, parts: RouterParts, pages: SitePages) {
    const { signal } = parts;
    this.#stack = stack;
    this.#parts = parts;
    this.#pages = pages;
    this.#freshness = new Freshness(stack, parts, pages, {
      isRunning: () => !!this.#running,
      replaceWith: (url) => this.get({ url, referrerPolicy: '' }, { replace: true }),
    });
    watchViews(stack, () => this.#running?.page === stack.currentItem || this.stop(), signal);
    for (const type of ['popstate', 'pagehide'])
      addEventListener(type, () => this.stop(), { signal });
    signal.addEventListener('abort', () => this.stop());
  }

  isPosting(form: Element): boolean {
    return this.#running?.form === form;
  }

  stop(): void {
    if (!this.#running) return;
    this.#running.controller.abort();
    this.#running = undefined;
    this.#parts.setPending(false);
  }

  prefetch(link: HTMLElement): void {
    const { element, signal } = this.#parts;
    const request = element.prefetch && !this.#running?.form && readLink(link);
    if (!request || isSameDocument(request.url) || !mayPrefetch(request)) return;
    if (this.#prefetched.has(request.url) || this.#pages.judge.link(request)) return;
    const init = { referrerPolicy: request.referrerPolicy, headers: { purpose: 'prefetch' } };
    this.#prefetched.put(request.url, ask(request.url.href, signal, init));
  }

  get(request: GetRequest, options: GetOptions): void {
    const { url, origin } = request;
    const address = this.#parts.addresses.read(url.href);
    const [top, beneath] = this.#pages.pages.reverse();
    const replace = options.replace && !asksToPush(origin);
    const isPlain = !replace && !asksToPush(origin) && !url.hash;
    this.stop();
    if (address === undefined) {
      loadInBrowser(url, request.referrerPolicy, replace);
    } else if (top?.step.url === address) {
      const renew = (file?: PageFile) => file && this.#pages.renew(this.#pages.pages.at(-1)!, file);
      this.#fetch(request, { ...options, replace: true }, 'no-cache')
        .then(renew)
        .catch(report);
    } else if (beneath?.step.url === address && isPlain) {
      this.#freshness.markStale(beneath.item);
      void this.#stack.back({ toIndex: beneath.backIndex + 1 });
    } else {
      const load = async (allowedUrl: string, signal: AbortSignal) => {
        // A guard may have redirected.
        const wanted =
          allowedUrl === address ? url : new URL(this.#parts.addresses.href(allowedUrl));
        const file = await this.#fetch(
          { ...request, url: wanted },
          { ...options, replace },
          'default',
          signal,
        );
        if (file) this.#pages.provide(this.#parts.addresses.href(allowedUrl), file);
        return !!file;
      };
      this.#parts.navigate(url.href, { origin, replace, load });
    }
  }

  async post(submission: Submission, body: BodyInit): Promise<void> {
    const { origin: form, url, referrerPolicy } = submission;
    const signal = this.#begin(form);
    // It may change whatever was loaded before it.
    this.#prefetched.clear();
    for (const { item } of this.#pages.pages) this.#freshness.markStale(item);
    try {
      const answer = await ask(url.href, signal, { method: 'POST', body, referrerPolicy });
      this.stop();
      if (answer.clearsSite || signsOut(submission)) this.#pages.dropCovered();
      this.#showPosted(answer, form);
    } catch (failure) {
      if (!(failure instanceof LoadFailure)) throw failure;
      if (failure.reason === 'network' && signal.aborted) return;
      this.stop();
      showFailure(form, failure);
    }
  }

  #begin(form?: HTMLFormElement): AbortSignal {
    this.stop();
    const controller = new AbortController();
    this.#running = { page: this.#stack.currentItem, controller, form };
    this.#parts.setPending(true);
    showProgress(controller.signal, form);
    return controller.signal;
  }

  /** Resolves to the page, unless it has been given to the browser or is no longer wanted. */
  async #fetch(
    request: GetRequest,
    options: GetOptions,
    cache: RequestCache,
    navigation?: AbortSignal,
  ) {
    const { url, referrerPolicy, origin } = request;
    const { own, judge } = this.#pages;
    const signal = this.#begin();
    navigation?.addEventListener('abort', () => this.stop(), { signal });
    const prefetched = this.#prefetched.take(url);
    await own.learn();
    let found: PageFile | string | undefined = own.facts.served
      ? options.decideAgain?.()
      : "this document's headers cannot be learned";
    const asking = async () =>
      (await prefetched) ?? ask(url.href, signal, { referrerPolicy, cache });
    const answer = found ? undefined : await asking().catch(() => undefined);
    if (signal.aborted) return undefined;
    this.stop();
    if (answer && (answer.clearsSite || (origin && signsOut({ url, origin }))))
      this.#pages.dropCovered();
    if (answer && isEmptyStatus(answer.status)) return undefined;
    found ??= answer ? judge.answer(answer) : 'it cannot be fetched';
    if (typeof found !== 'string') return found;

    explain(url, found);
    // What has redirected has done its work, which is not to be done twice.
    const end = answer?.isRedirected ? new URL(answer.url + url.hash) : url;
    if (!options.leave?.())
      loadInBrowser(end, referrerPolicy, options.replace && origin?.localName !== 'form');
    return undefined;
  }

  /** It throws a `LoadFailure` where the browser would show an error of its own. */
  #showPosted(answer: ServerAnswer, form: HTMLFormElement) {
    const { addresses, element } = this.#parts;
    const pages = this.#pages;
    const isUnshown = !answer.bytes.length || !(answer.isHtml || isShownFile(answer));
    if (answer.status >= 400 && isUnshown) throw new LoadFailure('status', answer.status);
    if (isEmptyStatus(answer.status)) return;
    if (!answer.isHtml) return handOverFile(answer);

    const found = pages.judge.answer(answer, false);
    if (typeof found === 'string') {
      explain(answer.url, found);
      return becomeDocument(answer, pages.own, () => element.remove());
    }
    // At the form's own address, a reload sends nothing again.
    const file = { ...found, isPosted: !answer.isRedirected };
    const address = addresses.read(file.isPosted ? withoutFragment(location.href) : answer.url)!;
    const inStack = pages.pages.findLast(({ step }) => step.url === address);
    if (asksToPush(form)) return pages.push(address, file);
    if (inStack) return pages.renew(inStack, file);
    pages.provide(answer.url, file);
    this.#parts.navigate(answer.url, { replace: true });
  }
}
