// One scenario for the apps that keep a router of their own, each built for production by its own tools.
import assert from 'node:assert/strict';
import { after, afterEach, describe, it } from 'node:test';
import { run as runCommand } from '../../src/build/pack.mjs';
import { inEachBrowser, itOnce } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { NEXT, serveFiles, startServer, VITE } from './servers.mjs';

const APPS = {
  angular: { serve: (folder) => serveFiles(`${folder}/dist/browser`) },
  tanstack: { serve: (folder) => serveFiles(`${folder}/dist`) },
  next: {
    serve: (folder) => startServer(folder, NEXT, 'start', '-H', '127.0.0.1'),
    develop: (folder) => startServer(folder, NEXT, 'dev', '-H', '127.0.0.1'),
  },
  nuxt: {
    serve: (folder) => startServer(folder, '.output/server/index.mjs'),
    develop: (folder) =>
      startServer(
        folder,
        'node_modules/nuxt/bin/nuxt.mjs',
        'dev',
        '--no-fork',
        '--host',
        '127.0.0.1',
        '--port',
        'PORT',
      ),
  },
  sveltekit: {
    serve: (folder) => startServer(folder, 'build'),
    develop: (folder) => startServer(folder, VITE, 'dev', '--host', '127.0.0.1', '--port', 'PORT'),
  },
};
// As in an app that was started with an older version.
if (process.env.LONG)
  APPS['next with webpack, without Cache Components'] = {
    serve: APPS.next.serve,
    buildFlags: ['--', '--webpack'],
  };
for (const name of Object.keys(APPS))
  if (process.env.OUTLETS?.split(',').includes(name) === false) delete APPS[name];
for (const [name, app] of Object.entries(APPS)) {
  app.folder = `demo/frameworks/${name.split(' ')[0]}`;
  process.env.WITHOUT_CACHE_COMPONENTS = name.includes('without') ? '1' : '';
  await installOnce(app.folder);
  await makeOnce(name, () =>
    runCommand('npm', ['run', 'build', ...(app.buildFlags ?? [])], app.folder),
  );
  app.server = await app.serve(app.folder);
  after(() => app.server.close());
}

delete process.env.WITHOUT_CACHE_COMPONENTS;

if (APPS.sveltekit)
  itOnce("SvelteKit's demo passes svelte-check, as a new project runs it", () => {
    assert.match(runCommand('npm', ['run', 'check'], APPS.sveltekit.folder), /\b0 errors/i);
  });

/** What each page says of itself, at rest, and the address. */
function look() {
  const isAtRest =
    stack.currentItem.dataset.stackStatus === 'active' && stack.childElementCount === stack.depth;
  const describe = ({ item }) =>
    [...item.querySelectorAll('h1,output')].map(({ textContent }) => textContent).join(': ');
  return (
    isAtRest &&
    `${stack.entries.map((entry) => describe(entry) || '?').join(', ')} @ ${location.pathname}`
  );
}

