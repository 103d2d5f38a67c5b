import { statusOf } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { linksOf, notifyWatchers } from '../dom/registry.js';
import { renewSheets } from '../dom/sheets.js';
import { isVisible } from '../dom/support.js';
import { pathFrom } from '../dom/tree.js';

/** Knows whether a view can be seen, and calls `refresh` whenever that may have changed. */
export class Visibility {
  readonly #view: View;
  readonly #refresh: () => void;
  /** A DOM for unit tests has neither. */
  readonly #resizes?: ResizeObserver;
  readonly #intersections?: IntersectionObserver;
  /** Whether the view could be seen when the observers last reported. */
  #observed?: boolean;
  #isRechecking = false;
  #path: Node[] = [];

  /** `sentinel` has a transition on `visibility`: no observer reports that property. */
  constructor(view: View, sentinel: Element, refresh: () => void) {
    this.#view = view;
    this.#refresh = refresh;
    const recheck = () => {
      this.#observed = this.#look();
      // In a task of its own: a handler that resizes something during a resize is reported as an error.
      setTimeout(() => {
        // The view may have been slotted somewhere else.
        this.#register();
        this.#isRechecking = true;
        refresh();
        this.#isRechecking = false;
      });
    };
    // Resizing reveals `display: none`; intersection reveals a closed <details> and its like.
    this.#resizes = globalThis.ResizeObserver && new ResizeObserver(recheck);
    this.#intersections = globalThis.IntersectionObserver && new IntersectionObserver(recheck);
    sentinel.addEventListener('transitionend', refresh);
  }

  /** Call from both `connectedCallback` and `disconnectedCallback`. */
  connectionChanged(): void {
    const view = this.#view;
    const formerPath = this.#path;
    this.#register();
    if (view.isConnected) {
      renewSheets(view);
      this.#resizes?.observe(view);
      this.#intersections?.observe(view);
      document.addEventListener('visibilitychange', this.#refresh);
      // Later, because the items may not have been upgraded yet.
      queueMicrotask(this.#refresh);
    } else {
      this.#resizes?.disconnect();
      this.#intersections?.disconnect();
      document.removeEventListener('visibilitychange', this.#refresh);
      this.#refresh();
      notifyWatchers(formerPath.slice(1));
    }
  }

  canBeSeen(): boolean {
    const seen = this.#look();
    const isConfirmed = seen === this.#observed && (seen || this.#isRechecking);
    if (!isConfirmed && this.#view.isConnected) {
      // A change that is undone within the frame is never reported, but a new observation is.
      this.#observed = undefined;
      this.#intersections?.unobserve(this.#view);
      this.#intersections?.observe(this.#view);
    }
    return seen;
  }

  /** While intersections are observed, Chromium 147 restyles on every frame of a slide. */
  setMoving(isMoving: boolean): void {
    if (isMoving) this.#intersections?.disconnect();
    else if (this.#view.isConnected) this.#intersections?.observe(this.#view);
  }

  /** Tells the views, controls and routers around this view that it has changed. */
  notify(): void {
    notifyWatchers(this.#path.length ? this.#path : [this.#view]);
  }

  #look() {
    return !this.#path.some((node) => statusOf(node) === 'inactive') && isVisible(this.#view);
  }

  #register() {
    const view = this.#view;
    for (const node of this.#path) linksOf(node).views.delete(view);
    this.#path = view.isConnected ? pathFrom(view) : [];
    for (const node of this.#path) linksOf(node).views.set(view, this.#refresh);
  }
}
