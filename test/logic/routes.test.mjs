import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import {
  fillPage,
  fillPath,
  isSameAddress,
  matchPage,
  matchRoute,
} from '../../dist/lib/router/routes.js';

const ROUTES = ['/*', '/files/*', '/:kind/:id', '/orders/:id', '/orders/new', '/café', '/'].map(
  (path) => ({ path }),
);

for (const [url, path, params] of [
  ['/', '/', {}],
  ['/orders/new', '/orders/new', {}],
  ['/orders/7/', '/orders/:id', { id: '7' }],
  ['/orders/a%2Fb', '/orders/:id', { id: 'a/b' }],
  ['/orders/%E0%A4', '/orders/:id', { id: '%E0%A4' }],
  ['/users/7', '/:kind/:id', { kind: 'users', id: '7' }],
  ['/caf%C3%A9', '/café', {}],
  ['/files/a/b/c', '/files/*', { '*': 'a/b/c' }],
  ['/other', '/*', { '*': 'other' }],
]) {
  it(`${url} matches ${path}, in any order of the routes`, () => {
    for (const routes of [ROUTES, ROUTES.toReversed()]) {
      const match = matchRoute(routes, url);
      assert.deepEqual([match.route.path, match.params], [path, params]);
    }
  });
}

it('a query is decoded, and an unknown address matches nothing', () => {
  assert.deepEqual(matchRoute(ROUTES, '/?a=b+c&d=%26').query, { a: 'b c', d: '&' });
  assert.equal(matchRoute([{ path: '/orders/:id' }], '/orders'), undefined);
});

it('addresses are the same however they are spelled, and only then', () => {
  assert.equal(isSameAddress('/a/%62/?x=1&y=2', '/a/b?y=2&x=1'), true);
  assert.equal(isSameAddress('/a?x=1', '/a?x=2'), false);
  assert.equal(isSameAddress('/a%2Fb', '/a/b'), false);
});

it('a path cannot be filled without its params', () => {
  assert.deepEqual([fillPath('/orders/:id', {}), fillPath('/*', {})], [undefined, undefined]);
  assert.equal(fillPath('/orders/:id', { id: 7 }, { tab: 'a b' }), '/orders/7?tab=a+b');
});

const text = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.stringMatching(/^[./%2e?#\\]{1,6}$/),
);

it('a param comes back from its address as it was', () => {
  const property = fc.property(
    text.filter((id) => !/^\.\.?$/.test(id)),
    (id) => {
      assert.deepEqual(matchRoute(ROUTES, fillPath('/orders/:id', { id })).params, { id });
      assert.deepEqual(matchPage('/orders/:id.html', fillPage('/orders/:id.html', { id })), { id });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("no param leads a route's file out of its folder", () => {
  const property = fc.property(text, (id) => {
    const { href } = new URL(fillPage('/orders/:id/page.html', { id }), 'http://app');
    assert.match(href, /^http:\/\/app\/orders\/[^/?#]+\/page\.html$/);
  });
  fc.assert(property, { seed: 1, numRuns: 500, examples: [['..'], ['.'], ['%2e%2E']] });
});