inEachBrowser(
  'live pages under',
  { '/outside': '<!doctype html><title>Outside</title>' },
  (context) => {
    const run = (...args) => context.browser.evaluate(...args);
    const see = (expected) => context.browser.expect(look, expected);
    const click = (...args) => context.browser.click(...args);
    const go = (delta) => run((delta) => history.go(delta), delta);
    /** A server-rendered page is there before its script. */
    const whenHydrated = () =>
      context.browser.expect(() =>
        window.next
          ? Object.keys(stack).some((key) => key.startsWith('__react'))
          : !window.__NUXT__ || window.useNuxtApp?.().isHydrating === false,
      );
    async function open({ origin }, path, expected) {
      await context.browser.open(`${context.origin}/outside`);
      await context.browser.goto(origin + path);
      await see(expected);
      await whenHydrated();
    }
    /** By a finger where the browser can be given one, and otherwise by the toolbar. */
    async function swipe() {
      if (context.name !== 'chromium') return click('Back');
      const touch = (type, ...xs) =>
        context.browser.devtools('Input.dispatchTouchEvent', {
          type,
          touchPoints: xs.map((x) => ({ x, y: 500 })),
        });
      await touch('touchStart', 5);
      for (const x of [100, 300, 600]) await touch('touchMove', x);
      await context.browser.expect(() => stack.busy);
      await touch('touchEnd');
    }
    const [ONE, TWO] = ['Order 1: 10 bulbs', 'Order 2: 20 bulbs'];

    if (APPS.nuxt)
      describe('nuxt, in its own ways', () => {
        const { server } = APPS.nuxt;
        const seeShell = (...expected) =>
          context.browser.expect(() => [where.textContent, document.title], expected);

        it("gives the layout the current page's route and title after Back", async () => {
          await open(server, '/orders', '?, Orders @ /orders');
          await click('Order 1');
          await seeShell('/orders/1', 'Order 1');
          await go(-1);
          await seeShell('/orders', 'Orders');
        });

        it("drops a covered page's navigateTo()", async () => {
          const tell = (newValue) =>
            run(
              (newValue) => void dispatchEvent(new StorageEvent('storage', { newValue })),
              newValue,
            );
          await open(server, '/orders', '?, Orders @ /orders');
          await tell('1');
          await see(`?, Orders, ${ONE} @ /orders/1`);
          await tell('3');
          await click('Next order');
          await see(`?, Orders, ${ONE}, ${TWO} @ /orders/2`);
        });

        it("follows a middleware's navigateTo(), on the server too", async () => {
          await open(server, '/orders/latest', '?, ?, Order 3: 30 bulbs @ /orders/3');
          await click('Back');
          await click('Latest');
          await see('?, Orders, Order 3: 30 bulbs @ /orders/3');
        });

        it('keeps the way back through another layout', async () => {
          await open(server, '/', 'Home @ /');
          await click('All orders');
          await click('Help');
          await see('?, ?, Help @ /help');
          assert.equal(await run(() => stack.back()), true);
          await see('?, Orders @ /orders');
          await swipe();
          await see('Home @ /');
        });

        it('keeps a page on show until the next has its data', async () => {
          await open(server, '/orders', '?, Orders @ /orders');
          await run(() => {
            const { $fetch } = window;
            const held = new Promise((resolve) => (window.letGo = resolve));
            window.$fetch = Object.assign(
              (...args) => ((window.isAsked = true), held.then(() => $fetch(...args))),
              $fetch,
            );
          });
          await click('Order 1');
          await context.browser.expect(
            () => window.isAsked && [stack.depth, stack.currentItem.dataset.stackStatus],
            [2, 'active'],
          );
          await run(() => letGo());
          await see(`?, Orders, ${ONE} @ /orders/1`);
        });
      });

    for (const [name, { server, develop, folder }] of Object.entries(APPS)) {
      describe(name, () => {
        // A framework logs the error of an error route, which Firefox's driver does not spell out.
        // WebKit's has no console at all.
        if (context.name !== 'webkit')
          afterEach(() =>
            assert.deepEqual(
              context.browser.complaints.filter(
                (text) => !/No such order|JSHandle@error|404|^Lit is in dev mode/.test(text),
              ),
              [],
            ),
          );

        it("keeps a covered page's params, data, text and scroll through push, swipe, Back and Forward", async () => {
          const seeKept = async () => {
            await see(`Home, Orders, ${ONE} @ /orders/1`);
            const kept = await run(() => [
              stack.currentItem.querySelector('input').value,
              stack.currentItem.scrollTop,
            ]);
            assert.deepEqual(kept, ['kept', 40]);
          };
          await open(server, '/', 'Home @ /');
          await click('All orders');
          await click('Order 1');
          await click('Note');
          await context.browser.type('kept');
          await run(() => void (stack.currentItem.scrollTop = 40));
          await click('Next order');
          await see(`Home, Orders, ${ONE}, ${TWO} @ /orders/2`);
          await go(-1);
          await seeKept();
          await go(1);
          await see(`Home, Orders, ${ONE}, ${TWO} @ /orders/2`);
          await swipe();
          await seeKept();
        });

        if (!context.isComplete) return;

        it('leaves the address and the stack agreeing after a refused swipe', async () => {
          await open(server, '/orders', '?, Orders @ /orders');
          await click('Order 1');
          await click('Keep me here');
          await swipe();
          await click('Note');
          await see(`?, Orders, ${ONE} @ /orders/1`);
          await click('Keep me here');
          await swipe();
          await see('?, Orders @ /orders');
        });

        it('stays in the app on the way back from a deep link', async () => {
          await open(server, '/orders/2', `?, ?, ${TWO} @ /orders/2`);
          await swipe();
          await see('?, Orders @ /orders');
          await click('Back');
          await see('Home @ /');
        });

        it('shows an error route as a page', async () => {
          await open(server, '/orders', '?, Orders @ /orders');
          await click('Order 0');
          await see('?, Orders, No such order @ /orders/0');
          await go(-1);
          await see('?, Orders @ /orders');
        });

        if (!develop) return;
        const skip = !process.env.LONG
          ? 'It runs with LONG=1'
          : context.name !== 'chromium' && "Only Chromium's driver gives the whole console";
        it(
          'renders on the server, and hydrates with no warning in development',
          { skip },
          async (test) => {
            const dev = await develop(folder);
            test.after(dev.close);
            assert.match(await (await fetch(`${dev.origin}/orders/1`)).text(), /bulbs<\/output>/);
            await open(dev, '/orders/1', `?, ?, ${ONE} @ /orders/1`);
            await click('Next order');
            await see(`?, ?, ${ONE}, ${TWO} @ /orders/2`);
          },
        );
      });
    }
  },
);
