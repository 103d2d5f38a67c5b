/** Decides when the elements that fit themselves to the screen take their measures. */

import { watchViews } from '../dom/registry.js';
import { isRendered } from '../dom/support.js';

export interface Fitting {
  readonly host: HTMLElement;
  /** Whether anything covers the screen, or did when it was last fitted. */
  isNeeded(): boolean;
  /** Measures, and returns the changes that are called for. */
  plan(): (() => void)[];
}

/** One element's change moves those inside it and beside it, which takes a round or two to settle. */
const MAX_ROUNDS = 6;

const fittings = new Set<Fitting>();
/** False once the screen is known to be clear, as on a desktop. Nothing is measured then. */
let isCovered = true;
let frame: number | undefined;
let resizes: ResizeObserver | undefined;

/** Call when what covers the screen may have changed. */
export function refit(): void {
  const rendered = [...fittings].filter(({ host }) => isRendered(host));
  const needed = rendered.filter((fitting) => fitting.isNeeded());
  if (rendered.length) isCovered = needed.length > 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const changes = needed.flatMap((fitting) => fitting.plan());
    if (!changes.length) return;
    for (const change of changes) change();
  }
}

/** Call when an element may have moved. Not at once: a change during a resize is reported as an error. */
export function refitSoon(): void {
  if (isCovered) frame ??= requestAnimationFrame(() => ((frame = undefined), refit()));
}

/** Call when something is seen to cover the screen. */
export function noteCover(): void {
  isCovered = true;
  refitSoon();
}

export function keepFitted(fitting: Fitting, signal: AbortSignal): void {
  const { host } = fitting;
  // A DOM for unit tests has no layout.
  if (!globalThis.visualViewport) return;
  fittings.add(fitting);
  (resizes ??= new ResizeObserver(refitSoon)).observe(host);
  // These serve all, and adding them again does nothing.
  watchViews(host.ownerDocument, refitSoon);
  visualViewport!.addEventListener('resize', refit);
  visualViewport!.addEventListener('scroll', refitSoon);
  refitSoon();
  signal.addEventListener('abort', () => {
    fittings.delete(fitting);
    resizes!.unobserve(host);
  });
}
