/**
 * A checked radio button clears its namesakes as it is connected. If it is rendered into a page that
 * is connected already, nothing can come between, so each page's choices are noted and made again.
 */

import { addTo } from '../../dom/lists.js';
import { findIn } from '../../dom/search.js';
import { RADIO } from './attributes.js';

const wasChosen = new WeakMap<Element, boolean>();

function groupsIn(page: Element): HTMLInputElement[][] {
  const forms: unknown[] = [];
  const groups = new Map<string, HTMLInputElement[]>();
  for (const radio of findIn<HTMLInputElement>(page, RADIO)) {
    if (!forms.includes(radio.form)) forms.push(radio.form);
    const key = `${forms.indexOf(radio.form)} ${radio.getAttribute('name')}`;
    addTo(groups, key, radio);
  }
  return [...groups.values()];
}

export function isNoted(radio: Element): boolean {
  return wasChosen.has(radio);
}

/** Unless `isIntact`, a group with no choice may just have lost it. */
export function noteChoices(page: Element, isIntact = false): void {
  for (const group of groupsIn(page)) {
    const isKnown = isIntact || group.some(({ checked }) => checked);
    for (const radio of group)
      wasChosen.set(
        radio,
        isKnown ? radio.checked : (wasChosen.get(radio) ?? radio.defaultChecked),
      );
  }
}

/** Makes the noted choice again in each group of one of these names that has none. */
export function restoreChoices(page: Element, names: Set<string>): void {
  for (const group of groupsIn(page)) {
    const chosen = names.has(group[0]!.name) && group.findLast((radio) => wasChosen.get(radio));
    if (chosen && !group.some(({ checked }) => checked)) chosen.checked = true;
  }
}
