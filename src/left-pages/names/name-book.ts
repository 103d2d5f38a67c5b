import { addTo } from '../../dom/lists.js';
import { isAway } from '../standing.js';
import { nameIn, type Key } from './attributes.js';
import type { PageNames } from './page-names.js';
import { widenRules } from './selectors.js';

interface Claim {
  /** The pages that have the name, in the order in which they came. */
  pages: PageNames[];
  /** Those of them in which it is no alias. Only these are visited, so depth costs nothing. */
  plain: Set<PageNames>;
}

/** Decides, for one document or shadow root, which page has each name that several pages use. */
export class NameBook {
  readonly #root: Node;
  readonly #claims = new Map<Key, Claim>();
  /** The names that each page is entered under. */
  readonly #entries = new WeakMap<PageNames, Set<Key>>();
  #due = new Map<Key, PageNames[]>();

  constructor(root: Node) {
    this.#root = root;
  }

  /** Enters a page, or has its names decided again. */
  review(names: PageNames): void {
    if (!this.#entries.has(names)) this.#entries.set(names, new Set());
    for (const key of names.holders.keys()) this.reviewOne(names, key);
  }

  /** Call when the page may have gained or lost the name. */
  reviewOne(names: PageNames, key: Key): void {
    addTo(this.#due, key, names);
  }

  /** Takes a page out, with its names spelt as they are. */
  remove(names: PageNames): void {
    for (const key of this.#entries.get(names) ?? []) {
      this.#withdraw(names, key);
      this.reviewOne(names, key);
    }
    this.#entries.delete(names);
  }

  /** The pages in which the name is no alias. */
  usersOf(key: Key): PageNames[] {
    return [...(this.#claims.get(key)?.plain ?? [])];
  }

  /** Carries out the reviews that have been asked for. */
  settle(): void {
    const due = this.#due;
    if (!due.size) return;
    this.#due = new Map();
    const [losses, gains] = [new Map<PageNames, Key[]>(), new Map<PageNames, Key[]>()];
    const verdicts = new Map<PageNames, boolean>();
    const isCurrent = (names: PageNames) => {
      if (!verdicts.has(names))
        verdicts.set(names, !names.isTakenOut && !isAway(names.page, 'beside'));
      return verdicts.get(names)!;
    };
    for (const [key, changed] of due) {
      const asking = changed.filter((names) => {
        const hasName = this.#enter(names, key);
        if (!hasName && this.#entries.has(names) && names.aliased.has(key))
          addTo(gains, names, key);
        return hasName;
      });
      const claim = this.#claims.get(key);
      if (!claim) continue;
      const winners = winnersOf(key, claim, asking, isCurrent);
      for (const names of new Set([...claim.plain, ...winners])) {
        const wins = winners.includes(names);
        if (wins === claim.plain.has(names) || !names.canRename(key)) continue;
        claim.plain[wins ? 'add' : 'delete'](names);
        addTo(wins ? gains : losses, names, key);
      }
    }
    if (losses.size) widenRules(this.#root, [...losses.values()].flat().map(nameIn));
    // In this order, so that two pages never have one name.
    for (const [names, keys] of losses) names.alias(keys);
    for (const [names, keys] of gains) names.unalias(keys);
  }

  /** Brings a page's entry for a name up to date. Returns whether it has one. */
  #enter(names: PageNames, key: Key): boolean {
    const entered = this.#entries.get(names);
    if (!entered) return false;
    if (!names.holders.get(key)?.size) {
      names.holders.delete(key);
      if (entered.delete(key)) this.#withdraw(names, key);
      return false;
    }
    if (entered.has(key)) return true;
    entered.add(key);
    const claim = this.#claims.get(key) ?? { pages: [], plain: new Set() };
    this.#claims.set(key, claim);
    claim.pages.push(names);
    if (!names.aliased.has(key)) claim.plain.add(names);
    return true;
  }

  #withdraw(names: PageNames, key: Key) {
    const { pages, plain } = this.#claims.get(key)!;
    pages.splice(pages.lastIndexOf(names), 1);
    plain.delete(names);
    if (!pages.length) this.#claims.delete(key);
  }
}

/** The pages that are to have a name. Two views may each have a current page with it. */
function winnersOf(
  key: Key,
  { pages, plain }: Claim,
  asking: PageNames[],
  isCurrent: (names: PageNames) => boolean,
): PageNames[] {
  const stuck = [...plain].filter((names) => !names.canRename(key) && !isCurrent(names));
  const current = [...plain, ...asking].filter(isCurrent);
  if (stuck.length) return stuck;
  // An open <details> closes for good if it is rendered while a namesake is open.
  if (current.length || key.startsWith('details')) return current;
  const isThere = (names: PageNames) => !names.isTakenOut;
  return [[...plain].find(isThere) ?? pages.findLast(isThere) ?? pages[0]!];
}
