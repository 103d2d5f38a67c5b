import { PRESENT_ATTRIBUTE, statusOf, valueIfOn } from '../api/attributes.js';
import type { Present } from '../api/sources.js';
import type { PresetName } from '../api/transitions.js';
import type { RoleBelow } from '../display/roles.js';
import { setAttribute } from '../dom/members.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isView } from '../views/nesting.js';

/** The argument of `useStackPage()`. */
export interface StackPageOptions {
  /** The title, which the toolbar shows and screen readers announce. */
  title?: string;
  /** How the page arrives and departs. */
  transition?: PresetName;
  /** Shows the page as a sheet, a dialog or a full page. Needs `stack-view-element/sheets`. */
  present?: Present;
  /** The heights that a sheet can rest at, as in `data-stack-detents`. */
  detents?: string;
  /** The index of the height from which a sheet is modal, as in `data-stack-modal-from`. */
  modalFrom?: number;
  /** Keeps the page's effects, or in Vue its key listeners, going while the page is left. */
  keepRunning?: boolean;
}

/** The options that are attributes of the page's element, with the ends of their names. */
const ATTRIBUTES = {
  title: 'title',
  transition: 'transition',
  present: 'present',
  detents: 'detents',
  modalFrom: 'modal-from',
} as const;

/** Joins the components of one page to the element that wraps them. */
export class PageHandle {
  element?: HTMLElement;
  /** Whether the router's location is this page's. */
  isCurrent = false;
  /** How many of the page's navigations have been dropped because it was covered. */
  refusals = 0;
  /** What the document's title was with this page. Unset if the page will set it again. */
  documentTitle?: string;
  /** Set while a page is being rendered, before its options count. */
  willPresent?: Present;
  readonly #onOptions: () => void;
  readonly #options = new Set<StackPageOptions>();
  readonly #applied = new Set<string>();
  readonly #listeners = new Set<() => void>();
  readonly #onCurrent = new Set<() => void>();

  constructor(onOptions: () => void) {
    this.#onOptions = onOptions;
  }

  /** As far as it matters to whether the page below stays awake. */
  get roleBelow(): RoleBelow {
    const present = this.willPresent ?? valueIfOn(this.element?.getAttribute(PRESENT_ATTRIBUTE));
    return present ? (present === 'full' ? 'covered' : 'beneath') : undefined;
  }

  get keepsRunning(): boolean {
    return [...this.#options].some(({ keepRunning }) => keepRunning);
  }

  /** The current page may act, and so may one that stays usable beside it or beneath it. */
  get mayAct(): boolean {
    return this.isCurrent || this.isActive();
  }

  setCurrent(isCurrent: boolean): void {
    this.isCurrent = isCurrent;
    this.#onCurrent.forEach((listener) => listener());
  }

  /** Calls `listener` when `isCurrent` has changed. Returns how to stop. */
  watchCurrent(listener: () => void): () => void {
    this.#onCurrent.add(listener);
    return () => this.#onCurrent.delete(listener);
  }

  /** Something like `router`, whose `methods` do nothing while the page may not act. */
  gate<Router extends object>(
    router: Router,
    methods: (keyof Router)[],
    onRefusal?: () => void,
  ): Router {
    const gated = methods.map((name) => {
      const call = (...args: unknown[]): unknown => {
        // One that has been unmounted acts as it would with no stack, as from a toast's button.
        const isGone = this.element?.isConnected === false;
        if (this.mayAct || isGone)
          return Reflect.apply(router[name] as () => unknown, router, args);
        this.refusals++;
        onRefusal?.();
        return Promise.resolve();
      };
      return [name, { value: call, writable: true, enumerable: true, configurable: true }] as const;
    });
    return Object.create(router, Object.fromEntries(gated)) as Router;
  }

  /** A framework's `ref`. It may be called after the page's own effects have run. */
  readonly attach = (element: unknown): void => {
    if (!isElement(element) || element === this.element) return;
    this.element = element;
    this.#applyOptions();
    for (const type of ['activated', 'deactivating']) element.addEventListener(type, this.#notify);
    this.#notify();
  };

  readonly isActive = (): boolean => statusOf(this.element ?? null) === 'active';

  /** Calls `listener` when `isActive` may have changed. Returns how to stop. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Returns how to take the options back. */
  configure(options: StackPageOptions): () => void {
    this.#options.add(options);
    this.#applyOptions();
    return () => {
      this.#options.delete(options);
      this.#applyOptions();
    };
  }

  readonly #notify = () => this.#listeners.forEach((listener) => listener());

  #applyOptions() {
    // Later, since React may be in the middle of a commit.
    queueMicrotask(this.#onOptions);
    if (!this.element) return;
    this.willPresent = undefined;
    for (const name of Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[]) {
      const value = [...this.#options].findLast((options) => options[name])?.[name];
      // The app may have set the attribute itself.
      if (value || this.#applied.has(name))
        setAttribute(this.element, `data-stack-${ATTRIBUTES[name]}`, value?.toString());
      this.#applied[value ? 'add' : 'delete'](name);
    }
  }
}

/**
 * Gives the page around `marker` a box for its tools. A toolbar moves that box, which no framework
 * knows of, and the framework renders into it.
 */
export function addToolBox(marker: Element): HTMLElement {
  const box = document.createElement('div');
  box.slot = 'tools';
  box.style.display = 'contents';
  pathFrom(marker)
    .find((node) => isView(node.parentNode))
    ?.appendChild(box);
  return box;
}
