import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  distanceTo,
  emptyState,
  renderedPages,
  visit,
  withMounted,
  withoutDetails,
} from '../../dist/lib/outlets/pages.js';

const ROUTES = [/^\/pay(\/\d)?$/, /^\/$/, /^\/items$/, /^\/items\/\d+$/, /^\/about$/];
const routeOf = (path) => ROUTES.find((route) => route.test(path));
const ROUTING = {
  depth: 0,
  layoutDepthOf: (path) => (path.startsWith('/pay') ? 1 : undefined),
  routeOf,
  canBeParent: (path) => !!routeOf(path),
  locate: (path) => path,
};

/** Each move is "action path key". The first is the load. A path is `from>to` for a redirect. */
function play(moves, routing = ROUTING) {
  return moves.split(', ').reduce((state, move) => {
    const [action, paths, key = paths] = move.split(' ');
    const [path, from] = paths.split('>').reverse();
    return visit(state, { action, path, key, location: path, redirect: from && { from } }, routing);
  }, emptyState());
}
/** A page that is not mounted has a question mark. */
const describe = ({ pages }) =>
  pages.map(({ path, isMounted }) => path + (isMounted ? '' : '?')).join(' ');
const ids = (pages) => pages.map(({ id }) => id);

for (const [name, moves, expected] of [
  ['a deep link gets its parents', 'pop /items/7/', '/? /items? /items/7'],
  ['a push goes on top', 'pop /, push /about, push /items/7', '/ /about /items/7'],
  ['a push of the same path is the same page', 'pop /, push /about, push /about query', '/ /about'],
  ['a push of a covered path is a new page', 'pop /, push /about, push / again', '/ /about /'],
  ['a replace swaps the top', 'pop /, push /items, replace /items/7', '/ /items/7'],
  [
    'a replace to another section unmounts the rest',
    'pop /, push /items, replace /about',
    '/? /about',
  ],
  ['so does a redirect', 'pop /, push /items, push /items/7>/about', '/? /items? /about'],
  ['a redirect within a section does not', 'pop /, push /items>/items/7', '/ /items/7'],
  ["one in another outlet unmounts this one's top too", 'pop /, push /a, replace /b', '/?'],
  ["a layout's children are one page", 'pop /, push /pay/1, push /pay/2', '/ /pay/2'],
  ['Back among them keeps it', 'pop /, push /pay/1, push /pay/2, pop /pay/1', '/ /pay/1'],
  ['a deep link to one has the layout once', 'pop /pay/2', '/? /pay/2'],
  ['Back pops', 'pop /, push /about, push /items, pop /', '/'],
  [
    'a jump forward mounts only its top',
    'pop /, push /about, push /items, pop /, pop /items',
    '/ /about? /items',
  ],
  [
    'an unknown entry keeps what it shares',
    'pop /, push /about, pop /items/7',
    '/ /items? /items/7',
  ],
  ["another outlet's path changes no page", 'pop /, push /about, push /elsewhere', '/ /about'],
  ['a return from there finds its page', 'pop /, push /about, push /elsewhere, push / again', '/'],
]) {
  it(name, () => assert.equal(describe(play(moves)), expected));
}

it("the app's choice of a parent wins, and null means none", () => {
  const parentOf = (path) => ({ '/items/7': '/about', '/about': null })[path];
  assert.equal(describe(play('pop /items/7', { ...ROUTING, parentOf })), '/about? /items/7');
});

it('a replace that changes only params keeps the page', () => {
  const moves = 'pop /, push /items/1';
  assert.deepEqual(ids(play(`${moves}, replace /items/2`).pages), ids(play(moves).pages));
});

it('a page that has left stays rendered, in its place', () => {
  const state = play('pop /, push /about, replace /items');
  assert.deepEqual(
    renderedPages(state).map(({ path }) => path),
    ['/', '/about', '/items'],
  );
});

it('the way back is counted over queries, and never across what is unknown', () => {
  const distances = [
    'pop /, push /about, push /about query, push /items',
    'pop /items/7',
    'pop /, push /elsewhere, push /about',
    'pop /, pop /about',
  ].map((moves) => distanceTo(play(moves), 0));
  assert.deepEqual(distances, [3, undefined, undefined, undefined]);
});

it('the top page is never unmounted, and may take the place of those above the first', () => {
  const state = play('pop /, push /about, push /items');
  assert.equal(describe(withMounted(state, ids(state.pages), false)), '/? /about? /items');
  assert.equal(describe(withoutDetails(state)), '/ /items');
});

it('after a sign-out, no history entry has a page that counts as allowed', () => {
  const { pages } = play('pop /, push /items, push /items/7, replace /about, pop /items');
  assert.deepEqual(
    pages.map(({ wasVisited }) => wasVisited),
    [false, true],
  );
});
