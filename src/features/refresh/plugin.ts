import { withAttribute } from '../../api/attributes.js';
import { onItemEvent } from '../../api/events.js';
import type { View } from '../../api/views.js';
import { matches } from '../../dom/members.js';
import { scrollerAround } from '../../dom/scrollers.js';
import { findIn } from '../../dom/search.js';
import { isElement } from '../../dom/tree.js';
import { DOWN } from '../../input/direction.js';
import { trackDrags, type Drag } from '../../input/drags.js';
import { elementsBelow, hasOwnDrag } from '../../input/own-drags.js';
import type { Plugin } from '../../plugins/plugin.js';
import { isInLeftPage } from '../../views/nesting.js';
import { Refresher } from './refresher.js';

const ATTRIBUTE = 'data-stack-refresh';
const MARKED = withAttribute(ATTRIBUTE);

const refreshers = new WeakMap<Element, Refresher>();

function offerPull(down: PointerEvent, view: View): Drag | undefined {
  // A sheet or a dialog is no part of the page around it.
  const element = elementsBelow(down, view).find((one) => matches(one, `${MARKED},dialog`));
  if (!element || !matches(element, MARKED) || isInLeftPage(element)) return undefined;
  const isInLayer = down.composedPath().some((node) => matches(node, 'dialog'));
  if (hasOwnDrag(down, view, DOWN) || (!isInLayer && scrollerAround(view).scrollTop >= 1))
    return undefined;
  if (!refreshers.has(element)) refreshers.set(element, new Refresher(element));
  return refreshers.get(element);
}

/** Calls `onFound` once, when there is a marked element in `view`. */
function awaitMark(view: View, onFound: () => void, connection: AbortSignal) {
  const search = new AbortController();
  const { signal } = search;
  const note = (isFound: unknown) => {
    if (!isFound || signal.aborted) return;
    search.abort();
    onFound();
  };
  const holdsMark = (node: Node) => isElement(node) && findIn(node, MARKED).length > 0;
  const changes = new MutationObserver((records) =>
    note(records.some((one) => matches(one.target, MARKED) || [...one.addedNodes].some(holdsMark))),
  );
  changes.observe(view, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  signal.addEventListener('abort', () => changes.disconnect());
  connection.addEventListener('abort', () => search.abort());
  // No observer sees into a shadow root.
  onItemEvent(view, 'activated', (page) => note(page.shadowRoot?.querySelector(MARKED)), signal);
  const onPress = (down: Event) => note(down.composedPath().some((node) => matches(node, MARKED)));
  view.addEventListener('pointerdown', onPress, { capture: true, signal });
  note(holdsMark(view));
}

/** Pull to refresh. */
export const refresh: Plugin = {
  name: 'refresh',
  // No sooner, since scrolling has to wait for a listener that may cancel it.
  connect: (view, signal) =>
    awaitMark(view, () => trackDrags(view, signal, (down) => offerPull(down, view)), signal),
};
