import type { ReactiveElement } from 'lit';
import { INDEX_ATTRIBUTE, TITLE_ATTRIBUTE, titleOf } from '../../api/attributes.js';
import { PageLoadEvent } from '../../api/events.js';
import { detach, setAttribute } from '../../dom/members.js';
import { whenRendered } from '../../dom/ready.js';
import { scrollToFragment } from '../../dom/scrollers.js';
import { parseUrl } from '../../dom/support.js';
import { isStack, isView } from '../../views/nesting.js';
import { loadContent, type PageContent } from './content.js';
import { LoadErrorEvent, LoadFailure } from '../../fetching/failure.js';
import { requestOf } from '../../fetching/page-request.js';
import { relayEvents } from './relay-events.js';
import { isBlockingSheet, whenSheetsLoaded } from '../../fetching/style-sheets.js';

/** Loads a `<stack-page>`'s content while the page is in use, and takes it out again. */
export class PageLoader {
  isLoading = false;
  failure?: LoadFailure;
  readonly #page: ReactiveElement & { src?: string };
  /** The load that is running or done. Aborting it ends everything that came of it. */
  #attempt?: AbortController;
  #content?: PageContent;
  #loadedTitle: string | null = null;
  #loaded?: Promise<boolean>;
  #resolveLoaded?: (success: boolean) => void;

  constructor(page: ReactiveElement & { src?: string }) {
    this.#page = page;
  }

  get loaded(): Promise<boolean> {
    if (!this.#hasSource) return Promise.resolve(true);
    return (this.#loaded ??= new Promise((resolve) => (this.#resolveLoaded = resolve)));
  }

  /** Starts or stops loading. A view says when its pages load, by giving them an index. */
  update(): void {
    const page = this.#page;
    const parent = page.parentNode;
    const isWaiting = isView(parent) && !page.hasAttribute(INDEX_ATTRIBUTE);
    if (page.isConnected && !isWaiting) {
      if (!this.#attempt && this.#hasSource) void this.#load();
    } else if (this.isLoading || (isWaiting && !isStack(parent) && this.#attempt)) {
      this.#unload();
      // Whoever asks after the page has left gets an answer too.
      this.#loaded = Promise.resolve(false);
    }
  }

  restart(): void {
    this.#unload();
    this.update();
  }

  get #hasSource() {
    return !!this.#page.src || !!requestOf(this.#page).importer;
  }

  async #load() {
    const page = this.#page;
    const { signal } = (this.#attempt = new AbortController());
    if (!this.#resolveLoaded) {
      this.#loaded = new Promise((resolve) => (this.#resolveLoaded = resolve));
    }
    this.#setLoading(true);
    try {
      const content = await loadContent(page, page.src, signal);
      if (signal.aborted) return;
      this.#content = content;
      const { styles = [] } = content;
      for (const sheet of styles) page.append(sheet);
      if (styles.some(isBlockingSheet)) await whenSheetsLoaded(styles.filter(isBlockingSheet));
      if (signal.aborted) return;
      this.#show(content, signal);
      if (content.item) await whenRendered(content.item);
      const inContent = [...page.querySelectorAll('link,style')].filter(isBlockingSheet);
      await whenSheetsLoaded(
        content.item ? [] : inContent.filter((sheet) => !styles.includes(sheet)),
      );
    } catch (error) {
      if (signal.aborted) return;
      this.failure = error instanceof LoadFailure ? error : new LoadFailure('module', error);
      this.#setLoading(false);
    }
    await page.updateComplete;
    if (signal.aborted) return;
    if (!this.failure) {
      const fragment = page.src && parseUrl(page.src, page.baseURI)?.hash;
      if (fragment) scrollToFragment(page, fragment);
      page.dispatchEvent(new PageLoadEvent(this.#content!.url));
      if (signal.aborted) return;
    }
    this.#finish(!this.failure);
    if (this.failure) page.dispatchEvent(new LoadErrorEvent(this.failure));
  }

  #show(content: PageContent, signal: AbortSignal) {
    const page = this.#page;
    const { nodes, item } = content;
    for (const [name, value] of Object.entries(content.language ?? {})) {
      // One that the author gave wins, as a title does.
      if (!value || page.hasAttribute(name)) continue;
      page.setAttribute(name, value);
      signal.addEventListener('abort', () => page.removeAttribute(name));
    }
    for (const node of nodes) page.append(node);
    // WebKit does not look at sources that were parsed in another document.
    for (const source of item
      ? []
      : page.querySelectorAll(':is(audio,video):not([src]) > source:first-of-type')) {
      (source.parentNode as HTMLMediaElement).load?.();
    }
    const title = item ? titleOf(item) : content.title;
    // A title that the author gave wins over the file's.
    if (title && page.getAttribute(TITLE_ATTRIBUTE) === this.#loadedTitle) {
      page.setAttribute(TITLE_ATTRIBUTE, (this.#loadedTitle = title));
    }
    this.#setLoading(false);
    if (item) relayEvents(page, item, signal);
  }

  #unload() {
    if (!this.#attempt) return;
    this.#attempt.abort();
    const { styles = [], nodes = [] } = this.#content ?? {};
    for (const node of [...styles, ...nodes]) detach(node);
    this.#finish(false);
    this.#attempt = this.#content = this.failure = this.#loaded = undefined;
    this.#setLoading(false);
  }

  #finish(success: boolean) {
    this.#resolveLoaded?.(success);
    this.#resolveLoaded = undefined;
  }

  #setLoading(isLoading: boolean) {
    this.isLoading = isLoading;
    setAttribute(this.#page, 'aria-busy', isLoading ? 'true' : null);
    this.#page.requestUpdate();
  }
}
