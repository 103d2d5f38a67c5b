import { after, describe, it } from 'node:test';
import { installPacked, run } from '../../src/build/pack.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import {
  describeAngular,
  describeNext,
  describeSvelteKit,
  describeTanStack,
} from './outlet-extras.mjs';
import { describeOutlet, SERVED } from './outlet-suite.mjs';
import { NEXT, serveFiles, startServer, VITE } from './servers.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const { buildApps } = await import('./build.mjs');

const REACT_KITS = { kits: ['mantine', 'headless', 'mui', 'radix'], kitsThatStick: ['mantine'] };
const VUE_KITS = {
  kits: ['vuetify', 'persistent', 'element'],
  closing: '.v-overlay,.dialog-fade-leave-active',
  lacks: { viewTransition: 'vue-router starts no view transitions' },
};

function buildIn(name) {
  installPacked(`${HERE}/${name}`);
  run('npm', ['run', 'build'], `${HERE}/${name}`);
}

/** For an app that takes React, and so this package, from the folder above. */
function buildAmongKits(name) {
  run('node', ['src/build/install.mjs', `${HERE}/${name}`]);
  run('npm', ['run', 'build'], `${HERE}/${name}`);
}

const NEXT_APP = {
  ...REACT_KITS,
  isLong: true,
  describeMore: describeNext,
  lacks: {
    'a route that redirects, in tabs':
      'Next redirects as it renders, and no tab renders that route',
    blocker: 'Next has no blockers',
    viewTransition: "Next's links start none by default",
  },
  build: () => buildAmongKits('next'),
  serve: () => startServer(`${HERE}/next`, NEXT, 'start', '-H', '127.0.0.1'),
};

/** own-routers.test.mjs has a smoke test of each that is long. */
const APPS = {
  react: { ...REACT_KITS, build: () => buildApps(['suite-react.tsx'], []) },
  vue: {
    ...VUE_KITS,
    build: () => buildApps(['suite-vue.ts'], []),
  },
  tanstack: {
    ...REACT_KITS,
    isLong: true,
    describeMore: describeTanStack,
    build: () => buildAmongKits('tanstack'),
    serve: () => serveFiles(`${HERE}/tanstack/dist`, SERVED),
  },
  next: { ...NEXT_APP, plainKeepsPages: true },
  'next without Cache Components': NEXT_APP,
  nuxt: {
    ...VUE_KITS,
    isLong: true,
    build: () => buildIn('nuxt'),
    serve: () => startServer(`${HERE}/nuxt`, '.output/server/index.mjs'),
  },
  angular: {
    kits: ['overlay', 'menu'],
    isLong: true,
    describeMore: describeAngular,
    build: () => buildIn('angular'),
    serve: () => serveFiles(`${HERE}/angular/dist/ng/browser`, SERVED),
  },
  sveltekit: {
    kits: ['bits'],
    isLong: true,
    unmounts: true,
    lacks: { running: 'SvelteKit renders one route at a time' },
    describeMore: describeSvelteKit,
    build: () => buildIn('sveltekit'),
    // Each browser's run has a server of its own, and Vite allows only one by default.
    serve: () =>
      startServer(
        `${HERE}/sveltekit`,
        VITE,
        'preview',
        '--bypass-lock',
        '--host',
        '127.0.0.1',
        '--port',
        'PORT',
      ),
  },
};

const named = process.env.OUTLETS?.split(',');
const isRun = (name) => named?.includes(name) ?? (!APPS[name].isLong || !!process.env.LONG);

const pages = { ...SERVED };
for (const [name, app] of Object.entries(APPS).filter(([name]) => isRun(name))) {
  process.env.WITHOUT_CACHE_COMPONENTS = name.includes('without') ? '1' : '';
  await makeOnce(`outlet suite of ${name}`, app.build);
  const server = await app.serve?.();
  after(() => server?.close());
  app.origin = server?.origin;
  const file = `/${HERE}/build/suite-${name}`;
  pages[`/${name}/`] = `<!doctype html><title>App</title>${WATCH_PROBLEMS}
    <link rel="stylesheet" href="${file}.css">
    <style>stack-view, switch-view { height: 300px; --stack-duration: 30ms }</style>
    <div id="root"></div><script type="module" src="${file}.js"></script>`;
}

inEachBrowser('an outlet', pages, (context) => {
  for (const [name, app] of Object.entries(APPS)) {
    const urlOf = (shape, isPlain) =>
      `${app.origin ? '' : `/${name}`}/${shape}/${isPlain ? 'plain' : 'outlet'}`;
    if (isRun(name)) describe(`of ${name}`, () => describeOutlet(context, { urlOf, ...app }));
    else it(`of ${name}`, { skip: `It runs with LONG=1, or OUTLETS=${name}` });
  }
});
