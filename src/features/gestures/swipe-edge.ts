import { reportBadSetting } from '../../checks/settings.js';
import { resolveLength } from '../../dom/lengths.js';
import { animate } from '../../dom/members.js';
import { EDGE_PX } from '../../input/drags.js';

const PROPERTY = '--stack-swipe-edge';

/** How far from the leading edge of `page` a swipe back may start. `width` is what 100% means. */
export function swipeEdgeOf(page: HTMLElement, stack: Element, width: number): number {
  const value = getComputedStyle(page).getPropertyValue(PROPERTY).trim();
  if (!value) return EDGE_PX;
  if (!/\d/.test(value) || !CSS.supports('padding-top', value)) {
    reportBadSetting(stack, PROPERTY, value, 'a length, such as 80px or 100%');
    return EDGE_PX;
  }
  // The browser works out units and calc(), in a property that means nothing to a page.
  const probe = animate(page, { objectPosition: `${value} 0` }, { fill: 'forwards' });
  const edge = resolveLength(getComputedStyle(page).objectPosition.replace(/ 0px$/, ''), width);
  probe.cancel();
  return edge;
}
