import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { readState } from '../../dist/lib/router/state.js';
import { sortByPage, urlOf } from '../../dist/lib/router/steps.js';

const stored = (version) =>
  JSON.parse(readFileSync(`test/fixtures/history-state-v${version}.json`, 'utf8'));

for (const [version, url] of [
  [1, '/tabs'],
  [2, '/search?q=a'],
]) {
  it(`format ${version} is read whole, and gives its address`, () => {
    const state = readState(stored(version));
    assert.deepEqual([state, urlOf(state.steps)], [stored(version).stackRouter, url]);
  });
}

it('the steps in an earlier tab are hidden', () => {
  const { shown, hidden } = sortByPage(stored(2).stackRouter.steps);
  assert.deepEqual(
    shown.flatMap(({ url }) => url ?? []),
    ['/search?q=a'],
  );
  assert.deepEqual(
    hidden.get('/0').map(({ url }) => url),
    ['/', '/post/1'],
  );
});

for (const [name, damage] of Object.entries({
  'another version': { version: 3 },
  'a negative position': { position: -1 },
  'steps that are no list': { steps: {} },
  'a hole among the steps': { steps: new Array(1) },
  'a first step that is nested': { steps: [{ id: 'a', level: 1 }] },
  'an address that is no text': { steps: [{ id: 'a', level: 0, url: 7 }] },
  'an offset that is no number': { steps: [{ id: 'a', level: 0, scroll: [[[], 0, NaN]] }] },
  'a damaged tab': { aside: { '/2': [null] } },
})) {
  it(`a state with ${name} is ignored`, () =>
    assert.equal(readState({ stackRouter: { ...stored(2).stackRouter, ...damage } }), undefined));
}
