import { indexOf, PRESENT_ATTRIBUTE, statusOf } from '../api/attributes.js';
import { GO_BACK, type Paged, type Stack } from '../api/views.js';
import type { Operation } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import { scrollOf } from '../display/page-scroll.js';
import { refreshViewsIn } from '../dom/registry.js';
import { setRules } from '../dom/sheets.js';
import { pathFrom } from '../dom/tree.js';
import type { IndexChangeEvent } from '../paged/events.js';
import { askToLeave } from '../views/leaving.js';
import { isStack, isView, selectPage } from '../views/nesting.js';
import { isInList } from '../views/presentation.js';
import { CurrentPage } from './current-page.js';
import { PageHandle } from './page-handle.js';
import { distanceTo, emptyState, withMounted, withoutDetails, type OutletState } from './pages.js';

/** A router does not say that it has refused. Past this, `back()` takes it that it has. */
const PATIENCE_MS = 600;

/** What an outlet needs of a framework and its router. */
export interface OutletHost<Location> {
  update(change: (state: OutletState<Location>) => OutletState<Location>): void;
  go(delta: number): void;
  open(location: Location, replace: boolean): void;
  /** Where an outlet in a tab goes when that is chosen while it is empty. */
  home(): Location | undefined;
  /** The `href` of the location on show, from a framework that may render a location late. */
  href?(): string;
}

/** Whether a router's `href`, which is a path, a hash or a whole URL, is the document's address. */
function isAddress(href: string | undefined): boolean {
  const { pathname, search, hash } = location;
  return !!href && [pathname + search + hash, hash, location.href].includes(href);
}

/** An outlet is showing its own tab, which no other outlet is to take for the user's choice. */
let isRevealing = false;

/** Keeps a `<stack-view>` in step with the pages that a framework has rendered into it. */
export class Outlet<Location> {
  /** The path that the outlet has asked the router to go back to. */
  backPath?: string;
  readonly #host: OutletHost<Location>;
  readonly #handles = new Map<number, PageHandle>();
  readonly #current = new CurrentPage(this.#handles);
  #state = emptyState<Location>();
  #stack?: Stack;
  /** The document's address when the router's location was last shown. */
  #href?: string;
  #isArranging = false;
  #showsNothing = false;
  #wasAnimatedByBrowser = false;
  /** Whether the last click, if nothing has come of it yet, was in the list of a split stack. */
  #isFromList = false;
  /** The detail that has agreed to be replaced, after the router had been sent back to it. */
  #agreed?: HTMLElement;
  #onReturned?: () => void;
  #onArrival?: (arrived: boolean) => void;

  constructor(host: OutletHost<Location>) {
    this.#host = host;
  }

