import { onItemEvent } from '../api/events.js';
import type { Stack } from '../api/views.js';
import { withoutFragment } from '../dom/addresses.js';
import { detach } from '../dom/members.js';
import { watchViews } from '../dom/registry.js';
import { withTimeout, type LoadFailure } from '../fetching/failure.js';
import { contentOf, prepare, type Content } from '../fetching/html.js';
import { requestOf } from '../fetching/page-request.js';
import type { RouterParts } from '../router/parts.js';
import { amend } from '../router/records.js';
import type { Page } from '../router/snapshot.js';
import { newStep, type Step } from '../router/state.js';
import { ask, isNoStore, redirects } from './answers.js';
import type { PageFacts } from './decide.js';
import { Drafts } from './drafts.js';
import { Following, isPainted } from './following.js';
import { explain } from './hand-over.js';
import { Judge } from './judge.js';
import { OwnDocument } from './own-document.js';
import { hasScripts, itemIn, type PageFile } from './page-file.js';
import { refreshOf, type Refresh } from './refresh.js';

/** What is known of a page that has its content. */
interface Loaded {
  url: string;
  facts?: PageFacts;
  isNoStore?: boolean;
  refresh?: Refresh;
}

/** Puts the pages of a site into its stack, and takes them out. */
export class SitePages {
  readonly own: OwnDocument;
  readonly judge: Judge;
  readonly drafts: Drafts;
  readonly #stack: Stack;
  readonly #parts: RouterParts;
  readonly #following: Following;
  readonly #loaded = new WeakMap<Element, Loaded>();
  readonly #stepIds = new WeakMap<Element, string>();
  /** The pages that a script has pushed without an answer in hand. */
  readonly #pushed = new WeakSet<Element>();
  /** The answer for the page that is about to be made. */
  #inHand?: { url: string; page: PageFile };

