// Not from 'lit', which would bring its templates into the core.
import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import { isOn, titleOf } from '../api/attributes.js';
import type {
  Descriptor,
  ItemList,
  ItemOf,
  PropertiesOf,
  Source,
  StackEntry,
} from '../api/sources.js';
import type { PresetName, TransitionSlot } from '../api/transitions.js';
import type { BackOptions, PageStrings } from '../api/views.js';
import type { LoadBehavior, Operation } from '../checks/arguments.js';
import { viewStyles } from '../display/slots.styles.js';
import { insertSlot } from '../dom/assignment.js';
import { setState, shareInternals } from '../dom/internals.js';
import { openWayOut, setTag, watchViews } from '../dom/registry.js';
import { createStyledRoot } from '../dom/sheets.js';
import { texts } from '../plugins/installed.js';
import { preloadSource } from '../sources/resolve.js';
import { Announcer } from '../stack/announcer.js';
import { StackCalls } from '../stack/calls.js';
import { StackController } from '../stack/controller.js';
import { itemOf, publishEntry } from '../stack/entry.js';
import { backTarget, stacksAround } from '../views/nesting.js';

/**
 * A stack of pages with app-style navigation. Each child element is a page.
 *
 * @tag stack-view
 * @slot - The pages, bottom first.
 * @cssprop [--stack-duration=300ms] - How long a preset transition takes.
 * @cssprop [--stack-easing=cubic-bezier(.25,.8,.25,1)] - The easing of a preset transition.
 * @cssprop --stack-background - The background of a page that sets none. By default `Canvas`, unless that would hide the text.
 * @cssprop [--stack-contain=content] - The CSS `contain` of each page. With `none`, `position: fixed` and `z-index` work as they do outside the view, except during a transition.
 * @cssprop [--stack-list-width=320px] - The width of the first page while the stack is split.
 * @cssprop [--stack-swipe-edge=28px] - How far from the leading edge a swipe back may start. `100%` means anywhere.
 * @csspart sheet - The panel around a page that is presented as a sheet.
 * @csspart dialog - The panel around a page that is presented as a dialog.
 * @csspart full - The panel around a page that is presented over the whole window.
 * @csspart handle - A sheet's handle.
 * @csspart backdrop - The shade behind any of those three.
 * @csspart refresh - The spinner of a pull to refresh.
 * @cssstate split - The first page is beside the rest.
 * @cssstate busy - A transition or a swipe is running.
 * @cssstate empty - The stack has no entries.
 * @cssstate can-go-back - `back()` has somewhere to go.
 * @fires {StackChangeEvent} stackchange - An operation changed the stack.
 * @fires {Event} backatroot - `back()` had nowhere to go.
 * @fires {QueryChangeEvent} querychange - From a route's page: its `query` changed.
 * @fires {DetentChangeEvent} detentchange - From a sheet: it rests at another of its detents.
 * @fires {RefreshEvent} refresh - From an element with `data-stack-refresh`: the user has pulled it down.
 * @fires {Event} busychange - `busy` changed.
 * @fires {LifecycleEvent} activating - From a page: it is becoming visible.
 * @fires {LifecycleEvent} activated - From a page: it is current and at rest.
 * @fires {LifecycleEvent} deactivating - From a page: it is leaving or being covered.
 * @fires {LifecycleEvent} deactivated - From a page: it is no longer visible.
 * @fires {LifecycleEvent} removed - From a page: it has left, and is about to be detached.
 * @fires {BeforeBackEvent} beforeback - From each page that the user's next step would remove, top first. Cancelable.
 */
export class StackView extends ReactiveElement {
  static override styles = viewStyles;
  static override properties: PropertyDeclarations = {
    initialItem: { attribute: 'initial-item' },
    transition: {},
    keepAlive: { attribute: 'keep-alive', type: Number },
    swipeBack: { attribute: 'swipe-back', converter: isOn },
    backKey: { attribute: 'back-key', converter: isOn },
    flow: { type: Boolean, converter: isOn, reflect: true },
    split: {},
    allowedOrigins: { attribute: false },
    pushEnter: { attribute: false },
    pushExit: { attribute: false },
    popEnter: { attribute: false },
    popExit: { attribute: false },
    replaceEnter: { attribute: false },
    replaceExit: { attribute: false },
  };

