export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  modules: ['stack-view-element/nuxt/module'],
  css: ['~/../own-router.css'],
  app: { rootAttrs: { class: 'app' }, head: { link: [{ rel: 'icon', href: 'data:,' }] } },
});
