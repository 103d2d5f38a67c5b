import type { Plugin } from '../../plugins/plugin.js';
import { ReadyPage } from './ready-page.js';

/** `keep-ready`. */
export const keepReady: Plugin = {
  name: 'keep-ready',
  stack: (handle) => new ReadyPage(handle.element),
};
