// What an app pushes over the server's page in site mode.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { inEachBrowser } from '../support/e2e.mjs';
import { FIELD, form, link, page, play, routes, TALL } from './twins.mjs';

const PUSH = 'data-stack-push';
const CLOSE = '<button data-stack-back>Close</button>';
const outside = `<nav>${link('about', 'About')}</nav>
  <template id="note"><div><h1>Note</h1>${CLOSE}</div></template>
  <template id="ask"><div data-stack-present="sheet"><h1>Ask</h1>${CLOSE}${link('#more', 'More')}
    <button onclick="app.popWithResult(true)">Yes</button></div></template>`;
const BUTTONS = `<button ${PUSH}="#note">Open note</button><button ${PUSH}="#ask">Open sheet</button>
  <button ${PUSH}="/filter" data-stack-present="sheet">Open filter</button>`;
const site = routes({
  '/': page(
    'Home',
    `${FIELD}${link('#end', 'Down')}${form('/slow', 'id="order"')}${TALL}
    <p id="end">${BUTTONS}${link('/docs/b', 'Push b', PUSH)}</p>`,
    { outside },
  ),
  '/about': page('About'),
  '/docs/b': page(
    'B',
    `${link('c', 'Push c', PUSH)}${link('#foot', 'To foot')}${link('/about', 'Plain')}${BUTTONS}${TALL}<p id="foot">Foot</p>`,
    { outside },
  ),
  '/docs/c': page('C', '', { outside }),
  '/filter': ({ html }) => html('<h1>Filter</h1>'),
  // Slow enough for a traversal to overtake it.
  '/slow': ({ method, page }) => pause(500).then(() => page(method)),
  '/routed/': page('List', link('/routed/7', 'Seven') + link('/about', 'Plain'), {
    routes: '<stack-route path="/routed/:id" page="routed/:id"></stack-route>',
  }),
  '/routed/7': page('Seven'),
});

