import { matches } from '../dom/members.js';
import { isOverlay } from '../dom/overlays.js';
import { searchIn } from '../dom/search.js';
import { isVisible } from '../dom/support.js';

/** The opener of a menu or a picker that is open. */
export const EXPANDED =
  ':is([role=combobox],[aria-haspopup]:not([aria-haspopup=false]))[aria-expanded=true]';

/** Bootstrap's opener says no more than an accordion's does, but its menu floats beside it. */
function opensMenu(opener: Element): boolean {
  const next = opener.nextElementSibling;
  const isFloating = !!next && /absolute|fixed/.test(getComputedStyle(next).position);
  return isVisible(opener) && (matches(opener, EXPANDED) || (isFloating && isVisible(next)));
}

/** Whether `item` has a menu open that a press elsewhere would close. */
export function hasOpenMenu(item: HTMLElement): boolean {
  const search = searchIn(item);
  return (
    search('[popover]').some((one) => isOverlay(one, 'popover')) ||
    search('[aria-expanded=true]').some(opensMenu)
  );
}
