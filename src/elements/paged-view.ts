import {
  ReactiveElement,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import { isOn, valueIfOn } from '../api/attributes.js';
import { ENTRIES, SELECT, START_OVER, type BackOptions } from '../api/views.js';
import { checkChoice, type LoadBehavior } from '../checks/arguments.js';
import { attempt } from '../checks/errors.js';
import { insertSlot } from '../dom/assignment.js';
import { setTag } from '../dom/registry.js';
import { createStyledRoot } from '../dom/sheets.js';
import { PagedController } from '../paged/controller.js';
import type { PagedEntry } from '../paged/entry.js';
import type { PagedLayout, PagedSource } from '../paged/layout.js';
import { backTarget } from '../views/nesting.js';

/**
 * What `<swipe-view>` and `<switch-view>` share.
 *
 * @fires {IndexChangeEvent} beforechange - The current page is about to change. Cancelable.
 * @fires {IndexChangeEvent} indexchange - The current page or its index changed.
 * @fires {PageLoadEvent} pageload - From a page: it has been made from its template, or has loaded.
 * @fires {BeforeBackEvent} beforeback - From the current page: the user wants to go back by `back-to`. Cancelable.
 * @fires {Event} backatroot - `back()` had nowhere to go.
 * @fires {LifecycleEvent} activating - From a page: it is becoming visible.
 * @fires {LifecycleEvent} activated - From a page: it is current and at rest.
 * @fires {LifecycleEvent} deactivating - From a page: it is leaving or being covered.
 * @fires {LifecycleEvent} deactivated - From a page: it is no longer visible.
 * @fires {LifecycleEvent} removed - From a page: it was removed or unloaded.
 */
export abstract class PagedView extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    currentIndex: {
      attribute: 'current-index',
      type: Number,
      noAccessor: true,
    },
    backTo: { attribute: 'back-to', converter: (value) => valueIfOn(value) ?? null },
    backKey: { attribute: 'back-key', converter: isOn },
  };

  /**
   * Makes going back change this view's page. `first` leads to the first page, as in an app with
   * tabs. `previous` leads to the page before, as in a wizard.
   */
  declare backTo?: 'first' | 'previous' | null;
  /** Lets Escape and Android's Back go back. */
  declare backKey: boolean;

  readonly #controller: PagedController;

  protected constructor(tag: string, createLayout: (source: PagedSource) => PagedLayout) {
    super();
    setTag(this, tag);
    this.backKey = false;
    this.#controller = new PagedController(this, createLayout);
  }

  /** The number of pages. */
  get count(): number {
    return this[ENTRIES].length;
  }

  /** @internal */
  get [ENTRIES](): readonly PagedEntry[] {
    this.#controller.sync();
    return this.#controller.entries;
  }

  /** The index of the current page, or -1 if there is none. */
  get currentIndex(): number {
    return this.#controller.currentIndex;
  }
  set currentIndex(index: number) {
    // Removing the attribute changes nothing.
    if (index != null) this.#controller.request(index);
  }

  /** The current page's element, or `null`. */
  get currentItem(): HTMLElement | null {
    this.#controller.sync();
    return this.#controller.current?.state?.item ?? null;
  }

  /** Whether `back()` has somewhere to go, either inside the current page or by `back-to`. */
  get canGoBack(): boolean {
    return !!backTarget(this);
  }

  /** The page at `index`, or `null` if there is none or it is not loaded. */
  get(index: number, load: LoadBehavior = 'dont-load'): HTMLElement | null {
    return this.#controller.get(index, load);
  }

  /** Goes to a page. Returns whether it is now current. Throws a `RangeError` if there is none. */
  setCurrentIndex(index: number): boolean {
    return this.#controller.select(index);
  }

  /** Goes to the next page, if there is one. Returns whether it did. */
  incrementCurrentIndex(): boolean {
    return this.step(1);
  }

  /** Goes to the previous page, if there is one. Returns whether it did. */
  decrementCurrentIndex(): boolean {
    return this.step(-1);
  }

  /**
   * Goes back inside the current page if it can, and otherwise as `back-to` says. It fires
   * `beforeback` first. Resolves to whether it went back.
   */
  back(options: BackOptions = {}): Promise<boolean> {
    return this.#controller.back(options);
  }

  /** @internal */
  [SELECT](index: number, animate: boolean, prepare?: () => void): boolean {
    return this.#controller.select(index, animate, prepare);
  }

  /** @internal */
  [START_OVER](): void {
    this.#controller.startOver();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) insertSlot(this.renderRoot, this.#controller.display.slots.root);
    // First, because the update reads `currentIndex`, which takes the pages in.
    this.#controller.connectionChanged();
    this.performUpdate();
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

  protected override updated(changed: PropertyValues): void {
    if (changed.has('backTo')) {
      attempt(() =>
        checkChoice('back', 'back-to', this.backTo ?? undefined, ['first', 'previous']),
      );
    }
    // Plug-ins, controls and routers hear of their settings by this.
    const isSetting = ['backTo', 'backKey'].some((name) => changed.has(name));
    if (isSetting) queueMicrotask(this.#controller.refresh);
  }

  protected hasPageAt(step: number): boolean {
    const index = this.currentIndex + step;
    return index >= 0 && index < this.count;
  }

  protected step(step: number): boolean {
    return this.hasPageAt(step) && this.setCurrentIndex(this.currentIndex + step);
  }
}
