import { isUnsaved, statusOf, UNSAVED, UNSAVED_ATTRIBUTE } from '../../api/attributes.js';
import { isElement, windowOf } from '../../dom/tree.js';
import type { Plugin } from '../../plugins/plugin.js';
import { itemsAround } from '../../views/nesting.js';

/** Has the browser ask before the document is left, while a page has `data-stack-unsaved`. */
export const unsaved: Plugin = {
  name: 'unsaved',

  connect(view, signal) {
    const window = windowOf(view);
    const onBeforeUnload = (event: BeforeUnloadEvent) => {
      // A child that has been popped stays in the DOM.
      const isInPage = (element: Element) => itemsAround(element, view).every(statusOf);
      if (![...view.querySelectorAll(UNSAVED)].some(isInPage)) return;
      event.preventDefault();
      // Chromium before 119 asks only for this.
      event.returnValue = true;
    };
    // Only while it matters, since such a listener makes every navigation wait for the page.
    const update = () =>
      view.querySelector(UNSAVED)
        ? window.addEventListener('beforeunload', onBeforeUnload, { signal })
        : window.removeEventListener('beforeunload', onBeforeUnload);
    const matters = ({ attributeName, addedNodes, removedNodes }: MutationRecord) =>
      attributeName ?? [...addedNodes, ...removedNodes].filter(isElement).some(isUnsaved);
    for (const options of [
      { childList: true },
      { subtree: true, attributeFilter: [UNSAVED_ATTRIBUTE] },
    ]) {
      const observer = new MutationObserver((records) => records.some(matters) && update());
      observer.observe(view, options);
      signal.addEventListener('abort', () => observer.disconnect());
    }
    view.addEventListener('pageload', update, { signal });
    update();
  },
};
