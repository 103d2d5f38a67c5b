import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { RouteTable } from '../../dist/lib/router/route-table.js';
import { urlOf } from '../../dist/lib/router/steps.js';
import { planFor, redirectTarget } from '../../dist/lib/router/targets.js';
import { stepsOf, treeOf } from '../../dist/lib/router/tree-steps.js';
import { pageAt, walk } from '../../dist/lib/router/tree.js';

const ROUTES = [
  { path: '/', stack: 'home' },
  { path: '/post/:id', stack: 'home', parent: '/' },
  { path: '/me', stack: 'mine' },
  { path: '/bills', stack: 'mine', parent: '/me' },
  { path: '/app', page: '#shell' },
  { path: '/sign-in' },
  { path: '/settings' },
  { path: '/egg', parent: '/hen' },
  { path: '/hen', parent: '/egg' },
];
const table = new RouteTable(
  () => ROUTES,
  '',
  (page) => (page === '#shell' ? ['home', 'mine'] : []),
);

let serial = 0;
/** A live page: an address, a view that a page with no route holds, or both. */
function page(what) {
  const [url, inner] = typeof what === 'string' ? [what] : what.pages ? [undefined, what] : what;
  return { step: { id: `p${serial++}`, level: 0, url }, inner, isLive: true };
}
const stack = (name, ...pages) => ({ name, view: {}, pages: pages.map(page) });
const tabs = (tab, ...inner) => ({ ...stack('tabs', ...inner), tab, backTo: 'first' });
const phone = (tab, home, mine) => tabs(tab, stack('home/0', ...home), stack('mine/1', ...mine));

/** A stack is in round brackets and tabs are in square ones. `>` marks the current tab, `+` a new page. */
function draw({ pages, tab }) {
  const drawn = pages.map(({ step, inner, isUnasked }, index) =>
    [index === tab && '>', isUnasked && '+', step.url, inner && draw(inner)]
      .filter(Boolean)
      .join(''),
  );
  return tab === undefined ? `(${drawn.join(' ')})` : `[${drawn.join(' ')}]`;
}
const urls = (matches) => matches.map(({ url }) => url).join(' ');
const asked = ({ asks }) => asks.map((leaving) => pageAt(leaving).step.url ?? 'tab').join(' ');
const link = (url, options) => ({ kind: 'link', match: table.match(url), ...options });
const deep = (url) => ({ kind: 'deep-link', match: table.match(url) });

// Each row: what is there, the target, what is to be there, the routes asked about, and the pages asked.
for (const [name, [live, target, wanted, creates, asks = '']] of Object.entries({
  'a link to an empty tab brings its parents': [
    phone(0, ['/'], []),
    link('/bills'),
    '[(/) >(+/me +/bills)]',
    '/bills /me',
  ],
  "a link to a tab's first page pops to it": [
    phone(0, ['/'], ['/me', '/bills', '/settings']),
    link('/me'),
    '[(/) >(/me)]',
    '',
    '/settings /bills',
  ],
  'a route with no stack opens in the outermost': [
    stack('app', phone(0, ['/'], [])),
    link('/settings'),
    '([>(/) ()] +/settings)',
    '/settings',
  ],
  'a link into covered tabs pops to them': [
    stack('app', phone(0, ['/'], []), '/settings', '/sign-in'),
    link('/me', { replace: true }),
    '([(/) >(+/me)])',
    '/me',
    '/settings',
  ],
  'a replace ends the current page, and not the tabs around it': [
    stack('app', phone(0, ['/', '/post/1'], [])),
    link('/sign-in', { replace: true }),
    '([>(/) ()] +/sign-in)',
    '/sign-in',
  ],
  'a replace of the only page brings the parents': [
    stack('home', '/sign-in'),
    link('/post/7', { replace: true }),
    '(+/ +/post/7)',
    '/post/7 /',
  ],
  'a link to a stack that is nowhere opens the page that holds it': [
    stack('app', '/sign-in'),
    link('/me', { replace: true }),
    '(+/app)',
    '/me /app',
  ],
  '`back` leads through the tabs, and asks no page': [
    phone(1, ['/', '/post/1', '/post/2'], ['/me', '/bills']),
    link('/post/1', { back: true }),
    '[>(/ /post/1) (/me)]',
    '',
  ],
  'a deep link keeps the tabs beneath, and gives them a page': [
    stack('app', phone(0, [], [])),
    deep('/settings'),
    '([>(+/) ()] +/settings)',
    '/settings /',
  ],
  'a deep link cuts a loop of parents': [stack('app'), deep('/egg'), '(+/hen +/egg)', '/egg /hen'],
})) {
  it(name, () => {
    const plan = planFor(table, live, target);
    assert.deepEqual([draw(plan.wanted), urls(plan.creates), asked(plan)], [wanted, creates, asks]);
  });
}

