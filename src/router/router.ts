import type { PageLoadEvent } from '../api/events.js';
import { badArgument, badCall } from '../checks/errors.js';
import { withoutFragment } from '../dom/addresses.js';
import { drawers } from '../dom/drawers.js';
import { findById, isElement, pathFrom } from '../dom/tree.js';
import { historyStore } from './entry-store.js';
import { NotFoundEvent } from './events.js';
import { Follower, placeOf } from './follower.js';
import { HistoryWriter } from './history-writer.js';
import { followStack, idsInTemplate } from './inner-views.js';
import { listenForLinks } from './links.js';
import { Navigations, noStackFor, type Circumstances } from './navigations.js';
import { canOpen, pageShowing } from './open-route.js';
import { Opener } from './opener.js';
import type { RouterParts, RouterSettings, Site } from './parts.js';
import { mergeQuery, readdress } from './query.js';
import { readViews } from './read-views.js';
import { amend, Records } from './records.js';
import { RouteTable, type Route } from './route-table.js';
import type { Match } from './routes.js';
import { ScrollKeeper } from './scroll-keeper.js';
import { isRecord, STATE_KEY, type RouterState } from './state.js';
import type { OpenOptions } from './targets.js';
import { stepsOf, treeOf } from './tree-steps.js';
import { pageAt } from './tree.js';
import { Turns } from './turns.js';

/** Turns links, addresses and moves of history into targets. */
export class Router {
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  readonly #follower: Follower;
  readonly #opener: Opener;
  readonly #site?: Site;

  constructor(settings: RouterSettings, site?: Site) {
    const { root, addresses, readRoutes, signal } = settings;
    const idsIn = (page: unknown) => {
      const isId = typeof page === 'string' && page[0] === '#';
      return idsInTemplate(isId ? findById(root, page.slice(1)) : isElement(page) ? page : null);
    };
    const table = site?.table ?? new RouteTable(readRoutes, addresses.pageBase, idsIn);
    const records = new Records(table);
    const scroll = new ScrollKeeper(() => this.#follower.update(), signal);
    const read = () => readViews(root, records, table);
    const schedule = () => this.#follower.schedule();
    const turns = new Turns(root, signal);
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
    this.#parts = { ...settings, table, records, scroll, history, turns, read, schedule, hold };
    this.#navigations = new Navigations({ ...this.#parts, resolve });
    this.#follower = new Follower(this.#parts, this.#navigations, site);
    this.#opener = new Opener(this.#parts, this.#navigations, this.#follower, !!site);
    this.#site = site;

    root.addEventListener('pageload', (event) => this.#onPageLoad(event), { signal });
    const anchor = (hash: string) => {
      scroll.flush();
      history.setAnchor(hash, 'link');
    };
    const route = (match: Match<Route>, origin: Element) =>
      turns.take(() => this.#open(match, { origin }));
    listenForLinks(addresses, table, { route, anchor }, signal);
    signal.addEventListener('abort', () => this.#navigations.abort());
    site?.start(this.#parts);
  }

  start(): void {
    this.#opener.start();
  }

  navigate(url: string | URL, options: OpenOptions): void {
    const match = this.#resolve(url);
    const served = !match && this.#servedAt(url);
    if (served)
      return options.replace || options.back ? location.replace(served) : location.assign(served);
    const checked = this.#check('navigate', url, match);
    this.#parts.turns.take(() => this.#open(checked, options));
  }

  reset(url: string | URL): void {
    const served = this.#servedAt(url);
    const route = this.#resolve(url);
    // An app need have no route for its root.
    const isRoot = !route && this.#parts.addresses.resolve(url) === '/';
    const match = served || isRoot ? undefined : this.#check('reset', url, route);
    this.#parts.turns.take(() => {
      this.#parts.endings.reset(match?.url ?? '/');
      if (served) location.replace(served);
      this.#opener.startOver(match);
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
    if (!match) throw badArgument(method, 'url', String(url), 'the URL of a route');
    const { root, table, read } = this.#parts;
    followStack(root, match.route.stack);
    if (!canOpen(table, read().tree, match)) throw noStackFor(match.route);
    return match;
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
      this.#opener.openAddress();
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

  #open(match: Match<Route>, options: OpenOptions, circumstances?: Circumstances) {
    const { scroll, history, read, schedule } = this.#parts;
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
}
