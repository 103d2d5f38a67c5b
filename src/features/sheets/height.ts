import { scrollTo } from '../../dom/members.js';
import { searchIn } from '../../dom/search.js';
import { isRendered } from '../../dom/support.js';
import { prefersReducedMotion, readTiming } from '../../transitions/settings.js';
import { Growth } from './growth.js';

/**
 * How high a sheet stands. At rest that is CSS. Between its detents it is resized, so that a footer
 * stays at its foot. Below the lowest it is only shifted.
 */
export class SheetHeight {
  /** The detents in px, as last measured. */
  stops: number[] = [];
  /** How much of the panel shows, in px. Unset at rest. */
  shown?: number;
  /** Whether a finger or the mouse has it. */
  isHeld = false;
  readonly #item: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #backdrop: HTMLElement;
  readonly #growth: Growth;
  #detents = ['auto'];
  #panelHeight = 0;
  #settling: Animation[] = [];

  constructor(item: HTMLElement, panel: HTMLElement, backdrop: HTMLElement) {
    this.#item = item;
    this.#panel = panel;
    this.#backdrop = backdrop;
    this.#growth = new Growth(panel);
  }

  /** How far the panel is shifted down. */
  get shift(): number {
    return this.shown === undefined ? 0 : this.#panelHeight - this.shown;
  }

  restAt(detents: string[], index: number): void {
    this.#detents = detents;
    this.stop();
    this.shown = undefined;
    this.#panel.style.height = detents[index]!;
    this.#panel.style.translate = this.#backdrop.style.opacity = '';
    this.#growth.watch();
  }

  /** Leaves it where it is now, free of any finger. */
  stop(): void {
    this.isHeld = false;
    if (!this.#settling.length) return;
    const { height, translate } = getComputedStyle(this.#panel);
    const shown = parseFloat(height) - (parseFloat(translate.split(' ')[1] ?? '') || 0);
    for (const animation of this.#settling.splice(0)) animation.cancel();
    this.show(shown);
  }

  /** The detents in px. */
  measure(): number[] {
    const panel = this.#panel;
    const { height } = panel.style;
    const heightAt = (detent: string) => {
      panel.style.height = detent;
      return panel.offsetHeight;
    };
    // A taller panel has less to scroll, and the browser would not give the difference back.
    const scrolled =
      this.#detents.length > 1 ? searchIn(this.#item)('*').filter((node) => node.scrollTop) : [];
    const offsets = scrolled.map((node) => node.scrollTop);
    this.stops = this.#detents.map(heightAt);
    this.#panelHeight = heightAt(height);
    scrolled.forEach(
      (node, index) =>
        node.scrollTop === offsets[index] ||
        scrollTo(node, { top: offsets[index], behavior: 'instant' }),
    );
    return this.stops;
  }

  /** Stops it, and makes it ready for `show`. */
  loosen(detents = this.#detents): void {
    this.stop();
    this.#growth.stop();
    this.#detents = detents;
    this.measure();
    this.shown ??= this.#panelHeight;
  }

  show(height: number): void {
    // After a change of its detents, it may stand outside them.
    const highest = Math.max(...this.stops, this.#panelHeight);
    const lowest = Math.min(...this.stops, this.#panelHeight);
    this.shown = Math.max(Math.min(height, highest), 0);
    this.#panelHeight = Math.max(this.shown, lowest);
    this.#panel.style.height = `${this.#panelHeight}px`;
    this.#panel.style.translate = `0 ${this.shift}px`;
    this.#backdrop.style.opacity = `${Math.min(this.shown / Math.min(...this.stops), 1)}`;
  }

  settleAt(detents: string[], index: number, delay = 0): void {
    const timing = readTiming(this.#panel);
    if (!timing.duration || prefersReducedMotion() || !isRendered(this.#panel))
      return this.restAt(detents, index);
    this.loosen(detents);
    const from = { height: `${this.#panelHeight}px`, translate: `0 ${this.shift}px` };
    const { opacity } = getComputedStyle(this.#backdrop);
    this.show(this.stops[index]!);
    // An animation of `translate` alone needs no layout.
    const start = from.height === this.#panel.style.height ? { translate: from.translate } : from;
    const options = { ...timing, delay, fill: 'backwards' } as const;
    const slide = this.#panel.animate([{ ...start, offset: 0 }], options);
    this.#settling = [slide, this.#backdrop.animate([{ opacity, offset: 0 }], options)];
    slide.onfinish = () => this.#settling[0] === slide && this.restAt(detents, index);
  }
}
