// Runs each app under its plain router and under the outlet, and compares what the user gets.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const { buildApps } = await import('./build.mjs');
const ENTRIES = ['react-real.tsx', 'vue-real.ts'];
await makeOnce('real apps', async () => {
  await buildApps(ENTRIES, []);
  await buildApps(ENTRIES, [], {
    alias: { 'react-router': 'react-router-8', 'vue-router': 'vue-router-5' },
    outdir: 'build/newest',
  });
});

const SEEDS = Number(process.env.WALK_SEEDS ?? 1);
/** The first segment of a path is the script, the second its kind of router. */
const APPS = {
  'React Router 7, data router': 'react/data',
  'React Router 8, data router': 'newest-react/data',
  'React Router 7, <Routes>': 'react/routes',
  'React Router 8, StackRoutes': 'newest-react/flat',
  'vue-router 4': 'vue/web',
  'vue-router 5': 'newest-vue/web',
};
/** One of each kind runs every test. The others run the first and the walk, unless the run is a long one. */
const THOROUGH = ['react/data', 'newest-react/flat', 'newest-vue/web'];
const pages = {};
for (const name of ['react', 'newest-react', 'vue', 'newest-vue']) {
  const file = `/${HERE}/build/${name.replace('-', '/')}-real`;
  pages[`/${name}/`] = `<!doctype html><title>App</title>${WATCH_PROBLEMS}
    ${name.endsWith('vue') ? `<link rel="stylesheet" href="${file}.css">` : ''}
    <style>body { margin: 0 } a { display: inline-block } stack-view { height: 300px; --stack-duration: 30ms }</style>
    <div id="root"></div><script type="module" src="${file}.js"></script>`;
}

/** Runs in the page: what a user can see and reach, or false while something moves. */
function look() {
  const { stack } = window;
  if (stack && (stack.busy || stack.childElementCount > stack.depth)) return false;
  const isShown = (element) =>
    !element.closest('[data-stack-status=inactive],[inert]') &&
    element.checkVisibility({ visibilityProperty: true });
  const textOf = (selector) =>
    [...document.querySelectorAll(selector)]
      .filter(isShown)
      .map(({ textContent }) => textContent)
      .filter(Boolean);
  const { pointerEvents, overflowY } = getComputedStyle(document.body);
  return {
    heading: textOf('h1').join(),
    address: `/${location.href.split('/').slice(6).join('/')}`,
    title: document.title,
    texts: textOf('output,p,b,button,[role=menu],[role=dialog]'),
    isLocked: pointerEvents === 'none' || overflowY === 'hidden' || !!root.ariaHidden,
  };
}

