import { matches, scrollTo } from '../dom/members.js';
import { findIn, STYLES } from '../dom/search.js';
import type { Belongings } from './belongings.js';
import { Held } from './held.js';
import { isAway } from './standing.js';

const held = new Held('covered');
/** Where each page was scrolled. Without its styles it may have less to scroll. */
const offsets = new WeakMap<Element, Map<Element, ScrollToOptions>>();

/** By its sheet: a change to the element would have it fetched or parsed again. */
function turnOff(owner: HTMLStyleElement) {
  if (!owner.sheet || owner.sheet.disabled) return;
  owner.sheet.disabled = true;
  held.add(owner, () => owner.sheet && (owner.sheet.disabled = false));
}

function offsetsOf(elements: Element[]): Map<Element, ScrollToOptions> {
  return new Map(
    elements
      .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
      .map((element) => [
        element,
        { left: element.scrollLeft, top: element.scrollTop, behavior: 'instant' },
      ]),
  );
}

function onLoad({ target }: Event) {
  if (matches(target, STYLES) && isAway(target as Node, 'covered'))
    turnOff(target as HTMLStyleElement);
}

/** A style sheet in a page applies to the whole document. One in a shadow root is left alone. */
export const styles: Belongings = {
  from: 'covered',
  giveUp(page, search) {
    const owners = findIn<HTMLStyleElement>(page, STYLES);
    if (owners.some(({ sheet }) => sheet && !sheet.disabled))
      offsets.set(page, offsetsOf(search('*')));
    owners.forEach(turnOff);
  },
  giveBack(page) {
    held.giveBack(page);
    offsets.get(page)?.forEach((offset, element) => scrollTo(element, offset));
    offsets.delete(page);
  },
  watch: (view) => view.addEventListener('load', onLoad, true),
  follow: (records) => held.findNew<HTMLStyleElement>(records, STYLES).forEach(turnOff),
};
