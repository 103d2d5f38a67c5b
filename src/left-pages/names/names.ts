/**
 * A document has one set of ids and names. Where several pages use one, all but the current page get
 * an alias for it, and so does whatever refers to it in those pages.
 */

import { isActiveOrActivating } from '../../api/attributes.js';
import { childrenOf, matches } from '../../dom/members.js';
import { viewsIn } from '../../dom/registry.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import type { Belongings } from '../belongings.js';
import { catchUp, quietly } from '../changes.js';
import { standings } from '../standing.js';
import { RADIO } from './attributes.js';
import { noteChoices } from './choices.js';
import { NameBook } from './name-book.js';
import { sendPlainNames } from './own-lookups.js';
import { namesAround, namesOf, PageNames } from './page-names.js';
import { booksOfPages, Update } from './update.js';

const LOOKUPS = ['getElementById', 'getElementsByName', 'querySelector', 'querySelectorAll'];

/** That of each tree, and of each connected view in it. */
const books = new WeakMap<Node, NameBook>();
const currentPages = new WeakMap<Node, WeakRef<HTMLElement>>();
const withFreshLookups = new WeakSet<Node>();
let isUpdating = false;

function update(prepare: (update: Update) => void) {
  const wasUpdating = isUpdating;
  isUpdating = true;
  try {
    const next = new Update();
    prepare(next);
    quietly(() => next.finish());
  } finally {
    isUpdating = wasUpdating;
  }
}

/** Code often renders a page and looks an element up in one go, before any observer has heard of it. */
function keepLookupsFresh(root: Node) {
  if (withFreshLookups.has(root)) return;
  withFreshLookups.add(root);
  for (const method of LOOKUPS) {
    wrapMethod(root, method, (call, args) => {
      if (!isUpdating) catchUp();
      return call(...args);
    });
  }
}

function review(page: HTMLElement) {
  const view = standings.get(page)?.view;
  const book = view && books.get(view);
  const known = namesOf.get(page);
  if (known && !view) update((next) => next.forget(known));
  if (!book) return;
  if (standings.get(page)!.role === 'current') currentPages.set(view, new WeakRef(page));
  update((next) => {
    next.review(known ?? new PageNames(page), book);
    // The current page of a view inside it comes and goes with it.
    for (const inner of viewsIn(page)) {
      const names = namesOf.get(currentPages.get(inner)?.deref() as Node);
      if (names && booksOfPages.has(names)) next.review(names, booksOfPages.get(names)!);
    }
  });
}

function onChoice({ target }: Event) {
  const [names] = matches(target, RADIO) ? namesAround(target as Node) : [];
  if (names) noteChoices(names.page);
}

export const names: Belongings = {
  from: 'beside',

  giveUp(page) {
    catchUp();
    namesOf.get(page)?.forgetReferrers();
    review(page);
    if (isActiveOrActivating(page)) noteChoices(page, true);
    const view = standings.get(page)?.view;
    if (view && books.has(view)) keepLookupsFresh(view.getRootNode());
  },

  giveBack(page) {
    catchUp();
    review(page);
  },

  watch(view, signal) {
    const root = view.getRootNode();
    const book = books.get(root) ?? new NameBook(root);
    books.set(root, book).set(view, book);
    // Adding a listener again does nothing.
    root.addEventListener('formdata', sendPlainNames as EventListener, true);
    view.addEventListener('change', onChoice, true);
    const pages = () => childrenOf(view).filter((child) => standings.has(child));
    // All at once, so that no page's radio button is checked again before another's has been noted.
    update((next) => {
      for (const page of pages()) next.review(namesOf.get(page) ?? new PageNames(page), book);
    });
    signal.addEventListener('abort', () => {
      books.delete(view);
      update((next) => pages().forEach((page) => next.withdraw(namesOf.get(page))));
    });
  },

  follow: (records) => update((next) => records.forEach((record) => next.follow(record))),
};
