import { titleOf } from '../api/attributes.js';
import type { PageLoadEvent } from '../api/events.js';
import { attempt, badArgument, badCall } from '../checks/errors.js';
import { withoutFragment } from '../dom/addresses.js';
import { watchViews } from '../dom/registry.js';
import { activeViews, isOnTheWayBack, isStack } from '../views/nesting.js';
import { historyStore } from './entry-store.js';
import { NotFoundEvent } from './events.js';
import { HistoryWriter } from './history-writer.js';
import { LinkMarks } from './link-marks.js';
import { listenForLinks } from './links.js';
import type { RouterParts, RouterSettings, Site } from './parts.js';
import { Navigations, type Circumstances } from './navigations.js';
import { changeQuery, mergeQuery } from './query.js';
import { keep, readViews } from './read-views.js';
import { amend, Records, type StepRecord } from './records.js';
import { RouteTable, type Route } from './route-table.js';
import { fillPath, type Match } from './routes.js';
import { ScrollKeeper, takeScrollRestoration } from './scroll-keeper.js';
import type { Page, ViewsSnapshot } from './snapshot.js';
import { isRecord, STATE_KEY, type RouterState } from './state.js';
import { addressedStep } from './steps.js';
import { TabFiller } from './tab-filler.js';
import { hasStack, unknownStack } from './tabs.js';
import type { OpenOptions } from './targets.js';
import { deepLinkTarget, pushTarget, stepShowing, storedTarget } from './targets.js';
import { restoreUnasked } from './view-writer.js';

/** Turns links, addresses and moves of history into targets, and has history follow each change. */
export class Router {
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  readonly #tabFiller: TabFiller;
  readonly #linkMarks: LinkMarks;
  readonly #site?: Site;
  readonly #defaultTitle = document.title;
  /** The title that was last given to the document, and the page that it came with. */
  #titled?: { title: string; item?: Element | null };
  /** A typed path that matches no route, until a page is shown for it. */
  #unmatched?: string;
  #isScheduled = false;

