import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import 'stack-view-element';
import App from './VueApp.vue';

export const markup = renderToString(createSSRApp(App));
