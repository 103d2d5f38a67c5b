import { adoptSheet } from '../../dom/sheets.js';
import type { Plugin } from '../../plugins/plugin.js';
import { isStack } from '../../views/nesting.js';
import { flowStyles } from './flow.styles.js';
import { OuterScroll } from './outer-scroll.js';

/** `flow`, and stacks with no height: something around the stack scrolls, not its pages. */
export const documentScroll: Plugin = {
  name: 'document-scroll',
  connect: (view) => void (isStack(view) && adoptSheet(view, flowStyles.styleSheet)),
  stack: (handle) => new OuterScroll(handle),
};
