import './stack-view.js';

export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackTools, usePageActive, useStackPage } from '../outlets/react/in-page.js';
export { StackOutlet, type StackOutletProps } from '../outlets/react-router/stack-outlet.js';
export { StackRoutes, type StackRoutesProps } from '../outlets/react-router/stack-routes.js';
