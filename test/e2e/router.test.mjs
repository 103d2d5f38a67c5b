import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, describe, it } from 'node:test';
import { inOldBrowsersToo } from '../support/e2e.mjs';
import { MODES, ROUTER_PAGES } from '../support/router-app.mjs';

const SAVED_V1 = JSON.parse(readFileSync('test/fixtures/history-state-v1.json', 'utf8'));
const ENTRIES_V1 = JSON.parse(readFileSync('test/fixtures/history-entries-v1.json', 'utf8'));

inOldBrowsersToo('<stack-router>', ROUTER_PAGES, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const go = (delta) => run((delta) => history.go(delta), delta);
  /** The stack, the address, and how many history entries of the app lie behind. */
  const see = (expected) => context.browser.expect(() => summary(), expected);
  const navigate = (...urls) => run((urls) => urls.forEach((url) => router.navigate(url)), urls);

  async function reloadWith(state) {
    // Without the router, which would put its own state back.
    await run(() => router.remove());
    await run((state) => history.replaceState(state, ''), state);
    await context.browser.reload();
  }

  it('works with subclasses under tags of their own', async () => {
    await context.browser.open(`${context.origin}/subclassed.html#/orders`);
    await see('home? orders @ /orders +0');
    await context.browser.click('Seven');
    await see('home? orders order7 @ /orders/7?tab=a%20b +1');
    await go(-1);
    await see('home? orders @ /orders +0');
  });

  for (const [mode, prefix] of context.sample(MODES, 'hash')) {
    describe(`in ${mode} mode`, () => {
      async function open(path, expected) {
        await context.browser.open(`${context.origin}/outside`);
        await context.browser.goto(context.origin + prefix + path);
        await see(expected);
      }
      async function openOrder() {
        await open('/', 'home @ / +0');
        await navigate('/orders', '/orders/7');
        await see('home orders order7 @ /orders/7 +2');
      }
      afterEach(async () => assert.deepEqual(await run(() => errors), []));

      it('follows links, Back, Forward and jumps, with params, query and title', async () => {
        await open('/', 'home @ / +0');
        await context.browser.click('Orders');
        await context.browser.click('Seven');
        await see('home orders order7 @ /orders/7?tab=a%20b +2');
        await go(-1);
        await see('home orders @ /orders +1');
        assert.equal(await run(() => document.title), 'Orders');
        await go(-1);
        await see('home @ / +0');
        assert.equal(await run(() => document.title), 'Shop');
        await go(2);
        await see('home orders? order7 @ /orders/7?tab=a%20b +2');
        assert.deepEqual(await run(() => [app.currentItem.params, app.currentItem.query]), [
          { id: '7' },
          { tab: 'a b' },
        ]);
        await go(-2);
        await see('home @ / +0');
      });

      it('builds the parents under a deep link, and back() stays on the site', async () => {
        await open('/orders/7', 'home? orders? order7 @ /orders/7 +0');
        await run(() => app.back());
        await see('home? orders @ /orders +0');
        await run(() => app.back());
        await see('home @ / +0');
      });

      it('opens an edited address', async () => {
        await open('/', 'home @ / +0');
        await run((href) => void (location.href = href), `${prefix}/orders/9`);
        await see(
          mode === 'hash' ? 'home order9 @ /orders/9 +1' : 'home? orders? order9 @ /orders/9 +0',
        );
        await go(-1);
        await see('home @ / +0');
      });

      it('keeps the way back and forward over a reload at any depth', async () => {
        await openOrder();
        await run(() => void app.push('#note', { n: 1 }));
        await see('home orders order7 note1 @ /orders/7 +3');
        await context.browser.reload();
        await see('home? orders? order7? note1 @ /orders/7 +3');
        await run(() => app.back());
        await see('home? orders? order7 @ /orders/7 +2');
        await go(-1);
        await see('home? orders @ /orders +1');
        await context.browser.reload();
        await go(2);
        await see('home? orders order7? note1 @ /orders/7 +3');
      });

      it('brings back by Forward what cannot be stored, and leaves it out on reload', async () => {
        await open('/orders', 'home? orders @ /orders +0');
        await run(
          () =>
            void app.push(() => Object.assign(document.createElement('p'), { id: 'made' }), {
              n: 5,
              callback: () => 9,
            }),
        );
        await see('home? orders made5 @ /orders +1');
        await run(() => app.back());
        await see('home? orders @ /orders +0');
        await go(1);
        await context.browser.expect(() => app.currentItem.callback(), 9);
        await navigate('/orders/1');
        await see('home? orders made5 order1 @ /orders/1 +2');
        await context.browser.reload();
        await see('home? orders? order1 @ /orders/1 +1');
      });

      it('agrees after several pops and a replace in one tick', async () => {
        await openOrder();
        await navigate('/orders/8');
        await run(() => {
          app.pop();
          app.pop();
          router.navigate('/orders/1', { replace: true });
        });
        await see('home order1 @ /orders/1 +1');
        await go(-1);
        await see('home @ / +0');
      });

      it("gives a route's address to its page however that is pushed", async () => {
        await open('/', 'home @ / +0');
        await run(() => void app.push('#order', { params: { id: 'a/é' } }));
        await see('home ordera/é @ /orders/a%2F%C3%A9 +1');
      });

      it('loses no history entry to refused Backs', async () => {
        await openOrder();
        await navigate('/orders/8');
        await go(-1);
        await see('home orders order7 @ /orders/7 +2');
        const length = await run(() => {
          window.asked = 0;
          app.currentItem.addEventListener('beforeback', (event) =>
            ++asked % 2 ? event.preventDefault() : event.waitUntil(Promise.resolve(false)),
          );
          return history.length;
        });
        for (const [index, delta] of [-1, -1, -2, -1].entries()) {
          await go(delta);
          await context.browser.expect(() => asked, index + 1);
          await see('home orders order7 @ /orders/7 +2');
        }
        await go(1);
        await see('home orders order7 order8 @ /orders/8 +3');
        assert.equal(await run(() => history.length), length);
      });

      it('goes back when a guard agrees later', async () => {
        await openOrder();
        await run(() =>
          app.currentItem.addEventListener('beforeback', (event) =>
            event.waitUntil(new Promise((resolve) => (window.answer = resolve))),
          ),
        );
        await go(-2);
        await context.browser.expect(() => !!window.answer);
        await see('home orders order7 @ /orders/7 +2');
        await run(() => answer(true));
        await see('home @ / +0');
      });

      it('closes a page whose iframe has navigated', async () => {
        await open('/', 'home @ / +0');
        await navigate('/frame');
        for (const visit of [0, 1, 2]) {
          await context.browser.expect(
            () => iframe.contentDocument.readyState + iframe.contentWindow.location.search,
            `complete?${visit}`,
          );
          if (visit < 2)
            await run(
              (visit) => void iframe.contentWindow.location.assign(`/outside?${visit}`),
              visit + 1,
            );
        }
        await run(() => app.back());
        await see('home @ / +0');
      });

      it('plays no second animation after the browser has shown its own', async () => {
        await openOrder();
        await run(async () => {
          await app.finished;
          window.motions = [];
          app.addEventListener('stackchange', () => motions.push(app.busy));
        });
        await go(-1);
        await see('home orders @ /orders +1');
        await run(
          () =>
            void Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', {
              value: true,
            }),
        );
        await go(-1);
        await context.browser.expect(() => motions, [true, false]);
      });

      it('steps through a nested stack before the outer one, also after a reload', async () => {
        await open('/tabs', 'home? nested @ /tabs +0');
        await context.browser.expect(() => !!inner.push('#note', { n: 1 }, '#note', { n: 2 }));
        await navigate('/orders');
        await see('home? nested orders @ /orders +3');
        await context.browser.reload();
        await see('home? nested? orders @ /orders +3');
        for (const [delta, expected] of [
          [-1, 'first note1? note2 2'],
          [-1, 'first note1 1'],
          [-1, 'first 0'],
          [2, 'first note1? note2 2'],
        ]) {
          await go(delta);
          await context.browser.expect(
            () => `${app.depth} ${names(inner)} ${history.state.stackRouter.position}`,
            `2 ${expected}`,
          );
        }
      });

      it('keeps other keys in history.state', async () => {
        await open('/', 'home @ / +0');
        await run(() => history.replaceState({ ...history.state, theirs: 1 }, ''));
        await run(() => router.navigate('/orders', { replace: true }));
        await see('home? orders @ /orders +0');
        assert.equal(await run(() => history.state.theirs), 1);
      });

      it('falls back to the root for an unknown route, which navigate() refuses', async () => {
        const typed = '/nested.html?page=/nested.html';
        await open(typed, `home @ ${mode === 'path' ? typed : '/'} +0`);
        await assert.rejects(navigate('/nowhere'), /navigate\(\): url is "\/nowhere"/);
      });

      it('takes bad percent-encoding as typed, and assigns nothing else from a URL', async () => {
        await open(
          '/orders/%E0%zz?innerHTML=x&__proto__=y',
          'home? orders? order%E0%zz @ /orders/%E0%zz?innerHTML=x&__proto__=y +0',
        );
        assert.deepEqual(
          await run(() => [Object.keys(app.currentItem), app.currentItem.innerHTML]),
          [['params', 'query', 'searchParams'], 'Order'],
        );
        await navigate('/files/a/b');
        assert.deepEqual(await run(() => app.currentItem.params), { '*': 'a/b' });
      });

      it('falls back to the URL for damaged or unknown state', async () => {
        const sound = { version: 1, position: 0, steps: [{ id: 'a', level: 0, url: '/orders' }] };
        const damaged = [
          'text',
          { ...sound, version: 99 },
          { ...sound, position: -1 },
          { ...sound, steps: [null] },
          { ...sound, steps: [] },
          { ...sound, steps: [{ id: 'a', level: 0, url: '/files/x' }] },
        ];
        await open('/orders', 'home? orders @ /orders +0');
        for (const stackRouter of damaged) {
          await reloadWith({ stackRouter });
          await see('home? orders @ /orders +0');
        }
      });

      it('opens a saved state of version 1, and writes the same again', async () => {
        await open('/tabs', 'home? nested @ /tabs +0');
        await reloadWith(SAVED_V1);
        await context.browser.expect(
          () => `${summary()} ${names(inner)}`,
          'home? note1? order7? nested @ /tabs +0 first note2',
        );
        assert.deepEqual(await run(() => JSON.parse(JSON.stringify(history.state))), SAVED_V1);
      });
    });
  }

  describe('properties', () => {
    async function openHome() {
      await context.browser.open(`${context.origin}/hash.html#/`);
      await see('home @ / +0');
    }

    it('with a lone surrogate do not stop the router', async () => {
      await openHome();
      await run(() => void app.push('#order', { params: { id: 'ab😀'.slice(0, 3) } }));
      await context.browser.expect(() => address(), '/orders/ab%EF%BF%BD');
      await navigate('/orders');
      await context.browser.expect(() => [address(), errors], ['/orders', []]);
    });

    it('are left out of history one by one when too large, and the lowest first when too many', async () => {
      await openHome();
      await run(() => {
        const large = {
          text: 'x'.repeat(4e7),
          list: Array(1e6).fill(0),
          bytes: new Uint8Array(1e5),
        };
        app.push('#order', { params: { id: 1 }, n: 1, ...large });
      });
      const stored = () =>
        history.state.stackRouter.steps.map((step) => Object.keys(step.properties ?? {}).join());
      await context.browser.expect(stored, ['', 'n']);
      await run(() => {
        for (let n = 2; n < 8; n++) app.push('#note', { text: 'x'.repeat(60_000) });
      });
      await context.browser.expect(stored, ['', 'n', '', '', 'text', 'text', 'text', 'text']);
    });

    it('from history cannot set markup', async () => {
      await openHome();
      const properties = { n: 1, online: true, innerHTML: '<b>x</b>' };
      const steps = [
        { id: 'a', level: 0, url: '/' },
        { id: 'b', level: 0, source: '#note', properties },
      ];
      await reloadWith({ stackRouter: { version: 1, position: 0, steps } });
      await see('home? note1 @ / +0');
      const [html, online, errors] = await run(() => [
        app.currentItem.innerHTML,
        app.currentItem.online,
        errors,
      ]);
      assert.deepEqual([html, online, errors.length], ['Note', true, 1]);
      assert.match(errors[0], /history.state may not set "innerHTML"/);
    });
  });

  it('opens the history that the first release wrote, on reload, Back and Forward', async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/hash.html`);
    await run((entries) => {
      router.remove();
      for (const [index, { url, state }] of entries.entries())
        history[index ? 'pushState' : 'replaceState'](state, '', url);
      history.back();
    }, ENTRIES_V1);
    await browser.expect(() => history.state.stackRouter.position, 2);
    await browser.reload();
    await see('home? nested? order7 @ /orders/7?tab=a +2');
    assert.equal(await run(() => history.state.stackRouter.version), 1);
    await go(1);
    await see('home? nested? order7 note2 @ /orders/7?tab=a +3');
    await go(-2);
    await browser.expect(
      () => `${summary()} ${names(inner)}`,
      'home? nested @ /tabs +1 first note1',
    );
    await go(-1);
    await browser.expect(() => [names(inner), errors], ['first', []]);
  });

  it("keeps each page's document offset under flow, through Back, Forward and reload", async () => {
    const { browser, origin } = context;
    const scrollTo = (top) =>
      run(
        (top) =>
          app.finished.then(
            () =>
              new Promise(
                (resolve) => (addEventListener('scroll', () => resolve()), scroll(0, top)),
              ),
          ),
        top,
      );
    const seeAt = (path, top) =>
      browser.expect(() => [address(), scrollY, app.busy], [path, top, false]);
    await browser.open(`${origin}/flow.html#/orders`);
    await see('home? orders @ /orders +0');
    await scrollTo(2000);
    await navigate('/orders/7');
    await seeAt('/orders/7', 0);
    await scrollTo(900);
    await go(-1);
    await seeAt('/orders', 2000);
    await go(1);
    await seeAt('/orders/7', 900);
    await browser.reload();
    await seeAt('/orders/7', 900);
    await go(-1);
    await seeAt('/orders', 2000);
  });

  for (const page of ['#note', '#nesting']) {
    const skip = context.name !== 'chromium' && 'only Chromium collects garbage on request';
    it(`lets the pages that keep-alive has unloaded be collected (${page})`, { skip }, async () => {
      await context.browser.open(`${context.origin}/hash.html#/`);
      await see('home @ / +0');
      const steps = await run(async (page) => {
        window.pages = [];
        app.keepAlive = 3;
        for (let count = 0; count < 15; count++) {
          pages.push(new WeakRef(app.push(page, 'immediate')));
          app.currentItem.querySelector('stack-view')?.push('#note', 'immediate');
          app.currentItem.scrollTop = 50;
          await new Promise(requestAnimationFrame);
        }
        return page === '#note' ? 16 : 31;
      }, page);
      await context.browser.expect(() => history.state.stackRouter.steps.length, steps);
      for (let i = 0; i < 3; i++) await context.browser.devtools('HeapProfiler.collectGarbage');
      assert.equal(await run(() => pages.filter((page) => page.deref()).length), 3);
    });
  }

  it('stays on its page when the hash is edited to an unknown route', async () => {
    await context.browser.open(`${context.origin}/hash.html#/orders`);
    await see('home? orders @ /orders +0');
    await run(() => {
      router.addEventListener('notfound', (event) => (window.missing = event.url));
      location.hash = '#/nowhere';
    });
    await context.browser.expect(() => window.missing, '/nowhere');
    await see('home? orders @ /orders +0');
  });

  it('leaves an anchor in the address alone', async () => {
    await context.browser.open(`${context.origin}/hash.html#/orders`);
    await see('home? orders @ /orders +0');
    await run(() => void (location.hash = '#anchor'));
    await see('home? orders @ anchor +1');
    await run(() => app.back());
    await see('home @ / +0');
  });

  it('works with no routes, and leaves the address alone', async () => {
    await context.browser.open(`${context.origin}/plain.html`);
    await see('own @ / +0');
    await run(() => void app.push('#note', { n: 1 }));
    await see('own note1 @ / +1');
    await context.browser.reload();
    await see('own note1 @ / +1');
    await go(-1);
    await see('own @ / +0');
    assert.equal(await run(() => location.hash), '');
    await go(1);
    await see('own note1 @ / +1');
    await run(() => router.reset('/'));
    await see('own @ / +0');
  });

  it('takes routes as a property, set after it has started', async () => {
    await context.browser.open(`${context.origin}/plain.html#/orders/3`);
    await see('own @ /orders/3 +0');
    await run(() => void (router.routes = [{ path: '/orders/:id', page: '#order' }]));
    await see('own order3 @ /orders/3 +0');
    await run(() => app.back());
    await see('own @ / +0');
  });
});
