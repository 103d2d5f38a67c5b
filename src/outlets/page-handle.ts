import { statusOf } from '../api/attributes.js';
import type { Present } from '../api/sources.js';
import type { PresetName } from '../api/transitions.js';
import { setAttribute } from '../dom/members.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isView } from '../views/nesting.js';

/** What a page under an app's router can say about itself. */
export interface StackPageOptions {
  /** For the toolbar, and for announcing the page. */
  title?: string;
  /** How the page arrives and departs. */
  transition?: PresetName;
  /** Shows the page as a modal. Needs `stack-view-element/sheets`. */
  present?: Present;
}

/** Joins the components of one page to the element that wraps them. */
export class PageHandle {
  element?: HTMLElement;
  readonly #options = new Set<StackPageOptions>();
  readonly #listeners = new Set<() => void>();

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
