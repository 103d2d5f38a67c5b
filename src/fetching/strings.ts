import type { PageStrings } from '../api/views.js';
import { texts } from '../plugins/installed.js';

const DEFAULTS: PageStrings = {
  loading: 'Loading…',
  retry: 'Retry',
  network: 'The network failed, or the page was redirected to another origin.',
  status: 'The server answered {detail}.',
  type: 'The page is not HTML but {detail}.',
  size: 'The page is too large: over 10 MB.',
  timeout: 'The page timed out after 30 seconds.',
  origin: 'The origin of {detail} is not allowed.',
  module: 'The page failed to start: {detail}',
};

/** `StackView.strings`, with any translations that were assigned before this was loaded. */
export const strings: PageStrings = Object.assign(texts, { ...DEFAULTS, ...texts });
