import { TITLE_ATTRIBUTE, titleOf } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { badCall, report } from '../checks/errors.js';
import { isSameDocument } from '../dom/addresses.js';
import { watchViews } from '../dom/registry.js';
import { parseUrl } from '../dom/support.js';
import { LoadFailure } from '../fetching/failure.js';
import { plainClickTarget } from '../input/clicks.js';
import type { Mode, RouterParts } from '../router/parts.js';
import { isSameAddress, isSamePath } from '../router/routes.js';
import { isStack } from '../views/nesting.js';
import { ask, handOver, type ServerAnswer } from './answers.js';
import { showFailure, showSending } from './form-status.js';
import { listenForIntent } from './prefetch.js';
import { SitePages } from './site-pages.js';
import { SiteTable } from './site-table.js';
import { isLeftToBrowser, readSubmission, type Submission } from './submission.js';

/** Turns a site's links and forms into changes of its stack. */
class Site {
  readonly #parts: RouterParts;
  readonly #stack: Stack;
  readonly #pages: SitePages;
  /** The POST under way, with the page that was on show when it was sent. */
  #sending?: { form: HTMLFormElement; page: HTMLElement | null; controller: AbortController };

  constructor(stack: Stack, parts: RouterParts) {
    const { signal } = parts;
    this.#parts = parts;
    this.#stack = stack;
    this.#pages = new SitePages(stack, parts);
    // On the window, so that the site's own handlers come first.
    addEventListener('click', (event) => this.#onClick(event), { signal });
    addEventListener('submit', (event) => this.#onSubmit(event), { signal });
    listenForIntent((link) => this.#prefetch(link), signal);
    const abandonIfLeft = () => this.#sending?.page === stack.currentItem || this.#stopSending();
    watchViews(stack, abandonIfLeft, signal);
    signal.addEventListener('abort', () => this.#stopSending());
  }

  /** The document was served for the top step. Those beneath it go in unloaded. */
  restoreBeneath(): void {
    const { history, table, records } = this.#parts;
    const stack = this.#stack;
    const served = stack.currentItem;
    if (served && !titleOf(served)) served.setAttribute(TITLE_ATTRIBUTE, document.title);
    const steps = history.state?.steps.filter(({ level }) => !level) ?? [];
    const beneath = served
      ? steps.slice(
          0,
          Math.max(
            steps.findLastIndex(({ url }) => url),
            0,
          ),
        )
      : [];
    for (const [index, step] of beneath.entries()) {
      const descriptor = table.toDescriptor(step);
      this.#parts.scroll.expect(step);
      if (descriptor)
        stack.insertItem(Math.min(index, stack.depth - 1), records.expect(descriptor, step));
    }
  }

  /** The site's address that a link leads to, unless it is the browser's to follow. */
  #addressOf(link: Element): [url: URL, address: string] | undefined {
    const url = parseUrl(link.getAttribute('href')!, link.baseURI);
    const address = url && !isLeftToBrowser(link) && this.#parts.addresses.read(url.href);
    return address ? [url, address] : undefined;
  }

  #onClick(event: MouseEvent) {
    const link = plainClickTarget(event, 'a[href],area[href]');
    const [url, address] = (link && this.#addressOf(link)) ?? [];
    if (!url || (url.href.includes('#') && isSameDocument(url))) return;
    event.preventDefault();
    this.#visit(url, address!, link!);
  }

  #visit(url: URL, address: string, origin: Element) {
    const { pages } = this.#pages;
    const [beneath, top] = [pages.at(-2), pages.at(-1)];
    this.#stopSending();
    if (top && isSameAddress(top.step.url, address)) this.#pages.renew(top);
    else if (origin.localName === 'form' && isSamePath(top?.step.url, address))
      this.#parts.navigate(url.href, { replace: true });
    else if (beneath && !url.hash && isSameAddress(beneath.step.url, address)) {
      void this.#stack.back({ toIndex: beneath.backIndex + 1 });
    } else this.#parts.navigate(url.href, { origin });
  }

  #prefetch(link: HTMLElement) {
    const { element, signal } = this.#parts;
    const [url] = (element.prefetch && !this.#sending && this.#addressOf(link)) || [];
    if (!url || isSameDocument(url) || this.#pages.waiting.has(url.href)) return;
    this.#pages.waiting.put(url.href, ask(url.href, signal, { headers: { purpose: 'prefetch' } }));
  }

  #onSubmit(event: SubmitEvent) {
    const submission = event.defaultPrevented ? undefined : readSubmission(event);
    const address = submission && this.#parts.addresses.read(submission.url.href);
    if (!address) return;
    event.preventDefault();
    if (submission.body === undefined) this.#visit(submission.url, address, submission.form);
    else if (this.#sending?.form !== submission.form) this.#post(submission).catch(report);
  }

  async #post({ form, url, body }: Submission) {
    this.#stopSending();
    const controller = new AbortController();
    const { signal } = controller;
    this.#sending = { form, page: this.#stack.currentItem, controller };
    this.#parts.setPending(true);
    showSending(form, signal);
    this.#pages.notePost();
    const outcome = await ask(url.href, signal, { method: 'POST', body }).catch(
      (failure: LoadFailure) => failure,
    );
    if (signal.aborted) return;
    this.#stopSending();
    if (outcome instanceof LoadFailure) showFailure(form, outcome);
    else if (outcome.isRedirected) this.#follow(outcome);
    else if (outcome.status === 204 || outcome.status === 205) return;
    else if (outcome.isHtml) this.#pages.showPosted(outcome);
    else handOver(outcome);
  }

  /** Goes where a POST was redirected. */
  #follow(answer: ServerAnswer) {
    if (this.#pages.isPage(answer)) this.#pages.replaceWith(answer.url, answer);
    else location.assign(answer.url);
  }

  #stopSending() {
    if (!this.#sending) return;
    this.#sending.controller.abort();
    this.#sending = undefined;
    this.#parts.setPending(false);
  }
}

export const siteMode: Mode = {
  createTable: (addresses, root) => new SiteTable(addresses, root),
  start(parts) {
    const { root } = parts;
    if (!isStack(root) || !root.id) {
      throw badCall(
        'stack-router',
        'mode="site" has no stack to follow',
        'give "for" the id of a <stack-view>',
      );
    }
    new Site(root, parts).restoreBeneath();
  },
};
