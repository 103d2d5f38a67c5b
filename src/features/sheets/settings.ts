/** Reads what an item says about how it is presented. A bad value gives the default. */

import {
  DETENT_ATTRIBUTE,
  DETENTS_ATTRIBUTE,
  isOn,
  PRESENT_ATTRIBUTE,
  valueIfOn,
} from '../../api/attributes.js';
import type { Present } from '../../api/sources.js';
import type { Stack } from '../../api/views.js';
import { reportBadSetting } from '../../checks/settings.js';

export function presentOf(item: HTMLElement, stack: Stack): Present | undefined {
  const value = item.getAttribute(PRESENT_ATTRIBUTE);
  if (value === 'sheet' || value === 'dialog') return value;
  if (isOn(value)) reportBadSetting(stack, PRESENT_ATTRIBUTE, value, 'sheet or dialog');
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
