import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bundleModule } from '../support/bundle.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const WATCH = `<!doctype html>${WATCH_PROBLEMS}`;
const STACK = `<stack-view id="stack" back-key style="height: 300px; --stack-duration: 20ms">
  <section id="a">A</section>
  <section id="b" data-stack-title="B"><button data-stack-push="/next.html">Next</button></section>
</stack-view>`;
const APP = `<stack-router for="stack"></stack-router><stack-toolbar for="tabs"></stack-toolbar>
  <switch-view id="tabs">${STACK.replace(/<section id="a".*/, '')}<p>Other</p></switch-view>`;

const BUNDLES = {
  'stack-view': '/dist/stack-view.min.js',
  all: '/dist/all.min.js',
  core: '/core.js',
};
const PAIRS = [
  ['all', 'all'],
  ['all', 'core'],
  ['stack-view', 'all'],
  ['core', 'all'],
];
const script = (src) => `<script type="module" src="${src}"></script>`;

const pages = {
  '/next.html': '<title>Loaded</title><p>Content</p>',
  '/core': WATCH + script('/core.js') + STACK,
  '/presented': `${WATCH}${script('/core.js')}<stack-view id="stack" split="100" style="height: 300px">
    <p id="a"><b data-stack-shared="k">A</b></p><p id="b" data-stack-present="sheet">B</p></stack-view>`,
  '/phone': `${WATCH}${script('/core.js')}${script('/toolbar.js')}<div data-stack-look="material">
    <stack-toolbar id="bar" for="stack"></stack-toolbar>
    <stack-view id="stack" style="height: 300px"><p data-stack-refresh>A</p></stack-view></div>`,
  '/initial': `${WATCH}${script('/core.js')}<stack-view id="stack" initial-item="/next.html"></stack-view>`,
};
for (const [name, entry] of Object.entries({
  core: '/core',
  gestures: '/gestures',
  main: '',
  sheets: '/sheets',
  split: '/split',
  shared: '/shared',
  looks: '/looks',
  refresh: '/refresh',
  toolbar: '/stack-toolbar',
  site: '/site',
  router: '/stack-router',
})) {
  const code = await bundleModule(`import 'stack-view-element${entry}';`);
  pages[`/${name}.js`] = (response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
}
for (const [index, pair] of PAIRS.entries())
  pages[`/pair${index}`] = WATCH + pair.map((name) => script(BUNDLES[name])).join('') + APP;

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
pages['/other.js'] = (response) =>
  response
    .writeHead(200, { 'content-type': 'text/javascript' })
    .end(readFileSync('dist/all.min.js', 'utf8').replaceAll(`"${version}"`, '"9.9.9"'));
pages['/versions'] = WATCH + script('/main.js') + script('/other.js') + STACK;
pages['/sites'] = `${WATCH}${script('/router.js')}${script('/site.js')}
  <stack-router for="stack" mode="site"></stack-router>${STACK.replace(/<section id="a".*/, '')}`;

inEachBrowser('entries', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const open = (path) => context.browser.open(context.origin + path);
  const load = (src) => run((src) => import(src).then(() => {}), src);

  describe('the core alone', () => {
    it('navigates, and defines no other tag', async () => {
      await open('/core');
      await expect(() => b.dataset.stackStatus, 'active');
      await run(() => void stack.push(() => document.createElement('p')));
      assert.deepEqual(
        await run(async () => [await stack.back(), stack.depth, !customElements.get('stack-page')]),
        [true, 2, true],
      );
    });

    it('names the import for a source that it lacks, and stays as it was', async () => {
      await open('/core');
      const errors = await run(() =>
        ['a.html', new URL(location), Promise.resolve(), async () => {}, { _$litType$: 1 }].map(
          (source) => {
            try {
              return stack.push(source);
            } catch (error) {
              return `${error} ${stack.depth}`;
            }
          },
        ),
      );
      for (const error of errors)
        assert.match(error, /^TypeError.*import 'stack-view-element'\. 2$/);
    });

    it('warns once for each feature that an attribute lacks', async () => {
      await open('/core');
      await expect(() => problems.length, 2);
      await context.browser.click('Next');
      await context.browser.press('Escape');
      // A third warning shows that the stack was looked at again.
      await run(() => void (stack.flow = true));
      await expect(() => problems.length, 3);
      assert.deepEqual(await run(() => [stack.depth, ...problems]), [
        2,
        "stack-view: back-key needs import 'stack-view-element/gestures'.",
        "stack-view: data-stack-push needs import 'stack-view-element'.",
        "stack-view: flow needs import 'stack-view-element'.",
      ]);
    });
  });

  it('gestures, imported later, reach a stack that exists', async () => {
    await open('/core');
    await expect(() => stack.depth, 2);
    await load('/gestures.js');
    await context.browser.press('Escape');
    await expect(() => stack.depth, 1);
  });

  it('sheets, the split view and shared elements are named when they lack, and join later', async () => {
    await open('/presented');
    await expect(
      () => problems.map((text) => /element\/(\w+)/.exec(text)[1]),
      ['sheets', 'split', 'shared'],
    );
    await load('/split.js');
    await expect(() => [a.dataset.stackStatus, b.dataset.stackStatus], ['active', 'active']);
    await load('/sheets.js');
    await expect(
      () => [a.dataset.stackStatus, b.getBoundingClientRect().bottom === innerHeight],
      ['inactive', true],
    );
    await load('/shared.js');
    const flights = await run(() => {
      stack.pop('immediate');
      stack.push(a.cloneNode(true));
      return stack.shadowRoot.querySelectorAll('.flight').length;
    });
    assert.equal(flights, 1);
  });

  it('looks and pull to refresh are named when they lack, and a look joins later', async () => {
    await open('/phone');
    await expect(
      () => [problems.map((text) => /element\/(\w+)/.exec(text)[1]), bar.offsetHeight],
      [['refresh', 'looks'], 56],
    );
    await load('/looks.js');
    await expect(() => bar.offsetHeight, 64);
    const lengths = await run(() => {
      stack.push(document.createElement('p'));
      return stack.shadowRoot.getAnimations().map(({ effect }) => effect.getTiming().duration);
    });
    assert.deepEqual([...new Set(lengths)], [450]);
  });

  it('the main entry, imported later, adds the rest to a stack that exists', async () => {
    await open('/core');
    await run(() => void (stack.constructor.strings.retry = 'Again'));
    await load('/main.js');
    await context.browser.click('Next');
    await expect(() => stack.currentTitle, 'Loaded');
    await run(() => void stack.push('/missing.html'));
    await context.browser.find('Again', 'button');
  });

  it('an initial item that lacked its feature opens once that is there', async () => {
    await open('/initial');
    await expect(() => problems.length, 1);
    await load('/main.js');
    await expect(() => stack.currentTitle, 'Loaded');
  });

  it('of two versions, the first is used, and a warning says so', async () => {
    await open('/versions');
    await context.browser.click('Next');
    await expect(() => [stack.currentTitle, stack.depth], ['Loaded', 3]);
    assert.deepEqual(await run(() => [!!customElements.get('stack-router'), ...problems]), [
      false,
      'stack-view: version 9.9.9 is not used, since another version was loaded first; load only one.',
    ]);
  });

  it("site mode reaches another bundle's router", async () => {
    await open('/sites');
    await context.browser.click('Next');
    await expect(() => [location.pathname, problems], ['/next.html', []]);
  });

  for (const [index, pair] of PAIRS.entries()) {
    it(`${pair.join(' and then ')} cooperate`, async () => {
      await open(`/pair${index}`);
      await expect(() => history.state.stackRouter.position, 0);
      await context.browser.click('Next');
      await context.browser.find('Loaded', '[part=title]');
      await expect(() => [stack.depth, history.state.stackRouter.position], [2, 1]);
      await run(() => history.back());
      await context.browser.find('B', '[part=title]');
      await context.browser.click('Next');
      await context.browser.find('Loaded', '[part=title]');
      await context.browser.press('Escape');
      await expect(() => [stack.depth, tabs.canGoBack], [1, false]);
      await run(() => tabs.setCurrentIndex(1));
      await expect(() => [b.dataset.stackStatus, problems], ['inactive', []]);
    });
  }
});
