import { describe } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import { describeOutlet, SERVED } from './outlet-suite.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const { buildApps } = await import('./build.mjs');
await makeOnce('outlet suite', () => buildApps(['suite-react.tsx', 'suite-vue.ts'], []));

const APPS = {
  react: { kits: ['mantine', 'headless', 'mui', 'radix'], kitsThatStick: ['mantine'] },
  vue: {
    kits: ['vuetify', 'persistent', 'element'],
    closing: '.v-overlay,.dialog-fade-leave-active',
    lacks: { viewTransition: 'vue-router starts no view transitions' },
  },
};

const pages = { ...SERVED };
for (const name of Object.keys(APPS)) {
  const file = `/${HERE}/build/suite-${name}`;
  pages[`/${name}/`] = `<!doctype html><title>App</title>${WATCH_PROBLEMS}
    <link rel="stylesheet" href="${file}.css">
    <style>stack-view, switch-view { height: 300px; --stack-duration: 30ms }</style>
    <div id="root"></div><script type="module" src="${file}.js"></script>`;
}

inEachBrowser('an outlet', pages, (context) => {
  for (const [name, app] of Object.entries(APPS)) {
    const urlOf = (shape, isPlain) => `/${name}/${shape}/${isPlain ? 'plain' : 'outlet'}`;
    describe(`of ${name}`, () => describeOutlet(context, { ...app, urlOf }));
  }
});
