import './stack-view.js';

export { useRouter, useStackNavigateTo } from '../outlets/nuxt/composables.js';
export { StackOutlet } from '../outlets/nuxt/stack-outlet.js';
export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackTools, usePageActive, useStackPage } from '../outlets/vue/in-page.js';
