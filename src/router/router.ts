import type { PageLoadEvent } from '../api/events.js';
import type { View } from '../api/views.js';
import { attempt, badArgument, badCall } from '../checks/errors.js';
import { withoutFragment } from '../dom/addresses.js';
import { drawers } from '../dom/drawers.js';
import { viewsIn } from '../dom/registry.js';
import { findById, isElement, pathFrom } from '../dom/tree.js';
import { plugins } from '../plugins/installed.js';
import { isStack } from '../views/nesting.js';
import { emptyViews } from './empty-views.js';
import { historyStore } from './entry-store.js';
import { NotFoundEvent } from './events.js';
import { Follower, placeOf } from './follower.js';
import { HistoryWriter } from './history-writer.js';
import { follow, idsInTemplate } from './inner-views.js';
import { listenForLinks } from './links.js';
import { Navigations, noStackFor, type Circumstances } from './navigations.js';
import { canOpen, pageShowing } from './open-route.js';
import type { RouterParts, RouterSettings, Site } from './parts.js';
import { mergeQuery, readdress } from './query.js';
import { readViews } from './read-views.js';
import { amend, Records } from './records.js';
import { RouteTable, type Route } from './route-table.js';
import { fillPath, type Match } from './routes.js';
import { ScrollKeeper } from './scroll-keeper.js';
import { isRecord, newStep, STATE_KEY, type RouterState } from './state.js';
import { addressedStep } from './steps.js';
import type { OpenOptions } from './targets.js';
import { stepsOf, treeOf } from './tree-steps.js';
import { isTabs, pageAt, shownViews } from './tree.js';
import { Turns } from './turns.js';

/** Turns links, addresses and moves of history into targets. */
export class Router {
  readonly #parts: RouterParts;
  readonly #turns: Turns;
  readonly #navigations: Navigations;
  readonly #follower: Follower;
  readonly #site?: Site;

