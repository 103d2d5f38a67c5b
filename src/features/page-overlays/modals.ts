import type { View } from '../../api/views.js';
import { ARIA_MODAL } from '../../display/overlays.js';
import { matches } from '../../dom/members.js';
import { isVisible } from '../../dom/support.js';
import { pathFrom } from '../../dom/tree.js';
import { whenAdded } from '../../plugins/when-added.js';
import { isInInactivePage } from '../../views/nesting.js';

/**
 * Lifts `view`'s containment while its current page has a library's modal open, which would
 * otherwise lie under its own backdrop.
 */
export function watchModals(view: View, signal: AbortSignal): void {
  const { style } = view.shadowRoot?.getElementById('pages') ?? view;
  /** A modal in a shadow root is not found by a query, but takes focus when it opens. */
  let focused: Element | undefined;
  let hasModals = false;
  let frame: number | undefined;

  const check = () => {
    frame = undefined;
    if (signal.aborted) return;
    const modals = [...view.querySelectorAll(ARIA_MODAL), ...(focused ? [focused] : [])];
    const isOpen = (modal: Element) =>
      matches(modal, ARIA_MODAL) && isVisible(modal) && !isInInactivePage(modal);
    if (modals.some(isOpen)) style.setProperty('--stack-contain', 'none');
    else style.removeProperty('--stack-contain');
    const around = pathFrom(view);
    // Some libraries leave the mark on, and show the modal by a class on it or around it.
    for (const node of modals.flatMap(pathFrom)) {
      if (!around.includes(node)) observer.observe(node, { attributes: true });
    }
    hasModals = modals.length > 0;
    observe();
  };
  const schedule = () => void (frame ??= requestAnimationFrame(check));

  const observer = new MutationObserver(schedule);
  /** Any change of children can show or hide a modal, but is of no interest while there is none. */
  const observe = () =>
    observer.observe(view, {
      subtree: true,
      childList: hasModals,
      attributeFilter: ['aria-modal'],
    });
  observe();
  whenAdded(view, ARIA_MODAL, schedule, signal);
  signal.addEventListener('abort', () => observer.disconnect());

  const onFocus = (event: Event) => {
    const path = event.composedPath();
    const modal = path
      .slice(0, path.indexOf(view))
      .find((node) => matches(node, ARIA_MODAL)) as Element;
    if (!modal) return;
    focused = modal;
    schedule();
  };
  view.addEventListener('focusin', onFocus, { signal });
  view.addEventListener('transitionend', () => hasModals && schedule(), { signal });
}
