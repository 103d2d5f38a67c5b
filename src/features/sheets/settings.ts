/** Reads what an item says about how it is presented. A bad value gives the default. */

import {
  DETENT_ATTRIBUTE,
  DETENTS_ATTRIBUTE,
  isOn,
  MODAL_FROM_ATTRIBUTE,
  PRESENT_ATTRIBUTE,
  valueIfOn,
} from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { reportBadSetting } from '../../checks/settings.js';

export function presentOf(item: HTMLElement, stack: Stack): Present | undefined {
  const value = item.getAttribute(PRESENT_ATTRIBUTE);
  if (value === 'sheet' || value === 'dialog' || value === 'full') return value;
  if (isOn(value)) reportBadSetting(stack, PRESENT_ATTRIBUTE, value, 'sheet, dialog or full');
  return undefined;
}

/** Splits at the spaces that are not in brackets. */
function wordsOf(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth || /\S/.test(character)) words.push(words.pop()! + character);
    else words.push('');
  }
  return words.filter(Boolean);
}

/** `padding-top` takes lengths and percentages alone, apart from the keywords that all properties do. */
function isDetent(word: string): boolean {
  const isLength = /[\d(]/.test(word) && (globalThis.CSS?.supports?.('padding-top', word) ?? true);
  return word === 'auto' || (isLength && parseFloat(word) !== 0);
}

/** The heights that a sheet rests at, as CSS. */
export function detentsOf(item: HTMLElement, stack: Stack): string[] {
  const value = valueIfOn(item.getAttribute(DETENTS_ATTRIBUTE)) ?? '';
  const detents = wordsOf(value);
  if (detents.every(isDetent)) return detents.length ? detents : ['auto'];
  reportBadSetting(stack, DETENTS_ATTRIBUTE, value, 'CSS lengths or auto, such as "30% auto"');
  return ['auto'];
}

export function detentOf(item: HTMLElement, stack: Stack, count: number): number {
  const value = valueIfOn(item.getAttribute(DETENT_ATTRIBUTE)) ?? '0';
  if (/^\d+$/.test(value) && Number(value) < count) return Number(value);
  reportBadSetting(stack, DETENT_ATTRIBUTE, value, `0 to ${count - 1}`);
  return 0;
}

/** The index of the detent from which a sheet is modal. It may be past the last. */
export function modalFromOf(item: HTMLElement, stack: Stack): number {
  const value = valueIfOn(item.getAttribute(MODAL_FROM_ATTRIBUTE)) ?? '0';
  if (/^\d+$/.test(value)) return Number(value);
  reportBadSetting(stack, MODAL_FROM_ATTRIBUTE, value, 'the index of a detent, such as 1');
  return 0;
}

/** Whether a presented item, as it stands now, keeps the user from the page beneath. */
export function isModal(item: HTMLElement, stack: Stack): boolean {
  const from = presentOf(item, stack) === 'sheet' ? modalFromOf(item, stack) : 0;
  return !from || detentOf(item, stack, detentsOf(item, stack).length) >= from;
}
