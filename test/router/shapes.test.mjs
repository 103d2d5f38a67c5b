// Links, guards and unsaved work, in apps of each shape.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inTheShop } from './apps.mjs';

inTheShop('the router in an app', (shop) => {
  const { context, run, expect, see, open, go, navigate, click, choose, reload } = shop;
  const signedOut = () => void (sessionStorage.isOut ??= 1);

  describe('with a page that will not go', () => {
    const WAYS = {
      'Back by several entries': () => go(-3),
      'its tab, chosen again': () => choose('Mine'),
      "a link to its tab's first page": () => click('To /me.'),
    };
    async function coverForm(listener) {
      await open('tabs', '/me', '/me* @ /me');
      await navigate('/bills', '/settings', '/callback');
      await see('/me /bills /settings /callback* @ /callback');
      await run(
        (code) => pageAt('/bills').addEventListener('beforeback', (0, eval)(code)),
        `${listener}`,
      );
    }

    for (const [name, leave] of Object.entries(WAYS)) {
      it(`${name} asks it, and shows it if it refuses`, async () => {
        await coverForm((event) => event.preventDefault());
        await leave();
        await see('/me /bills* @ /bills');
      });

      it(`${name} goes on once the user has chosen Discard in its sheet`, async () => {
        await coverForm((event) => event.waitUntil(mine.pushForResult('#confirm')));
        await leave();
        await see('/me /bills #confirm* @ /bills');
        await click('Discard');
        await see('/me* @ /me');
        await expect(() => history.state.stackRouter.position, 0);
      });
    }

    it('Back closes its sheet, and the page stays', async () => {
      await coverForm((event) => event.waitUntil(mine.pushForResult('#confirm')));
      await go(-3);
      await see('/me /bills #confirm* @ /bills');
      await expect(() => history.state.stackRouter.position, 2);
      await go(-1);
      await see('/me /bills* @ /bills');
    });

    it('a link from another tab shows its tab', async () => {
      await coverForm((event) => event.preventDefault());
      await choose('Home');
      await click('To /me.');
      await see('/ | /me /bills* @ /bills');
    });

    it('a link into the tabs that it covers asks it', async () => {
      await open('markup', '/settings', 'shell /settings* | / @ /settings');
      await run(() => {
        const wait = (event) =>
          event.waitUntil(new Promise((resolve) => (window.answer = resolve)));
        app.currentItem.addEventListener('beforeback', wait);
      });
      await click('To /bills.');
      await see('shell /settings* | / @ /settings');
      await run(() => answer(true));
      await see('shell | / | /me /bills* @ /bills');
    });
  });

  const SHELLS = { markup: 'shell', 'no-way-back': 'shell', template: '#shell', file: 'shell' };
  for (const [shape, shell] of context.sample(SHELLS, 'template')) {
    const home = shape === 'file' ? '/feed' : '/';
    describe(`with tabs in a stack (${shape})`, () => {
      it('a deep link to a route of the stack has the tabs beneath', async () => {
        const beneath = shape === 'file' ? '' : ' | /';
        await open(shape, '/settings', `${shell} /settings*${beneath} @ /settings`);
        await reload();
        await expect(() => document.title, '/settings');
        await run(() => app.back());
        await see(`${shell} | ${home}* @ ${home}`);
      });

      it('a deep link into a tab, a page over it, a reload and Back all find their way', async () => {
        await open(shape, '/bills', `${shell} | /me /bills* @ /bills`);
        await navigate('/orders/7', '/bills', '/settings');
        await expect(() => address(), '/settings');
        await reload();
        await expect(() => document.title, '/settings');
        await run(() => app.back());
        await see(`${shell} | /me /bills* @ /bills`);
        await choose('Home');
        await see(`${shell} | ${home} /orders /orders/7* | /me /bills @ /orders/7`);
      });

      it("the manual's sign-in leads to the wanted page, from a deep link or a tab", async () => {
        await shop.context.browser.open(`${context.origin}/outside`);
        await run(signedOut);
        await context.browser.goto(shop.urlOf(shape, '/bills'));
        await expect(() => [document.title, address()], ['/sign-in', '/sign-in']);
        await run(() => signIn());
        await see(`${shell} | /me /bills* @ /bills`);

        await open(shape, '/orders', `${shell} | ${home} /orders* @ /orders`);
        await run(signedOut);
        await choose('Mine');
        await see(`${shell} /sign-in* | ${home} /orders @ /sign-in`);
        await run(() => signIn());
        await see(`${shell} | ${home} /orders | /me* @ /me`);
      });
    });
  }

  it('a tab whose stored pages are guarded leads to the sign-in, and then to its top page', async () => {
    await open('tabs', '/bills', '/me /bills* @ /bills');
    await choose('Home');
    await see('/* | /me /bills @ /');
    await run(signedOut);
    await reload();
    await choose('Mine');
    await see('/ | /sign-in* @ /sign-in');
    await run(() => signIn());
    await see('/ | /me /bills* @ /bills');
  });

  const CALLBACKS = {
    flat: '/ /orders /orders/7* @ /orders/7',
    markup: 'shell | / /orders /orders/7* @ /orders/7',
    template: '#shell | / /orders /orders/7* @ /orders/7',
  };
  for (const [shape, expected] of Object.entries(CALLBACKS)) {
    it(`a page that replaces itself as it is made gets the parents beneath (${shape})`, async () => {
      await open(shape, '/callback?code=1', expected, () => {
        window.onMake = (_, name) =>
          name === '/callback' && router.navigate('/orders/7', { replace: true });
      });
      await run(() => app.back());
      await expect(() => address(), '/orders');
    });
  }

  it("a link to a tab's first page shows that page, as it was", async () => {
    await open('tabs', '/me', '/me* @ /me');
    await run(() => (pageAt('/me').isKept = true));
    await click('To /bills.');
    await choose('Home');
    await click('To /me.');
    await see('/ | /me* @ /me');
    assert.equal(await run(() => pageAt('/me').isKept), true);
  });

  it('a page gets every value of a name, and may change its query while it is covered', async () => {
    await open('flat', '/orders?tag=a&tag=b', '/ /orders* @ /orders?tag=a&tag=b');
    await navigate('/me');
    const tags = await run(() => {
      const page = pageAt('/orders');
      const before = page.searchParams.getAll('tag');
      page.addEventListener('querychange', () => before.push(`${page.searchParams}`));
      router.setQuery({ n: '2' }, page);
      return before;
    });
    assert.deepEqual(tags, ['a', 'b', 'tag=a&tag=b&n=2']);
    await see('/ /orders /me* @ /me');
    await reload();
    await go(-1);
    await see('/ /orders* @ /orders?tag=a&tag=b&n=2');
    await assert.rejects(
      run(() => router.setQuery({}, document.body)),
      /setQuery\(\): page is/,
    );
  });

  it('a narrow split has its list where it was, after a reload and Back', async () => {
    await open('split', '/', '/* @ /');
    await run(() => void (app.currentItem.scrollTop = 700));
    await expect(() => history.state.stackRouter.steps[0].scroll, [[[], 0, 700]]);
    await navigate('/orders');
    await see('/ /orders* @ /orders');
    await reload();
    await go(-1);
    await expect(() => app.currentItem.scrollTop, 700);
  });

  it('under flow, the document is where it was after a reload under a sheet', async () => {
    await open('flow', '/', '/* @ /');
    await run(() => scrollTo(0, 700));
    await expect(() => history.state.stackRouter.steps[0].offset, 700);
    await run(() => void app.push('#confirm'));
    await see('/ #confirm* @ /');
    await reload();
    await expect(() => [held(), scrollY], ['/ #confirm*', 700]);
    await go(-1);
    await expect(() => [held(), scrollY], ['/*', 700]);
  });

  it('mark-links reads only the links that are new', async () => {
    await open('flat', '/', '/* @ /');
    const read = await run(async () => {
      const frames = async () => {
        for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      };
      const nav = document.body.appendChild(document.createElement('nav'));
      nav.innerHTML = `<time></time>${`<a href="${hrefOf('/me')}"></a>`.repeat(2000)}`;
      router.markLinks = true;
      await frames();
      const links = new Set();
      const { getAttribute } = Element.prototype;
      HTMLAnchorElement.prototype.getAttribute = function (name) {
        links.add(this);
        return getAttribute.call(this, name);
      };
      nav.firstChild.innerHTML = `<b>12:00</b><a href="${hrefOf('/')}"></a>`;
      nav.lastChild.href = hrefOf('/');
      await frames();
      return [...links].map((link) => link.ariaCurrent);
    });
    assert.deepEqual(read, ['page', 'page']);
  });
});
