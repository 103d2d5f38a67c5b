import { createApp } from 'vue';
import 'stack-view-element';
import App from './VueApp.vue';

const app = createApp(App);
app.mount('#root');
Object.assign(window, { unmount: () => app.unmount() });