  constructor(stack: Stack, parts: RouterParts) {
    const { signal } = parts;
    this.#stack = stack;
    this.#parts = parts;
    this.drafts = new Drafts(stack, signal);
    const urlOf = (page: Element) =>
      this.#loaded.get(page)?.url ?? page.getAttribute('src') ?? undefined;
    this.#following = new Following(stack, urlOf, signal);
    const own = (this.own = new OwnDocument(stack, signal, (copy) => this.#onLearned(copy)));
    this.judge = new Judge(own, parts.addresses, stack.id);
    if (own.page) this.#loaded.set(own.page, { url: own.url });
    if (own.page) this.drafts.open(undefined, own.page, own.url);

    requestOf(stack).loadFile = (page, url, loading) => this.#load(page, url, loading);
    signal.addEventListener('abort', () => delete requestOf(stack).loadFile);
    watchViews(stack, () => queueMicrotask(this.#afterChange), signal);
    queueMicrotask(this.#afterChange);
    onItemEvent(stack, 'removed', (page) => this.#onRemoved(page), signal);
    stack.addEventListener(
      'stackchange',
      ({ action, to }) => {
        if (action === 'push' && to) this.#pushed.add(to);
      },
      { signal },
    );
    addEventListener('pageload', ({ target }) => this.#onPageLoad(target as Element), {
      capture: true,
      signal,
    });
    // The browser does not know that the document it has kept shows such a page.
    addEventListener(
      'pageshow',
      ({ persisted }) => {
        const top = persisted && this.pages.at(-1);
        if (top && this.loadedAs(top.item)?.isNoStore) this.#remake(top);
      },
      { signal },
    );
  }

  /** The stack's own pages, bottom first. */
  get pages(): Page[] {
    return this.#parts.read().pages.filter(({ view }) => view === this.#stack);
  }

  loadedAs(page: Element | null | undefined): Loaded | undefined {
    return this.#loaded.get(page!);
  }

  /** What decides whether the page on show has scripts of its own. */
  get currentFacts(): Pick<PageFacts, 'hasScriptInItem' | 'hasScriptsBeyondLayout'> | undefined {
    const page = this.#stack.currentItem;
    const asItStands = page && { hasScriptInItem: hasScripts(page), hasScriptsBeyondLayout: false };
    return this.loadedAs(page)?.facts ?? asItStands ?? undefined;
  }

  /** The next page that is made for `url` shows `page`, and asks for nothing. */
  provide(url: string, page: PageFile): void {
    this.#inHand = { url: withoutFragment(url), page };
  }

  /** Shows `file` in the place of a page, and pops what is above it. It keeps its history entry. */
  renew(page: Page, file: PageFile, keepsScroll = false): void {
    const { step, record, item } = page;
    this.provide(this.#parts.addresses.href(step.url!), file);
    if (item) this.drafts.discard(item);
    if (!keepsScroll) amend(record, { scroll: undefined, offset: undefined });
    this.#remake(page);
  }

  /** Shows `file` on top, at `address`, even if that is the current one. */
  push(address: string, file: PageFile): void {
    this.provide(this.#parts.addresses.href(address), file);
    this.#stack.pushItems([this.#descriptorFor(newStep({ url: address }))]);
  }

  /** Takes every covered page out of the document, and forgets what was typed. */
  dropCovered(): void {
    this.drafts.clear();
    for (const page of this.pages) {
      const loaded = this.loadedAs(page.item);
      if (!loaded) continue;
      this.drafts.discard(page.item!);
      // It goes as soon as it is covered, which may be now.
      loaded.isNoStore = true;
    }
    this.#afterChange();
  }

  #descriptorFor(step: Step) {
    const { records, table, scroll } = this.#parts;
    scroll.expect({ ...step, fragment: undefined });
    return records.expect(table.toDescriptor(step)!, step);
  }

  #remake({ record, item, backIndex }: Page) {
    const stack = this.#stack;
    if (!item) return void stack.popToIndex(backIndex + 1);
    const operation = item === stack.currentItem ? 'immediate' : 'pop';
    stack.replace(item, [this.#descriptorFor(record.step)], operation);
  }

  #onLearned(copy: PageFile) {
    const { page, url } = this.own;
    this.#following.surroundings.noteServed(page, copy);
    if (page) this.#loaded.set(page, { url, facts: copy.facts, isNoStore: isNoStore(copy.answer) });
    queueMicrotask(this.#afterChange);
  }

  /** A page that may not be stored makes way for an entry that is not loaded. */
  readonly #afterChange = () => {
    if (this.#parts.signal.aborted) return;
    const stack = this.#stack;
    for (const { item, step, backIndex } of this.pages) {
      if (item) this.#stepIds.set(item, step.id);
      if (!item || !step.url || stack.busy || item === stack.currentItem || isPainted(item))
        continue;
      if (item === this.own.page) void this.own.learn();
      if (!this.loadedAs(item)?.isNoStore) continue;
      stack.insertItem(backIndex + 1, this.#descriptorFor(step));
      stack.removeItem(item);
    }
  };

  #onRemoved(page: HTMLElement) {
    const id = this.#stepIds.get(page);
    if (id) this.drafts.save(id, page);
    // A stack only hides a child of the markup. The way back to this one is by its address.
    if (page === this.own.page && this.own.facts.served) queueMicrotask(() => detach(page));
  }

  #onPageLoad(page: Element) {
    const loaded = this.loadedAs(page);
    if (!loaded) return;
    this.drafts.open(this.pages.find(({ item }) => item === page)?.step.id, page, loaded.url);
    queueMicrotask(this.#afterChange);
  }

  async #load(page: HTMLElement, url: string, signal: AbortSignal): Promise<Content> {
    const inHand = this.#inHand?.url === withoutFragment(url) && this.#inHand.page;
    this.#inHand = undefined;
    const found = inHand || (await this.#fetch(url, signal));
    signal.throwIfAborted();
    if (typeof found === 'string') return this.#leaveToBrowser(page, url, found, signal);

    const { answer, file, facts, withNonce, isPosted } = found;
    const refresh = refreshOf(answer, file);
    for (const sheet of withNonce) sheet.setAttribute('nonce', this.own.nonce!);
    prepare(file, answer.url, true);
    const shownAt = isPosted ? withoutFragment(url) : answer.url;
    this.#loaded.set(page, { url: shownAt, facts, refresh, isNoStore: isNoStore(answer) });
    await this.#following.surroundings.add(page, file);
    signal.throwIfAborted();
    this.#following.update();
    return { ...contentOf(file, shownAt, page, itemIn(file, this.#stack.id)), styles: [] };
  }

  async #fetch(url: string, signal: AbortSignal): Promise<PageFile | string> {
    await this.own.learn();
    try {
      const answer = await withTimeout(ask(url, signal));
      if (answer.clearsSite) this.dropCovered();
      return this.judge.answer(answer);
    } catch (failure) {
      const isNetwork = (failure as LoadFailure).reason === 'network';
      const mayFetch = this.own.facts.served !== undefined;
      if (isNetwork && ((!mayFetch && navigator.onLine) || (await redirects(url, signal))))
        return 'it cannot be fetched';
      throw failure;
    }
  }

  /** Never resolves: the page goes, and that ends its loading. */
  async #leaveToBrowser(page: HTMLElement, url: string, reason: string, signal: AbortSignal) {
    const stack = this.#stack;
    // A swipe may be uncovering it.
    while (stack.currentItem !== page)
      await new Promise((changed) =>
        stack.addEventListener('stackchange', changed, { once: true, signal }),
      );
    explain(url, reason);
    // A download leaves the user where they were, with that address.
    const isNew = this.#pushed.has(page) && stack.depth > 1;
    if (isNew) stack.pop('immediate');
    await this.#parts.history.whenAgreed();
    if (isNew) location.assign(url);
    else if (!signal.aborted) location.reload();
    return new Promise<never>(() => {});
  }
}
