import { createSSRApp } from 'vue';
import 'stack-view-element';
import App from './VueApp.vue';

const app = createSSRApp(App);
app.mount('#root');
Object.assign(window, { unmount: () => app.unmount() });