inEachBrowser('a real app', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const click = (...args) => context.browser.click(...args);
  const go = (delta) => run((delta) => history.go(delta), delta);
  const change = (values) => run((values) => void change(values), values);
  const see = (heading) =>
    expect(look, (seen) => seen.heading === heading && !seen.texts.includes('loading'));
  const follow = (path, heading) => click(`[${path}]`).then(() => see(heading));
  const back = (heading, delta = -1) => go(delta).then(() => see(heading));
  const type = (text) => click('Text', 'input').then(() => context.browser.type(text));
  const typed = () => run(() => (window.stack?.currentItem ?? root).querySelector('input').value);
  const takeLog = () => run(() => log.splice(0));
  /** React Router takes a blocker two renders after its page is on show. */
  const whenBlocking = () =>
    expect(() => !!(window.stack?.currentItem ?? root).querySelector('[data-is-blocking]'));
  const hasTouch = context.name === 'chromium';
  async function swipe(whileHeld) {
    const y = await run(() => stack.getBoundingClientRect().bottom - 20);
    const touch = (type, ...xs) =>
      context.browser.devtools('Input.dispatchTouchEvent', {
        type,
        touchPoints: xs.map((x) => ({ x, y })),
      });
    await touch('touchStart', 5);
    for (const x of [100, 300, 600]) await touch('touchMove', x);
    await expect(() => stack.busy);
    await whileHeld?.();
    await touch('touchEnd');
  }

  for (const [name, app] of context.sample(APPS, 'React Router 8, data router', 'vue-router 5')) {
    const [isVue, isData, isFlat] = [/vue/, /data/, /flat/].map((pattern) => pattern.test(app));
    const open = (mode, path, heading) =>
      context.browser.open(`${context.origin}/${app}/${mode}${path}`).then(() => see(heading));

    /**
     * `journey` gets `check`, which notes what the plain router shows, and under the outlet waits for
     * the same. What it returns, and what the app complains of, must be the same too.
     */
    async function compare(journey, { start = ['/home', 'Home'], expected = /^$/ } = {}) {
      const [looks, results] = [[], []];
      for (const isStack of [false, true]) {
        const check = async (heading) => {
          await see(heading);
          if (isData && heading === 'Editor') await whenBlocking();
          if (isStack) return expect(look, looks.shift());
          looks.push(
            await expect(
              look,
              (seen) => seen.title === heading || !/^(Item|Home|Doc|Kit|Lazy|Editor)/.test(heading),
            ),
          );
        };
        await open(isStack ? 'stack' : 'plain', ...start);
        const result = await journey(check, isStack);
        results.push([result, (await run(() => problems)).filter((text) => !expected.test(text))]);
      }
      assert.deepEqual(results[1], results[0]);
      return results[0][0];
    }

    const isThorough = process.env.LONG || (context.isComplete && THOROUGH.includes(app));
    describe(name, () => {
      it("gives the document the current page's title, and keeps a covered page's text", () =>
        compare(async (check, isStack) => {
          await type('kept');
          await follow('lazy', 'Lazy');
          await follow('items/2', 'Item 2');
          await check('Item 2');
          await back('Home', -2);
          await check('Home');
          assert.equal(await typed(), isStack ? 'kept' : '');
        }));

      const openers = isVue ? ['Element', 'Stubborn'] : ['Menu', 'Radix', 'Stubborn'];
      for (const opener of isThorough ? openers : []) {
        it(`leaves nothing of an overlay (${opener}) over the next page`, () =>
          compare(async (check, isStack) => {
            await follow('kit', 'Kit');
            await click(opener);
            await expect(
              () => !document.getAnimations().length && !document.querySelector('[class*=enter-]'),
            );
            await click('Onward');
            await expect(look, (seen) => seen.heading === 'Item 1' && !seen.isLocked);
            await change({ hasToast: true });
            await check('Item 1');
            await type('free');
            assert.equal(await typed(), 'free');
            if (isStack) assert.equal(await run(() => stack.depth), 3);
            await go(-1);
            await check('Kit');
          }));
      }

      for (let seed = 1; seed <= SEEDS; seed++) {
        const links = {
          home: 'Home',
          items: 'Items',
          'items/1': 'Item 1',
          old: 'Item 2',
          lazy: 'Lazy',
          'doc/new': 'Doc new',
          ...(isData && { editor: 'Editor', 'items/9': 'Failed 404' }),
        };
        const move = fc.oneof(
          fc.constantFrom(...Object.keys(links)),
          fc.constantFrom(-1, -2, 1, 'swipe', 'refused'),
        );
        it(`is the same over a walk of links, redirects, guards, Back, Forward and swipes, seed ${seed}`, () =>
          compare(async (check, isStack) => {
            const entries = ['Home'];
            let at = 0;
            for (const chosen of fc.sample(move, { seed: seed * 100 + name.length, numRuns: 30 })) {
              const delta = chosen === 'swipe' ? -1 : chosen;
              const from = entries[at];
              if (chosen === 'refused') {
                if (isVue) await click('[admin]');
              } else if (typeof delta === 'number') {
                if (!entries[at + delta]) continue;
                at += delta;
                if (chosen !== 'swipe' || !isStack) await go(delta);
                else await (hasTouch ? swipe() : run(() => void stack.back()));
              } else {
                if (links[chosen] === from) continue;
                entries.splice(++at, Infinity, links[chosen]);
                await click(`[${chosen}]`);
              }
              if (from === 'Editor' && chosen !== 'refused') await click('Leave');
              await check(entries[at]);
            }
          }));
      }

      if (!isThorough) return;

      it('keeps the page through a replace that changes its params', async () => {
        const text = await compare(async (check) => {
          await follow('doc/new', 'Doc new');
          await type('draft');
          await click('Create');
          await check('Doc 7');
          return typed();
        });
        assert.equal(text, 'draft');
      });

      it("holds a covered page's redirect until it is current", () =>
        compare(async (check) => {
          await follow('cart', 'Cart');
          await follow('items', 'Items');
          await change({ cart: 0 });
          await follow('lazy', 'Lazy');
          await back('Items');
          await check('Items');
          await go(-1);
          await check('Home');
        }));

      it("drops a covered page's navigation", async () => {
        await open('stack', '/home', 'Home');
        await follow('items', 'Items');
        await run(() => void window['from Home']('/cart'));
        await follow('lazy', 'Lazy');
        await back('Home', -2);
      });

      it('lets a page that is gone navigate, as from a toast', () =>
        compare(async (check) => {
          await follow('items', 'Items');
          await back('Home');
          await run(() => void window['from Items']('/doc/new'));
          await check('Doc new');
        }));

      it("holds a covered page's error until it is current", () =>
        compare(
          async (check) => {
            await follow('record', 'Record');
            await follow('items', 'Items');
            await change({ hasRecord: false });
            await check('Items');
            if (isVue) assert.deepEqual(await takeLog(), []);
            await go(-1);
            if (isVue) await expect(() => [...new Set(log)], ['Error: No such record']);
            else await see('Caught No such record');
          },
          { expected: /No such record|Unhandled error/ },
        ));

      if (isVue) {
        it("reports a covered page's error when that page goes", async () => {
          await open('stack', '/home', 'Home');
          await follow('record', 'Record');
          await follow('items', 'Items');
          await change({ hasRecord: false });
          await back('Home', -2);
          await expect(() => log, ['Error: No such record']);
        });

        it('lets an update guard refuse a replace that comes from outside its page', () =>
          compare(async (check) => {
            await follow('doc/new', 'Doc new');
            await change({ mayLeave: false });
            const refusals = await run(async () => [
              !!(await router.replace('/doc/7')),
              !!(await router.push({ path: '/doc/7', replace: true })),
            ]);
            assert.deepEqual(refusals, [true, true]);
            await check('Doc new');
          }));

        it('gives a component its own guard back once its page is not current', async () => {
          await open('stack', '/home', 'Home');
          await run(() => void (window.guard = Item.beforeRouteUpdate));
          await follow('items/1', 'Item 1');
          await follow('items', 'Items');
          assert.equal(await run(() => Item.beforeRouteUpdate === window.guard), true);
        });
      }

      it(
        'does not mount a parent under a swipe before the router has allowed it',
        { skip: !hasTouch && 'touch needs the DevTools protocol' },
        async () => {
          await open('stack', ...(isVue ? ['/admin/login', 'Login'] : ['/items/1', 'Item 1']));
          await swipe(async () => {
            await run(
              () =>
                new Promise((resolve) =>
                  requestAnimationFrame(() => requestAnimationFrame(resolve)),
                ),
            );
            assert.equal(await run(() => stack.get(0).textContent), '');
          });
          await see(isVue ? 'Login' : 'Items');
          if (isVue) assert.deepEqual(await takeLog(), []);
          if (isData) assert.deepEqual(await run(() => server.loads), ['1', 'all']);
        },
      );

      if (isVue || isFlat) {
        it('shows nothing for a location with no route', () =>
          compare(
            async (check) => {
              await follow('nowhere', '');
              await check('');
              await go(-1);
              await check('Home');
            },
            { expected: /No routes matched|Suspense> slots expect/ },
          ));
      }

      if (!isVue) {
        it("keeps a covered page's wait from the app, and hands on the current page's", () =>
          compare(async (check) => {
            const suspend = () =>
              run(
                () =>
                  void change({ promise: new Promise((resolve) => (window.release = resolve)) }),
              );
            await follow('waiting', 'Waiting');
            await suspend();
            await see('Suspended');
            await run(() => release());
            await see('Waiting');
            await follow('items', 'Items');
            await suspend();
            await check('Items');
            await go(-1);
            await run(() => release());
            await see('Waiting');
          }));
      }

      if (isFlat) {
        it('shows the location that it is given', () =>
          compare(async (check) => {
            await click('Peek');
            await expect(look, ({ address }) => address === '/items/2');
            await check('Home');
          }));

        it('names a loader that it ignores', async () => {
          await open('stack', '/home?x', 'Home');
          assert.match(
            `${await run(() => problems)}`,
            /^[^;]*ignores the loader of the route "x"[^;]*;[^;]*$/,
          );
        });
      }

      if (isData) {
        it('runs loaders, actions, fetchers and revalidation, in one layout', () =>
          compare(async (check, isStack) => {
            const seeOutput = (text) =>
              expect(look, (seen) => seen.texts?.includes(text) && seen.texts.includes('idle'));
            await click('Count');
            await follow('items/1', 'Item 1');
            await click('Save');
            await seeOutput('1 after 1|saved 1||given');
            await follow('items/2', 'Item 2');
            if (isStack)
              assert.equal(
                await run(() => stack.querySelector('output').textContent),
                '1 after 1|saved 1||given',
              );
            await click('Like');
            await seeOutput('2 after 2||saved 2|given');
            await run(() => void server.saved++);
            await click('Again');
            await seeOutput('2 after 3||saved 2|given');
            await follow('items/9', 'Failed 404');
            await check('Failed 404');
            await back('Home', -3);
            await check('Home');
            return run(() => server.loads);
          }));

        it('stays on its page while a navigation is pending', () =>
          compare(async (check) => {
            await run(
              () => void (server.hold = new Promise((resolve) => (window.release = resolve))),
            );
            await click('[items/1]');
            await expect(look, (seen) => seen.heading === 'Home' && seen.texts.includes('loading'));
            await run(() => release());
            await check('Item 1');
          }));

        it('lets a blocker block only while its page is current', () =>
          compare(async (check) => {
            await follow('editor', 'Editor');
            await whenBlocking();
            await click('[items]');
            await click('Leave');
            await see('Items');
            await follow('lazy', 'Lazy');
            await back('Editor', -2);
            await click('[items]');
            await click('Stay');
            await expect(look, (seen) => seen.texts?.includes('Stay') === false);
            await check('Editor');
          }));

        it('still goes back after a location was rendered in the middle of a refused Back', () =>
          compare(
            async (check, isStack) => {
              await follow('editor', 'Editor');
              await whenBlocking();
              await run(() => {
                const promise = new Promise((resolve) => (window.release = resolve));
                change({ promise, isDirty: false });
                window['from Editor']('?saved', { replace: true });
              });
              await expect(() => location.search, '?saved');
              await change({ isDirty: true });
              // The router puts history back with go(1), which here has to wait for that render.
              await run(() => {
                history.go = () => delete history.go;
                history.back();
              });
              await expect(() => !Object.hasOwn(history, 'go'));
              await run(() => release());
              await see('Saved');
              await go(1);
              await expect(() => location.search, '?saved');
              await change({ isDirty: false });
              await (isStack ? run(() => void stack.back()) : go(-1));
              await check('Home');
            },
            // The plain router says so itself after a page with a blocker was suspended.
            { expected: /only supports one blocker/ },
          ));
      }

      if (isVue) {
        for (const [first, second, heading, left] of [
          ['items/1', 'items/2', 'Item', 'leave 1'],
          ['doc/new', 'doc/3', 'Doc', 'leave doc new'],
        ]) {
          it(`asks the guards of the right ${heading}, once, and updates no covered one`, async () => {
            const [own, other] = [first, second].map((path) => path.split('/')[1]);
            const asked = await compare(async (check, isStack) => {
              await follow(first, `${heading} ${own}`);
              await follow(second, `${heading} ${other}`);
              await check(`${heading} ${other}`);
              if (isStack)
                assert.equal(await run(() => stack.querySelector('output').textContent), own);
              await go(-1);
              await check(`${heading} ${own}`);
              await change({ mayLeave: false });
              await takeLog();
              await click('[home]');
              await expect(() => log.length > 0);
              await check(`${heading} ${own}`);
              await change({ mayLeave: true });
              await follow('items', 'Items');
              await follow('home', 'Home');
              return takeLog();
            });
            assert.deepEqual(asked, [left, left]);
          });
        }

        it('updates a page whose query changes, and enters it again on return', () =>
          compare(async (check) => {
            await follow('items/1', 'Item 1');
            await click('Query');
            await expect(look, (seen) => seen.texts?.includes('1a'));
            await check('Item 1');
            await follow('home', 'Home');
            await back('Item 1');
            return takeLog();
          }));

        it('activates and deactivates a page as <KeepAlive> does', async () => {
          await open('stack', '/home', 'Home');
          await follow('lazy', 'Lazy');
          await follow('items', 'Items');
          await back('Lazy');
          await expect(() => log, ['activated', 'deactivated', 'activated']);
        });

        it('follows scrollBehavior', () =>
          compare(async () => {
            await follow('long#end', 'Long');
            await expect(
              () =>
                Math.abs(
                  end.getBoundingClientRect().top -
                    (window.stack?.getBoundingClientRect().top ?? 0),
                ) < 2,
            );
          }));
      }
    });
  }
});
