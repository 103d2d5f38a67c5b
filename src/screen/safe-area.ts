/** Keeps our elements clear of a notch, a home indicator and rounded corners. */

import { animate } from '../dom/members.js';
import { setRules } from '../dom/sheets.js';
import { isRendered } from '../dom/support.js';
import { keepFitted, noteCover } from './fitting.js';
import { bySide, clamp, gapsAround, SIDES, type Side, type Sides } from './gaps.js';
import { isKeyboardUp } from './keyboard.js';

/** An inset of the screen, as CSS. Capacitor sets the property where `env()` is wrong. */
export const insetOf = (side: Side) =>
  `var(--safe-area-inset-${side},env(safe-area-inset-${side},0px))`;

export interface Clearance {
  box: HTMLElement;
  /** The sides that something inside it sees to. */
  except?: readonly Side[];
  /** Sets `--_top` and its like on `box`, which is a shadow host, in the place of padding. */
  byProperties?: boolean;
}

const NONE = bySide(() => 0);
const applied = new WeakMap<Element, { insets: Sides; padding?: Animation }>();
/** Whether a probe has ever found an inset. Unset until one has been read. */
let wasAnyFound: boolean | undefined;
let probes: ResizeObserver | undefined;

const isAny = (sides: Sides) => SIDES.some((side) => sides[side] > 0);

/** The insets that `box` has been given. */
export const insetsIn = (box: Element) => applied.get(box)?.insets ?? NONE;

function paddingOf(element: Element): Sides {
  const style = getComputedStyle(element);
  return bySide((side) => parseFloat(style.getPropertyValue(`padding-${side}`)) || 0);
}

function findsInsets(probe: Element): boolean {
  const finds = isAny(paddingOf(probe));
  wasAnyFound ||= finds;
  return finds;
}

/** As much of each inset as reaches into the box. */
function insetsFor({ box, except, byProperties }: Clearance, screen: Sides): Sides {
  if (SIDES.every((side) => !screen[side] || except?.includes(side))) return NONE;
  const gaps = gapsAround(box);
  const padding = paddingOf(box);
  const ours = byProperties ? NONE : insetsIn(box);
  return bySide((side) => {
    const isSeenTo = except?.includes(side) || padding[side] - ours[side] >= screen[side];
    return isSeenTo ? 0 : Math.round(clamp(screen[side] - gaps[side], screen[side]));
  });
}

function apply({ box, byProperties }: Clearance, insets: Sides) {
  applied.get(box)?.padding?.cancel();
  if (byProperties) {
    const properties = SIDES.map((side) => `--_${side}:${insets[side]}px`);
    setRules(box, applied, `:host{${properties.join(';')}}`);
    return void applied.set(box, { insets });
  }
  if (!isAny(insets)) return void applied.delete(box);
  // An animation adds to the app's own padding, and restyles nothing inside the box.
  const pose = { padding: SIDES.map((side) => `${insets[side]}px`).join(' ') };
  const padding = animate(box, [pose, pose], { fill: 'forwards', composite: 'add' });
  padding.persist();
  applied.set(box, { insets, padding });
}

/** Gives each box the insets of the edges that it touches. A box inside a padded one touches none. */
export function keepClear(host: HTMLElement, list: () => Clearance[], signal: AbortSignal): void {
  if (!globalThis.visualViewport) return;
  // It turns the insets into px, and its size tells when they change.
  const probe = document.createElement('i');
  probe.style.cssText = `position:absolute;scale:0;padding:${SIDES.map(insetOf).join(' ')}`;
  (host.shadowRoot ?? host).append(probe);
  probes ??= new ResizeObserver((entries) => {
    if (wasAnyFound || entries.some(({ target }) => findsInsets(target))) noteCover();
  });
  probes.observe(probe, { box: 'border-box' });
  signal.addEventListener('abort', () => {
    probes!.unobserve(probe);
    probe.remove();
  });

  const plan = () => {
    const screen = { ...paddingOf(probe), ...(isKeyboardUp() && { bottom: 0 }) };
    return list()
      .filter(({ box }) => isRendered(box))
      .flatMap((clearance) => {
        const [former, insets] = [insetsIn(clearance.box), insetsFor(clearance, screen)];
        const isSame = SIDES.every((side) => former[side] === insets[side]);
        return isSame ? [] : () => apply(clearance, insets);
      });
  };
  const isNeeded = () => findsInsets(probe) || list().some(({ box }) => isAny(insetsIn(box)));
  keepFitted({ host, isNeeded, plan }, signal);
  // Before it is first painted, which is before the observer reports.
  if (wasAnyFound !== false) noteCover();
}
