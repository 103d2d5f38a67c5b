// One scenario for the React and the Vue demo, built by Vite against the packed package.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterEach, it } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { run as runCommand } from '../../src/build/pack.mjs';
import { inEachBrowser, itOnce } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const DEMOS = 'demo/frameworks';
await installOnce(DEMOS);

itOnce('the demos type-check', () => {
  assert.equal(runCommand('node', ['node_modules/vue-tsc/bin/vue-tsc.js'], DEMOS), '');
});

// In development mode, where StrictMode acts and the frameworks report most.
process.env.NODE_ENV = 'development';

for (const app of ['react', 'vue']) {
  const built = resolve('test/frameworks/build', app);
  const options = ['--config', 'vite.config.mjs', '--mode', 'development', '--emptyOutDir'];
  await makeOnce(`${app} demo`, async () => {
    runCommand(
      'node',
      ['node_modules/vite/bin/vite.js', 'build', app, '--outDir', built, ...options],
      DEMOS,
    );
  });

  const index = readFileSync(`${built}/index.html`, 'utf8').replace(
    '<head>',
    `<head>${WATCH_PROBLEMS}`,
  );
  const pages = {
    '/outside': '<!doctype html><title>Outside</title>',
    '/': (response, path) =>
      path.includes('.') && existsSync(built + path)
        ? sendFile(response, path, built)
        : response.writeHead(200, { 'content-type': 'text/html' }).end(index),
  };

  inEachBrowser(`the ${app} demo`, pages, (context) => {
    const run = (...args) => context.browser.evaluate(...args);
    const expect = (...args) => context.browser.expect(...args);
    const click = (...args) => context.browser.click(...args);
    const choose = (title) => click(title, '[part~=tab]');
    const go = (delta) => run((delta) => history.go(delta), delta);
    /** The titles of all that is rendered in the tab on show, with "?" for no content, and the address. */
    const see = (expected) =>
      expect(() => {
        const stack = tabs.currentItem;
        const titles = stack.entries.map(({ item }) => item.dataset.stackTitle ?? '?');
        const isAtRest =
          stack.currentItem.dataset.stackStatus === 'active' &&
          stack.childElementCount === stack.depth;
        return isAtRest && `${titles.join(', ')} @ ${location.pathname}`;
      }, expected);
    async function open(path, expected) {
      await context.browser.open(`${context.origin}/outside`);
      await context.browser.goto(context.origin + path);
      await see(expected);
    }
    async function openOrder() {
      await open('/', 'Orders @ /orders');
      await click('Order 20.');
      await see('Orders, Order 20 @ /orders/20');
    }
    afterEach(async () => assert.deepEqual(await run(() => problems), []));

    it('keeps state and scroll on return, through Back, Forward and reload', async () => {
      await open('/', 'Orders @ /orders');
      await click('Note');
      await context.browser.type('kept');
      await click('Order 20.');
      await context.browser.find('Number 20: tracking', 'p');
      await click('Back');
      await see('Orders @ /orders');
      assert.deepEqual(
        await run(() => [orders.querySelector('input').value, orders.currentItem.scrollTop > 500]),
        ['kept', true],
      );
      await go(1);
      await see('Orders, Order 20 @ /orders/20');
      await click('Edit');
      await see('Orders, Order 20, Editor @ /orders/20/edit');
      assert.equal(
        await run(() => orders.get(1).querySelector('p').textContent),
        'Number 20: paused',
      );
      await context.browser.reload();
      await see('?, ?, Editor @ /orders/20/edit');
      await go(-1);
      await see('?, Order 20 @ /orders/20');
      await go(1);
      await see('?, Order 20, Editor @ /orders/20/edit');
      await go(-2);
      await see('Orders @ /orders');
    });

    it('goes up from a deep link, never out of the app', async () => {
      await open('/orders/7/edit', '?, ?, Editor @ /orders/7/edit');
      await context.browser.press('Escape');
      await see('?, Order 7 @ /orders/7');
      assert.equal(await run(() => orders.back()), true);
      await see('Orders @ /orders');
      assert.equal(await run(() => orders.back()), false);
    });

    it('keeps a stack for each tab, whose way back is its own', async () => {
      await openOrder();
      await choose('Settings');
      await see('Settings @ /settings');
      await click('About');
      await see('Settings, About @ /settings/about');
      await choose('Orders');
      await see('Orders, Order 20 @ /orders/20');
      await click('Back');
      await see('Orders @ /orders');
      await go(-1);
      await see('Settings, About @ /settings/about');
      await choose('Settings');
      await see('Settings @ /settings');
      await open('/settings/about', '?, About @ /settings/about');
    });

    it("lets the router's blocker refuse the toolbar, Back and a tab, with a tool that comes and goes", async () => {
      await openOrder();
      await click('Edit');
      await click('Remark');
      await context.browser.type('a');
      await click('Save', 'stack-toolbar button');
      await click('Remark');
      await context.browser.press('End');
      await context.browser.type('b');
      for (const leave of [() => click('Back'), () => go(-1), () => choose('Settings')]) {
        await leave();
        await click('Stay');
        await expect(() => !document.querySelector('.confirm'));
        await see('Orders, Order 20, Editor @ /orders/20/edit');
        assert.equal(await run(() => orders.currentItem.querySelector('input').value), 'ab');
      }
      await click('Back');
      await click('Discard');
      await see('Orders, Order 20 @ /orders/20');
    });

    it('asks beforeback first, and waits for its answer', async () => {
      await openOrder();
      await run(() =>
        orders.addEventListener('beforeback', (event) =>
          event.waitUntil(new Promise((resolve) => (window.answer = resolve))),
        ),
      );
      await click('Back');
      await run(() => answer(false));
      await see('Orders, Order 20 @ /orders/20');
      await click('Back');
      await run(() => answer(true));
      await see('Orders @ /orders');
    });

    it('leaves no page or entry for a redirect', async () => {
      await open('/', 'Orders @ /orders');
      await click('Latest');
      await see('Orders, Order 30 @ /orders/30');
      await click('Back');
      await see('Orders @ /orders');
      await go(1);
      await see('Orders, Order 30 @ /orders/30');
    });

    it('opens one page for fast repeated clicks, and stays in the app for fast repeated Backs', async () => {
      await open('/', 'Orders @ /orders');
      await context.browser.mouse('double', ...(await context.browser.find('Order 2.', 'a')));
      await see('Orders, Order 2 @ /orders/2');
      await run(async () => {
        for (let presses = 0; presses < 8; presses++) {
          orders.back();
          if (presses % 2) await new Promise(requestAnimationFrame);
        }
      });
      await see('Orders @ /orders');
    });

    it(
      'swipes back to a parent that had not been mounted',
      { skip: context.name !== 'chromium' && 'needs the DevTools protocol' },
      async () => {
        await open('/orders/7', '?, Order 7 @ /orders/7');
        const touch = (type, ...xs) =>
          context.browser.devtools('Input.dispatchTouchEvent', {
            type,
            touchPoints: xs.map((x) => ({ x, y: 300 })),
          });
        await touch('touchStart', 5);
        for (const x of [100, 300, 600]) await touch('touchMove', x);
        await expect(() => orders.busy);
        await touch('touchEnd');
        await see('Orders @ /orders');
      },
    );
  });
}
