// A page in the stack is what it would be alone. The plain browser is the measure.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inFirstBrowser } from '../support/e2e.mjs';
import { WATCH_MOTION } from '../support/motion.mjs';
import { compare, FIELD, file, form, link, page, routes, serveSite, userOf } from './twins.mjs';

const home = page('Home', link('/b'));
const script = (src, more = '') => `<script src="${src}" ${more}></script>`;
const counting = file('text/javascript', 'window.runs = (window.runs ?? 0) + 1');
const TALL = '<div class="tall"></div>';

inFirstBrowser('a page in site mode', {}, (context) => {
  const same = (table, ...rest) => compare(context.browser, routes(table), ...rest);
  const downloads = {
    skip: context.name !== 'chromium' && 'saving a download needs the DevTools protocol',
  };
  const [live, loaded] = [{ isLive: true }, { isLive: false }];
  const goingBack = { isLive: true, onlyPosts: true };
  const toB = async (user) => {
    await user.open('/', 'Home /');
    await user.follow('/b', 'B /b');
  };
  /** For what the browser alone has nothing like. */
  async function withScript(table, journey) {
    const site = await serveSite(true, routes(table));
    await journey(userOf(context.browser, site)).finally(site.close);
  }

  describe('scripts', () => {
    for (const [name, content, parts] of [
      ['in its head', '', { head: script('/own.js') }],
      ['inside its item', script('/own.js')],
      ['inline', '', { outside: '<script>window.runs = 1</script>' }],
      ['on its body', '', { body: 'onload="window.runs = 1"' }],
    ]) {
      it(`one ${name} runs`, async () => {
        const table = { '/': home, '/b': page('B', content, parts), '/own.js': counting };
        assert.equal(
          await same(table, (user) => toB(user).then(() => user.run(() => window.runs)), loaded),
          1,
        );
      });
    }

    it("the layout's, one with data-stack-ignore, and data blocks keep it live", async () => {
      const head = (id) =>
        `${script('/own.js')}<script type="application/json" id="head">${id}</script>`;
      const content = `<script data-stack-ignore>0</script><script type="application/ld+json" id="data">[1]</script>`;
      const table = {
        '/': page('Home', link('/b'), { head: head(1) }),
        '/b': page('B', content, { head: head(2) }),
        '/own.js': counting,
      };
      const read = () => [
        window.runs,
        ...['head', 'data'].map((id) => document.getElementById(id).text),
      ];
      assert.deepEqual(await same(table, (user) => toB(user).then(() => user.run(read)), live), [
        1,
        '2',
        '[1]',
      ]);
    });

    it("a form is the browser's if its page has scripts of its own", () =>
      same(
        { '/': page('Home', `${form('/b')}<script>0</script>`), '/b': page('B') },
        async (user) => {
          await user.open('/', 'Home /');
          await user.follow('Send', 'B /b');
        },
        loaded,
      ));

    it("what is the browser's is fetched only once, starts no push, and says why", () =>
      withScript(
        {
          '/': page('Home', link('/b') + link('/a.pdf') + link('/b', 'Ping', 'ping="/ping"')),
          '/b': page('B', link('/', 'Up', 'data-stack-ignore'), { head: script('/own.js') }),
          '/own.js': counting,
        },
        async (user) => {
          await user.open('/', 'Home /');
          for (let round = 0; round < 2; round++) {
            await user.run(() => {
              console.debug = (text) =>
                (sessionStorage.log = `${sessionStorage.log ?? ''}${text}\n`);
              app.addEventListener('stackchange', () => console.debug('changed'));
            });
            await user.follow('/b', 'B /b');
            await user.follow('Up', 'Home /');
          }
          assert.equal(
            user.site.requests.filter(({ line, isFetch }) => line === 'GET /b' && isFetch).length,
            1,
          );
          assert.match(
            await user.run(() => sessionStorage.log),
            /^.*\/b is left to the browser.*own\.js\.\n.*before\.\n$/,
          );
        },
      ));

    it(
      "what is the browser's slides in",
      { skip: context.name === 'firefox' && 'it has no cross-document view transitions' },
      () =>
        withScript({ '/': home, '/b': page('B', '', { head: WATCH_MOTION }) }, async (user) => {
          await toB(user);
          await user.expect(() => window.motion?.name, 'push');
        }),
    );
  });

  describe('the document', () => {
    const table = {
      '/a.css': file('text/css', 'h1 { color: rgb(1, 1, 1); z-index: 1 }'),
      '/b.css': file('text/css', 'h1 { color: rgb(2, 2, 2); order: 2 }'),
      '/theme.js': file(
        'text/javascript',
        `document.documentElement.classList.add('dark');
        document.documentElement.dataset.theme = 'dark';
        document.head.appendChild(document.createElement('style')).append('h1 { tab-size: 3 }');`,
      ),
      '/': page('Home', `${link('/b')}<p id="both">First</p><style>h1 { flex-grow: 5 }</style>`, {
        root: 'lang="en" data-theme="auto"',
        head: `<meta name="csrf" content="1"><link rel="canonical" href="/"><link rel="stylesheet" href="a.css">${script('/theme.js')}`,
        body: 'class="login wide" id="first" style="order: 1"',
        outside:
          '<nav id="menu" class="a" data-stack-follow>Guest</nav><p id="flash" data-stack-follow>Hello</p>',
      }),
      '/b': page('B', '<p id="both">Second</p>', {
        root: 'lang="ar" dir="rtl" data-theme="auto"',
        head: `<meta name="csrf" content="2"><meta property="og:title" content="B"><link rel="stylesheet" href="b.css">${script('/theme.js')}`,
        body: 'class="wide list" data-page="b"',
        outside: '<nav id="menu" class="b" data-stack-follow>Member</nav>',
      }),
    };
    function look() {
      const attributes = (element) =>
        [...element.attributes]
          .filter(({ value }) => value)
          .map(({ name, value }) => `${name}=${value.replace(/;$/, '').split(' ').sort()}`)
          .sort();
      const { color, zIndex, order, flexGrow, tabSize } = getComputedStyle(
        (window.app.currentItem ?? document).querySelector('h1'),
      );
      return {
        attributes: [document.documentElement, document.body, menu].map(attributes),
        head: [...document.querySelectorAll('meta[content],link[rel=canonical]')]
          .map((element) => element.content ?? new URL(element.href).pathname)
          .sort(),
        style: [color, zIndex, order, flexGrow, tabSize],
        texts: [
          menu.textContent,
          window.flash?.textContent ?? '',
          document.getElementById('both').textContent,
        ],
      };
    }

    it('follows the current page, on the way back and forward too', () =>
      same(
        table,
        async (user) => {
          const seen = [];
          await toB(user);
          seen.push(await user.run(look));
          for (const [delta, expected] of [
            [-1, 'Home /'],
            [1, 'B /b'],
          ]) {
            await user.go(delta);
            await user.see(expected);
            seen.push(await user.run(look));
          }
          return seen;
        },
        goingBack,
      ));

    it("gives a pageload handler the new page's element for an id", () =>
      withScript(table, async (user) => {
        await user.open('/', 'Home /');
        await user.run(() =>
          document.addEventListener(
            'pageload',
            () =>
              (window.found =
                document.getElementById('both').textContent + document.body.dataset.page),
          ),
        );
        await user.follow('/b', 'B /b');
        assert.equal(await user.run(() => window.found), 'Secondb');
      }));

    it('keeps the meaning of relative addresses outside the stack', () =>
      same(
        {
          '/': page('Home', link('sub/b'), { outside: link('c', 'Onward') + link('?x', 'Query') }),
          '/sub/b': page('B', '', { outside: link('../c', 'Onward') + link('?x', 'Query') }),
          '/c': page('C'),
        },
        async (user) => {
          await user.open('/', 'Home /');
          await user.follow('sub/b', 'B /sub/b');
          await user.follow('Query', 'B /sub/b?x');
          await user.follow('Onward', 'C /c');
        },
        live,
      ));
  });

  describe('addresses', () => {
    it('a fragment is scrolled to, however soon the page comes', async () => {
      const table = {
        '/': page('Home', link('/b#x')),
        '/b': page('B', `${TALL}<p id="x">X</p>${TALL}`, {
          root: 'style="--stack-duration: 300ms"',
        }),
      };
      await same(
        table,
        async (user) => {
          await user.open('/', 'Home /');
          await user.follow('/b', 'B /b#x');
          await user.expect(() => Math.abs(x.getBoundingClientRect().top) < 2);
        },
        live,
      );
    });

    for (const [href, more, options] of [
      ['/b#/users', 'data-stack-ignore', loaded],
      ['/b#/users', '', live],
      ['/b/', '', live],
      ['/b?a=1&b=2', '', live],
    ]) {
      it(`a link to ${href} ${more} goes to just that`, () =>
        same(
          {
            '/b': (server) => server.page(`B${server.url.search}`, link(href, 'Go', more)),
            '/b/': page('B/'),
          },
          async (user) => {
            await user.open('/b?b=2&a=1', 'B?b=2&a=1 /b?b=2&a=1');
            await user.follow('Go', `${href.replace(/#.*/, '').replace('/b', 'B')} ${href}`);
          },
          options,
        ));
    }

    it('/docs and /docs/ are two pages', () =>
      same(
        { '/docs': page('File', link('/docs/')), '/docs/': page('Folder') },
        async (user) => {
          await user.open('/docs', 'File /docs');
          await user.follow('/docs/', 'Folder /docs/');
        },
        live,
      ));

    it('a GET form to a file on its own path leaves the page as it is', downloads, () =>
      same(
        {
          '/b': (server) =>
            server.url.search
              ? file('text/csv', 'a,b', { 'content-disposition': 'attachment' })(server)
              : server.page('B', '<form><button name="as" value="csv">Export</button></form>'),
          '/': home,
        },
        async (user) => {
          await toB(user);
          const saved = await user.download('Export');
          await user.see('B /b');
          return saved;
        },
        live,
      ),
    );

    it('a 204 leaves the page as it is', () =>
      same(
        {
          '/': page('Home', link('/none') + link('/b')),
          '/b': page('B'),
          '/none': ({ send }) => send(204),
        },
        async (user) => {
          await user.open('/', 'Home /');
          await user.click('/none');
          await user.until(() => user.site.requests.some(({ line }) => line === 'GET /none'));
          await user.follow('/b', 'B /b');
        },
        live,
      ));
  });

  describe('history', () => {
    it('Forward brings back what was typed', async () => {
      const typed = await same(
        { '/': home, '/b': page('B', FIELD) },
        async (user) => {
          await toB(user);
          await user.type('kept');
          await user.go(-1);
          await user.see('Home /');
          await user.go(1);
          await user.see('B /b');
          return user.typed();
        },
        goingBack,
      );
      assert.equal(typed, 'kept');
    });

    it("data-stack-push on a form makes Back return to the form's page", async () => {
      const table = {
        '/': home,
        '/b': page('B', form('/save', undefined, 'data-stack-push')),
        '/save': ({ redirect }) => redirect(303, '/c'),
        '/c': page('C'),
      };
      const typed = await same(
        table,
        async (user) => {
          await toB(user);
          await user.type('kept');
          await user.follow('Send', 'C /c');
          await user.go(-1);
          await user.see('B /b');
          return user.typed();
        },
        goingBack,
      );
      assert.equal(typed, 'kept');
    });

    const visited = (server) =>
      server.page(
        `Home${(server.state.visits = (server.state.visits ?? 0) + (server.state.isCounting ? 1 : 0))}`,
        FIELD + link('/b'),
      );
    const upwards = {
      '/': visited,
      '/b': (server) => ((server.state.isCounting = true), server.page('B', link('/', 'Up'))),
    };

    it('a link to the page beneath shows it as it is now', () =>
      same(
        upwards,
        async (user) => {
          await user.open('/', 'Home0 /');
          await user.follow('/b', 'B /b');
          await user.follow('Up', 'Home1 /');
        },
        goingBack,
      ));

    it('unless it was typed in', () =>
      withScript(upwards, async (user) => {
        await user.open('/', 'Home0 /');
        await user.type('kept');
        await user.follow('/b', 'B /b');
        await user.follow('Up', 'Home0 /');
        await user.follow('/b', 'B /b');
        assert.equal(user.site.state.visits, 0);
      }));

    const polling = (headers) => (server) =>
      server.page('B', link('/c'), { headers: { refresh: '1', ...headers } });
    const polls = (user) => user.site.requests.filter(({ line }) => line === 'GET /b').length;

    it('a refresh goes on past the HTTP cache, and again after Back', () =>
      withScript(
        { '/': home, '/b': polling({ 'cache-control': 'max-age=60' }), '/c': page('C') },
        async (user) => {
          await toB(user);
          await user.until(() => polls(user) > 2);
          await user.run(() => document.querySelector('a[href$="/c"]').click());
          await user.see('C /c');
          const before = polls(user);
          await user.go(-1);
          await user.until(() => polls(user) > before + 1);
        },
      ));
  });

  describe('prefetch', () => {
    const hover = async (user, text) =>
      user.browser.mouse('move', ...(await user.browser.find(text, 'a')));
    const router = 'prefetch';

    it('asks again after a refusal', () =>
      same(
        {
          '/': page('Home', link('/b'), { router }),
          '/b': (server) =>
            server.page(server.headers.purpose ? 'Busy' : 'B', '', {
              status: server.headers.purpose ? 503 : 200,
            }),
        },
        toB,
        goingBack,
      ));

    it('passes over links that act', () => {
      const links = [
        link('/bye', 'Log out'),
        link('/users/sign_out', 'Leave'),
        ...['rel="nofollow"', 'data-method="delete"', 'data-remote', 'data-confirm'].map((more) =>
          link('/act', more.slice(0, 9), more),
        ),
      ];
      return same(
        { '/': page('Home', links.join('') + link('/b'), { router }), '/b': page('B') },
        async (user) => {
          await user.open('/', 'Home /');
          await user.run(() => {
            for (const link of [...document.links].slice(0, -1))
              link.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
          });
          await hover(user, '/b');
          await user.follow('/b', 'B /b');
          assert.deepEqual(
            user.site.requests.filter(({ line }) => !/GET \/b?$/.test(line)),
            [],
          );
        },
        goingBack,
      );
    });
  });
});
