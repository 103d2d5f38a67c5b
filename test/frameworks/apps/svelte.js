import { mount, unmount } from 'svelte';
import 'stack-view-element';
import App from './SvelteApp.svelte';

const app = mount(App, { target: document.getElementById('root') });
window.unmount = () => unmount(app);
