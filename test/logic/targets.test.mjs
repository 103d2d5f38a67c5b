import assert from 'node:assert/strict';
import { it } from 'node:test';
import { RouteTable } from '../../dist/lib/router/route-table.js';
import {
  deepLinkTarget,
  pushTarget,
  redirectTarget,
  stepShowing,
  storedTarget,
} from '../../dist/lib/router/targets.js';

const table = new RouteTable(() => [
  { path: '/' },
  { path: '/users/:id', parent: '/', stack: 'people' },
  { path: '/users/:id/posts', parent: '/users/:id', stack: 'people' },
  { path: '/sign-in' },
  { path: '/egg', parent: '/hen' },
  { path: '/hen', parent: '/egg' },
]);
const snapshot = (more) => ({
  parked: new Map(),
  filledStacks: new Set(),
  existing: [],
  stacks: [],
  ...more,
});
const step = (id, url, more) => ({ id, url, level: 0, ...more });
const urls = (matches) => matches.map(({ url }) => url);
const POSTS = table.match('/users/7/posts');

it('a deep link opens its parents, with its params, and cuts a loop of them', () => {
  assert.deepEqual(urls(deepLinkTarget(table, POSTS).chain), ['/', '/users/7', '/users/7/posts']);
  assert.deepEqual(urls(deepLinkTarget(table, table.match('/egg')).chain), ['/hen', '/egg']);
});

it('a push brings the parents of its own stack only if that is empty', () => {
  const chainIn = (now) => urls(pushTarget(table, snapshot(now), POSTS).chain);
  assert.deepEqual(chainIn(), ['/users/7', '/users/7/posts']);
  assert.deepEqual(chainIn({ filledStacks: new Set(['people']) }), ['/users/7/posts']);
});

it("a push into a parked tab has the guards asked about that tab's pages", () => {
  const parked = new Map([['/1', [step('a', '/users/3')]]]);
  const { chain, creates } = pushTarget(table, snapshot({ parked }), POSTS);
  assert.deepEqual(
    [urls(chain), urls(creates)],
    [['/users/7/posts'], ['/users/3', '/users/7/posts']],
  );
});

it('a page counts as on show only in the stack that its route names', () => {
  const current = step('a', '/users/7/posts');
  const showingIn = (id) => stepShowing(snapshot({ stacks: [{ id, current }] }), POSTS);
  assert.deepEqual([showingIn('people'), showingIn('other')], [current, undefined]);
});

it('stored steps create only what does not exist, or has not come by itself', () => {
  const steps = [step('a', '/'), step('b', '/users/7'), step('c', '/sign-in')];
  const existing = [
    { step: steps[0] },
    { step: step('x', '/users/7'), isNew: true },
    { step: step('y', '/sign-in') },
  ];
  const { creates } = storedTarget(table, snapshot({ existing }), { kind: 'history', steps });
  assert.deepEqual(urls(creates), ['/sign-in']);
});

it('stored steps create nothing in a hidden tab, and give way to what is remembered', () => {
  const inTab = { level: 1, joins: true };
  const steps = [
    step('/0', undefined, { index: 0 }),
    step('a', '/users/7', inTab),
    step('/1', undefined, { index: 1 }),
    step('b', '/sign-in', inTab),
  ];
  const remembered = [{ step: { ...steps[3], offset: 40 } }];
  const target = storedTarget(table, snapshot(), { kind: 'history', steps, remembered });
  assert.deepEqual([urls(target.creates), target.steps[3].offset], [['/sign-in'], 40]);
});

it('a redirect is a deep link on load, and otherwise a push that keeps `replace`', () => {
  const after = (refused) => redirectTarget(table, snapshot(), refused, table.match('/sign-in'));
  assert.deepEqual(
    ['reload', 'deep-link', 'history', 'push'].map((kind) => after({ kind }).kind),
    ['deep-link', 'deep-link', 'push', 'push'],
  );
  assert.equal(after({ kind: 'push', replace: true }).replace, true);
});
