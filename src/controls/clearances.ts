/** Which boxes of a control or a page are kept clear of the screen's insets. */

import type { ReactiveElement } from 'lit';
import { tagOf } from '../dom/registry.js';
import { refitSoon } from '../screen/fitting.js';
import { SIDES, type Side } from '../screen/gaps.js';
import { keepClear, type Clearance } from '../screen/safe-area.js';
import { whileConnected } from './while-connected.js';

/** By default, the host itself, whose styles then place the insets. */
export function keepInSafeArea(
  host: ReactiveElement,
  list: () => Clearance[] = () => [{ box: host, byProperties: true }],
): void {
  whileConnected(host, (signal) => keepClear(host, list, signal));
  host.addController({ hostUpdated: refitSoon });
}

/** A bar that lies along an edge takes that inset itself, so that its background reaches the edge. */
function sidesLeftToBars(box: HTMLElement, slot: HTMLSlotElement): readonly Side[] {
  const content = slot
    .assignedNodes({ flatten: true })
    .filter((node) => node.nodeType === Node.ELEMENT_NODE || (node as Text).wholeText?.trim());
  if (!content.length && box === slot) return SIDES;
  const isBar = (node?: Node) =>
    /^stack-(toolbar|tabs)$/.test(tagOf(node)) &&
    (node as HTMLElement).offsetWidth > box.clientWidth / 2;
  const isLeft = { top: isBar(content[0]), bottom: isBar(content.at(-1)) };
  const hasOnlyBars = isLeft.top && content.every(isBar);
  return SIDES.filter((side) => (side === 'top' || side === 'bottom' ? isLeft[side] : hasOnlyBars));
}

/** The header, body and footer of a `<stack-page>`. */
export function clearancesOfPage(page: HTMLElement): Clearance[] {
  const isPaddedByApp = !!getComputedStyle(page).getPropertyValue('--stack-safe-area');
  return [...page.shadowRoot!.querySelectorAll<HTMLElement>('#frame > *')].map((box) => {
    const slot = (box.querySelector('slot:not([name])') ?? box) as HTMLSlotElement;
    return { box, except: isPaddedByApp ? SIDES : sidesLeftToBars(box, slot) };
  });
}
