import { WATCH_PROBLEMS } from '../../support/problems.mjs';

export default {
  compatibilityDate: '2026-12-01',
  modules: ['stack-view-element/nuxt/module'],
  pages: true,
  build: { transpile: ['vuetify'] },
  // The kits are in the folder above, beside another copy of these.
  vite: {
    resolve: { dedupe: ['vue', 'vue-router', 'stack-view-element'] },
    ssr: { noExternal: true },
  },
  app: {
    rootId: 'root',
    head: {
      link: [{ rel: 'icon', href: 'data:,' }],
      script: [{ innerHTML: WATCH_PROBLEMS.replace(/<\/?script>/g, '') }],
      style: [{ innerHTML: 'stack-view, switch-view { height: 300px; --stack-duration: 30ms }' }],
    },
  },
};