inEachBrowser("pages over the server's page", {}, (context) => {
  const atHome = (journey) =>
    play(context.browser, site, async (user) => {
      await user.open('/', 'Home /');
      return journey(user);
    });
  const seeEntry = (user, position) =>
    user.expect(() => history.state?.stackRouter.position ?? 'unwritten', position);

  for (const [button, title] of [
    ['Open note', 'Note'],
    ['Open sheet', 'Ask'],
    ['Open filter', 'Filter'],
  ]) {
    it(`"${button}" has an entry at the same address, for Back, Forward and a reload`, () =>
      atHome(async (user) => {
        await user.follow(button, `${title} /`);
        await user.back('Home /');
        await user.go(1);
        await user.see(`${title} /`);
        await user.browser.reload();
        await user.see(`${title} /`);
        await user.back('Home /');
        await user.expect(() => scrollY > 1000);
        await user.expect(() => [history.state, history.scrollRestoration], [null, 'auto']);
        await user.browser.reload();
        await user.go(1);
        await user.see(`${title} /`);
      }));
  }

  it('a pop gives its entry back, and a page can refuse Back', () =>
    atHome(async (user) => {
      await user.follow('Open note', 'Note /');
      await user.run(() => {
        const refuse = (event) => void (window.isAsked = !event.preventDefault());
        app.addEventListener('beforeback', refuse, { once: true });
      });
      await user.go(-1);
      await user.expect(() => window.isAsked);
      await seeEntry(user, 1);
      await user.follow('Close', 'Home /');
      await seeEntry(user, 'unwritten');
    }));

  it("a fragment in a sheet keeps it open, and a jump to the server's page closes it", () =>
    atHome(async (user) => {
      await user.follow('Down', 'Home /#end');
      await user.follow('Open sheet', 'Ask /#end');
      await user.follow('More', 'Ask /#more');
      await seeEntry(user, 2);
      await user.go(-3);
      await user.see('Home /');
    }));

  it("keeps the address that the site's own script has given the page", () =>
    atHome(async (user) => {
      await user.run(() => history.replaceState({ own: 1 }, '', '/renamed?a=1'));
      await user.follow('Open sheet', 'Ask /renamed?a=1');
      await user.follow('Close', 'Home /renamed?a=1');
      await user.expect(() => history.state, { own: 1 });
      await user.run(() => router.setQuery({ a: '2' }));
      await user.see('Home /renamed?a=2');
      await user.expect(() => history.state, { own: 1 });
    }));

  describe('a navigation that starts as a sheet closes arrives', () => {
    for (const [name, script, expected] of [
      [
        'a form after its result',
        async () => (await app.pushForResult('#ask')) && order.submit(),
        'POST',
      ],
      [
        'an address after its result',
        async () => (await app.pushForResult('#ask')) && location.assign('/slow'),
        'GET',
      ],
      [
        'an address before the pop',
        () => app.push('#ask').addEventListener('click', () => location.assign('/slow'), true),
        'GET',
      ],
    ]) {
      it(name, () =>
        atHome(async (user) => {
          await user.start(script);
          await seeEntry(user, 1);
          await user.follow('Yes', `${expected} /slow`);
          await user.back('Home /');
        }),
      );
    }
  });

  describe('a file of the site', () => {
    it('shows its page without the layout, at its address, over a page that stays alive', async () => {
      const { requests } = await atHome(async (user) => {
        await user.type('lamp');
        await user.follow('Push b', 'B /docs/b');
        await user.expect(
          () => [
            document.title,
            document.querySelectorAll('stack-view').length,
            document.links[0].pathname,
          ],
          ['B', 1, '/about'],
        );
        await user.follow('Push c', 'C /docs/c');
        await user.follow('Back', 'B /docs/b');
        await user.back('Home /');
        await user.expect(() => [document.title, scrollY > 1000], ['Home', true]);
        assert.equal(await user.typed(), 'lamp');
      });
      assert.equal(requests.length, 3);
    });

    it('scrolls to a fragment, each time', () =>
      atHome(async (user) => {
        await user.follow('Push b', 'B /docs/b');
        for (let count = 0; count < 2; count++) {
          await user.follow('To foot', 'B /docs/b#foot');
          await user.expect(() => scrollY > 1000);
        }
        await user.back('B /docs/b');
        await seeEntry(user, 1);
      }));

    it("is the server's page after a reload, and the browser loads what was beneath it", async () => {
      const { requests } = await atHome(async (user) => {
        await user.follow('Push b', 'B /docs/b');
        await user.browser.reload();
        user.site.requests.length = 0;
        await user.expect(() => [app.depth, app.canGoBack], [1, true]);
        await user.follow('Open note', 'Note /docs/b');
        await user.follow('Close', 'B /docs/b');
        await user.follow('Back', 'Home /');
        await user.expect(() => [app.depth, app.canGoBack, scrollY > 1000], [1, false, true]);
      });
      assert.match(`${requests}`, /^GET \/ from \S+ as navigate$/);
    });

    it('is there again after a link has led to another document', () =>
      atHome(async (user) => {
        await user.follow('Push b', 'B /docs/b');
        await user.follow('Plain', 'About /about');
        await user.follow('Back', 'B /docs/b');
        await user.follow('Back', 'Home /');
      }));

    it('is pushed by an ordinary link if a route names it', () =>
      play(context.browser, site, async (user) => {
        await user.open('/routed/', 'List /routed/');
        await user.follow('Seven', 'Seven /routed/7');
        await user.expect(() => app.depth, 2);
        await user.back('List /routed/');
        await user.follow('Plain', 'About /about');
        await user.expect(() => app.depth, 1);
      }));
  });

  it('opens each history entry that version 0.1 wrote', () =>
    atHome(async (user) => {
      const entries = JSON.parse(readFileSync('test/fixtures/site-0.1/history.json', 'utf8'));
      await user.run((entries) => {
        for (const [index, { url, state }] of entries.entries())
          history[index ? 'pushState' : 'replaceState'](state, '', url);
      }, entries);
      await user.browser.reload();
      await user.see('Note /docs/b');
      await user.back('B /docs/b');
      await user.follow('Back', 'Home /');
      await user.expect(() => scrollY > 1000);
    }));
});
