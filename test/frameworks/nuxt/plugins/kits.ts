import { defineNuxtPlugin } from '#app';
import { VueQueryPlugin } from '@tanstack/vue-query';
import { createVuetify } from 'vuetify';

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(createVuetify({ ssr: true })).use(VueQueryPlugin);
});
