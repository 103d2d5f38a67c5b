import type { ReactiveController, ReactiveElement } from 'lit';
import { setRules } from '../dom/sheets.js';

/**
 * Keeps a control's own padding and border under a reset such as Tailwind's `* { padding: 0 }`,
 * which would beat any `:host` rule. Where there is no reset, the author's rules go on winning.
 */
export class ResetProof implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #defaults: Record<string, string>;
  /** Later: a change of layout during a resize is reported as an error. */
  readonly #resizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => requestAnimationFrame(() => this.#check()));
  #hasRules = false;

  /** `defaults` has, for a property that a reset makes 0, the declaration that restores it. */
  constructor(host: ReactiveElement, defaults: Record<string, string>) {
    this.#host = host;
    this.#defaults = defaults;
    host.addController(this);
  }

  hostConnected(): void {
    this.#resizes?.observe(this.#host);
    if (this.#resizes) queueMicrotask(() => this.#check());
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
  }

  #check() {
    const host = this.#host;
    const isZero = (element: Element, name: string) =>
      getComputedStyle(element).getPropertyValue(name) === '0px';
    // Not empty, after which WebKit may miss the next rule.
    if (this.#hasRules) setRules(host, this, ':host{}');
    const lost = Object.keys(this.#defaults).filter(
      (name) => isZero(host, name) && !host.style.getPropertyValue(name),
    );
    if (!lost.length) return;
    // Only a rule for every element reaches this one.
    const probe = host.ownerDocument.createElement('stack-view-probe');
    probe.attachShadow({ mode: 'open' });
    setRules(probe, this, ':host{position:absolute;padding:1px;border:solid}');
    host.append(probe);
    const restored = lost
      .filter((name) => isZero(probe, name))
      .map((name) => `${this.#defaults[name]}!important`);
    probe.remove();
    this.#hasRules = true;
    setRules(host, this, `:host{${restored.join(';')}}`);
  }
}
