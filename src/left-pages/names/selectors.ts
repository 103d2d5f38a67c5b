/** Makes selectors match an alias as they would the name, with the same specificity. */

import { ALIAS_MARK } from '../../dom/aliases.js';
import { canHaveAlias } from './attributes.js';

const ID = /#(?<id>(?:[\w-]|[^ -~\s]|\\[\da-f]{1,6}\s?|\\.)+)/;
const EQUALS =
  /\[\s*(?<attribute>[\w-]+)\s*=\s*(?<quote>["']?)(?<value>(?:\\.|[^"'\\])*?)\k<quote>\s*\]/;
/** A `#` in one of these starts no id. */
const STRING_OR_ESCAPE = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\./;
const PART = new RegExp([ID, EQUALS, STRING_OR_ESCAPE].map(({ source }) => source).join('|'), 'gi');

/** `isWanted` gets each name as the selector spells it. */
export function widen(selector: string, isWanted: (name: string) => boolean = () => true): string {
  return selector.replace(PART, (part, ...rest: unknown[]) => {
    const { id, attribute = 'id', value = id } = rest.at(-1) as Record<string, string | undefined>;
    if (!value || !canHaveAlias(attribute) || !isWanted(value)) return part;
    const alias = `[${attribute}^="${value}${ALIAS_MARK}"]`;
    return selector.includes(alias) ? part : `:is(${part},${alias})`;
  });
}

/** The rules of each sheet that may have a name in them, and how many rules it had then. */
const known = new WeakMap<CSSStyleSheet, { length: number; rules: CSSStyleRule[] }>();

function rulesWithNames(rules: CSSRuleList | undefined): CSSStyleRule[] {
  return [...(rules ?? [])].flatMap((rule) => {
    const {
      selectorText = '',
      cssRules,
      styleSheet,
    } = rule as Partial<CSSStyleRule & CSSImportRule>;
    const inner = styleSheet ? rulesIn(styleSheet) : rulesWithNames(cssRules);
    return /[#=]/.test(selectorText) ? [rule as CSSStyleRule, ...inner] : inner;
  });
}

function rulesIn(sheet: CSSStyleSheet): CSSStyleRule[] {
  try {
    const { cssRules } = sheet;
    if (known.get(sheet)?.length !== cssRules.length)
      known.set(sheet, { length: cssRules.length, rules: rulesWithNames(cssRules) });
    return known.get(sheet)!.rules;
  } catch {
    // The sheet is another origin's.
    return [];
  }
}

/** Widens the rules of a tree that have these names in them. They stay so. */
export function widenRules(root: Node, names: string[]): void {
  const { styleSheets = [], adoptedStyleSheets = [] } = root as Partial<Document>;
  const rules = [...styleSheets, ...adoptedStyleSheets].flatMap(rulesIn);
  if (!rules.length) return;
  const wanted = new Set(names.flatMap((name) => [name, globalThis.CSS?.escape?.(name)]));
  for (const rule of rules) {
    const widened = widen(rule.selectorText, (name) => wanted.has(name));
    if (widened !== rule.selectorText) rule.selectorText = widened;
  }
}