  handleOf(id: number): PageHandle {
    // Without the stack such a page would have been unmounted, which takes its locks off.
    if (!this.#handles.has(id)) this.#handles.set(id, new PageHandle(() => this.#unmount([id])));
    return this.#handles.get(id)!;
  }

  /** Call as soon as `state` is sure to be rendered, before any effect of its pages. */
  markCurrent({ isOwner, pages }: OutletState<Location>): void {
    this.#current.mark(isOwner ? this.handleOf(pages.at(-1)!.id) : undefined);
  }

  /** Returns how to disconnect. */
  connect(stack: Stack): () => void {
    const connection = new AbortController();
    const { signal } = connection;
    this.#stack = stack;
    stack[GO_BACK] = (index) => this.#goBack(index);
    stack.addEventListener('removed', () => this.#dropLeft(), { signal });
    stack.addEventListener('busychange', () => this.#onBusyChange(), { signal });
    stack.addEventListener('stackchange', () => this.#onStackChange(), { signal });
    for (const type of ['activated', 'deactivating'])
      stack.addEventListener(type, this.#current.updatePortals, { signal });
    this.#current.watch(stack, signal);
    const onClick = (event: Event) =>
      (this.#isFromList = isInList(stack, event.composedPath()[0] as Node));
    addEventListener('click', onClick, { capture: true, signal });
    const onPopState = (event: PopStateEvent) => {
      this.#wasAnimatedByBrowser = !!event.hasUAVisualTransition;
      this.#isFromList = false;
      // A router that refuses puts history back, and a late render may have noted the refused address.
      if (isAddress(this.#host.href?.())) this.#href = location.href;
      if (location.href === this.#href) this.#onArrival?.(false);
    };
    addEventListener('popstate', onPopState, { capture: true, signal });
    for (const [view, tab] of this.#tabsAround()) {
      view.addEventListener('beforechange', (event) => this.#onTabChosen(event, tab), { signal });
    }
    return () => connection.abort();
  }

  /** Call each time that the framework has rendered `state`. */
  show(state: OutletState<Location>): void {
    const former = this.#state;
    this.#state = state;
    if (state.records === former.records) return;
    if (this.#replacesDetails(former)) return this.#askToReplaceDetails(former);
    this.#href = location.href;
    this.backPath = undefined;
    this.#setShowsNothing(!state.isOwner && state.pages.length > 0 && !this.#tabsAround().length);
    this.#arrange(this.#wasAnimatedByBrowser || !former.isOwner);
    this.#wasAnimatedByBrowser = false;
    if (state.isOwner) this.#reveal(former.records.length > 0);
    this.#onArrival?.(state.pages.at(-1)?.id !== former.pages.at(-1)?.id);
    this.#current.updatePortals();
    this.#dropLeft();
    void this.#stack!.finished.then(() => this.#applyKeepAlive());
    this.#onReturned?.();
    this.#onReturned = undefined;
  }

  /** For a location that is not the outlet's. The pages stay, for when the router comes back. */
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
    return isPush && !this.handleOf(pages.at(-1)!.id).element!.hasAttribute(PRESENT_ATTRIBUTE);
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

    // Or its question would be hidden, as a covered page's portal.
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

  #unmount(ids: number[]) {
    for (const id of ids) {
      const element = this.handleOf(id).element!;
      // Its last scroll event may still be to come.
      scrollOf(element).note(element);
      scrollOf(element).save();
    }
    this.#host.update((state) => withMounted(state, ids, false));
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
    void this.#goBack(Math.max(depth - 1, 0)).then((went) => went || this.#arrange(false));
  }

  /** Through history where that leads to the page, and otherwise by a replace: never out of the app. */
  async #goBack(index: number): Promise<boolean> {
    const state = this.#state;
    const page = state.pages[index];
    // If the address has changed, the router is on its way somewhere already.
    if (!page || (state.isOwner && location.href !== this.#href)) return false;
    const arrival = new Promise<boolean>((resolve) => {
      this.#onArrival = resolve;
      setTimeout(resolve, PATIENCE_MS, false);
    });
    const distance = distanceTo(state, index);
    this.backPath = page.path;
    if (distance) this.#host.go(-distance);
    else this.#host.open(page.location, true);
    return arrival;
  }

  /** Each swipe or switch view around the stack, with its page that holds it; outermost first. */
  #tabsAround(): [Paged, Element][] {
    const tabs = pathFrom(this.#stack!).filter(
      ({ parentNode }) => isView(parentNode) && !isStack(parentNode),
    );
    return tabs.reverse().map((tab) => [tab.parentNode as Paged, tab as Element]);
  }

  #reveal(animate: boolean) {
    isRevealing = true;
    for (const [view, tab] of this.#tabsAround()) {
      if (view.currentItem !== tab && indexOf(tab) >= 0) selectPage(view, indexOf(tab), animate);
    }
    isRevealing = false;
  }

  /** The router is asked first, and the tab follows its location. */
  #onTabChosen(event: IndexChangeEvent, tab: Element) {
    if (isRevealing || event.defaultPrevented || this.#state.isOwner || event.to !== indexOf(tab))
      return;
    const location = this.#state.pages.at(-1)?.location ?? this.#host.home();
    if (!location) return;
    event.preventDefault();
    this.#host.open(location, false);
  }
}