  constructor(settings: RouterSettings, site?: Site) {
    const { root, addresses, readRoutes, signal } = settings;
    const table = site?.table ?? new RouteTable(readRoutes, addresses.pageBase);
    const records = new Records(table);
    const scroll = new ScrollKeeper(() => this.#update(), signal);
    const read = () => readViews(root, records, table);
    const pageOf = (wanted: StepRecord) => this.#find(({ record }) => record === wanted);
    const history = new HistoryWriter({
      table,
      addresses,
      store: site?.store ?? historyStore,
      signal,
      moved: (animatedByBrowser) => this.#onMove(animatedByBrowser),
      ready: this.#schedule,
      queryEdited: (record, url) => {
        changeQuery(pageOf(record), url);
        this.#schedule();
      },
    });
    const hold = (waiting: AbortSignal) => this.#navigations.hold(waiting);
    const resolve = (url: string) => this.#resolve(url);
    this.#parts = { ...settings, table, records, scroll, history, read, hold };
    this.#navigations = new Navigations({ ...this.#parts, resolve, onEnd: this.#schedule });
    this.#tabFiller = new TabFiller(this.#parts, this.#navigations);
    this.#linkMarks = new LinkMarks(addresses);
    this.#site = site;

    const onChange = () => {
      records.noteActiveViews(root);
      this.#schedule();
    };
    watchViews(root, onChange, signal);
    onChange();
    root.addEventListener('pageload', (event) => this.#onPageLoad(event), { signal });
    const anchor = (hash: string) => {
      scroll.flush();
      history.setAnchor(hash, 'link');
    };
    const route = (match: Match<Route>, origin: Element) => this.#open(match, { origin });
    listenForLinks(addresses, table, { route, anchor }, signal);
    signal.addEventListener('abort', () => {
      this.#navigations.abort();
      this.#linkMarks.follow(undefined);
      document.title = this.#defaultTitle;
    });
    site?.start(this.#parts);
  }

  /** Opens what the history entry holds, or else what the address says. */
  start(): void {
    const { root, history, read, signal } = this.#parts;
    const { state } = history;
    if (state?.steps.length && (!this.#site || root.currentItem)) return this.#reload(state);
    // In site mode the server has opened the address already.
    if (this.#site) return;
    // Pages in the markup, other than the first, have no history entries to return to.
    if (read().views.every(isStack)) restoreUnasked(this.#parts, [], signal);
    this.#openDeepLink();
  }

  navigate(url: string | URL, options: OpenOptions): void {
    const match = this.#resolve(url);
    const { addresses } = this.#parts;
    const served = this.#site && !match && addresses.resolve(url);
    if (served) {
      const href = addresses.href(served) + (addresses.fragment(url) ?? '');
      return options.replace ? location.replace(href) : location.assign(href);
    }
    if (!match) throw badArgument('navigate', 'url', String(url), 'the address of a route');
    const { route } = match;
    if (route.stack && !hasStack(this.#parts.root, route.stack)) throw unknownStack(route);
    this.#open(match, options);
  }

  setQuery(values: unknown): void {
    const page = this.#addressedPage();
    if (!page?.step.url) throw badCall('setQuery', 'no route is on show', 'open one first');
    changeQuery(page, mergeQuery(page.step.url, values));
    this.#schedule();
  }

  /** Call when `mark-links` may have changed. */
  markLinks(snapshot?: ViewsSnapshot): void {
    const { element, read } = this.#parts;
    const step = element.markLinks ? addressedStep((snapshot ?? read()).steps) : undefined;
    this.#linkMarks.follow(step?.url);
  }

  #find(test: (page: Page) => unknown): Page | undefined {
    return this.#parts.read().pages.find(test);
  }

  #addressedPage() {
    const { pages, steps } = this.#parts.read();
    return pages[steps.indexOf(addressedStep(steps)!)];
  }

  #resolve(url: string | URL): Match<Route> | undefined {
    const { addresses } = this.#parts;
    return this.#parts.table.match(addresses.resolve(url), addresses.fragment(url));
  }

  readonly #schedule = () => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#update();
    });
  };

  /** Follows every change of the views or of history. */
  #update() {
    const { records, scroll, history, signal } = this.#parts;
    if (signal.aborted) return;
    this.#navigations.abortIfOvertaken();
    const now = this.#tabFiller.fill();
    keep(now, records);
    (this.#site?.update ?? takeScrollRestoration)(now);
    scroll.update(now);
    if (!this.#navigations.holdsHistory) {
      const wayBack = now.pages.map(({ record }) => record);
      if (this.#unmatched && wayBack.length) amend(wayBack.at(-1)!, { unmatched: this.#unmatched });
      this.#unmatched = undefined;
      history.write(wayBack, now.aside);
    }
    this.markLinks(now);
    // Last, so that a new title does not go to the old history entry.
    this.#updateTitle();
  }

  #updateTitle() {
    const root = this.#parts.root;
    const items = activeViews(root)
      .filter((view) => isOnTheWayBack(view) || view === root)
      .map(({ currentItem }) => currentItem);
    const title = items.map(titleOf).find(Boolean) ?? this.#defaultTitle;
    const [item] = items;
    // What the app has set since then stays.
    if (title === this.#titled?.title && item === this.#titled.item) return;
    this.#titled = { title, item };
    if (document.title !== title) document.title = title;
  }

  /** A route's file may have redirected to another route's. */
  #onPageLoad({ target, url }: PageLoadEvent) {
    if (!url || url === withoutFragment((target as Element).getAttribute('src') ?? url)) return;
    const page = this.#find(({ item }) => item === target);
    const address = page?.step.url && this.#parts.table.addressAfterRedirect(page.step.url, url);
    if (!address) return;
    amend(page.record, { url: address });
    this.#schedule();
  }

  #onMove(isImmediate: boolean) {
    const { addresses, element, table } = this.#parts;
    const { state } = this.#parts.history;
    const url = addresses.read();
    const match = table.match(url, addresses.fragment());
    const onRefused = () => this.#parts.history.refuseAddress();
    this.#schedule();
    this.#navigations.abort();
    if (state) return this.#traverse(state, isImmediate);
    // In site mode this is a new fragment, which the browser has scrolled to.
    if (this.#site) return;
    if (isRecord(history.state) && STATE_KEY in history.state) {
      this.#openDeepLink();
    } else if (match) {
      this.#open(match, { isImmediate }, { holdsHistory: true, onRefused });
    } else if (url && table.routes.length) {
      onRefused();
      element.dispatchEvent(new NotFoundEvent(url));
    }
  }

  #traverse({ steps, position }: RouterState, isImmediate: boolean) {
    const { table, scroll, history, read } = this.#parts;
    const { pages } = read();
    // From now on, a page keeps its identity, however like a stored step it is.
    for (const { record } of pages) record.isNew = false;
    const [top, current] = [steps.at(-1), pages.at(-1)];
    if (top && top.id === current?.step.id) scroll.expectReturn(top, current.record);
    const remembered = history.remembered(position);
    const target = storedTarget(table, read(), { kind: 'history', steps, remembered, isImmediate });
    this.#navigations.start(target, { holdsHistory: true });
  }

  #reload({ steps, aside }: RouterState) {
    const { addresses, table, read } = this.#parts;
    const [addressed, fragment] = [addressedStep(steps), addresses.fragment()];
    steps = steps.map((step) => (step === addressed ? { ...step, fragment } : step));
    const target = storedTarget(table, read(), { kind: 'reload', steps, aside, isImmediate: true });
    this.#navigations.start(target, {
      holdsHistory: true,
      onRefused: () => this.#showSomething(),
      onOpened: ({ kind }) => {
        if (kind !== 'reload') this.#showSomething();
        else if (!this.#find(({ step }) => step.id === steps[0]!.id)) this.#openDeepLink();
      },
    });
  }

