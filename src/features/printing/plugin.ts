import { slotOf } from '../../dom/assignment.js';
import { childrenOf, setAttribute } from '../../dom/members.js';
import { adoptSheet } from '../../dom/sheets.js';
import { windowOf } from '../../dom/tree.js';
import type { Plugin } from '../../plugins/plugin.js';
import { printStyles } from './print.styles.js';

/** Firefox prints a copy of the document, in which slots go by their names. */
function nameSlotsForPrinting(view: HTMLElement) {
  childrenOf(view).forEach((child, index) => {
    const authorsName = child.getAttribute('slot');
    const name = `stack-view-${index}`;
    child.setAttribute('slot', name);
    slotOf(child)?.setAttribute('name', name);
    const restore = () => {
      setAttribute(child, 'slot', authorsName);
      slotOf(child)?.removeAttribute('name');
    };
    windowOf(view).addEventListener('afterprint', restore, { once: true });
  });
}

/** Prints the whole current page, and no other. */
export const printing: Plugin = {
  name: 'printing',
  connect(view, signal) {
    adoptSheet(view, printStyles.styleSheet);
    windowOf(view).addEventListener('beforeprint', () => nameSlotsForPrinting(view), { signal });
  },
};
