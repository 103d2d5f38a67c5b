import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { inEachBrowser, itOnce } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { run } from '../../src/build/pack.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
await makeOnce('frameworks', async () => {
  await (
    await import('./build.mjs')
  ).buildApps(
    [
      'react.tsx',
      'react-hydrate.tsx',
      'vue.ts',
      'vue-hydrate.ts',
      'svelte.js',
      'svelte-tools.js',
      'angular.ts',
      'lit.js',
    ],
    ['react-server.tsx', 'vue-server.ts'],
  );
});

function watch() {
  window.motions = [];
  addEventListener(
    'stackchange',
    ({ action, target }) => target.busy && motions.push(action),
    true,
  );
  // The first observer, so it runs before the stack can have heard of a child by its own.
  new MutationObserver((records) => {
    for (const page of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (page.id !== 'eager' || window.found) continue;
      page.tabIndex = -1;
      page.focus();
      window.found = [page.offsetWidth, page.offsetHeight, document.activeElement === page];
    }
  }).observe(document, { subtree: true, childList: true });
  /** The state, the stack, the DOM and the active page. */
  window.summary = () => {
    const ids = (elements) => [...elements].map(({ id }) => id).join('');
    return [
      pages.join(''),
      ids(stack.entries.map(({ item }) => item)),
      ids(document.querySelectorAll('section')),
      ids(document.querySelectorAll('[data-stack-status=active]')),
    ].join(' ');
  };
}

const shell = (content) => `<!doctype html>${WATCH_PROBLEMS}<script>(${watch})()</script>
  <link rel="stylesheet" href="/${HERE}/node_modules/stack-view-element/dist/stack-view.css">
  <style>body { margin: 0 } stack-view { width: 400px; height: 300px; --stack-duration: 100s }</style>${content}`;

const APPS = ['react', 'vue', 'svelte', 'angular', 'lit'];
const pages = {};
for (const app of [...APPS, 'svelte-tools'])
  pages[`/${app}`] = shell(
    `<div id="root"></div><script type="module" src="/${HERE}/build/${app}.js"></script>`,
  );
for (const app of ['react', 'vue']) {
  const { markup } = await import(`./build/${app}-server.js`);
  pages[`/${app}-hydrate`] = shell(`<div id="root">${await markup}</div>`);
}

itOnce('the JSX and Vue typings accept the apps, and refuse what they must', () => {
  assert.equal(run('node', ['node_modules/vue-tsc/bin/vue-tsc.js'], HERE), '');
});

inEachBrowser('frameworks', pages, (context) => {
  const evaluate = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const setPages = (ids) => evaluate((ids) => void setPages([...ids]), ids);

  it("lets Svelte remove a block that has both toolbar buttons and a page's content", async () => {
    const BLOCKS = { first: 'Aa', last: 'Bb', both: 'CDc', pair: 'EF' };
    const texts = () => [bar, stack].map(({ textContent }) => textContent.replace(/\s/g, ''));
    async function show(names) {
      await evaluate((names) => void window.show(names), names);
      const all = `${names.map((name) => BLOCKS[name]).join('')}Zz`;
      await expect(texts, [all.replace(/[a-z]/g, ''), all.replace(/[A-Z]/g, '')]);
    }
    await context.browser.open(`${context.origin}/svelte-tools`);
    await expect(texts, ['Z', 'z']);
    const every = Object.keys(BLOCKS);
    for (const gone of every) {
      await show(every);
      await show(every.filter((name) => name !== gone));
      await show([gone]);
      await show([]);
    }
    assert.deepEqual(await evaluate(() => problems), []);
  });

  /** Waits for the stack to hold `ids`, ends the transition, and checks that everything agrees. */
  async function settleAt(ids, expectedMotions) {
    await expect(() => stack.entries.map(({ item }) => item.id).join(''), ids);
    await evaluate(() => stack.completeTransition());
    await expect(() => summary(), `${ids} ${ids} ${ids} ${ids.at(-1) ?? ''}`);
    assert.deepEqual(await evaluate(() => motions.splice(0)), expectedMotions);
  }
  const seeLeaving = (id) =>
    expect(
      (id) => [
        pages.includes(id),
        window[id].dataset.stackStatus,
        window[id].checkVisibility(),
        window[id].textContent.trim(),
      ],
      [false, 'deactivating', true, `Page ${id}`],
      id,
    );

  async function playScenario() {
    await settleAt('ab', []);
    await setPages('abc');
    await settleAt('abc', ['push']);
    await setPages('ab');
    await seeLeaving('c');
    await settleAt('ab', ['pop']);
    await evaluate(() => stack.back());
    await seeLeaving('b');
    await settleAt('a', ['pop']);

    await setPages('abcd');
    await settleAt('abcd', ['push']);
    for (const order of ['cabd', 'dbac']) {
      await setPages(order);
      await settleAt(order, []);
    }

    for (const during of ['dbace', 'dbac', 'dbaf', 'dbafe']) {
      await setPages(during);
      await expect(() => stack.currentItem.id, during.at(-1));
    }
    await settleAt('dbafe', ['push', 'pop', 'replace', 'push']);
    await setPages('');
    await settleAt('', ['pop']);
    await setPages('ab');
    await settleAt('ab', []);

    if (context.name === 'chromium') {
      const touch = (type, ...xs) =>
        context.browser.devtools('Input.dispatchTouchEvent', {
          type,
          touchPoints: xs.map((x) => ({ x, y: 100 })),
        });
      await touch('touchStart', 5);
      for (const x of [100, 200, 300]) await touch('touchMove', x);
      await touch('touchEnd');
      await settleAt('a', ['pop']);
    }

    await setPages('abx');
    await expect(() => stack.busy);
    await evaluate(() => {
      window.former = stack;
      unmount();
    });
    await expect(
      () => [
        former.busy,
        document.querySelectorAll('section, stack-view').length,
        document.getAnimations().length,
      ],
      [false, 0, 0],
    );
  }

  describe('one scenario', () => {
    afterEach(async () => assert.deepEqual(await evaluate(() => problems), []));

    for (const app of APPS) {
      it(app, async () => {
        await context.browser.open(`${context.origin}/${app}`);
        await playScenario();
      });

      it(`${app}: a new child has its size and takes focus at once`, async () => {
        await context.browser.open(`${context.origin}/${app}`);
        await settleAt('ab', []);
        await evaluate(() => void setPages(['a', 'b', 'eager']));
        await expect(() => window.found, [400, 300, true]);
      });
    }

    for (const app of ['react', 'vue']) {
      it(`${app}, rendered on a server`, async () => {
        await context.browser.open(`${context.origin}/${app}-hydrate`);
        assert.deepEqual(
          await evaluate(() => [
            (window.served = b).checkVisibility(),
            a.checkVisibility(),
            b.offsetHeight,
          ]),
          [true, false, 300],
        );
        await evaluate(
          (src) =>
            void document.head.append(
              Object.assign(document.createElement('script'), { type: 'module', src }),
            ),
          `/${HERE}/build/${app}-hydrate.js`,
        );
        await expect(() => !!window.pages && stack.currentItem === served);
        await playScenario();
      });
    }
  });
});
