import { statusOf } from '../api/attributes.js';
import type { Present } from '../api/sources.js';
import type { PresetName } from '../api/transitions.js';
import { setAttribute } from '../dom/members.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isView } from '../views/nesting.js';
import { Portals } from './portals.js';

/** The argument of `useStackPage()`. */
export interface StackPageOptions {
  /** The title, which the toolbar shows and screen readers announce. */
  title?: string;
  /** How the page arrives and departs. */
  transition?: PresetName;
  /** Shows the page as a modal. Needs `stack-view-element/sheets`. */
  present?: Present;
}

/** Joins the components of one page to the element that wraps them. */
export class PageHandle {
  element?: HTMLElement;
  /** Whether the router's location is this page's. */
  isCurrent = false;
  /** How many of the page's navigations have been dropped because it was covered. */
  refusals = 0;
  /** The framework's way to find what the page has rendered elsewhere in the document. */
  findPortals?: () => Node[];
  readonly #onStuck: () => void;
  #portals?: Portals;
  readonly #options = new Set<StackPageOptions>();
  readonly #listeners = new Set<() => void>();
  readonly #onCurrent = new Set<() => void>();

  /** `onStuck` is called if the page is covered, and locks the app for as long as it is mounted. */
  constructor(onStuck: () => void) {
    this.#onStuck = onStuck;
  }

  /** The current page may act, and so may the list beside it in a split view. */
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
      return [name, call] as const;
    });
    return Object.assign(Object.create(router) as Router, Object.fromEntries(gated));
  }

  /** Hides or shows the page's portals. With `looksAgain`, it also hides those that are new. */
  updatePortals(looksAgain = false): void {
    const { element, mayAct } = this;
    if (mayAct) this.#portals = void this.#portals?.show();
    if (mayAct || !element || (this.#portals && !looksAgain)) return;
    this.#portals ??= new Portals(element, () => this.findPortals?.() ?? [], this.#onStuck);
    this.#portals.hide();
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
    if (!this.element) return;
    for (const name of ['title', 'transition', 'present'] as const) {
      const value = [...this.#options].findLast((options) => options[name])?.[name];
      setAttribute(this.element, `data-stack-${name}`, value);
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
