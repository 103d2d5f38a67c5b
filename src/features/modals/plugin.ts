import type { View } from '../../api/views.js';
import { matches } from '../../dom/members.js';
import { KIT_MODAL } from '../../dom/overlays.js';
import { findIn } from '../../dom/search.js';
import { isVisible } from '../../dom/support.js';
import { isElement, pathFrom } from '../../dom/tree.js';
import { elementsBelow } from '../../input/own-drags.js';
import type { Plugin } from '../../plugins/plugin.js';
import { isInInactivePage } from '../../views/nesting.js';

function watchModals(view: View, signal: AbortSignal): void {
  const { style } = view.shadowRoot?.getElementById('pages') ?? view;
  /** They are noted as they come, so that no change has the whole view searched. */
  const known = new Set<Element>();
  let frame: number | undefined;

  const check = () => {
    frame = undefined;
    if (signal.aborted) return;
    for (const modal of known) if (!pathFrom(modal).includes(view)) known.delete(modal);
    const isOpen = (modal: Element) =>
      matches(modal, KIT_MODAL) && !isInInactivePage(modal) && isVisible(modal);
    if ([...known].some(isOpen)) style.setProperty('--stack-contain', 'none');
    else style.removeProperty('--stack-contain');
    const around = pathFrom(view);
    // Some libraries leave the mark on, and show the modal by a class on it or around it.
    for (const node of [...known].flatMap(pathFrom)) {
      if (!around.includes(node)) observer.observe(node, { attributes: true });
    }
  };
  const note = (found: Node[]) => {
    for (const node of found) if (matches(node, KIT_MODAL)) known.add(node as Element);
    if (known.size) frame ??= requestAnimationFrame(check);
  };

  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    note([
      ...records.map(({ target }) => target),
      ...added.flatMap((one) => findIn(one, KIT_MODAL)),
    ]);
  });
  observer.observe(view, { subtree: true, childList: true, attributeFilter: ['aria-modal'] });
  signal.addEventListener('abort', () => observer.disconnect());
  note(findIn(view, KIT_MODAL));

  // A modal in a shadow root is not found by a query, but takes focus when it opens.
  view.addEventListener('focusin', (event) => note(elementsBelow(event, view)), { signal });
  view.addEventListener('transitionend', () => note([]), { signal });
}

/**
 * Lifts a view's containment while its current page has a library's modal open, which would
 * otherwise lie under its own backdrop.
 */
export const modals: Plugin = { name: 'modals', connect: watchModals };
