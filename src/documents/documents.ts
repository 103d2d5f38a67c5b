/** Gives the browser's own navigations the stack's motion, by cross-document view transitions. */
/* eslint-disable project/browser-floor -- nothing here runs where there are no such transitions */

import { isOn, valueIfOn } from '../api/attributes.js';
import { withoutFragment } from '../dom/addresses.js';
import { navigationApi } from '../dom/navigation-api.js';
import { isRtl, prefersReducedMotion } from '../transitions/settings.js';
import { readArrival } from './arrival.js';
import { addressOf, readJournal, writeJournal, type Link, type Visit } from './journal.js';
import { adoptForGood } from './lasting-sheet.js';
import { motionCss } from './motion.js';
import { findShared, giveName, sharedName } from './shared-elements.js';

/** Marks a window in which this runs, whichever bundle it came from. */
const STARTED = Symbol.for('stack-view-element.documents');
const TYPE = 'stack-view';
/** In a layer, so that a site's own rule wins. The type then tells whose transition it is. */
const OPT_IN = `@layer{@view-transition{navigation:auto;types:${TYPE}}}`;
/** How long the first frame may wait for the parser to reach a shared element. */
const PARSER_PATIENCE_MS = 300;

const presetOf = (element: Element) => valueIfOn(element.getAttribute('data-stack-transition'));

function describe(link: HTMLAnchorElement): Link {
  return {
    address: addressOf(link),
    preset: presetOf(link),
    isBack: isOn(link.getAttribute('data-stack-back')),
    isReplace: isOn(link.getAttribute('data-stack-replace')),
  };
}

function waitForParser() {
  const link = document.createElement('link');
  // No element has this id, so it holds until the document is parsed.
  Object.assign(link, {
    rel: 'expect',
    href: `${withoutFragment(location.href)}#stack-view-documents`,
    blocking: 'render',
  });
  document.head.append(link);
  const release = () => link.remove();
  document.addEventListener('readystatechange', release);
  setTimeout(release, PARSER_PATIENCE_MS);
}

/** `onTooLate` is called if the document had been shown already, so that it has missed its motion. */
export function animateDocuments(onTooLate?: () => void): void {
  const journal = 'CSSViewTransitionRule' in globalThis && readJournal();
  if (!journal || STARTED in window) return;
  Reflect.set(window, STARTED, true);

  const sheet = new CSSStyleSheet();
  const names: Animation[] = [];
  let visit: Visit | undefined;
  let clicked: HTMLAnchorElement | undefined;
  let isAnimatedByBrowser = false;
  let latest: ViewTransition | undefined;

  function reset() {
    for (const name of names.splice(0)) name.cancel();
    sheet.replaceSync(OPT_IN);
  }

  /** Returns `transition` if it is ours. */
  function take(transition: ViewTransition | null | undefined) {
    reset();
    latest = transition?.types.has(TYPE) ? transition : undefined;
    // One that is skipped rejects, which would be logged.
    latest?.ready.catch(() => {});
    const end = () => latest === transition && reset();
    latest?.finished.then(end, end);
    return latest;
  }

  function arrive(event?: PageRevealEvent) {
    const journal = readJournal();
    if (!journal) return;
    const arrival = readArrival(journal, presetOf(document.documentElement), visit);
    const { visits } = arrival;
    const from = journal.visits[journal.at]?.address;
    visit = arrival.visit;
    clicked = undefined;
    writeJournal({ visits, at: visits.indexOf(visit) });

    const transition = take(event?.viewTransition);
    if (!transition) return;
    if (arrival.preset === 'none') return transition.skipTransition();
    const partners = findShared(
      [...document.links].filter((link) => !link.hash && addressOf(link) === from),
    );
    const captured = (journal.shared ?? []).map(([key, left, top], index) => {
      const partner = partners.get(key);
      if (partner) names.push(giveName(partner, sharedName(index)));
      return { name: sharedName(index), left, top, hasPartner: !!partner };
    });
    sheet.replaceSync(OPT_IN + motionCss(arrival, captured));
  }

  function leave({ viewTransition }: PageSwapEvent) {
    const journal = readJournal();
    if (!journal) return;
    const transition = take(viewTransition);
    if (isAnimatedByBrowser) transition?.skipTransition();
    // A script may have changed the address.
    Object.assign(journal.visits[journal.at] ?? {}, { address: addressOf() });
    const flying =
      transition && !prefersReducedMotion() ? findShared(clicked ? [clicked] : []) : [];
    writeJournal({
      ...journal,
      historyLength: history.length,
      link: clicked && describe(clicked),
      shared: [...flying].map(([key, element], index) => {
        names.push(giveName(element, sharedName(index)));
        const { left, top } = element.getBoundingClientRect();
        return [key, left, top];
      }),
    });
  }

  reset();
  adoptForGood(sheet);
  // WebKit heeds the layer only when a sheet that is in use changes. Reading a style puts it in use.
  isRtl(document.documentElement);
  reset();
  if (journal.shared?.length && !document.body) waitForParser();
  const onClick = (event: Event) =>
    (clicked = event.composedPath().find((node) => node instanceof HTMLAnchorElement));
  addEventListener('click', onClick, true);
  addEventListener('submit', onClick, true);
  addEventListener('pagereveal', arrive);
  addEventListener('pageswap', leave);
  navigationApi()?.addEventListener('navigate', (event) => {
    isAnimatedByBrowser = !!event.hasUAVisualTransition;
  });
  // The first frame comes after `pagereveal`.
  requestAnimationFrame(() => {
    if (visit) return;
    arrive();
    onTooLate?.();
  });
}
