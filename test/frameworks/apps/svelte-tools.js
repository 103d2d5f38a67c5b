import { mount } from 'svelte';
import 'stack-view-element';
import 'stack-view-element/stack-toolbar';
import App from './SvelteTools.svelte';

mount(App, { target: document.getElementById('root') });
