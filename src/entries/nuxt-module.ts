export { setUp as default } from '../outlets/nuxt/module.js';
