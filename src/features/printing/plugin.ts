import { adoptSheet } from '../../dom/sheets.js';
import type { Plugin } from '../../plugins/plugin.js';
import { printStyles } from './print.styles.js';

/** Prints the whole current page, and no other. */
export const printing: Plugin = {
  name: 'printing',
  connect: (view) => void adoptSheet(view, printStyles.styleSheet),
};
