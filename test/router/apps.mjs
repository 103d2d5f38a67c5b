// One shop, in each shape that an app may have, each mode, and with or without the Navigation API.
import assert from 'node:assert/strict';
import { afterEach, describe } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';

/** Runs in the page, before the library. */
export function watchPage() {
  window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  window.moves = 0;
  addEventListener('popstate', () => moves++, true);
  window.address = () =>
    (base ? location.href.split(base)[1] : location.hash.slice(1)).replace(/^$/, '/');
  window.hrefOf = (address) => (base ? base + address : `#${address}`);

  /** Everything that a script, or the next person at the screen, could read. */
  window.traces = () => {
    const htmlOf = (root) =>
      root.innerHTML.replace(/<script>.*?<\/script>/gs, '') +
      [...root.querySelectorAll('*')].map(({ shadowRoot }) => shadowRoot && htmlOf(shadowRoot));
    const stored = [history.state, { ...sessionStorage, script: '' }, { ...localStorage }];
    return [location.href, document.title, htmlOf(document.body), JSON.stringify(stored)].join();
  };
}

/** Runs in the page, after the library. */
function startShop(routes) {
  const router = document.querySelector('stack-router');
  const nameOf = ({ source, properties, item }) =>
    source.path?.replace(/:(\w+)/, (_, name) => properties.params[name]) ??
    (typeof source === 'string' ? source.replace(/.*\//, '') : item.id);

  router.routes = routes.map(({ page, ...route }) => {
    const make = ({ params, query }) => {
      const section = document.createElement('section');
      const name = nameOf({ source: make, properties: { params } });
      section.dataset.stackTitle = section.dataset.name = name;
      section.innerHTML = `${['/', '/orders', '/me', '/bills', '/settings']
        .map((to) => `<a href="${hrefOf(to)}">To ${to}.</a> `)
        .join('')}<output></output><div style="height: 2000px"></div>`;
      section.querySelector('output').value = Object.values(query);
      window.onMake?.(section, name);
      return section;
    };
    return { ...route, page: page ?? Object.assign(make, { path: route.path }) };
  });

  // The sign-in of the manual. Who is signed in outlives a reload.
  router.addEventListener('beforenavigate', (event) => {
    window.onGuard?.(event);
    if (sessionStorage.isOut && /^\/(me|bills)/.test(event.url)) {
      window.wanted = event.url;
      event.redirect('/sign-in');
    }
  });
  window.signIn = () => {
    delete sessionStorage.isOut;
    router.navigate(wanted, { replace: true });
  };

  window.pageAt = (name) => document.querySelector(`[data-name="${name}"]`);
  /** The entries of each stack that has any. A star marks the page on show. */
  window.held = () => {
    const isShown = (item) =>
      item && !item.closest('[data-stack-status]:not([data-stack-status=active])');
    const mark = ({ item }) => (isShown(item) && !item.querySelector('stack-view') ? '*' : '');
    return [...document.querySelectorAll('stack-view')]
      .filter(({ depth }) => depth)
      .map(({ entries }) => entries.map((entry) => nameOf(entry) + mark(entry)).join(' '))
      .join(' | ');
  };
  (0, eval)(sessionStorage.script ?? '');
}

const tabs = (backTo = 'back-to="first"') => `<stack-tabs for="tabs" variant="bar"></stack-tabs>
  <switch-view id="tabs" ${backTo} style="height: 200px">
    <stack-view id="home" data-stack-title="Home"></stack-view>
    <template data-stack-title="Mine"><stack-view id="mine"></stack-view></template>
  </switch-view>`;
const stack = (content = '', more = '') =>
  `<stack-view id="app" ${more} style="height: 300px">${content}</stack-view>`;

function routes({ hasTabs = true, signIn = {}, shell, root = '/' } = {}) {
  const [home, mine] = hasTabs ? ['home', 'mine'] : [];
  return [
    ...(shell ? [shell] : []),
    { path: root, stack: home },
    { path: '/orders', stack: home, parent: root },
    { path: '/orders/:id', stack: home, parent: '/orders' },
    { path: '/pay/:step', stack: home, parent: root },
    { path: '/receipt', stack: home, parent: root },
    { path: '/me', stack: mine },
    { path: '/bills', stack: mine, parent: '/me' },
    { path: '/sign-in', ...signIn },
    { path: '/callback' },
    { path: '/settings', parent: shell?.path },
  ];
}

/** For each shape: the id of the router's view, the markup, and the routes. */
const SHAPES = {
  flat: ['app', stack(), routes({ hasTabs: false })],
  split: ['app', stack('', 'split="5000"'), routes({ hasTabs: false })],
  flow: ['app', stack('', 'flow'), routes({ hasTabs: false })],
  tabs: ['tabs', tabs(), routes({ signIn: { stack: 'mine', parent: '/me' } })],
  markup: ['app', stack(`<section id="shell">${tabs()}</section>`), routes()],
  'no-way-back': ['app', stack(`<section id="shell">${tabs('')}</section>`), routes()],
  template: [
    'app',
    `${stack()}<template id="shell"><section>${tabs()}</section></template>`,
    routes({ shell: { path: '/app', page: '#shell' } }),
  ],
  file: ['app', stack(), routes({ shell: { path: '/', page: '/shell' }, root: '/feed' })],
};

const VARIANTS = {
  hash: { isPath: false, hasApi: true },
  path: { isPath: true, hasApi: true },
  'hash-no-api': { isPath: false, hasApi: false },
  'path-no-api': { isPath: true, hasApi: false },
};

/** What CI runs in each browser. With LONG=1 it is all of them. WebKit has no Navigation API. */
function variantsFor(browser) {
  const some = [{ firefox: 'hash', webkit: 'hash-no-api' }[browser] ?? 'path'];
  const all = Object.keys(VARIANTS).filter(
    (name) => browser !== 'webkit' || !VARIANTS[name].hasApi,
  );
  return process.env.LONG ? all : some;
}

export function documentOf({ isPath, hasApi }, folder, target, body, script) {
  return `<!doctype html><title>Shop</title>
  <script>window.base = '${isPath ? folder : ''}'; (${watchPage})(); ${hasApi ? '' : 'window.navigation = undefined'}</script>
  <script src="/dist/all.min.js"></script>
  <style>:root { --stack-duration: 20ms }</style>
  <stack-router id="router" for="${target}" ${isPath ? `mode="path" base="${folder}"` : ''}></stack-router>
  ${body}<script>${script}</script>`;
}

const EXTRAS = `<stack-drawer id="drawer"><a id="menu">Menu link</a></stack-drawer>
  <template id="card"><section>Card</section></template>
  <template id="confirm"><section data-stack-present="sheet" style="height: 80px">
    <button onclick="this.closest('stack-view').popWithResult(true)">Discard</button>
  </section></template>`;

/** Declares a suite for each browser and variant. `apps` makes the documents of one variant, by name. */
export function inEachVariant(title, apps, more, declare) {
  const pages = { '/outside': '<!doctype html><title>Outside</title>', ...more };
  for (const [name, variant] of Object.entries(VARIANTS)) {
    for (const [app, make] of Object.entries(apps))
      pages[`/${name}/${app}/`] = make(variant, `/${name}/${app}`);
  }
  inEachBrowser(title, pages, (context) => {
    for (const name of variantsFor(context.name)) {
      describe(name, () => {
        const variant = VARIANTS[name];
        const urlOf = (app, address) =>
          `${context.origin}/${name}/${app}${variant.isPath ? '' : '/#'}${address}`;
        afterEach(async () =>
          assert.deepEqual(await context.browser.evaluate(() => window.errors ?? []), []),
        );
        declare(context, { ...variant, urlOf });
      });
    }
  });
}

/** The same for the shop, with helpers. */
export function inTheShop(title, declare, more = {}) {
  const apps = {};
  for (const [shape, [target, body, routes]] of Object.entries(SHAPES)) {
    const script = `(${startShop})(${JSON.stringify(routes)})`.replaceAll('</', '<\\/');
    apps[shape] = (variant, folder) => documentOf(variant, folder, target, body + EXTRAS, script);
  }
  inEachVariant(title, apps, { '/shell': tabs(), ...more }, (context, variant) => {
    const run = (...args) => context.browser.evaluate(...args);
    const expect = (...args) => context.browser.expect(...args);
    /** Waits until history has an entry of its own for the page, with none to go back over. */
    const see = (expected) =>
      expect(() => {
        const { kind, steps } = history.state?.stackRouter ?? { steps: [] };
        const isLeaving =
          kind === 'passing' || steps.some((step) => step.isLost && !step.present && !step.url);
        return `${held()} @ ${address()}${isLeaving ? ' (leaving)' : ''}`;
      }, expected);
    declare({
      ...variant,
      context,
      run,
      expect,
      see,
      /** `script` runs on each load, before the router starts. */
      async open(shape, address, expected, script = () => {}) {
        await context.browser.open(`${context.origin}/outside`);
        await run((text) => void (sessionStorage.script = text), `(${script})()`);
        await context.browser.goto(variant.urlOf(shape, address));
        await see(expected);
      },
      /** Moves history, and waits until the page has heard of it. */
      async go(delta) {
        await expect(
          (before) => moves > before,
          true,
          await run((by) => (history.go(by), moves), delta),
        );
      },
      navigate: (...urls) => run((urls) => urls.forEach((url) => router.navigate(url)), urls),
      click: (...args) => context.browser.click(...args),
      choose: (title) => context.browser.click(title, '[part~=tab]'),
      reload: () => context.browser.reload(),
      async seeNoTrace(secret) {
        const traces = await run(() => traces());
        const at = traces.indexOf(secret);
        assert.equal(at, -1, traces.slice(Math.max(at - 100, 0), at + 100));
      },
    });
  });
}