it('Back asks each page, top first, and the tab that it leaves; Forward removes none', () => {
  const live = phone(1, ['/', '/post/1'], ['/me', '/bills']);
  const stored = treeOf({ steps: stepsOf(live).steps.slice(0, 2) });
  const [back, forward] = ['back', 'forward'].map((kind) => planFor(table, live, { kind, stored }));
  assert.deepEqual([draw(back.wanted), asked(back)], ['[>(/) (/me)]', '/bills tab /post/1']);
  assert.equal(forward.wanted, live);
});

it('a reload has the guards asked only about the tab on show', () => {
  const stored = treeOf(stepsOf(phone(1, ['/', '/post/1'], ['/me', '/bills'])));
  const plan = planFor(table, phone(0, [], []), { kind: 'reload', stored });
  assert.equal(urls(plan.creates), '/bills /me');
});

it('the page that a guard redirects to opens without the parents that are refused', () => {
  const target = redirectTarget({ kind: 'tab' }, table.match('/bills'));
  const live = phone(0, ['/'], []);
  assert.deepEqual([...planFor(table, live, target).optional], ['/me']);
  assert.equal(draw(planFor(table, live, target, new Set(['/me'])).wanted), '[(/) >(+/bills)]');
});

it('a redirect is a deep link on load, and otherwise a link that keeps `replace`', () => {
  const after = (refused) => redirectTarget(refused, table.match('/sign-in'));
  assert.deepEqual(
    ['reload', 'deep-link', 'forward', 'link'].map((kind) => after({ kind }).kind),
    ['deep-link', 'deep-link', 'link', 'link'],
  );
  assert.equal(after({ kind: 'link', replace: true }).replace, true);
});

/** Any nesting of stacks and tabs. Each stack has a route of its own, and pages at `/<stack>/<n>`. */
const apps = fc
  .letrec((tie) => ({
    view: fc.oneof({ maxDepth: 3 }, fc.constant({ held: [null] }), tie('stack'), tie('tabs')),
    stack: fc.record({
      held: fc.array(fc.option(tie('view'), { freq: 2 }), { minLength: 1, maxLength: 3 }),
    }),
    tabs: fc.record({
      held: fc.array(tie('view'), { minLength: 2, maxLength: 3 }),
      tab: fc.nat(5),
      backTo: fc.constantFrom('first', 'previous', undefined),
    }),
  }))
  .view.map((shape) => {
    const routes = [];
    const build = ({ held, tab, backTo }, around) => {
      const id = `v${serial++}`;
      const name = [id, ...around].join('/');
      if (tab !== undefined) {
        const inner = held.map((view, index) => build(view, [index, ...around]));
        return { ...stack(name, ...inner), tab: tab % held.length, backTo };
      }
      routes.push({ path: `/${id}/:n`, stack: id });
      return stack(name, ...held.map((view, n) => [`/${id}/${n}`, view && build(view, around)]));
    };
    return { live: build(shape, []), table: new RouteTable(() => routes, '') };
  });
const check = (...args) => fc.assert(fc.property(apps, ...args), { seed: 1, numRuns: 400 });

function livePages(tree) {
  const ids = [];
  walk(tree, ({ step, isLive }) => (isLive && step.url && ids.push(step.id), true));
  return ids;
}

it('any tree is stored as steps that give the same steps again', () => {
  check(({ live }) => {
    const stored = structuredClone(stepsOf(live));
    assert.deepEqual(stepsOf(treeOf(stored)), stored);
  });
});

it('in any tree, a link gives its address, and removes no page that is not asked', () => {
  check(fc.nat(), ({ live, table }, number) => {
    const url = table.routes[number % table.routes.length].path.replace(':n', 'new');
    const { wanted, asks, creates } = planFor(table, live, {
      kind: 'link',
      match: table.match(url),
    });
    assert.deepEqual([urlOf(stepsOf(wanted).steps), urls(creates)], [url, url]);
    const accounted = [...livePages(wanted), ...livePages({ pages: asks.map(pageAt) })];
    assert.deepEqual(accounted.sort(), livePages(live).sort());
  });
});

it('in any tree, Back to an entry gives the steps of that entry, and makes no page', () => {
  check(fc.nat(), ({ live, table }, number) => {
    const { steps } = stepsOf(live);
    const ends = steps.flatMap((_, index) => (steps[index + 1]?.joins ? [] : index + 1));
    const entry = steps.slice(0, ends[number % ends.length]);
    const plan = planFor(table, live, { kind: 'back', stored: treeOf({ steps: entry }) });
    assert.deepEqual([stepsOf(plan.wanted).steps, plan.creates], [entry, []]);
  });
});