  constructor(settings: RouterSettings, site?: Site) {
    const { root, addresses, endings, readRoutes, signal } = settings;
    const idsIn = (page: unknown) => {
      const isId = typeof page === 'string' && page[0] === '#';
      return idsInTemplate(isId ? findById(root, page.slice(1)) : isElement(page) ? page : null);
    };
    const table = site?.table ?? new RouteTable(readRoutes, addresses.pageBase, idsIn);
    const records = new Records(table);
    const scroll = new ScrollKeeper(() => this.#follower.update(), signal);
    const read = () => readViews(root, records, table);
    const schedule = () => this.#follower.schedule();
    const turns = (this.#turns = new Turns(root, signal));
    const history = new HistoryWriter({
      ...settings,
      table,
      store: site?.store ?? historyStore,
      isSite: !!site,
      moved: (direction, isImmediate) => turns.take(() => this.#onMove(direction, isImmediate)),
      ready: schedule,
      addressed: () => this.#follower.titles.update(),
      pushed: () => records.wentBackFrom.clear(),
      edited: (edit) => this.#follower.takeEdit(edit),
      catchUp: () => (scroll.flush(), this.#follower.update('entry')),
    });
    const hold = () => this.#navigations.hold();
    const resolve = (url: string) => this.#resolve(url);
    this.#parts = { ...settings, table, records, scroll, history, read, schedule, hold };
    this.#navigations = new Navigations({ ...this.#parts, turns, resolve });
    this.#follower = new Follower(this.#parts, this.#navigations, turns, site);
    this.#site = site;

    root.addEventListener('pageload', (event) => this.#onPageLoad(event), { signal });
    const anchor = (hash: string) => {
      scroll.flush();
      history.setAnchor(hash, 'link');
    };
    const route = (match: Match<Route>, origin: Element) =>
      turns.take(() => this.#open(match, { origin }));
    listenForLinks(addresses, table, { route, anchor }, signal);
    // This document may have waited in the back-forward cache while another was reset.
    const onPageShow = () => endings.catchUp() && this.#followReset();
    // The note of it may come only as that document is hidden, which is after this one is shown.
    for (const type of ['pageshow', 'storage'])
      addEventListener(type, onPageShow, { capture: true, signal });
    signal.addEventListener('abort', () => this.#navigations.abort());
    site?.start(this.#parts);
  }

  /** Opens what the history entry holds, or else what the address says. */
  start(): void {
    const { root, history, endings } = this.#parts;
    const { state } = history;
    if (state && endings.isFromBeforeReset(state)) return this.#followReset();
    if (state?.steps.length && (!this.#site || root.currentItem)) return this.#reload(state);
    // In site mode the server has opened the address already.
    if (this.#site) return;
    // Pages in the markup, other than the first, have no history entries to return to.
    const { views } = this.#parts.read();
    const stacks = views.every(isStack) ? views : [];
    this.#turns.write(() => stacks.forEach((stack) => stack.popToIndex(0, 'immediate')));
    this.#openDeepLink();
  }

  navigate(url: string | URL, options: OpenOptions): void {
    const match = this.#resolve(url);
    const served = !match && this.#servedAt(url);
    if (served)
      return options.replace || options.back ? location.replace(served) : location.assign(served);
    const checked = this.#check('navigate', url, match);
    this.#turns.take(() => this.#open(checked, options));
  }

  reset(url: string | URL): void {
    const served = this.#servedAt(url);
    const match = served ? undefined : this.#check('reset', url, this.#resolve(url));
    this.#turns.take(() => {
      this.#parts.endings.reset(match?.url ?? '/');
      if (served) location.replace(served);
      this.#startOver(match);
    });
  }

  setQuery(values: unknown, element?: unknown): void {
    const { tree, loaded } = this.#parts.read();
    const around = isElement(element) ? pathFrom(element) : [];
    const owner = loaded.findLast(({ page, item }) => page.step.url && around.includes(item));
    if (element !== undefined && !owner)
      throw badArgument('setQuery', 'page', element, "a route's page that is in a stack");
    const place = placeOf(tree, owner?.page.step.id);
    const step = place && pageAt(place).step;
    if (!step?.url) throw badCall('setQuery', 'no route is on show', 'open one first');
    readdress(place!, { ...step, url: mergeQuery(step.url, values), unmatched: undefined });
    this.#parts.schedule();
  }

  /** Call when `mark-links` may have changed. */
  markLinks(): void {
    this.#follower.markLinks();
  }

  #resolve(url: string | URL): Match<Route> | undefined {
    const { addresses } = this.#parts;
    return this.#parts.table.match(addresses.resolve(url), addresses.fragment(url));
  }

  /** In site mode, the URL of a page of the site. */
  #servedAt(url: string | URL): string | undefined {
    const { addresses } = this.#parts;
    const address = this.#site && addresses.resolve(url);
    return address && addresses.href(address) + (addresses.fragment(url) ?? '');
  }

  #check(method: string, url: string | URL, match: Match<Route> | undefined): Match<Route> {
    if (!match) throw badArgument(method, 'url', String(url), 'the address of a route');
    if (!this.#canOpen(match)) throw noStackFor(match.route);
    return match;
  }

  #canOpen(match: Match<Route>): boolean {
    const { root, table, read } = this.#parts;
    const stack = viewsIn(root).findLast((view) => isStack(view) && view.id === match.route.stack);
    if (stack) follow(stack as View, root);
    return canOpen(table, read().tree, match);
  }

  /** A route's file may have redirected to another route's. */
  #onPageLoad({ target, url }: PageLoadEvent) {
    if (!url || url === withoutFragment((target as Element).getAttribute('src') ?? url)) return;
    const { table, read, schedule } = this.#parts;
    const { page } = read().loaded.find(({ item }) => item === target) ?? {};
    const address = page?.step.url && table.addressAfterRedirect(page.step.url, url);
    if (!address) return;
    amend(page, { url: address });
    schedule();
  }

  #onMove(kind: 'back' | 'forward', isImmediate: boolean) {
    const { addresses, element, table, endings } = this.#parts;
    const { state } = this.#parts.history;
    const url = addresses.read();
    const match = table.match(url, addresses.fragment());
    const onRefused = () => this.#parts.history.refuseAddress();
    this.#parts.schedule();
    this.#navigations.abort();
    for (const drawer of drawers.open) drawer.close();
    if (state && endings.isFromBeforeReset(state)) return;
    if (state) return this.#traverse(state, kind, isImmediate);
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

  #traverse({ steps }: RouterState, kind: 'back' | 'forward', isImmediate: boolean) {
    const { scroll, history, records, read } = this.#parts;
    const { tree } = read();
    const top = steps.at(-1);
    const isAnchor = top && history.movedWithinPages && top.id === stepsOf(tree).steps.at(-1)?.id;
    if (isAnchor) scroll.expectReturn(pageAt(placeOf(tree, top.id)!), top);
    const stored = treeOf({ steps }, records.wentBackFrom);
    this.#navigations.start({ kind, stored, isImmediate }, { holdsHistory: true });
  }

  #reload({ steps, aside, kind }: RouterState) {
    const { addresses, table, read } = this.#parts;
    const [addressed, fragment] = [addressedStep(steps), addresses.fragment()];
    // The address counts for more than the pages, if the app has written one that leads elsewhere.
    const route = table.match(addresses.read())?.route;
    if (kind === 'app' && route && route.path !== table.match(addressed?.url)?.route.path)
      return this.#openDeepLink();
    if (!kind) steps = steps.map((step) => (step === addressed ? { ...step, fragment } : step));
    const stored = treeOf({ steps, aside });
    this.#navigations.start(
      { kind: 'reload', stored, isImmediate: true },
      {
        holdsHistory: true,
        onRefused: () => this.#showSomething(),
        onOpened: (opened) => {
          if (opened.kind !== 'reload') this.#showSomething();
          else if (stepsOf(read().tree).steps[0]?.id !== steps[0]!.id) this.#openDeepLink();
        },
      },
    );
  }

  #open(match: Match<Route>, options: OpenOptions, circumstances?: Circumstances) {
    const { scroll, history, read, schedule } = this.#parts;
    if (match.route.stack) this.#canOpen(match);
    const page = !options.back && pageShowing(read().tree, match);
    if (!page) return this.#navigations.start({ kind: 'link', match, ...options }, circumstances);
    schedule();
    this.#navigations.abort();
    amend(page, { unmatched: undefined });
    const { fragment } = match;
    if (!fragment) return;
    scroll.flush();
    scroll.expect(page, { fragment });
    // If history has moved, the entry for it is there already.
    if (!circumstances) history.setAnchor(fragment, options.replace ? 'replace' : 'push');
  }

  /** For a document or an entry from before the last reset. */
  #followReset() {
    const { table, endings } = this.#parts;
    this.#startOver(this.#site ? undefined : table.match(endings.resetPath));
  }

