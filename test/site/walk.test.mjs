// A seeded walk over a generated site, with and without the script. WALK_SEEDS sets how many.
import { it } from 'node:test';
import fc from 'fast-check';
import { inFirstBrowser } from '../support/e2e.mjs';
import { compare, FIELD, isFetch } from './twins.mjs';

const SEEDS = Number(process.env.WALK_SEEDS ?? 2);
const MOVES = 25;
const CSP = { 'content-security-policy': "script-src 'self'" };

/** How the server answers each kind of address. `show` sends the usual page, with changes. */
const KINDS = {
  plain: (show) => show(),
  styled: (show, { url }) =>
    show({
      body: 'class="styled"',
      root: 'lang="nb"',
      head: `<style>h1 { order: ${url.pathname.length} }</style>`,
    }),
  scripted: (show) =>
    show({ head: '<script>document.documentElement.dataset.ran = location.pathname</script>' }),
  strict: (show) => show({ headers: CSP }),
  private: (show) => show({ headers: { 'cache-control': 'no-store' } }),
  missing: (show) => show({ status: 404 }),
  broken: (show) => show({ status: 500 }),
  slow: (show) => setTimeout(show, 250),
  moved: (_, { redirect, url }) => redirect(302, url.pathname.replace('moved', 'plain')),
  other: (_, { html, url }, content) =>
    html(
      `<!doctype html><meta charset="utf-8"><title>Other</title><h1>${url.pathname}</h1>${content}`,
    ),
  // Whatever a script asks for is cut off, as it is by some firewalls.
  dropped: (show, { response, headers }) => (isFetch({ headers }) ? response.destroy() : show()),
};

const NAMES = Object.keys(KINDS);

/** An answer to a POST stays under the policy of the document that sent it, as docs/site.md says. */
const afterPost = (from, kind) => (from.startsWith('/strict') ? 'strict' : kind);

/** Every link leads to an address that has not been visited, so that both histories have one shape. */
function answer(path, server) {
  const [, kind, number] = path.split('/');
  if (kind === 'none.png') return server.send(404);
  if (kind === 'empty') return server.send(204);
  if (kind === 'file') return server.send(200, { 'content-type': 'text/plain' }, `File ${number}`);
  if (kind === 'save')
    return server.redirect(303, `/${server.url.searchParams.get('to')}/${number}`);
  const next = Number(number) + 1;
  const content = `${[...NAMES, 'empty', 'file'].map((name) => `<a href="/${name}/${next}">${name}.</a>`).join(' ')}
    <form method="post" data-stack-push>${FIELD}
      ${['plain', 'styled', 'private', 'missing'].map((to) => `<button formaction="/save/${next}?to=${afterPost(path, to)}">post-${to}.</button>`).join(' ')}
    </form>
    <form action="/plain/${next}"><button name="q" value="ø &">find.</button></form>
    <img src="/none.png" onerror="this.dataset.failed = ''">`;
  KINDS[kind]((parts) => server.page(path, content, parts), server, content);
}

function look() {
  const page = window.app?.currentItem ?? document;
  const { documentElement: root, body } = document;
  return [
    document.title,
    body.className,
    root.lang,
    root.dataset.ran === location.pathname,
    getComputedStyle(page.querySelector('h1')).order,
    'failed' in page.querySelector('img').dataset,
  ];
}

const move = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('plain', 'plain', 'styled', ...NAMES, 'empty', 'file') },
  {
    weight: 2,
    arbitrary: fc.constantFrom('post-plain', 'post-styled', 'post-private', 'post-missing', 'find'),
  },
  { weight: 3, arbitrary: fc.constantFrom(-1, -1, -2, 1) },
  { weight: 1, arbitrary: fc.constant('reload') },
);

async function walk(user, moves) {
  const entries = ['/plain/0'];
  const seen = [];
  let at = 0;
  const arrive = async () => {
    await user.see(`${entries[at].split('?')[0]} ${entries[at]}`);
    await user.expect(() => [...document.images].every(({ complete }) => complete));
    await user.run(() => new Promise((resolve) => requestAnimationFrame(() => resolve())));
    seen.push([entries[at], ...(await user.run(look))].join(' '));
  };
  await user.open(entries[0], '/plain/0 /plain/0');
  for (const move of moves) {
    const next = parseInt(entries[at].split('/')[2]) + 1;
    if (typeof move === 'number') {
      if (!entries[at + move]) continue;
      at += move;
      await user.go(move);
    } else if (move === 'reload') {
      await user.browser.reload();
    } else if (move === 'empty') {
      const count = user.site.requests.length;
      await user.click('empty.');
      await user.until(() =>
        user.site.requests.slice(count).some(({ line }) => line.includes('empty')),
      );
    } else if (move === 'file') {
      await user.click('file.');
      await user.expect(() => document.body.textContent, `File ${next}`);
      entries.length = at + 1;
      await user.go(-1);
    } else {
      // Browsers differ on what they keep of a field, so each POST starts from an empty one.
      await user.run(() =>
        document.querySelectorAll('[name=text]').forEach((field) => (field.value = '')),
      );
      if (move.startsWith('post')) await user.type(`n${next}`);
      await user.click(`${move}.`, move.startsWith('post') || move === 'find' ? 'button' : 'a');
      const kind =
        { moved: 'plain', find: 'plain' }[move] ??
        (move.startsWith('post') ? afterPost(entries[at], move.slice(5)) : move);
      entries.splice(++at, Infinity, `/${kind}/${next}${move === 'find' ? '?q=%C3%B8+%26' : ''}`);
    }
    await arrive();
  }
  return seen;
}

inFirstBrowser('a walk over a site', {}, (context) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const moves = fc.sample(move, { seed, numRuns: MOVES });
    it(`is the same with and without the script, seed ${seed}`, () =>
      compare(
        context.browser,
        answer,
        async (user) => {
          const seen = await walk(user, moves);
          // How often a page is asked for depends on what the browser has cached.
          return { seen, asked: [...new Set(user.site.requests.map(({ line }) => line))].sort() };
        },
        { onlyPosts: true },
      ));
  }
});
