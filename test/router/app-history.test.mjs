// The app's own history calls, and what the app and its trackers see of the router's.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inTheShop } from './apps.mjs';

const CODE = 'c0ffee42';

inTheShop('history that is shared with the app', (shop) => {
  const { context, isPath, hasApi, urlOf, run, expect, see, open, go } = shop;
  const { navigate, click, choose, reload, seeNoTrace } = shop;

  const STRIPS = {
    'an empty object': () => history.replaceState({}, '', location.pathname),
    null: () => history.replaceState(null, '', hrefOf('/orders')),
    'the state that is there': () => history.replaceState(history.state, '', hrefOf('/orders')),
    'a string': () => history.replaceState('done', '', hrefOf('/orders')),
    "the prototype's method": () =>
      History.prototype.replaceState.call(history, {}, '', hrefOf('/orders')),
  };
  for (const [name, strip] of Object.entries(STRIPS)) {
    it(`a code that replaceState takes out is gone, given ${name}`, async () => {
      await open('flat', `/orders?code=${CODE}`, `/ /orders* @ /orders?code=${CODE}`);
      await run(() => (app.currentItem.querySelector('output').value = ''));
      await run(strip);
      await click('To /me.');
      await see('/ /orders /me* @ /me');
      await seeNoTrace(CODE);
      await go(-1);
      await see('/ /orders* @ /orders');
      assert.deepEqual(await run(() => app.currentItem.query), {});
      await reload();
      await see('/ /orders* @ /orders');
      await seeNoTrace(CODE);
    });
  }

  const MOMENTS = {
    'in a guard': () => (window.onGuard = () => history.replaceState({}, '', hrefOf('/orders'))),
    'as its page is made': () =>
      (window.onMake = () => history.replaceState({}, '', hrefOf('/orders'))),
  };
  for (const [name, script] of Object.entries(MOMENTS)) {
    it(`a code is gone if it is taken out ${name}`, async () => {
      await open('flat', `/orders?code=${CODE}#token=${CODE}`, '/ /orders* @ /orders', script);
      await run(() => {
        app.currentItem.querySelector('output').value = '';
        window.onGuard = window.onMake = undefined;
      });
      await navigate('/me');
      await see('/ /orders /me* @ /me');
      await seeNoTrace(CODE);
    });
  }

  it("a code is gone from the entries beneath, also from the URL's own query", async () => {
    await context.browser.open(
      isPath ? urlOf('flat', `/?code=${CODE}`) : urlOf('flat', '/').replace('#', `?code=${CODE}#`),
    );
    await expect(() => document.title, '/');
    await run(() => ((app.currentItem.querySelector('output').value = ''), void app.push('#card')));
    await expect(() => history.state.stackRouter.position, 1);
    await run(() => history.replaceState({}, '', location.pathname));
    await reload();
    await go(-1);
    await see('/* @ /');
    await seeNoTrace(CODE);
  });

  it("a code is gone if it is taken out at an entry of the app's own", async () => {
    await open('flat', `/orders?code=${CODE}&a=1`, `/ /orders* @ /orders?code=${CODE}&a=1`);
    await run(() => {
      app.currentItem.querySelector('output').value = '';
      history.pushState({ photo: 3 }, '');
      history.replaceState({ photo: 4 }, '', hrefOf('/orders?a=1&photo=4'));
    });
    await seeNoTrace(CODE);
    await go(-1);
    await see('/ /orders* @ /orders?a=1');
  });

  it('a token in the path is gone, and the route of the new address can still be opened', async () => {
    await open('flat', `/pay/${CODE}`, `/ /pay/${CODE}* @ /pay/${CODE}`);
    await run(() => history.replaceState(null, '', hrefOf('/orders')));
    assert.ok(!(await run(() => location.href + JSON.stringify(history.state))).includes(CODE));
    await run(() => router.navigate('/orders', { replace: true }));
    await see('/ /orders* @ /orders');
  });

  const LIGHTBOXES = {
    'no URL': () => history.pushState({ photo: 3 }, ''),
    'a copy of the state': () => history.pushState({ ...history.state, photo: 3 }, ''),
    'a fragment': () => history.pushState({ photo: 3 }, '', '#photo'),
    'a query': () => history.pushState({ photo: 3 }, '', hrefOf('/orders?photo=3')),
    "another route's address": () => history.pushState({ photo: 3 }, '', hrefOf('/me')),
    'a number for state': () => history.pushState(3, ''),
  };
  for (const [name, openLightbox] of Object.entries(LIGHTBOXES)) {
    it(`an entry that the app pushes, with ${name}, is its own`, async () => {
      const seeEntry = (...expected) =>
        expect(
          () => [held(), location.href, (history.state.photo ?? history.state) === 3],
          expected,
        );
      await open('flat', '/', '/* @ /');
      await navigate('/orders');
      await see('/ /orders* @ /orders');
      await run(() => app.addEventListener('querychange', () => errors.push('querychange')));
      await run(openLightbox);
      const [href, plain] = [await run(() => location.href), urlOf('flat', '/orders')];
      await go(-1);
      await seeEntry('/ /orders*', plain, false);
      await go(1);
      await seeEntry('/ /orders*', href, true);
      await navigate('/orders/7');
      await seeEntry('/ /orders /orders/7*', urlOf('flat', '/orders/7'), false);
      await run(() => app.back());
      await seeEntry('/ /orders*', href, true);
      await run(() => app.back());
      await see('/* @ /');
      await expect(() => history.state.stackRouter.position, 0);
    });
  }

  it("the stack outlives a reload at the app's entry, and a wiped state", async () => {
    await open('flat', '/', '/* @ /');
    await navigate('/me', '/orders');
    await see('/ /me /orders* @ /orders');
    for (const write of [
      () => history.replaceState({ scrolled: 1 }, ''),
      () => history.pushState({ photo: 3 }, '', hrefOf('/orders?photo=3')),
    ]) {
      await run(write);
      await reload();
      await expect(() => held(), '/ /me /orders*');
    }
    assert.deepEqual(await run(() => [history.state.photo, address()]), [3, '/orders?photo=3']);
    await go(-1);
    await see('/ /me /orders* @ /orders');
  });

  it('an entry that the app pushes right after a pop stays', async () => {
    await open('flat', '/', '/* @ /');
    await navigate('/orders', '/orders/7');
    await see('/ /orders /orders/7* @ /orders/7');
    await run(() => (app.pop(), history.pushState({ photo: 3 }, '')));
    await see('/ /orders* @ /orders');
    assert.equal(await run(() => history.state.photo), 3);
  });

  /** A tour with parents that are never seen, changes of tab, a pop, and a Back that is refused. */
  async function tour() {
    await navigate('/orders');
    await see('/ /orders* @ /orders');
    await click('To /bills.');
    await see('/ /orders | /me /bills* @ /bills');
    await choose('Home');
    await see('/ /orders* | /me /bills @ /orders');
    await choose('Mine');
    await see('/ /orders | /me /bills* @ /bills');
    await run(() => {
      const refuse = (event) => event.preventDefault();
      pageAt('/bills').addEventListener('beforeback', refuse, { once: true });
    });
    await go(-1);
    await see('/ /orders | /me /bills* @ /bills');
    await choose('Home');
    await see('/ /orders* | /me /bills @ /orders');
    await run(() => void home.pop('immediate'));
    await see('/* | /me /bills @ /');
  }
  const SEEN = ['/', '/orders', '/bills', '/orders', '/bills', '/orders', '/'];

  it("the address and the title are the page's own when it is activated", async () => {
    await open('tabs', '/', '/* @ /', () => {
      window.log = [];
      const note = ({ item }) => {
        const { name } = (item.currentItem ?? item).dataset;
        if (name) log.push([name, address(), document.title].join());
      };
      addEventListener('activated', note, true);
    });
    await tour();
    const log = await run(() => log.filter((line, index) => line !== log[index - 1]));
    assert.deepEqual(
      log,
      SEEN.map((name) => [name, name, name].join()),
    );
  });

  it('a tracker hears only of the pages that the user saw, each with its title', async () => {
    await open('tabs', '/', '/* @ /');
    await run(() => {
      window.log = [[address(), document.title].join()];
      const note = () => log.push([address(), document.title].join());
      for (const method of ['pushState', 'replaceState']) {
        const original = history[method];
        history[method] = (...args) => (original.apply(history, args), note());
      }
      addEventListener('popstate', note);
    });
    await tour();
    const log = await run(() => log.filter((line, index) => line !== log[index - 1]));
    assert.deepEqual(
      log,
      SEEN.map((name) => [name, name].join()),
    );
  });

  const skip = context.name !== 'chromium' && "only Chromium's driver lists the entries";
  it("the browser's list of entries has each page's title", { skip }, async () => {
    await open('flat', '/', '/* @ /');
    await run(() => app.style.setProperty('--stack-duration', '300ms'));
    for (const to of ['/orders', '/me']) await click(`To ${to}.`);
    await run(() => app.back());
    await expect(() => [history.state.stackRouter.position, document.title], [1, '/orders']);
    const { entries } = await context.browser.devtools('Page.getNavigationHistory');
    assert.deepEqual(
      entries.slice(-3).map(({ title }) => title),
      ['/', '/orders', '/me'],
      `with${hasApi ? '' : 'out'} the API`,
    );
  });

  it('a title that the app has set stays until the page changes', async () => {
    await open('flat', '/', '/* @ /');
    await run(() => ((document.title = '(3) Mail'), void (app.currentItem.scrollTop = 300)));
    await expect(() => history.state.stackRouter.steps[0].scroll, [[[], 0, 300]]);
    await run(() => router.setQuery({ q: 'a' }));
    await see('/* @ /?q=a');
    assert.equal(await run(() => document.title), '(3) Mail');
    await navigate('/me');
    await expect(() => document.title, '/me');
  });

  it('Back with a drawer open closes the drawer, and nothing else', async () => {
    const openDrawer = async () => {
      await run(() => drawer.show());
      await expect(() => history.state.stackRouter.kind, 'drawer');
    };
    await open('flat', '/', '/* @ /');
    for (const [expected, position] of [
      ['/* @ /', 0],
      ['/ /me* @ /me', 1],
    ]) {
      await openDrawer();
      await go(-1);
      await expect(() => drawer.open, false);
      await see(expected);
      await openDrawer();
      await context.browser.press('Escape');
      await expect(() => history.state.stackRouter.position, position);
      await openDrawer();
      await run(() => (menu.href = hrefOf('/me')));
      await click('Menu link');
      await see('/ /me* @ /me');
      await expect(() => [history.state.stackRouter.position, drawer.open], [1, false]);
    }
    await go(-1);
    await see('/* @ /');
  });
});
