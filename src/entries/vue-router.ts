import './stack-view.js';

export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackTools, usePageActive, useStackPage } from '../outlets/vue/in-page.js';
export { StackRouterView } from '../outlets/vue/stack-router-view.js';
