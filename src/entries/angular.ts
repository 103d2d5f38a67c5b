import './stack-view.js';

export { injectPageActive, injectStackPage, StackTools } from '../outlets/angular/in-page.js';
export { provideStack } from '../outlets/angular/keep-pages.js';
export { StackOutlet } from '../outlets/angular/stack-outlet.js';
export type { StackPageOptions } from '../outlets/page-handle.js';
