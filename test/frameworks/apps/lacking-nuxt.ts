// Nuxt, as it might be one day. The test makes this file stand for each of Nuxt's modules too.
import { StackOutlet } from 'stack-view-element/nuxt';
import { createApp } from 'vue';

export const NuxtPage = {};
export const useNuxtApp = () => ({});
export const useRouter = () => undefined;
export const navigateTo = () => undefined;

createApp(StackOutlet).mount('#root');
