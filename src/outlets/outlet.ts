import { statusOf } from '../api/attributes.js';
import { GO_BACK, type Stack } from '../api/views.js';
import type { Operation } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { scrollOf } from '../display/page-scroll.js';
import { decideOnShow } from '../display/roles.js';
import { isSplit, linksOf, refreshViewsIn, watchViews } from '../dom/registry.js';
import { setRules } from '../dom/sheets.js';
import { isInViewTransition } from '../dom/support.js';
import { isAway } from '../left-pages/standing.js';
import { askToLeave } from '../views/leaving.js';
import { isInList } from '../views/presentation.js';
import { CurrentPage } from './current-page.js';
import type { OutletHost } from './host.js';
import { PageHandle } from './page-handle.js';
import { emptyState, withMounted, withoutDetails, withRemade, type OutletState } from './pages.js';
import { Tabs } from './tabs.js';
import { WayBack } from './way-back.js';

/** Keeps a `<stack-view>` in step with the pages that a framework has rendered into it. */
export class Outlet<Location> {
  readonly #host: OutletHost<Location>;
  readonly #handles = new Map<number, PageHandle>();
  readonly #current = new CurrentPage();
  readonly #tabs = new Tabs();
  readonly #wayBack: WayBack<Location>;
  readonly #listeners = new Set<() => void>();
  #state = emptyState<Location>();
  #stack?: Stack;
  #isArranging = false;
  #showsNothing = false;
  #wasAnimatedByBrowser = false;
  /** Set to the state's records while the stack itself is in a page that is left. */
  #leftAt?: object;
  /** Whether the last click, if nothing has come of it yet, was in the list of a split stack. */
  #isFromList = false;
  /** The id of the detail that is being asked whether it may be replaced. */
  #asked?: number;
  /** The detail that has agreed to be replaced, after the router had been sent back to it. */
  #agreed?: HTMLElement;
  #onReturned?: () => void;

  constructor(host: OutletHost<Location>) {
    this.#host = host;
    this.#wayBack = new WayBack(host, () => this.#state);
  }

