import './stack-view.js';

export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackTools, usePageActive, useStackPage } from '../outlets/react/in-page.js';
export { StackOutlet, type StackOutletProps } from '../outlets/tanstack-router/stack-outlet.js';