  /** The operation that plays no transition. */
  static readonly Immediate = 'immediate';
  /** The operation that plays `pushEnter` and `pushExit`. */
  static readonly PushTransition = 'push';
  /** The operation that plays `popEnter` and `popExit`. */
  static readonly PopTransition = 'pop';
  /** The operation that plays `replaceEnter` and `replaceExit`. */
  static readonly ReplaceTransition = 'replace';
  /** For `get` and `find`: leave unloaded entries alone. */
  static readonly DontLoad = 'dont-load';
  /** For `get` and `find`: load entries as needed. For `push` and `replace`: create every page. */
  static readonly ForceLoad = 'force-load';
  /** The status of a page that is not visible. */
  static readonly Inactive = 'inactive';
  /** The status of a page that is becoming visible. */
  static readonly Activating = 'activating';
  /** The status of the current page at rest. */
  static readonly Active = 'active';
  /** The status of a page that is leaving or being covered. */
  static readonly Deactivating = 'deactivating';
  /** The texts of loading, of failures and of a sheet's handle. Assign to its keys to translate. */
  static readonly strings: PageStrings = texts;

  /** The nearest stack around `node`, through shadow roots. */
  static of(node: Node | null): StackView | null {
    return (stacksAround(node)[0] as StackView | undefined) ?? null;
  }

  /**
   * The page, or list of pages, to start with. The stack pushes it as soon as it is connected and
   * empty. Its children then wait until they are pushed.
   */
  declare initialItem?: Source | Descriptor | ItemList | null;
  /** The built-in animation to play. `pushEnter` and the five like it override it. */
  declare transition: PresetName;
  /**
   * How many of the pages that the stack made stay in the DOM, counted from the top. By default,
   * all do.
   */
  declare keepAlive?: number | null;
  /** Lets a drag from the leading edge go back. */
  declare swipeBack: boolean;
  /** Lets Escape and Android's Back go back. */
  declare backKey: boolean;
  /** Makes the current page part of the document's flow, so that the document scrolls. */
  declare flow: boolean;
  /**
   * Shows the first page beside the current one while the stack is at least this wide, or 720px
   * with no value. It needs the `/split` import.
   */
  declare split?: boolean | number | string | null;
  /** Origins besides the document's own that pages may load from, such as `https://example.com`. */
  declare allowedOrigins: readonly string[];
  /** The motion of the new page in a push. */
  declare pushEnter: TransitionSlot;
  /** The motion of the covered page in a push. */
  declare pushExit: TransitionSlot;
  /** The motion of the uncovered page in a pop. */
  declare popEnter: TransitionSlot;
  /** The motion of the leaving page in a pop. */
  declare popExit: TransitionSlot;
  /** The motion of the new page in a replace. */
  declare replaceEnter: TransitionSlot;
  /** The motion of the leaving page in a replace. */
  declare replaceExit: TransitionSlot;

  readonly #controller: StackController = new StackController(this);
  readonly #calls = new StackCalls(this.#controller);
  readonly #internals = shareInternals(this);
  readonly #announcer = new Announcer(this.#controller.display.slots.root);

