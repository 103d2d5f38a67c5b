import './stack-view.js';

export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackOutlet, StackTools, type StackOutletProps } from '../outlets/sveltekit/components.js';
export { usePageActive, useStackPage } from '../outlets/sveltekit/in-page.js';
