import { slotOf } from '../../dom/assignment.js';
import { adoptSheet } from '../../dom/sheets.js';
import { insetOf } from '../../screen/safe-area.js';
import { prefersReducedMotion } from '../../transitions/settings.js';
import { viewOf } from '../../views/nesting.js';
import { refreshStyles } from './refresh.styles.js';

/** How far a pull has to go. */
export const PULL_PX = 80;
/** Where the spinner waits, and how much further than a whole pull it can be drawn. */
const RESTING_PX = 64;
const STRETCH_PX = 50;
const GLIDE = { duration: 200, easing: 'ease-out' };

/** Lies over a page, in its view's shadow root, so that neither the page nor its layout changes. */
export class Spinner {
  readonly #box = document.createElement('div');
  readonly #disc = document.createElement('div');
  readonly #ring = document.createElement('i');
  readonly #status = document.createElement('div');

  /** It comes out from under the top edge of `area`. */
  constructor(page: HTMLElement, area: { top: number; left: number; width: number }) {
    const box = this.#box;
    box.className = 'refresh';
    this.#disc.setAttribute('part', 'refresh');
    this.#status.setAttribute('role', 'status');
    this.#disc.append(this.#ring);
    box.append(this.#disc, this.#status);
    box.style.cssText = `top: 0; left: 0; width: ${area.width}px`;
    adoptSheet(viewOf(page), refreshStyles.styleSheet);
    slotOf(page)!.closest('[part],#pages')!.append(box);
    const origin = box.getBoundingClientRect();
    box.style.top = `calc(max(${area.top}px, ${insetOf('top')}) - ${origin.top}px)`;
    box.style.left = `${area.left - origin.left}px`;
    this.follow(0);
  }

  /** Keeps up with the finger for a whole pull, and then falls behind. */
  follow(distance: number): void {
    const excess = Math.max(distance - PULL_PX, 0);
    const drawn = distance - excess + (STRETCH_PX * excess) / (excess + STRETCH_PX);
    this.#disc.style.transform = `translateY(${Math.max(drawn, 0)}px)`;
    // The ring is faint until letting go would refresh.
    this.#ring.style.opacity = distance < PULL_PX ? '.4' : '1';
    this.#ring.style.transform = prefersReducedMotion() ? '' : `rotate(${drawn * 3}deg)`;
  }

  spin(): void {
    this.#box.classList.add('refreshing');
    this.#glideTo(RESTING_PX);
  }

  /** Goes out of sight. It stays in the document, for a screen reader to finish what it says. */
  retract(): void {
    this.#box.classList.remove('refreshing');
    this.#glideTo(0);
    this.#disc.style.opacity = '0';
  }

  announce(text: string): void {
    this.#status.textContent = text;
  }

  setHidden(isHidden: boolean): void {
    this.#box.style.opacity = isHidden ? '0' : '';
  }

  remove(): void {
    this.#box.remove();
  }

  #glideTo(distance: number) {
    const disc = this.#disc;
    const { transform } = disc.style;
    disc.style.transform = `translateY(${distance}px)`;
    if (!prefersReducedMotion()) disc.animate([{ transform, opacity: 1, offset: 0 }], GLIDE);
  }
}
