// What protects a site, and what must not be lost or sent twice. The plain browser is the measure.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { compare, FIELD, file, form, layout, link, page, routes } from './twins.mjs';

const CSP = 'content-security-policy';
const TRAP = '<img src="/none.png" onerror="window.hasRun = true">';
const NO_STORE = { headers: { 'cache-control': 'no-store' } };
const home = page('Home', link('/b'));
/** Resolves once the image of the trap has failed. */
const hasRun = async ({ expect, run }) => {
  await expect(() => [...document.images].every(({ complete }) => complete));
  return run(() => new Promise((resolve) => requestAnimationFrame(() => resolve(!!window.hasRun))));
};

inEachBrowser(
  'site mode is as safe as the browser',
  {
    '/framer': (response, _, url) =>
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(
          `<iframe id="frame" src="${url.searchParams.get('src')}" style="position: fixed; inset: 0"></iframe>`,
        ),
  },
  (context) => {
    const same = (table, ...rest) => compare(context.browser, routes(table), ...rest);
    const downloads = {
      skip: context.name !== 'chromium' && 'saving a download needs the DevTools protocol',
    };
    const toB = async (user, heading = 'B') => {
      await user.open('/', 'Home /');
      await user.follow('/b', `${heading} /b`);
    };

    describe('protections', () => {
      for (const [name, parts] of Object.entries({
        'a header': { headers: { [CSP]: "script-src 'self'" } },
        'a <meta>': {
          head: `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`,
        },
      })) {
        it(`a linked page's policy in ${name} blocks its handlers`, async () => {
          const journey = (user) => toB(user).then(() => hasRun(user));
          assert.equal(
            await same({ '/': home, '/b': page('B', TRAP, parts) }, journey, { isLive: false }),
            false,
          );
        });
      }

      it("the first page's policy does not reach a page that has none", async () => {
        const strict = page('Home', link('/b'), {
          headers: { [CSP]: "script-src 'self'", ...NO_STORE.headers },
        });
        const journey = (user) => toB(user).then(() => hasRun(user));
        assert.equal(
          await same({ '/': strict, '/b': page('B', TRAP) }, journey, { isLive: false }),
          true,
        );
      });

      for (const [name, value] of Object.entries({
        'cross-origin-opener-policy': 'same-origin-allow-popups',
        'cross-origin-embedder-policy': 'require-corp',
        'referrer-policy': 'no-referrer',
        'permissions-policy': 'camera=()',
      })) {
        it(`a page with a ${name} of its own is the browser's`, () =>
          same({ '/': home, '/b': page('B', '', { headers: { [name]: value } }) }, toB, {
            isLive: false,
          }));
      }

      it('one policy with a new nonce for each page keeps them live, and their styles', async () => {
        const withNonce = (title, content) => (server) => {
          const nonce = Math.random().toString(36).slice(2);
          server.page(
            title,
            `${content}<style nonce="${nonce}">h1 { z-index: ${title.length} }</style><style nonce="x">h1 { z-index: 9 }</style>`,
            {
              headers: { [CSP]: `default-src 'self'; style-src 'self' 'nonce-${nonce}'` },
            },
          );
        };
        const journey = async (user) => {
          await toB(user);
          return user.run(
            () => getComputedStyle([...document.querySelectorAll('h1')].at(-1)).zIndex,
          );
        };
        assert.equal(
          await same({ '/': withNonce('Home', link('/b')), '/b': withNonce('B', '') }, journey, {
            isLive: true,
          }),
          '1',
        );
      });

      it('a policy that forbids fetching leaves links to the browser', () => {
        const parts = { headers: { [CSP]: "default-src 'none'; script-src 'self'" } };
        return same({ '/': page('Home', link('/b'), parts), '/b': page('B', '', parts) }, toB, {
          isLive: false,
        });
      });

      for (const method of ['post', 'get']) {
        it(`form-action stops a ${method} form`, () => {
          const parts = { headers: { [CSP]: "form-action 'none'" } };
          const content = `<form method="${method}" action="/sent"><button>Send</button></form>${link('/b')}`;
          return same(
            { '/': page('Home', content, parts), '/b': page('B', '', parts) },
            async (user) => {
              await user.open('/', 'Home /');
              await user.run(() =>
                addEventListener(
                  'securitypolicyviolation',
                  ({ effectiveDirective }) => (window.broken = effectiveDirective),
                ),
              );
              await user.click('Send');
              await user.expect(() => window.broken, 'form-action');
            },
          );
        });
      }

      it('a page that may not be framed is not shown in a frame', async () => {
        const tell = `<script src="/tell.js"></script>`;
        const table = {
          '/tell.js': file(
            'text/javascript',
            `
          const tell = () => top.postMessage(document.querySelector('h1') && document.body.textContent, '*');
          addEventListener('pageload', tell);
          addEventListener('load', () => setTimeout(() => (tell(), document.links[0]?.click())));`,
          ),
          '/': page('Home', link('/b'), { head: tell }),
          '/b': page('Secret', '', { head: tell, headers: { 'x-frame-options': 'DENY' } }),
        };
        const seen = await same(table, async ({ browser, site, run, until, expect }) => {
          await browser.open(`${context.origin}/framer?src=about:blank`);
          await run((src) => {
            window.told = [];
            addEventListener('message', ({ data }) => told.push(data));
            frame.src = src;
          }, site.origin);
          await until(() =>
            site.requests.some(({ line, isFetch }) => line === 'GET /b' && !isFetch),
          );
          await expect(() => told.length > 0);
          return run(() => told.some((text) => /Secret/.test(text)));
        });
        assert.equal(seen, false);
      });

      for (const attribute of ['rel="noreferrer"', 'referrerpolicy="origin"']) {
        for (const [kind, parts] of [
          ['ours', {}],
          ["the browser's", { head: '<script>0</script>' }],
        ]) {
          it(`${attribute} keeps the address from a page that is ${kind}`, () =>
            same(
              { '/': page('Home', link('/b', '/b', attribute)), '/b': page('B', '', parts) },
              async (user) => {
                await user.open('/?token=1', 'Home /?token=1');
                await user.follow('/b', 'B /b');
                assert.ok(
                  user.site.requests.every(
                    ({ line, referrer }) => line !== 'GET /b' || !/token/.test(referrer),
                  ),
                );
              },
              { isLive: kind === 'ours' },
            ));
        }
      }

      for (const disposition of ['download', 'ATTACHMENT; filename=b.html']) {
        it(`HTML with Content-Disposition: ${disposition} is saved`, downloads, () =>
          same(
            { '/': home, '/b': page('B', '', { headers: { 'content-disposition': disposition } }) },
            async (user) => {
              await user.open('/', 'Home /');
              const [name] = await user.download('/b');
              await user.see('Home /');
              return name;
            },
          ),
        );
      }
    });

    it('leaves POSTs to the browser while it cannot know the headers, and is live from the first link', () =>
      same(
        {
          // Each request for the page replaces the token, so a copy of it would spoil the form.
          '/': ({ state, page }) => {
            state.token = (state.token ?? 0) + 1;
            page(`Form ${state.token}`, form(`/save?${state.token}`) + link('/b'), NO_STORE);
          },
          '/save': ({ state, url, redirect }) =>
            redirect(303, url.search === `?${state.token}` ? '/' : '/refused'),
          '/b': page('B'),
        },
        async (user) => {
          await user.open('/', 'Form 1 /');
          await user.follow('Send', 'Form 2 /');
          await user.follow('Send', 'Form 3 /');
          await user.run(() => void (window.isFirstDocument = true));
          await user.follow('/b', 'B /b');
        },
        { isLive: true, onlyPosts: true },
      ));

    describe('private pages', () => {
      const account = (parts, signOut) => ({
        '/': page('Home', link('/private')),
        '/private': (server) =>
          server.state.isOut
            ? server.redirect(303, '/sign-in')
            : server.page('Private', FIELD + link('/b'), {
                headers: { ...parts.headers, 'set-cookie': 'session=1' },
              }),
        '/b': page('B', link('/bye')),
        '/bye': (server) => (
          (server.state.isOut = true),
          server.page('Bye', '', { headers: { ...signOut, 'set-cookie': 'session=; max-age=0' } })
        ),
        '/sign-in': page('Sign in', FIELD),
      });
      const typeAndGoOn = async (user) => {
        await user.open('/', 'Home /');
        await user.follow('/private', 'Private /private');
        await user.type('secret');
        await user.follow('/b', 'B /b');
      };
      const isGone = (user) => user.expect(() => !/Private/.test(document.body.textContent));
      // Over http, WebKit alone shows a no-store page again from its back-forward cache.
      const options = { isLive: true, onlyPosts: true, isScriptOnly: context.name === 'webkit' };

      it('a no-store page leaves the document, and after a sign-out Back asks the server', async () => {
        const typed = await same(
          account(NO_STORE),
          async (user) => {
            await typeAndGoOn(user);
            await isGone(user);
            await user.follow('/bye', 'Bye /bye');
            await user.go(-2);
            await user.see('Sign in /sign-in');
            return user.site.hasScript ? user.typed() : '';
          },
          options,
        );
        assert.equal(typed, '');
      });

      it('a no-store first page leaves too', () =>
        same(
          account(NO_STORE),
          async (user) => {
            await user.open('/private', 'Private /private');
            await user.follow('/b', 'B /b');
            await isGone(user);
            await user.follow('/bye', 'Bye /bye');
            await user.go(-2);
            await user.see('Sign in /sign-in');
          },
          options,
        ));

      it('a no-store page that the server gives again has what was typed', () =>
        same(
          account(NO_STORE),
          async (user) => {
            await typeAndGoOn(user);
            await user.go(-1);
            await user.see('Private /private');
            // Browsers alone differ on whether they keep it.
            if (user.site.hasScript) assert.equal(await user.typed(), 'secret');
          },
          options,
        ));

      const skip = context.name !== 'chromium' && 'touch needs the DevTools protocol';
      it('a swipe shows nothing of a no-store page that the server no longer gives', { skip }, () =>
        same(
          account(NO_STORE),
          async (user) => {
            await typeAndGoOn(user);
            user.site.state.isOut = true;
            for (const [type, x] of [
              ['touchStart', 5],
              ['touchMove', 100],
              ['touchMove', 400],
            ])
              await user.browser.devtools('Input.dispatchTouchEvent', {
                type,
                touchPoints: [{ x, y: 50 }],
              });
            await user.expect(() => app.busy && /Sign in/.test(app.textContent));
            await isGone(user);
          },
          { isScriptOnly: true },
        ),
      );

      it('Clear-Site-Data drops every covered page', () =>
        same(
          account({}, { 'clear-site-data': '"storage"' }),
          async (user) => {
            await typeAndGoOn(user);
            await user.follow('/bye', 'Bye /bye');
            await isGone(user);
          },
          options,
        ));
    });

    describe('forms', () => {
      /** The form is on the second page, by when the document's headers are known. */
      const site = (formPage, answer, more) => ({
        '/': home,
        '/b': page('B', formPage + link('/c')),
        '/c': page('C'),
        '/save': answer ?? (({ redirect }) => redirect(303, '/c')),
        ...more,
      });
      const send = (expected) => async (user) => {
        await toB(user);
        await user.type('x');
        await user.follow('Send', expected);
      };

      for (const [name, markup] of Object.entries({
        'its button': form('/save', '<button onclick="this.form.submit()">Send</button>'),
        'its handler': form('/save', undefined, 'onsubmit="this.submit()"'),
      })) {
        it(`one that ${name} submits as well is sent once`, () => same(site(markup), send('C /c')));
      }

      for (const [name, act] of Object.entries({
        'an event that a script has made': () =>
          void document.forms[0].dispatchEvent(
            new SubmitEvent('submit', { bubbles: true, cancelable: true }),
          ),
        'a submit that a later listener cancels': () => {
          addEventListener('submit', (event) => event.preventDefault());
          document.forms[0].requestSubmit();
        },
        'a click that a later listener cancels': () => {
          addEventListener('click', (event) => event.preventDefault(), { once: true });
          document.querySelector('form + a').click();
        },
        'a form that its handler removes': () => {
          document.forms[0].onsubmit = ({ target }) => target.remove();
          document.forms[0].requestSubmit();
        },
      })) {
        const skip = context.name === 'firefox' && /has made/.test(name) && 'it sends that itself';
        it(`${name} sends nothing`, { skip }, () =>
          same(
            site(form('/save') + link('/save', 'Other')),
            async (user) => {
              await toB(user);
              await user.run(act);
              await user.follow('/c', 'C /c');
            },
            { isLive: true },
          ),
        );
      }

      it('a POST has no time limit', () =>
        same(
          site(form('/save'), ({ state, redirect }) => (state.release = () => redirect(303, '/c'))),
          async (user) => {
            await toB(user);
            await user.run(() => {
              // Any limit is over at once, but for the hour that WebKit's driver sets.
              const { setTimeout } = window;
              window.setTimeout = (task, delay) =>
                setTimeout(task, delay >= 5000 && delay < 1e6 ? 0 : delay);
              setTimeout(() => document.forms[0].requestSubmit());
            });
            while (!user.site.state.release) await new Promise(setImmediate);
            // Without the script, the driver answers nothing while the browser waits.
            if (user.site.hasScript) await user.browser.find('', 'progress');
            user.site.state.release();
            await user.see('C /c');
          },
          { isLive: true },
        ));

      const attachment = (disposition, size = 3) =>
        file('text/csv', 'x'.repeat(size), { 'content-disposition': disposition });
      for (const [name, answer, more] of [
        ['of 12 MB', attachment('attachment; filename=a.csv', 12 * 2 ** 20)],
        [
          'after a 307',
          ({ redirect }) => redirect(307, '/file'),
          { '/file': attachment('attachment; filename=a.csv') },
        ],
        [
          'named in raw UTF-8',
          attachment(Buffer.from('attachment; filename="blåbær.csv"').toString('latin1')),
        ],
        ['named with an escape', attachment('attachment; filename="a\\"b; c.csv"')],
        [
          'named in Latin-1',
          attachment("attachment; filename=x.csv; filename*=iso-8859-1'en'bl%E5.csv"),
        ],
      ]) {
        it(`a file ${name} is saved as the browser saves it`, downloads, () =>
          same(
            site(form('/save'), answer, more),
            (user) => toB(user).then(() => user.download('Send')),
            { isLive: true },
          ),
        );
      }

      it('an empty 500 is an error, and no download', () =>
        same(
          site(form('/save'), ({ send }) =>
            send(500, { 'content-type': 'application/octet-stream' }),
          ),
          async (user) => {
            await toB(user);
            await user.run(() => void setTimeout(() => document.forms[0].requestSubmit()));
            while (!user.site.requests.some(({ line }) => line.startsWith('POST')))
              await new Promise(setImmediate);
            if (user.site.hasScript) await user.browser.find('answered 500', '[role=alert]');
          },
        ));

      const once =
        (headers, markup = '') =>
        ({ state, html }) =>
          html(
            `<!doctype html><title>Other</title><h1>${state.isShown ? 'Gone' : 'Once'}</h1>${markup}`,
            ((state.isShown = true), headers),
          );

      it('a page of another layout that follows a POST keeps its one-time text, runs, and has a way back', async () => {
        const table = site(form('/save'), ({ redirect }) => redirect(303, '/once'), {
          '/once': once({}, '<script>window.hasRun = true</script>'),
        });
        const result = await same(
          table,
          async (user) => {
            await send('Once /once')(user);
            const seen = await user.run(() => [document.title, window.hasRun]);
            await user.go(-1);
            await user.see('B /b');
            return seen;
          },
          { onlyPosts: true },
        );
        assert.deepEqual(result, ['Other', true]);
      });

      it("such a page's own policy holds", async () => {
        const table = site(form('/save'), once({ [CSP]: "script-src 'self'" }, TRAP));
        assert.equal(
          await same(table, (user) => send('Once /save')(user).then(() => hasRun(user))),
          false,
        );
      });

      it('such a page runs nothing if it is sandboxed', () =>
        same(
          site(
            form('/save'),
            once({ [CSP]: 'sandbox allow-same-origin' }, `<script>fetch('/ran')</script>`),
          ),
          async (user) => {
            await toB(user);
            await user.click('Send');
            await user.expect(
              () => [location.pathname, document.title, document.readyState],
              ['/save', 'Other', 'complete'],
            );
          },
        ));

      it('an answer with a script of its own gets to run it', async () => {
        const answer = ({ html, hasScript }) =>
          html(layout(hasScript, 'Refused', '<script>window.hasRun = true</script>'));
        assert.ok(
          await same(site(form('/save'), answer), (user) =>
            send('Refused /save')(user).then(() => hasRun(user)),
          ),
        );
      });
    });

    it("the first page's refresh does not throw the user back", () =>
      same(
        {
          '/': page('Home', link('/b'), { head: '<meta http-equiv="refresh" content="600">' }),
          '/b': page('B'),
        },
        toB,
        { isLive: false },
      ));

    it("nor does one in the first page's header", () =>
      same(
        { '/': page('Home', link('/b'), { headers: { refresh: '600' } }), '/b': page('B') },
        toB,
        { isLive: false },
      ));
  },
);
