import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, describe, it } from 'node:test';
import { inOldBrowsersToo } from '../support/e2e.mjs';
import { TAB_MODES, TABS_PAGES } from '../support/tabs-app.mjs';

const SAVED_V2 = JSON.parse(readFileSync('test/fixtures/history-state-v2.json', 'utf8'));

inOldBrowsersToo('<stack-router> over tabs', TABS_PAGES, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const see = (expected) => expect(() => summary(), expected);
  const go = (delta) => run((delta) => history.go(delta), delta);
  const navigate = (...urls) => run((urls) => urls.forEach((url) => router.navigate(url)), urls);
  const choose = (title) => context.browser.click(title, '[part~=tab]');
  const guard = (script) => run((text) => void (sessionStorage.guard = text), String(script));
  const reload = () => context.browser.reload();
  const takeErrors = () => run(() => errors.splice(0));
  afterEach(async () => assert.deepEqual(await takeErrors(), []));

  for (const [mode, prefix] of context.sample(TAB_MODES, 'path')) {
    async function open(path, expected, firstGuard) {
      await context.browser.open(`${context.origin}/outside`);
      if (firstGuard) await guard(firstGuard);
      await context.browser.goto(context.origin + prefix + path);
      await see(expected);
    }
    const openHome = () => open('/', 'home: feed @ / +0');
    async function openPost() {
      await openHome();
      await navigate('/post/1');
      await see('home: feed post1 @ /post/1 +1');
    }

    describe(`tabs, in ${mode} mode`, () => {
      it('fills a tab when it is first shown, and Back returns to the first as it was', async () => {
        await openPost();
        assert.equal(await run(() => search.depth), 0);
        await choose('Search');
        await see('search: find @ /search +2');
        assert.equal(await run(() => document.title), 'Find');
        await go(-1);
        await see('home: feed post1 @ /post/1 +1');
        await go(1);
        await see('search: find @ /search +2');
      });

      it('goes back alike by Escape and back()', async () => {
        await openPost();
        const ways = [() => context.browser.press('Escape'), () => run(() => tabs.back())];
        for (const goBack of ways) {
          await navigate('/search/7');
          await expect(() => summary().replace('?', ''), 'search: find 7 @ /search/7 +3');
          await goBack();
          await see('search: find @ /search +2');
          await goBack();
          await see('home: feed post1 @ /post/1 +1');
        }
      });

      it('does not grow history as tabs are switched', async () => {
        await openPost();
        await navigate('/search/7');
        await see('search: find? 7 @ /search/7 +3');
        const length = await run(() => history.length);
        for (let round = 0; round < 2; round++) {
          await choose('Saved');
          await see('saved: list @ /saved +2');
          await choose('Home');
          await see('home: feed post1 @ /post/1 +1');
          await choose('Search');
          await see('search: find? 7 @ /search/7 +3');
        }
        assert.equal(await run(() => history.length), length);
      });

      it("restores the index and every tab's stack on reload, creating only what is on show", async () => {
        await openPost();
        await navigate('/search/7', '/saved');
        await see('saved: list @ /saved +2');
        for (let reloads = 0; reloads < 2; reloads++) {
          await reload();
          await see('saved: list @ /saved +2');
          assert.deepEqual(await run(() => [asked, home.depth, search.depth]), [['/saved'], 0, 0]);
        }
        await choose('Search');
        await see('search: find? 7 @ /search/7 +3');
        await go(-2);
        await see('home: feed? post1 @ /post/1 +1');
      });

      it('opens a deep link into a tab that is a template, or over its parents', async () => {
        await open('/saved', 'saved: list @ /saved +0');
        await open('/search/7', 'search: find? 7 @ /search/7 +0');
        assert.deepEqual(await run(() => asked), ['/search/7', '/search']);
        await run(() => tabs.back().then(() => tabs.back()));
        await see('home: feed @ / +0');
      });

      it('steps through a wizard in a page, also after a reload', async () => {
        await open('/wizard', 'home: feed? wizard @ /wizard +0');
        await run(() => page().firstChild.setCurrentIndex(2));
        await see('home: feed? wizard 2 @ /wizard +2');
        await reload();
        await see('home: feed? wizard 2 @ /wizard +2');
        await go(-1);
        await see('home: feed? wizard 1 @ /wizard +1');
        await run(() =>
          page().firstChild.addEventListener('beforeback', (event) =>
            (window.refused = event).preventDefault(),
          ),
        );
        await go(-1);
        await expect(() => !!window.refused);
        await see('home: feed? wizard 1 @ /wizard +1');
        await go(1);
        await see('home: feed? wizard 2 @ /wizard +2');
      });

      it("fills a page's URL from params that cannot leave their segment", async () => {
        await open(
          '/search/..%2F..%2Fa%3Fb',
          'search: find? ..%2F..%2Fa%3Fb @ /search/..%2F..%2Fa%3Fb +0',
        );
        await expect(() => document.title, '/hits/..%2F..%2Fa%3Fb.html');
      });

      it('names an unknown stack once, and leaves a usable page', async () => {
        await open('/lost', 'home: feed @ / +0');
        assert.match(`${await takeErrors()}`, /^[^;]*"\/lost" has stack="nowhere"[^;]*;[^;]*$/);
        await assert.rejects(navigate('/lost'), /stack="nowhere"/);
      });

      it('opens a saved state of version 2', async () => {
        await open('/search?q=a', 'search: find @ /search?q=a +0');
        await run((state) => (router.remove(), history.replaceState(state, '')), SAVED_V2);
        await reload();
        await see('search: find @ /search?q=a +0');
        await choose('Saved');
        await see('saved: list? signin @ /sign-in +1');
        await choose('Home');
        await expect(() => [names(home), page().scrollTop], ['feed? post1', 900]);
      });
    });

    describe(`guards, in ${mode} mode`, () => {
      const signIn = (event) =>
        /saved/.test(event.url) && !sessionStorage.user && event.redirect('/sign-in');

      it('are told of the route, and refuse before any page is made', async () => {
        await openPost();
        await guard((event) => event.preventDefault());
        await navigate('/search/a%20b?x=1');
        await choose('Saved');
        await expect(() => asked.slice(2), ['/search/a%20b?x=1', '/saved']);
        await see('home: feed post1 @ /post/1 +1');
        await navigate('/post/a%20b?x=1');
        assert.deepEqual(
          await run(() => [lastEvent.params, lastEvent.query, search.depth, saved.depth]),
          [{ id: 'a b' }, { x: '1' }, 0, 0],
        );
      });

      it('redirect a tab to a sign-in, which returns to it and leaves no entry', async () => {
        await openHome();
        await guard(signIn);
        await choose('Saved');
        await see('home: feed signin @ /sign-in +1');
        await run(
          () => ((sessionStorage.user = 'a'), router.navigate('/saved', { replace: true })),
        );
        await see('saved: list @ /saved +1');
        await go(-1);
        await see('home: feed @ / +0');
        await run(() => void delete sessionStorage.user);
        await reload();
        await see('home: feed @ / +0');
        await go(1);
        await see('home: feed signin @ /sign-in +1');
      });

      it('redirect a deep link and a reload', async () => {
        await open('/saved', 'home: feed? signin @ /sign-in +0', signIn);
        await open('/saved', 'saved: list @ /saved +0');
        await guard(signIn);
        await reload();
        await see('home: feed? signin @ /sign-in +1');
      });

      it('show what an unmatched address shows when they refuse at load', async () => {
        await open('/post/1', 'home: feed @ / +0', (event) =>
          event.waitUntil(Promise.resolve(event.url === '/')),
        );
      });

      it('may take their time, while the page stays usable and the newest wins', async () => {
        await openPost();
        await guard((event) => slowly(event));
        await navigate('/post/2');
        await run(() => void (window.first = { signal: lastEvent.signal, answer }));
        if (context.name !== 'chromium-111') await expect(() => router.matches(':state(pending)'));
        await navigate('/post/3');
        await run(() => first.answer(true));
        await see('home: feed post1 @ /post/1 +1');
        await run(() => answer(true));
        await see('home: feed post1 post3 @ /post/3 +2');
        assert.deepEqual(await run(() => [first.signal.aborted, lastEvent.signal.aborted]), [
          true,
          false,
        ]);

        await choose('Search');
        await see('home: feed post1 post3 @ /post/3 +2');
        await context.browser.click('Back');
        await expect(() => lastEvent.signal.aborted);
        await run(() => answer(true));
        await see('home: feed post1 @ /post/1 +1');
        await choose('Search');
        await run(() => answer(true));
        await see('search: find @ /search +2');
      });

      it('keep the entries ahead when they slowly refuse Forward, and may redirect late', async () => {
        await openPost();
        await navigate('/post/2');
        await see('home: feed post1 post2 @ /post/2 +2');
        await go(-2);
        await see('home: feed @ / +0');
        await guard((event) => slowly(event));
        await go(1);
        await expect(() => (window.answer?.(false), !!window.answer));
        await see('home: feed @ / +0');
        await guard(() => {});
        await go(2);
        await see('home: feed post1? post2 @ /post/2 +2');
        await guard((event) => event.url === '/post/3' && slowly(event));
        await navigate('/post/3');
        await run(() => lastEvent.redirect('/post/4'));
        await see('home: feed post1? post2 post4 @ /post/4 +3');
      });

      const failures = {
        throws: [() => JSON.parse('{'), /JSON/],
        rejects: [
          (event) => event.waitUntil(Promise.reject(new Error('No session'))),
          /No session/,
        ],
        loops: [
          (event) => event.redirect(event.url === '/post/2' ? '/post/3' : '/post/2'),
          /20 redirects in a row/,
        ],
        'redirects to no route': [(event) => event.redirect('/nowhere'), /url is "\/nowhere"/],
      };
      for (const [name, [script, message]] of Object.entries(failures)) {
        it(`refuse, with one error, when one ${name}`, async () => {
          await openPost();
          await guard(script);
          await navigate('/post/2');
          await expect(() => errors.length, 1);
          assert.match((await takeErrors())[0], message);
          await see('home: feed post1 @ /post/1 +1');
        });
      }

      if (mode === 'path') return;
      it('refuse or redirect an edited address', async () => {
        await openPost();
        await guard((event) =>
          event.url === '/post/2'
            ? event.waitUntil(Promise.resolve(false))
            : event.url === '/post/3' && event.redirect('/post/4'),
        );
        await run(() => void (location.hash = '#/post/2'));
        await expect(() => asked.at(-1), '/post/2');
        await see('home: feed post1 @ /post/1 +1');
        await run(() => void (location.hash = '#/post/3'));
        await see('home: feed post1 post4 @ /post/4 +2');
        await go(-1);
        await see('home: feed post1 @ /post/1 +1');
      });
    });

    describe(`queries, fragments and scroll, in ${mode} mode`, () => {
      const isAtEnd = () => {
        const { top } = page().querySelector('#end').getBoundingClientRect();
        return top > 0 && top < 400;
      };

      it('puts what is typed in the address, and keeps the page, its text and its focus', async () => {
        await open('/search?sort=new', 'search: find @ /search?sort=new +0');
        await run(() =>
          page().addEventListener('querychange', ({ query }) => (window.heard = { ...query })),
        );
        await context.browser.click('', 'input');
        await context.browser.type('a b');
        await see('search: find @ /search?sort=new&q=a+b +0');
        const query = { sort: 'new', q: 'a b' };
        assert.deepEqual(
          await run(() => [document.activeElement.value, page().query, heard, asked.length]),
          ['a b', query, query, 1],
        );
        await run(() => router.setQuery({ sort: null }));
        await see('search: find @ /search?q=a+b +0');
        await reload();
        await expect(() => page().query, { q: 'a b' });
        await assert.rejects(
          run(() => router.setQuery({ q: {} })),
          /setQuery\(\): "q" is/,
        );
      });

      it("stays within Safari's limit as queries and scrolling race, and the last values win", async () => {
        await openPost();
        await run(async () => {
          window.writes = [];
          const write = history.replaceState.bind(history);
          history.replaceState = (...args) => write(...args, writes.push(performance.now()));
          for (let n = 1; n <= 150; n++) {
            router.setQuery({ n: `${n}` });
            page().scrollTop = n * 6;
            await new Promise(requestAnimationFrame);
          }
        });
        await see('home: feed post1 @ /post/1?n=150 +1');
        await expect(() => history.state.stackRouter.steps.at(-1).scroll, [[[], 0, 900]]);
        const writes = await run(() => writes);
        assert.ok(writes.length > 30);
        assert.ok(writes.every((time, i) => i < 100 || time - writes[i - 100] > 10_000));
      });

      it('keeps a query that other code has put in the address', async () => {
        await openHome();
        await run(
          (href) => (history.replaceState(history.state, '', href), router.navigate('/post/1')),
          `${prefix}/?q=1`,
        );
        await see('home: feed post1 @ /post/1 +1');
        await go(-1);
        await see('home: feed @ /?q=1 +0');
      });

      it('keeps the way back when other code wipes the state', async () => {
        await openHome();
        await run(() => (history.replaceState(null, ''), router.navigate('/post/1')));
        await see('home: feed post1 @ /post/1 +1');
        await go(-1);
        await see('home: feed @ / +0');
      });

      it('scrolls to the fragment of a link or a deep link, once the page has loaded', async () => {
        await openHome();
        await context.browser.click('Hit');
        await see('search: find? 7 @ /search/7#end +2');
        await expect(isAtEnd);
        await open('/post/1#end', 'home: feed? post1 @ /post/1#end +0');
        await expect(isAtEnd);
      });

      it('gives an anchor an address of its own, and Back returns from it', async () => {
        await openPost();
        await context.browser.click('Again');
        await context.browser.click('Anchor');
        await see('home: feed post1 @ /post/1#end +2');
        await expect(isAtEnd);
        await go(-1);
        await see('home: feed post1 @ /post/1 +1');
        await expect(() => page().scrollTop, 0);
        await navigate('/post/1#end');
        await see('home: feed post1 @ /post/1#end +2');
        await expect(isAtEnd);
        await run(() => tabs.back());
        await see('home: feed @ / +0');
      });

      it('returns from an anchor that is left before the next frame', async () => {
        await openPost();
        const offsets = await run(async () => {
          const frame = () => new Promise(requestAnimationFrame);
          const after = (act) =>
            new Promise((resolve) => act(addEventListener('popstate', resolve, { once: true })));
          const ways = [
            () => router.navigate('/post/1#end'),
            () => after(() => page().querySelector('a').click()),
          ];
          const offsets = [];
          for (const follow of [...ways, ...ways, ...ways]) {
            await follow();
            await after(() => history.back());
            for (let frames = 0; frames < 3; frames++) await frame();
            offsets.push(page().scrollTop);
          }
          return offsets;
        });
        assert.deepEqual(offsets, [0, 0, 0, 0, 0, 0]);
        await see('home: feed post1 @ /post/1 +1');
      });

      it('restores scroll offsets on Forward and reload, also in a loaded page', async () => {
        const scrollTo = (top) =>
          run((top) => {
            window.scroller = () => page().shadowRoot?.querySelector('[part=body]') ?? page();
            scroller().scrollTop = top;
            return new Promise((resolve) => scroller().addEventListener('scroll', () => resolve()));
          }, top);
        const seeTop = (top) =>
          expect(() => (page().shadowRoot?.querySelector('[part=body]') ?? page()).scrollTop, top);
        await openPost();
        await scrollTo(400);
        await scrollTo(900);
        await reload();
        await seeTop(900);
        await navigate('/search/7');
        await context.browser.find('End', 'stack-page p');
        await scrollTo(700);
        await go(-1);
        await see('search: find @ /search +2');
        await go(1);
        await seeTop(700);
        await reload();
        await seeTop(700);
        await go(-2);
        await seeTop(900);
      });
    });
  }
});
