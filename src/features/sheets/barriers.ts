import { isElement, pathFrom } from '../../dom/tree.js';

const isHidden = (element: Element) => element.getAttribute('aria-hidden') === 'true';

/**
 * A UI kit's open modal shuts off the rest of the app by `aria-hidden` and `pointer-events`.
 * A sheet that opens over that modal is inside the app, and would be shut off with it.
 */
export class Barriers {
  readonly #frame: HTMLElement;
  readonly #hidden: HTMLElement[];
  readonly #stopsPointers: boolean;
  readonly #lifted = new Set<HTMLElement>();

  /** Takes note of the barriers that are around `frame` now. Any that come later are meant for it. */
  constructor(frame: HTMLElement) {
    this.#frame = frame;
    this.#hidden = pathFrom(frame).filter(isElement).filter(isHidden);
    this.#stopsPointers = frame.ownerDocument.body.style.pointerEvents === 'none';
  }

  lift(): void {
    if (this.#stopsPointers) this.#frame.style.pointerEvents = 'auto';
    for (const element of this.#hidden.filter(isHidden)) {
      // It is not removed, so that its removal shows that the modal has closed.
      element.setAttribute('aria-hidden', 'false');
      this.#lifted.add(element);
    }
  }

  putBack(): void {
    this.#frame.style.pointerEvents = '';
    for (const element of this.#lifted)
      if (element.getAttribute('aria-hidden') === 'false')
        element.setAttribute('aria-hidden', 'true');
    this.#lifted.clear();
  }
}
