import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EntryList, MAX_DEPTH } from '../../dist/lib/stack/entry-list.js';
import { planAddition, planPopTo, planRemoveAt } from '../../dist/lib/stack/plan-calls.js';

const entriesOf = (names) => [...names].map((name) => ({ name, index: -1 }));
const namesOf = (entries) => entries.map(({ name }) => name).join('');
function listOf(names) {
  const list = new EntryList();
  list.apply({ start: 0, end: 0, insert: entriesOf(names) });
  return list;
}
const add = (action, range, names) => (list) =>
  planAddition({ list }, action, action, range, entriesOf(names));

for (const [name, plan, expected] of [
  ['a push', add('push', [3, 3], 'de'), ['abcde', '', 'push']],
  ['a replace', add('replace', [1, 3], 'd'), ['ad', 'cb', 'replace']],
  ['an insert', add('insert', [1, 1], 'd'), ['adbc', '', 'immediate']],
  ['a pop to the first', () => planPopTo(3, 0), ['a', 'cb', 'pop']],
  ['a removal of the top', () => planRemoveAt(3, 2, 'immediate'), ['ab', 'c', 'immediate']],
]) {
  it(`${name} leaves the planned top, and each entry with its index`, () => {
    const list = listOf('abc');
    const change = plan(list);
    const top = list.plan(change);
    const left = list.apply(change);
    assert.deepEqual([namesOf(list.entries), namesOf(left), change.operation], expected);
    assert.equal(list.top, top);
    assert.deepEqual(
      list.entries.map(({ index }) => index),
      [...list.entries.keys()],
    );
  });
}

it('nothing is planned for the top, or beyond either end', () => {
  const plans = [planPopTo(3, 2), planPopTo(3, -1), planRemoveAt(3, 3), planRemoveAt(0, -1)];
  assert.deepEqual(plans.filter(Boolean), []);
});

it('the first page comes with no transition', () =>
  assert.equal(add('push', [0, 0], 'a')(listOf('')).operation, 'immediate'));

it('a full stack refuses a push, and takes a replace', () => {
  const list = listOf('a'.repeat(MAX_DEPTH));
  assert.throws(() => list.plan(add('push', [MAX_DEPTH, MAX_DEPTH], 'b')(list)), RangeError);
  assert.equal(list.plan(add('replace', [MAX_DEPTH - 1, MAX_DEPTH], 'b')(list)).name, 'b');
});
