import type { Stack } from '../../api/views.js';
import type { Plugin } from '../../plugins/plugin.js';
import { avoidKeyboard, type Hidden } from '../../screen/keyboard.js';

/** Ends a view's pages where an on-screen keyboard begins. */
export const softKeyboard: Plugin = {
  name: 'soft-keyboard',
  connect(view, signal) {
    const makeRoom = ({ bottom }: Hidden) => {
      const pages = view.shadowRoot?.getElementById('pages');
      // Where the document scrolls, the browser makes room itself.
      const lifts = bottom > 0 && !(view as Stack).flow;
      if (pages) pages.style.maxHeight = lifts ? `calc(100% - ${bottom}px)` : '';
    };
    avoidKeyboard(view, view, makeRoom, signal);
  },
};
