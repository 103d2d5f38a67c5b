import { roleOf } from '../../display/slots.js';
import { searchIn } from '../../dom/search.js';
import { skipVisibilityTransitions } from './animations.js';
import type { Readiness } from './engines.js';
import { holdStill } from './stillness.js';

/** An element may ask to be visible in a page that is not. */
function showsAnything(item: HTMLElement): boolean {
  return searchIn(item)('*').some(
    (element) => element.checkVisibility?.() && getComputedStyle(element).visibility === 'visible',
  );
}

/** One page that is not hidden while it is covered, but put out of sight and out of reach. */
export class ReadyPage {
  #away?: AbortController;
  readonly #isInvisible: boolean;
  readonly #giveUp: () => void;

  /** `giveUp` is called if the page cannot stay ready. */
  constructor(
    readonly item: HTMLElement,
    readonly slot: HTMLSlotElement,
    readiness: Readiness,
    giveUp: () => void,
  ) {
    this.#isInvisible = readiness === 'invisible';
    this.#giveUp = giveUp;
    slot.setAttribute('data-ready', readiness);
    slot.toggleAttribute('inert', !this.#isInvisible);
    this.followRole();
  }

  /** A swipe shows the page, and may be called off. */
  followRole(): void {
    const { item } = this;
    const isAway = roleOf(this.slot) === 'covered';
    if (isAway === !!this.#away) return;
    this.#away?.abort();
    this.#away = isAway ? new AbortController() : undefined;
    if (this.#isInvisible) skipVisibilityTransitions(item);
    const isExposed = () => this.#isInvisible && showsAnything(item);
    if (this.#away) holdStill(item, { isExposed, giveUp: this.#giveUp }, this.#away.signal);
  }

  end(): void {
    this.slot.removeAttribute('data-ready');
    this.slot.toggleAttribute('inert', roleOf(this.slot) === 'beneath');
    this.followRole();
    this.#away?.abort();
  }
}
