import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { planHistory } from '../../dist/lib/router/plan.js';

/** One letter for each step. A capital shares the history entry of the step before it. */
const stepsOf = (text) => [...text].map((id) => ({ id, level: 0, joins: /[A-Z]/.test(id) }));
const entry = (text, position) => ({ version: 2, position, steps: stepsOf(text) });
const plan = (held, wanted, reach = held.position, left, startsOver) =>
  planHistory(held, stepsOf(wanted), { reach, left, startsOver });

for (const [name, actual, expected] of [
  ['nothing when they agree', plan(entry('ab', 1), 'ab'), undefined],
  ['one entry at a time for pushes', plan(entry('a', 0), 'abc'), { type: 'push', length: 2 }],
  ['one traversal for several pops', plan(entry('abc', 2), 'a'), { type: 'go', delta: -2 }],
  ['a rewrite for a replace', plan(entry('ab', 1), 'ac'), { type: 'replace', length: 2 }],
  ['a rewrite for a step that joins', plan(entry('ab', 1), 'abC'), { type: 'replace', length: 3 }],
  ['a rewrite to pop a deep link', plan(entry('ab', 0), 'a'), { type: 'replace', length: 1 }],
  ['no traversal beyond its reach', plan(entry('abcd', 3), 'a', 1), { type: 'go', delta: -1 }],
  [
    'a return from a refused Back',
    plan(entry('a', 0), 'abc', 0, entry('abc', 2)),
    { type: 'go', delta: 2 },
  ],
  [
    'a return from a refused Forward',
    plan(entry('ab', 1), 'a', 1, entry('a', 0)),
    { type: 'go', delta: -1 },
  ],
  [
    'a return to a page that has opened a sheet to ask',
    plan(entry('a', 0), 'abs', 0, entry('abc', 2)),
    { type: 'go', delta: 1 },
  ],
  [
    'a way to the first entry, to start over',
    plan(entry('ab', 3), 'cd', 3, undefined, true),
    { type: 'go', delta: -3 },
  ],
  [
    'one entry for all, once there',
    plan(entry('a', 0), 'cd', 0, undefined, true),
    { type: 'replace', length: 2 },
  ],
]) {
  it(`plans ${name}`, () => assert.deepEqual(actual, expected));
}

it('writes entries only for the top 50 pages of a long run', () => {
  const wanted = Array.from({ length: 80 }, (_, index) => ({ id: `${index}`, level: 0 }));
  assert.deepEqual(planHistory(entry('0', 0), wanted, { reach: 0 }), { type: 'push', length: 31 });
});

it('brings history to any series of stacks, with one entry for each page', () => {
  const stack = fc.stringMatching(/^[ab]{1,6}$/);
  const property = fc.property(fc.array(stack, { minLength: 1 }), (stacks) => {
    const entries = [stepsOf('a')];
    let position = 0;
    for (const text of stacks) {
      const wanted = stepsOf(text);
      for (let count = 0; ; count++) {
        const action = planHistory({ position, steps: entries[position] }, wanted, {
          reach: position,
        });
        if (!action) break;
        assert.ok(count <= text.length, 'it comes to an end');
        if (action.type === 'go') position += action.delta;
        else if (action.type === 'replace') entries[position] = wanted.slice(0, action.length);
        else entries.splice(++position, Infinity, wanted.slice(0, action.length));
      }
      assert.deepEqual(
        entries.slice(0, position + 1),
        [...text].map((_, index) => stepsOf(text.slice(0, index + 1))),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
