/** Asks pages whether the user may leave them. */

import { indexOf } from '../api/attributes.js';
import { BeforeBackEvent, type Answer, type StackChangeEvent } from '../api/events.js';
import { ENTRIES, type Paged, type Stack, type View } from '../api/views.js';
import { shared } from '../dom/copies.js';
import { isPresented, viewsIn } from '../dom/registry.js';
import { markLeftByUser, notesOf } from './entry-notes.js';
import { isStack, itemsAround, selectPage, viewOf } from './nesting.js';

/** Something that the user wants to do, and that pages have a say in. */
export interface Departure {
  /** The view that holds all of those pages. */
  within: View;
  /** The pages to ask, top first. It is called again after each wait. */
  pages(): HTMLElement[];
  go(): boolean | Promise<boolean>;
}

interface Request {
  departure: Departure;
  result: Promise<boolean>;
}

/** A page, or one around it, and how its view was before the page was asked. */
interface Place {
  item: HTMLElement;
  view: View;
  depth?: number;
  current: HTMLElement | null;
}

/** By page, the request that waits for it. */
const waiting = shared('waiting', new WeakMap<Element, Request>());

/** The pages that go when `item` does, top first: those in it, and then itself. */
export function withPagesInside(item: HTMLElement | null | undefined): HTMLElement[] {
  if (!item) return [];
  const views = (viewsIn(item) as View[]).filter((view) => !itemsAround(view, item).length);
  return [...views.flatMap(topFirst).flatMap(withPagesInside), item];
}

/** The pages that a pop to `index` would remove, top first. */
export function pagesAbove(stack: Stack, index: number): HTMLElement[] {
  const entries = stack.entries.slice(index + 1).reverse();
  return entries.flatMap(({ item }) => withPagesInside(item));
}

function topFirst(view: View) {
  const items = isStack(view)
    ? view.entries.map(({ item }) => item)
    : (view as Paged)[ENTRIES].map(({ state }) => state?.item);
  return [...new Set([view.currentItem, ...items.reverse()])];
}

/**
 * Fires `beforeback` on each page, and goes if all agree: before returning, unless one makes it wait.
 * The first page that refuses or waits becomes current. Resolves to whether it went.
 */
export function askToLeave(departure: Departure): Promise<boolean> {
  let share!: (went: boolean) => void;
  const request = { departure, result: new Promise<boolean>((resolve) => (share = resolve)) };
  const done = askEach(request, new Set());
  done.then(share, () => share(false));
  return done;
}

async function askEach(request: Request, agreed: Set<HTMLElement>): Promise<boolean> {
  const pages = request.departure.pages();
  for (const page of pages.filter((page) => !agreed.has(page))) {
    const earlier = waiting.get(page);
    if (earlier) {
      // The page is not asked twice, and its answer goes to the user's latest wish.
      earlier.departure = request.departure;
      return earlier.result;
    }
    const answer = ask(page, request);
    agreed.add(page);
    if (answer !== true) return (await answer) && askEach(request, agreed);
  }
  const going = request.departure.go();
  // A second press is not to go further while a router is on its way.
  if (typeof going !== 'boolean' && pages[0]) void waitFor(going, pages[0], request);
  return going;
}

function ask(page: HTMLElement, request: Request): boolean | Promise<boolean> {
  const places = placesOf(page, request);
  const answers: Promise<unknown>[] = [];
  const waitUntil = (answer: Answer) => answers.push(Promise.resolve(answer).catch(() => false));
  const subject = { item: page, index: indexOf(page), view: viewOf(page) };
  waiting.set(page, request);
  const allowed = page.dispatchEvent(new BeforeBackEvent(subject, waitUntil));
  waiting.delete(page);
  // A listener that has changed a view has dealt with the request.
  if (allowed && !answers.length) return places.every(isUnchanged);

  if (places.every(isInPlace)) places.forEach(uncover);
  return allowed && waitFor(allAgree(answers), page, request);
}

async function allAgree(answers: Promise<unknown>[]): Promise<boolean> {
  for (const answer of answers) if (!(await answer)) return false;
  return true;
}

/** The answer, or false if the user or the app has gone elsewhere by the time that it comes. */
async function waitFor(answer: Promise<boolean>, page: HTMLElement, request: Request) {
  const places = placesOf(page, request);
  const listeners = new AbortController();
  const { signal } = listeners;
  const onChange = (event: Event) => isDetour(event as StackChangeEvent) || listeners.abort();
  for (const { view } of places)
    view.addEventListener(isStack(view) ? 'stackchange' : 'indexchange', onChange, { signal });
  waiting.set(page, request);
  signal.addEventListener('abort', () => waiting.delete(page));
  const holds = (await answer.catch(() => false)) && places.every(isInPlace) && !signal.aborted;
  listeners.abort();
  return holds;
}

/** Whether a change may be the page's question, or the end of it. */
function isDetour({ action, from, to, target }: StackChangeEvent): boolean {
  if (action !== 'push') return action === 'pop';
  const { entries } = target as Stack;
  const isOnePage = entries.at(-2)?.item === from;
  return isOnePage && (isPresented(to) || !!notesOf(entries.at(-1)!).isAwaited);
}

function placesOf(page: HTMLElement, { departure }: Request): Place[] {
  return itemsAround(page, departure.within).map((item) => {
    const view = viewOf(item);
    return { item, view, depth: (view as Stack).depth, current: view.currentItem };
  });
}

function isUnchanged({ view, depth, current }: Place): boolean {
  return view.currentItem === current && (view as Stack).depth === depth;
}

function isInPlace({ item, view }: Place): boolean {
  return view.get(indexOf(item) || 0) === item;
}

/** Removes the pages above, which have agreed. One that was pushed to ask the user stays. */
function uncover(place: Place) {
  const { item, view, depth } = place;
  const index = indexOf(item);
  if (!isStack(view)) return void selectPage(view as Paged, index, true);
  const above = view.entries.slice(index + 1, depth);
  markLeftByUser(above);
  if (isUnchanged(place)) view.popToIndex(index);
  else if (view.depth > depth!) above.forEach(() => view.removeItem(index + 1));
}