  /** Leaves nothing of the pages so far, and opens `match` as a deep link. */
  #startOver(match: Match<Route> | undefined) {
    const { root, history, records } = this.#parts;
    this.#navigations.abort();
    for (const plugin of plugins) plugin.forgetPreloads?.();
    for (const drawer of drawers.open) drawer.close();
    this.#turns.write(() => {
      // At once, since a guard may take its time.
      history.showAddress([newStep({ url: match?.url, fragment: match?.fragment })]);
      emptyViews(root);
      records.forgetAll();
      this.#follower.startOver();
      if (match) this.#followDeepLink(match);
      else if (!this.#site) this.#showSomething();
    });
    this.#parts.schedule();
  }

  #openDeepLink() {
    const { addresses, element, root, table, read } = this.#parts;
    if (!table.routes.length) return;
    const url = addresses.read() ?? '/';
    const match = table.match(url, addresses.fragment());
    if (match) return this.#followDeepLink(match);
    const addressedId = () => addressedStep(stepsOf(read().tree).steps)?.id;
    const before = addressedId();
    if (url !== '/' || !root.currentItem) element.dispatchEvent(new NotFoundEvent(url));
    this.#turns.take(() => {
      if (addressedId() !== before || this.#navigations.isWaiting) return;
      // A path is the server's business too, so it stays as it was typed.
      if (addresses.isPathMode && url !== '/') this.#follower.unmatched = addresses.read();
      this.#showSomething();
    });
  }

  #followDeepLink(match: Match<Route>) {
    const fallBack = () => this.#showSomething();
    this.#canOpen(match);
    const circumstances = { holdsHistory: true, onRefused: fallBack, onOpened: fallBack };
    this.#navigations.start({ kind: 'deep-link', match }, circumstances);
  }

  /** Whatever went wrong: the stack's own content, the root, or the first route that needs no params. */
  #showSomething(paths = ['/', ...this.#parts.table.routes.map(({ path }) => path)]): void {
    const { table, read } = this.#parts;
    const [path, ...rest] = paths;
    const stack = shownViews(read().tree).find(({ branch }) => !isTabs(branch))?.branch;
    if (path === undefined || stack?.pages.length !== 0) return;
    const next = () => this.#showSomething(rest);
    const match = table.match(fillPath(path, {}));
    if (!match || !this.#canOpen(match)) return next();
    const circumstances = { holdsHistory: true, onRefused: next, onOpened: next };
    attempt(() =>
      this.#navigations.start({ kind: 'link', match, isImmediate: true }, circumstances),
    );
  }
}
