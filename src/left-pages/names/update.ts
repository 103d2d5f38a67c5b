import { ALIAS_MARK } from '../../dom/aliases.js';
import { matches } from '../../dom/members.js';
import { findIn } from '../../dom/search.js';
import { isElement } from '../../dom/tree.js';
import { isAway, standings } from '../standing.js';
import { HOLDERS, keysOf, RADIO, REFERRERS, type Key } from './attributes.js';
import { isNoted, noteChoices, restoreChoices } from './choices.js';
import type { NameBook } from './name-book.js';
import { namesAround, namesOf, respell, type PageNames } from './page-names.js';

/** The book that each page is entered in, while its view is connected. */
export const booksOfPages = new WeakMap<PageNames, NameBook>();

/** The page that each element with a name was last seen in, and the names that it had. */
const lastSeen = new WeakMap<Element, { names: PageNames; keys: Key[] }>();

const hasAliases = (node: Node) => namesAround(node).some(({ aliased }) => aliased.size);

/** Takes in one batch of changes to pages, and then spells their names as is due. */
export class Update {
  readonly #books = new Set<NameBook>();
  /** Parts of the DOM that have come into a page with aliases, or out of one. */
  readonly #misspelt = new Set<Element>();
  readonly #newRadios = new Map<HTMLInputElement, PageNames>();

  /** Enters a page in `book`, or has its names decided again. */
  review(names: PageNames, book: NameBook): void {
    const former = booksOfPages.get(names);
    if (former !== book) this.withdraw(names);
    booksOfPages.set(names, book);
    this.#books.add(book);
    book.review(names);
    if (!former) this.read(names.page);
  }

  withdraw(names: PageNames | undefined): void {
    const book = names && booksOfPages.get(names);
    if (!book) return;
    booksOfPages.delete(names);
    this.#books.add(book);
    book.remove(names);
  }

  /** For an element that is no page any more. */
  forget(names: PageNames): void {
    this.withdraw(names);
    namesOf.delete(names.page);
    names.unalias([...names.aliased]);
  }

  follow({ type, target, addedNodes, removedNodes }: MutationRecord): void {
    if (type === 'attributes') {
      this.#readOne(target as Element);
      return respell(target as Element);
    }
    const moved = [...removedNodes, ...addedNodes].filter(isElement);
    if (!moved.length) return;
    const around = namesAround(target);
    for (const names of around) names.forgetReferrers();
    for (const element of moved) {
      const names = namesOf.get(element);
      if (names) this.#notePresence(names);
      // A page that goes takes its names along.
      if (!names?.isTakenOut) this.read(element);
      if (!names && around.some(({ aliased }) => aliased.size)) this.#misspelt.add(element);
    }
  }

  /** Notes the names that `part` and all in it have now, and which page they are in. */
  read(part: Element): void {
    for (const element of findIn(part, HOLDERS)) {
      this.#readOne(element);
      // It may be a copy of what is in a page that was left.
      if (element.getAttribute('id')?.includes(ALIAS_MARK)) this.#misspelt.add(part);
    }
    if (hasAliases(part)) this.#misspelt.add(part);
  }

  finish(): void {
    const clashes = this.#findClashes();
    for (const book of this.#books) book.settle();
    for (const part of this.#misspelt) {
      for (const element of findIn(part, `${HOLDERS},${REFERRERS}`)) {
        respell(element);
      }
    }
    for (const [names, radioNames] of clashes) restoreChoices(names.page, radioNames);
  }

  /** A framework's pop is heard a microtask late, and the page beneath may run code before that. */
  #notePresence(names: PageNames) {
    const book = booksOfPages.get(names);
    const isTakenOut = names.page.parentNode !== standings.get(names.page)?.view;
    if (isTakenOut === names.isTakenOut) return;
    names.isTakenOut = isTakenOut;
    if (book) this.review(names, book);
  }

  #readOne(element: Element) {
    const [names] = namesAround(element);
    const keys = names ? keysOf(element, names.page) : [];
    const former = lastSeen.get(element);
    if (former?.names === names && former?.keys.join() === keys.join()) return;
    for (const key of former?.keys ?? []) {
      former!.names.holders.get(key)?.delete(element);
      this.#reviewOne(former!.names, key);
    }
    former?.names.marked.delete(element);
    if (!names) return void lastSeen.delete(element);
    lastSeen.set(element, { names, keys });
    for (const key of keys) {
      names.holders.set(key, (names.holders.get(key) ?? new Set()).add(element));
      this.#reviewOne(names, key);
    }
    if (matches(element, RADIO) && !isNoted(element))
      this.#newRadios.set(element as HTMLInputElement, names);
  }

  #reviewOne(names: PageNames, key: Key) {
    const book = booksOfPages.get(names);
    if (!book) return;
    this.#books.add(book);
    book.reviewOne(names, key);
  }

  /** For each page, the names of the radio groups that it has shared with another page just now. */
  #findClashes(): Map<PageNames, Set<string>> {
    for (const { page } of new Set(this.#newRadios.values())) noteChoices(page);
    const newcomers = new Map<Key, Set<PageNames>>();
    const clashes = new Map<PageNames, Set<string>>();
    for (const [radio, names] of this.#newRadios) {
      const form = radio.getAttribute('form');
      const keys = lastSeen.get(radio)?.keys ?? [];
      const key =
        keys.find((one) => one.startsWith('radio')) ?? (form && (`element ${form}` as const));
      if (!key || !radio.isConnected || !(radio.checked || radio.defaultChecked)) continue;
      const rivals = newcomers.get(key) ?? new Set(booksOfPages.get(names)?.usersOf(key));
      newcomers.set(key, rivals.add(names));
      // Current pages of two views are one group, as they are without the library.
      if (rivals.size < 2 || ![...rivals].some(({ page }) => isAway(page, 'beside'))) continue;
      for (const rival of rivals)
        clashes.set(rival, (clashes.get(rival) ?? new Set()).add(radio.name));
    }
    return clashes;
  }
}