  handleOf(id: number): PageHandle {
    if (!this.#handles.has(id)) this.#handles.set(id, new PageHandle(this.#notify));
    return this.#handles.get(id)!;
  }

  /** Whether a page is not left: it is current, or stays in sight beneath a sheet or in a split view. */
  isInSight(id: number, state: OutletState<Location> = this.#state): boolean {
    const { pages, isOwner, records } = state;
    if (!isOwner || records === this.#leftAt) return false;
    // A detail that is about to be replaced needs its listeners to answer.
    const asked = this.#isFromList ? this.#state.pages.at(-1)?.id : this.#asked;
    if (id === asked) return pages.some((page) => page.id === id);
    const onShow = decideOnShow(pages, pages.length - 1, {
      isSplit: !!this.#stack && isSplit(this.#stack),
      roleBelow: (page) => this.handleOf(page.id).roleBelow,
    });
    return [...onShow.keys()].some((page) => page.id === id);
  }

  /** Whether a page's code is to go on running. */
  isAwake(id: number, state: OutletState<Location> = this.#state): boolean {
    const asksTo = this.handleOf(id).keepsRunning && state.pages.some((page) => page.id === id);
    return asksTo || this.isInSight(id, state);
  }

  /** Calls `listener` when either of those may have changed. Returns how to stop. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Call as soon as `state` is sure to be rendered, before any effect of its pages. */
  markCurrent({ isOwner, pages }: OutletState<Location>): void {
    this.#tabs.isOwner = isOwner;
    this.#current.mark(isOwner ? this.handleOf(pages.at(-1)!.id) : undefined);
  }

  /** Call when the router has refused a navigation, or it has failed. */
  readonly refused = (): void => this.#wayBack.answer('refused');

  /** Call when the router has arrived at a location that another outlet shows in this one's place. */
  giveWay(): void {
    this.#wayBack.answer('arrived');
  }

  /** Returns how to disconnect. */
  connect(stack: Stack): () => void {
    const connection = new AbortController();
    const { signal } = connection;
    this.#stack = stack;
    linksOf(stack).unmountsPages = true;
    stack[GO_BACK] = (index) => this.#wayBack.goTo(index);
    stack.addEventListener('removed', () => this.#dropLeft(), { signal });
    stack.addEventListener('busychange', () => this.#onBusyChange(), { signal });
    stack.addEventListener('stackchange', () => this.#onStackChange(), { signal });
    watchViews(stack, this.#notify, signal);
    this.#current.watch(signal);
    this.#wayBack.watch(stack, signal);
    this.#tabs.watch(stack, () => this.#onTabChosen(), signal);
    const onClick = (event: Event) =>
      (this.#isFromList = isInList(stack, event.composedPath()[0] as Node));
    addEventListener('click', onClick, { capture: true, signal });
    const onPopState = (event: PopStateEvent) => {
      this.#wasAnimatedByBrowser = !!event.hasUAVisualTransition;
      this.#isFromList = false;
    };
    addEventListener('popstate', onPopState, { capture: true, signal });
    // React disconnects it while it is hidden, and an exit may have ended meanwhile.
    this.#dropLeft();
    return () => connection.abort();
  }

  /** Call each time that the framework has rendered `state`. */
  show(state: OutletState<Location>): void {
    const former = this.#state;
    this.#state = state;
    if (state.records === former.records) return;
    this.#asked = undefined;
    if (this.#replacesDetails(former)) return this.#askToReplaceDetails(former);
    const isElsewhere = this.#tabs.haveOwner || this.#host.around?.isCurrent === false;
    this.#setShowsNothing(!state.isOwner && state.pages.length > 0 && !isElsewhere);
    this.#arrange(this.#wasAnimatedByBrowser || isInViewTransition() || !former.isOwner);
    this.#wasAnimatedByBrowser = false;
    if (state.isOwner) this.#tabs.reveal(former.records.length > 0);
    for (const { id, isMounted } of state.pages)
      if (!isMounted) this.handleOf(id).documentTitle = undefined;
    this.#current.show();
    const isSamePage = state.pages.at(-1)?.id === former.pages.at(-1)?.id;
    this.#wayBack.answer(isSamePage ? 'moved' : 'arrived');
    this.#notify();
    this.#dropLeft();
    void this.#stack!.finished.then(() => this.#applyKeepAlive());
    this.#onReturned?.();
    this.#onReturned = undefined;
  }

  /** Has the framework unmount the content of a left page, once that cannot be seen. */
  async unmountLeft(id: number): Promise<void> {
    // The stack may not have started to move yet.
    await Promise.resolve();
    await this.#stack!.finished;
    if (this.#handles.has(id) && !this.isInSight(id)) this.#unmount([id]);
  }

  /** Has the framework make the content of a page anew. */
  remake(id: number): void {
    this.#host.update((state) => withRemade(state, id));
  }

  #unmount(ids: number[]) {
    for (const id of ids) {
      const element = this.handleOf(id).element!;
      // Its last scroll event may still be to come.
      scrollOf(element).note(element);
      scrollOf(element).save();
    }
    this.#host.update((state) => withMounted(state, ids, false));
  }

  readonly #notify = () => {
    const isLeft = !!this.#stack && isAway(this.#stack, 'leaving');
    this.#leftAt = isLeft ? this.#state.records : undefined;
    for (const listener of [...this.#listeners]) listener();
  };

  /** For a location that is no outlet's. The pages stay, for when the router comes back. */
  #setShowsNothing(showsNothing: boolean) {
    if (showsNothing === this.#showsNothing) return;
    this.#showsNothing = showsNothing;
    setRules(this.#stack!, this, `:host{${showsNothing ? 'display:none!important' : ''}}`);
    refreshViewsIn(this.#stack!);
  }

  /** Only a page that has been rendered can tell whether it is a sheet, which replaces nothing. */
  #replacesDetails(former: OutletState<Location>): boolean {
    const { pages } = this.#state;
    const isPush = this.#isFromList && pages.length > Math.max(former.pages.length, 2);
    this.#isFromList = false;
    return isPush && !this.handleOf(pages.at(-1)!.id).roleBelow;
  }

  /** The router has moved already. Unless the detail agrees at once, it is sent back to wait. */
  #askToReplaceDetails(former: OutletState<Location>) {
    const stack = this.#stack!;
    const item = stack.currentItem!;
    const { location } = this.#state.pages.at(-1)!;
    let agrees = this.#agreed === item;
    this.#agreed = undefined;
    const returned = new Promise<void>((resolve) => (this.#onReturned = resolve));
    const answer = agrees
      ? undefined
      : askToLeave({ within: stack, pages: () => [item], go: () => (agrees = true) });
    if (agrees) return this.#host.update(withoutDetails);

    this.#asked = former.pages.at(-1)!.id;
    this.markCurrent(former);
    this.#host.go(-1);
    const openAgain = ([hasAgreed]: [boolean | undefined, void]) => {
      if (!hasAgreed || stack.currentItem !== item) return;
      this.#agreed = item;
      this.#isFromList = true;
      this.#host.open(location, false);
    };
    Promise.all([answer, returned]).then(openAgain).catch(report);
  }

  #arrange(isImmediate: boolean) {
    const stack = this.#stack!;
    const wanted = this.#state.pages.map(({ id }) => this.handleOf(id).element!);
    const top = wanted.at(-1);
    if (!top) return;
    this.#isArranging = true;
    try {
      // With an initial item, children wait to be pushed.
      stack.initialItem = wanted[0];
      const held = stack.entries.map(({ item }) => item!);
      const leaving = held.at(-1)!;
      const common = held.findIndex((item, index) => item !== wanted[index]);
      let operation: Operation = held.includes(top)
        ? 'pop'
        : wanted.includes(leaving)
          ? 'push'
          : this.#state.operation;
      // A page that only redirects shows nothing, so its successor arrives in its stead.
      if (operation === 'replace' && !leaving.hasChildNodes())
        operation = stack.busy ? 'push' : 'immediate';
      if (isImmediate) operation = 'immediate';

      if (common < 0 && wanted.length > held.length)
        stack.pushItems(wanted.slice(held.length), operation);
      else if (common === wanted.length) stack.popToItem(top, operation);
      else if (common >= 0) stack.replace(held[common]!, wanted.slice(common), operation);
    } finally {
      this.#isArranging = false;
    }
    scrollOf(top).resume();
  }

  /** Has the framework unmount the pages whose exit is over. */
  #dropLeft() {
    const { pages, leaving } = this.#state;
    const gone = leaving
      .filter(({ id }) => !statusOf(this.handleOf(id).element ?? null))
      .map(({ id }) => id);
    if (gone.length) {
      this.#host.update((state) => ({
        ...state,
        leaving: state.leaving.filter(({ id }) => !gone.includes(id)),
      }));
    }
    const rendered = new Set([...pages, ...leaving].map(({ id }) => id));
    for (const [id, { element }] of this.#handles) {
      // One with no element yet belongs to a render that is still under way.
      if (element && !element.parentNode && !rendered.has(id)) this.#handles.delete(id);
    }
  }

  #applyKeepAlive() {
    const { keepAlive, busy } = this.#stack!;
    if (keepAlive == null || busy) return;
    const deep = this.#state.pages
      .slice(0, -Math.max(keepAlive, 1))
      .filter(({ isMounted }) => isMounted);
    if (deep.length) this.#unmount(deep.map(({ id }) => id));
  }

  /** A finger may be uncovering a page that is not mounted. One that the router has not allowed stays blank. */
  #onBusyChange() {
    const { busy, currentItem } = this.#stack!;
    const beneath = this.#state.pages.at(-2);
    if (!busy || statusOf(currentItem) !== 'active' || !beneath?.wasVisited) return;
    if (!beneath.isMounted) this.#host.update((state) => withMounted(state, [beneath.id], true));
  }

  /** The app has called `pop()` itself. The router stays in charge. */
  #onStackChange() {
    const { depth } = this.#stack!;
    if (this.#isArranging || depth >= this.#state.pages.length) return;
    void this.#wayBack.goTo(Math.max(depth - 1, 0)).then((went) => went || this.#arrange(false));
  }

  /** The router is asked first, and the tab follows its location. */
  #onTabChosen(): boolean {
    const { isOwner, pages } = this.#state;
    const location = isOwner ? undefined : (pages.at(-1)?.location ?? this.#host.home());
    if (location) this.#host.open(location, false);
    return !!location;
  }
}
