import { statusOf, titleOf } from '../api/attributes.js';

/** Tells users of assistive technology, once, that a stack shows another page. */
export class Announcer {
  readonly #say: (text: string) => void;
  readonly #region?: HTMLElement;
  /** The last item that was announced, or that needed no announcement. */
  #announced: HTMLElement | null = null;

  /** `parent` holds the live region, where the browser needs one. */
  constructor(parent: HTMLElement & { ariaNotify?(text: string): void }) {
    if (parent.ariaNotify) {
      this.#say = (text) => parent.ariaNotify!(text);
    } else {
      const region = (this.#region = document.createElement('div'));
      region.style.cssText = 'position:absolute;clip-path:inset(50%)';
      region.setAttribute('aria-live', 'polite');
      parent.append(region);
      this.#say = (text) => region.replaceChildren(text);
    }
  }

  /** Call after every change of the stack. */
  update(item: HTMLElement | null): void {
    const title = titleOf(item);
    // The title of a page that has gone may be private.
    if (item !== this.#announced) this.#region?.replaceChildren();
    if (!this.#announced || statusOf(item) === 'inactive') this.#announced = item;
    // A page that is loading has no title yet, and is announced when it gets one.
    if (item === this.#announced || !title) return;
    this.#announced = item;
    this.#say(title);
  }
}