  #open(match: Match<Route>, options: OpenOptions, circumstances?: Circumstances) {
    const { table, scroll, history, read } = this.#parts;
    const now = read();
    const step = stepShowing(now, match);
    this.#schedule();
    if (!step)
      return this.#navigations.start(pushTarget(table, now, match, options), circumstances);
    this.#navigations.abort();
    amend(now.pages[now.steps.indexOf(step)]!.record, { unmatched: undefined });
    const { fragment } = match;
    if (!fragment) return;
    scroll.flush();
    scroll.expect({ id: step.id, level: step.level, fragment });
    // If history has moved, the entry for it is there already.
    if (!circumstances) history.setAnchor(fragment, options.replace ? 'replace' : 'push');
  }

  #openDeepLink() {
    const { addresses, element, root, table } = this.#parts;
    if (!table.routes.length) return;
    const url = addresses.read() ?? '/';
    const match = table.match(url, addresses.fragment());
    const fallBack = () => this.#showSomething();
    if (match) {
      const circumstances = { holdsHistory: true, onRefused: fallBack, onOpened: fallBack };
      return this.#navigations.start(deepLinkTarget(table, match), circumstances);
    }
    const before = this.#addressedPage()?.step.id;
    if (url !== '/' || !root.currentItem) element.dispatchEvent(new NotFoundEvent(url));
    if (this.#addressedPage()?.step.id !== before || this.#navigations.isWaiting) return;
    // A path is the server's business too, so it stays as it was typed.
    if (addresses.isPathMode && url !== '/') this.#unmatched = url;
    fallBack();
  }

  /** Whatever went wrong: the stack's own content, the root, or the first route that needs no params. */
  #showSomething(paths = ['/', ...this.#parts.table.routes.map(({ path }) => path)]): void {
    const now = this.#parts.read();
    const [path, ...rest] = paths;
    if (path === undefined || now.views.find(isStack)?.depth !== 0) return;
    const next = () => this.#showSomething(rest);
    const match = this.#parts.table.match(fillPath(path, {}));
    const id = match?.route.stack;
    if (!match || (id && !hasStack(this.#parts.root, id))) return next();
    const target = pushTarget(this.#parts.table, now, match, { isImmediate: true });
    const circumstances = { holdsHistory: true, onRefused: next, onOpened: next };
    attempt(() => this.#navigations.start(target, circumstances));
  }
}