  constructor() {
    super();
    setTag(this, 'stack-view');
    this.transition = 'slide';
    this.swipeBack = this.backKey = this.flow = false;
    this.allowedOrigins = [];
    watchViews(this, () => this.#reflect());
  }

  /** The number of entries. */
  get depth(): number {
    return this.#list.depth;
  }

  /** Whether the stack has no entries. */
  get empty(): boolean {
    return !this.depth;
  }

  /** The top page, or `null` on an empty stack. */
  get currentItem(): HTMLElement | null {
    return itemOf(this.#list.top);
  }

  /** The current page's `data-stack-title`, or `''`. */
  get currentTitle(): string {
    return titleOf(this.currentItem);
  }

  /** Whether a transition or a swipe is running. */
  get busy(): boolean {
    this.#controller.sync();
    return this.#controller.player.busy;
  }

  /**
   * Whether `back()` has somewhere to go: here, in a stack inside the current page, or in site mode
   * to the site's page before this one.
   */
  get canGoBack(): boolean {
    return !!(backTarget(this) ?? openWayOut(this));
  }

  /** A list of the entries as they are now, bottom first. */
  get entries(): readonly StackEntry[] {
    return Object.freeze(this.#list.entries.map(publishEntry));
  }

  /** Resolves when the stack is next idle. It never rejects. */
  get finished(): Promise<void> {
    return this.#controller.finished;
  }

  push<S extends Source>(source: S, operation?: Operation): ItemOf<S> | null;
  push<S extends Source>(
    source: S,
    properties: PropertiesOf<S> | undefined,
    operation?: Operation,
  ): ItemOf<S> | null;
  push<S extends Source>(descriptor: Descriptor<S>, operation?: Operation): ItemOf<S> | null;
  push(
    items: ItemList,
    operation?: Operation | 'force-load',
    load?: 'force-load',
  ): HTMLElement | null;
  push(
    first: Source | Descriptor,
    second: Source | Descriptor,
    ...rest: ItemList
  ): HTMLElement | null;
  push<S extends Source>(
    first: S,
    properties: PropertiesOf<S>,
    second: Source | Descriptor,
    ...rest: ItemList
  ): HTMLElement | null;
  /**
   * Puts one or more pages on top, and returns the last. Each source may be followed by its
   * properties. Only the last page is made at once, unless you pass `force-load`.
   */
  push(...items: unknown[]): HTMLElement | null {
    return this.#calls.push(items);
  }

  pop(operation?: Operation): HTMLElement | null;
  pop(target: Element | StackView['initialItem'], operation?: Operation): HTMLElement | null;
  /**
   * Takes the top page off. Given a page, it takes off all pages above that one. Given `null` or
   * `initialItem`, it takes off all but the first. Returns the page that was on top, or `null` if
   * nothing was popped.
   */
  pop(...args: unknown[]): HTMLElement | null {
    return this.#calls.pop(args);
  }

  replace<S extends Source>(source: S, operation?: Operation): ItemOf<S> | null;
  replace<S extends Source>(
    source: S,
    properties: PropertiesOf<S> | undefined,
    operation?: Operation,
  ): ItemOf<S> | null;
  replace(
    items: ItemList | Descriptor,
    operation?: Operation | 'force-load',
    load?: 'force-load',
  ): HTMLElement | null;
  replace(
    target: Source | Descriptor | null,
    next: Source | Descriptor | ItemList,
    ...rest: ItemList
  ): HTMLElement | null;
  replace<S extends Source>(
    first: S,
    properties: PropertiesOf<S>,
    second: Source | Descriptor,
    ...rest: ItemList
  ): HTMLElement | null;
  /**
   * Swaps the top page for one or more new ones. If the first argument is a page in the stack, it
   * swaps that page and all above it. If it is `null`, it swaps all pages. Returns the new current
   * page.
   */
  replace(...args: unknown[]): HTMLElement | null {
    return this.#calls.replace(args);
  }

  /** Empties the stack. */
  clear(operation: Operation = 'immediate'): void {
    this.#calls.clear(operation);
  }

  /** The page at `index`, or `null` if there is none or it is not loaded. */
  get(index: number, load: LoadBehavior = 'dont-load'): HTMLElement | null {
    return this.#calls.get(index, load);
  }

  /**
   * The highest page that passes `test`, or `null`. It skips unloaded entries, unless you pass
   * `force-load`.
   */
  find(
    test: (item: HTMLElement, index: number) => unknown,
    load: LoadBehavior = 'dont-load',
  ): HTMLElement | null {
    return this.#calls.find(test, load);
  }

  /** Pushes one source. */
  pushItem<S extends Source>(
    source: S | Descriptor<S>,
    properties?: PropertiesOf<S>,
    operation?: Operation,
  ): ItemOf<S> | null {
    return this.#calls.pushItem(source, properties, operation) as ItemOf<S> | null;
  }

  /** Pushes a list of sources, creating only the last. */
  pushItems(items: ItemList, operation?: Operation): HTMLElement | null {
    return this.#calls.pushItems(items, operation);
  }

  replaceCurrentItem<S extends Source>(
    source: S | Descriptor<S>,
    properties?: PropertiesOf<S>,
    operation?: Operation,
  ): ItemOf<S> | null;
  replaceCurrentItem(items: ItemList, operation?: Operation): HTMLElement | null;
  /** Swaps the top page for one that is made from `source`, or for a list of pages. */
  replaceCurrentItem(
    source: unknown,
    properties?: unknown,
    operation?: unknown,
  ): HTMLElement | null {
    return this.#calls.replaceCurrentItem(source, properties, operation);
  }

  /** Pops down to `item`. Returns the former top, or `null` if nothing was popped. */
  popToItem(item: Element, operation?: Operation): HTMLElement | null {
    return this.#calls.popToItem('popToItem', item, operation);
  }

  /** Pops down to `index`. Returns the former top, or `null` if nothing was popped. */
  popToIndex(index: number, operation?: Operation): HTMLElement | null {
    return this.#calls.popToIndex(index, operation);
  }

  /** Pops the top page and returns it, even if it is the only one. */
  popCurrentItem(operation?: Operation): HTMLElement | null {
    return this.#calls.popCurrentItem(operation);
  }

  /** Adds an entry at `index`, without motion unless that is the top. Returns its page if it is loaded. */
  insertItem<S extends Source>(
    index: number,
    source: S | Descriptor<S>,
    properties?: PropertiesOf<S>,
  ): ItemOf<S> | null {
    return this.#calls.insertItem(index, source, properties) as ItemOf<S> | null;
  }

  /** Removes one entry, without motion unless it is the top. Returns its page if it was loaded. */
  removeItem(itemOrIndex: Element | number): HTMLElement | null {
    return this.#calls.removeItem(itemOrIndex);
  }

  /** Pushes a source. Resolves with the value given to `popWithResult`, or with `undefined` if the page leaves any other way. */
  pushForResult<Result = unknown, S extends Source = Source>(
    source: S | Descriptor<S>,
    properties?: PropertiesOf<S>,
    operation?: Operation,
  ): Promise<Result | undefined> {
    return this.#calls.pushForResult(source, properties, operation) as Promise<Result | undefined>;
  }

  /** Pops one page, and gives `value` to the `pushForResult` that pushed it. */
  popWithResult(value: unknown, operation?: Operation): HTMLElement | null {
    return this.#calls.popWithResult(value, operation);
  }

  /**
   * Goes back on the user's behalf. It fires `beforeback` on each page that would go, and pops the
   * innermost stack unless a listener refuses. Resolves to whether it popped.
   */
  back(options: BackOptions = {}): Promise<boolean> {
    return this.#calls.back(options);
  }

  /** Ends all running transitions now, with their events. */
  completeTransition(): void {
    this.#controller.call(() => this.#controller.player.finishAll());
  }

  /** Fetches or imports a source ahead of its push. Rejects if that fails. */
  preload(source: Source): Promise<void> {
    return preloadSource(source, this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) insertSlot(this.renderRoot, this.#controller.display.slots.root);
    // Now, so that properties set before the upgrade count from the first call.
    this.performUpdate();
    this.#controller.connectionChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller.connectionChanged();
  }

  /** @internal Also for a subclass that has options of its own. */
  override attachShadow(options: ShadowRootInit): ShadowRoot {
    return super.attachShadow({ ...options, slotAssignment: 'manual' });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override updated(): void {
    // Later, because the children may not have been upgraded yet. Plug-ins hear of it too.
    queueMicrotask(this.#controller.refresh);
  }

  get #list() {
    this.#controller.sync();
    return this.#controller.list;
  }

  /** Tells CSS and assistive technology what has changed. */
  #reflect() {
    const { currentItem } = this;
    setState(this.#internals, 'busy', this.#controller.player.busy);
    setState(this.#internals, 'empty', !currentItem);
    setState(this.#internals, 'can-go-back', this.canGoBack);
    this.#announcer.update(currentItem);
  }
}
