// Links and forms in site mode do what they do in the browser alone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_MOTION } from '../support/motion.mjs';
import { compare, FIELD, form, link, page, play, routes, TALL } from './twins.mjs';

const NO_STORE = { headers: { 'cache-control': 'no-store' } };

inEachBrowser('links and forms in site mode', { '/paid': '<h1>Paid</h1>' }, (context) => {
  const same = (table, journey) => compare(context.browser, routes(table), journey);
  /** Over http, WebKit alone shows a no-store page again. */
  const assertPrivate = (actual, expected) =>
    context.name === 'webkit' || assert.deepEqual(actual, expected);

  describe('a private page', () => {
    const site = {
      '/': ({ state: { user = 'Ann' }, page }) =>
        page(
          user || 'Sign in',
          `<input name="text" autocomplete="off">${link('/next')}${link('/tschuess', 'Abmelden')}`,
          NO_STORE,
        ),
      '/next': page('Next'),
      '/session': ({ url, state, send }) => {
        state.user = url.searchParams.get('user');
        send(204, { 'set-cookie': `session=${Math.random()}` });
      },
      '/tschuess': ({ state, redirect }) => {
        state.user = '';
        redirect(303, '/next', { 'set-cookie': `session=${Math.random()}` });
      },
    };
    const becomeElsewhere = (name) => async (user) => {
      await user.follow('/next', 'Next /next');
      await user.run((name) => fetch(`/session?user=${name}`).then(() => {}), name);
    };
    for (const [name, change, expected] of [
      ['someone else has signed in', becomeElsewhere('Bob'), 'Bob /'],
      ['a sign-out elsewhere', becomeElsewhere(''), 'Sign in /'],
      ['a sign-out by a link', (user) => user.follow('Abmelden', 'Next /next'), 'Sign in /'],
    ]) {
      it(`does not come back, nor does its text, after ${name}`, async () => {
        const { result } = await same(site, async (user) => {
          await user.open('/', 'Ann /');
          await user.type('secret');
          await change(user);
          return [await user.back(/ \/$/), await user.typed()];
        });
        assertPrivate(result, [expected, '']);
      });
    }
  });

  it('a page comes back from the back-forward cache, whatever its link said', async () => {
    const site = {
      '/': page('A', FIELD + link('/sign-off', 'Request sign-off')),
      '/sign-off': page('B'),
    };
    const { result } = await same(site, async (user) => {
      await user.open('/', 'A /');
      await user.type('draft');
      await user.follow('Request sign-off', 'B /sign-off');
      await user.back('A /');
      return [await user.typed(), await user.run(() => isCached)];
    });
    assert.deepEqual(result, ['draft', true]);
  });

  it('a POST that redirects to another origin arrives', () =>
    same(
      {
        '/': page('Pay', form('/pay')),
        '/pay': ({ redirect }) => redirect(303, `${context.origin}/paid`),
      },
      async (user) => {
        await user.open('/', 'Pay /');
        await user.follow('Send', 'Paid /paid');
      },
    ));

  it('a one-time link is asked for once, and its page runs its script', async () => {
    const site = {
      '/': page('Mail', link('/once')),
      '/once': ({ state, page }) =>
        page(state.isUsed ? 'Expired' : (state.isUsed = 'Welcome'), '<script>ran = true</script>'),
    };
    const { result, requests } = await same(site, async (user) => {
      await user.open('/', 'Mail /');
      await user.follow('/once', 'Welcome /once');
      return user.run(() => ran);
    });
    assert.deepEqual([result, requests.length], [true, 2]);
  });

  it("a reload of a POST's answer is that POST, also after scrolling", () =>
    same(
      {
        '/': page('Form', form('/answer')),
        '/answer': ({ method, body, page }) => page(`${method} ${body}`, `${TALL}<p>End</p>`),
      },
      async (user) => {
        await user.open('/', 'Form /');
        await user.type('hi');
        await user.follow('Send', 'POST text=hi /answer');
        await user.browser.find('End', 'p');
        await user.run(() => void (window.isOld = true));
        // WebKit sends a GET for a script's reload, and Firefox's driver does not return from its own.
        await (context.name === 'firefox'
          ? user.start(() => location.reload())
          : user.browser.reload());
        await user.expect(() => !window.isOld);
        await user.see('POST text=hi /answer');
      },
    ));

  it("a page's beforeunload listener hears of Back", async () => {
    const script = `<script>onbeforeunload = () => void (document.cookie = 'asked=' + location.port)</script>`;
    const site = { '/': page('A', link('/b')), '/b': page('B', script) };
    await same(site, async (user) => {
      await user.open('/', 'A /');
      await user.follow('/b', 'B /b');
      await user.back('A /');
      await user.expect(() => document.cookie.includes(`asked=${location.port}`));
    });
  });

  const long = {
    '/': page('A', `${link('#end', 'Down')}${TALL}<p id="end">End ${link('/b')}</p>${TALL}`),
    '/b': page('B'),
  };
  const isAtEnd = () => Math.abs(document.getElementById('end').getBoundingClientRect().top) < 2;

  it('a link to a fragment scrolls each time, and Back returns from it', () =>
    same(long, async (user) => {
      await user.open('/', 'A /');
      for (let count = 0; count < 2; count++) {
        await user.click('Down');
        await user.expect(isAtEnd);
      }
      await user.back('A /');
      await user.expect(() => scrollY < 100);
    }));

  it('a fragment is scrolled to on load, and a reload keeps the offset', () =>
    same(long, async (user) => {
      await user.open('/#end', 'A /#end');
      await user.expect(isAtEnd);
      await user.open('/', 'A /');
      await user.run(() => scrollTo(0, 900));
      await user.browser.reload();
      await user.expect(() => Math.round(scrollY), 900);
    }));

  it("history, the title and the events are left to the site's own scripts", async () => {
    const head = `<script>
      calls = [];
      for (const name of ['pushState', 'replaceState']) {
        const write = history[name].bind(history);
        history[name] = (...args) => (calls.push(args[2]), write(...args));
      }
      addEventListener('click', (event) => setTimeout(() => calls.push(event.defaultPrevented)));
    </script>`;
    const site = { '/': page('A', `${link('#end', 'Down')}${TALL}<p id="end">End</p>`, { head }) };
    const { result } = await same(site, async (user) => {
      await user.open('/?code=1', 'A /?code=1');
      await user.run(() => {
        history.replaceState({ own: 1 }, '', '/');
        history.pushState({ own: 2 }, '', '/photo/2');
        document.title = '(3) Mail';
      });
      await user.follow('Down', 'A /photo/2#end');
      await user.back('A /photo/2');
      await user.back('A /');
      return user.run(() => [calls, history.state, history.scrollRestoration, document.title]);
    });
    assert.deepEqual(result, [['/', '/photo/2', false], { own: 1 }, 'auto', '(3) Mail']);
  });

  it('the attributes that steered the fetching change nothing', () =>
    same(
      {
        '/': page('A', link('/b', 'Instead', 'data-stack-replace'), { router: 'prefetch' }),
        '/b': page('B', form('/c', 'data-stack-push')),
        '/c': page('C', link('/', 'Ignored', 'data-stack-ignore')),
      },
      async (user) => {
        await user.open('/', 'A /');
        await user.follow('Instead', 'B /b');
        await user.type('hi');
        await user.follow('Send', 'C /c');
        await user.follow('Ignored', 'A /');
      },
    ));

  it('navigate() has the browser load the page', async () => {
    const site = routes({ '/': page('A'), '/b': page('B'), '/c': page('C') });
    const { requests } = await play(context.browser, site, async (user) => {
      await user.open('/', 'A /');
      await user.start(() => router.navigate('/b?x=1#y'));
      await user.see('B /b?x=1#y');
      await user.start(() => router.navigate('/c', { replace: true }));
      await user.see('C /c');
      await user.back('A /');
    });
    assert.deepEqual(
      requests.filter((line) => !line.endsWith('as navigate')),
      [],
    );
  });

  const slides = {
    skip: context.name === 'firefox' && 'it has no cross-document view transitions',
  };
  it('a link slides in, and the toolbar slides back', slides, () => {
    const parts = { head: WATCH_MOTION };
    const site = routes({ '/': page('A', link('/b'), parts), '/b': page('B', '', parts) });
    return play(context.browser, site, async (user) => {
      await user.open('/', 'A /');
      await user.follow('/b', 'B /b');
      await user.expect(() => window.motion?.name, 'push');
      await user.click('Back');
      await user.see('A /');
      await user.expect(() => window.motion?.name, 'pop');
    });
  });
});
