import { ALIAS_MARK } from '../../dom/aliases.js';
import { addTo } from '../../dom/lists.js';
import { matches } from '../../dom/members.js';
import { findIn } from '../../dom/search.js';
import {
  canBeRenamed,
  keysUsedBy,
  REFERRERS,
  setSuffixes,
  spell,
  type Key,
  type Suffixes,
} from './attributes.js';
import { keepFindable, type Speller } from './own-lookups.js';

export const namesOf = new WeakMap<Node, PageNames>();

let count = 0;

/** Those of the pages that hold `node` in its own tree, innermost first. */
export function namesAround(node: Node | null): PageNames[] {
  const around: PageNames[] = [];
  for (; node; node = node.parentNode) if (namesOf.has(node)) around.push(namesOf.get(node)!);
  return around;
}

/** Each name in `element` is spelt as the nearest page that has that name spells it. */
function suffixesFor(element: Element): Suffixes {
  const around = namesAround(element);
  return (key, isOwn) => {
    const owner = around.find(({ holders }) =>
      isOwn ? holders.get(key)?.has(element) : holders.get(key)?.size,
    );
    if (!owner?.aliased.has(key)) return '';
    owner.marked.add(element);
    if (isOwn) keepFindable(element, around.at(-1)!.page, spellAnew);
    return owner.suffix;
  };
}

const spellAnew: Speller = (element, attribute, value) =>
  spell(element, attribute, value, suffixesFor(element));

export function respell(element: Element): void {
  setSuffixes(element, suffixesFor(element));
}

/** The names in one page, apart from those in the pages of a view inside it. */
export class PageNames {
  readonly suffix = `${ALIAS_MARK}${++count}`;
  readonly holders = new Map<Key, Set<Element>>();
  readonly aliased = new Set<Key>();
  /** The elements that have an alias of this page's in some attribute. */
  readonly marked = new Set<Element>();
  /** Set from when the app takes the page out of its view until the view has heard of it. */
  isTakenOut = false;
  #referrers?: Map<Key, Element[]>;

  constructor(readonly page: HTMLElement) {
    namesOf.set(page, this);
  }

  canRename(key: Key): boolean {
    return !key.startsWith('frame') || [...(this.holders.get(key) ?? [])].every(canBeRenamed);
  }

  /** Call when the references in the page may have changed. */
  forgetReferrers(): void {
    this.#referrers = undefined;
  }

  alias(keys: Key[]): void {
    for (const key of keys) this.aliased.add(key);
    const referrers = (this.#referrers ??= this.#findReferrers());
    respellAll(
      keys.flatMap((key) => [...this.holders.get(key)!]),
      keys.flatMap((key) => referrers.get(key) ?? []),
    );
  }

  unalias(keys: Key[]): void {
    for (const key of keys) this.aliased.delete(key);
    const marked = [...this.marked];
    this.marked.clear();
    respellAll(
      marked.filter((element) => element.hasAttribute('id')),
      marked,
    );
  }

  #findReferrers() {
    const referrers = new Map<Key, Element[]>();
    for (const element of findIn(this.page, REFERRERS))
      for (const key of keysUsedBy(element)) addTo(referrers, key, element);
    return referrers;
  }
}

/** A reference follows its target, since a component may look that up at once. */
function respellAll(targets: Element[], referrers: Element[]) {
  // But a field goes first, or it would join another page's form. Not while it is detached: Firefox
  // would never find its form.
  const first = referrers[0]?.isConnected
    ? referrers.filter((element) => element.hasAttribute('form'))
    : targets.filter((element) => matches(element, 'form'));
  const chosen = referrers.filter((element) => matches(element, 'input[form]:checked'));
  new Set([...first, ...targets, ...referrers]).forEach(respell);
  // Firefox may clear a radio button as it joins a form.
  for (const field of chosen as HTMLInputElement[]) field.checked ||= true;
}
