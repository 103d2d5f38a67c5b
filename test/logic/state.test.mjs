import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { readState, toStored } from '../../dist/lib/router/state.js';
import { urlOf, withoutEnded } from '../../dist/lib/router/steps.js';

const stored = (version) =>
  JSON.parse(readFileSync(`test/fixtures/history-state-v${version}.json`, 'utf8'));

for (const [version, url] of [
  [1, '/tabs'],
  [2, '/search?q=a'],
  ['3-tabs', '/search?q=a'],
]) {
  it(`format ${version} is read whole, and gives its address`, () => {
    const state = readState(stored(version));
    assert.deepEqual([state, urlOf(state.steps)], [stored(version).stackRouter, url]);
  });
}

it('format 3 is read whole', () => {
  const { steps } = readState(stored(3));
  assert.deepEqual([steps.length, steps[49].url, urlOf(steps)], [111, '/orders/49', '/orders/110']);
});

it('a long list of steps is stored in few parts, and read as it was', () => {
  const steps = Array.from({ length: 1000 }, (_, n) => ({
    id: `${n}`,
    level: 0,
    view: undefined,
    url: `/a b/${n}`,
  }));
  Object.assign(steps[7], { scroll: [[[], 0, 9]], view: 'x' });
  steps[70].properties = { at: new Date(0) };
  const state = { version: 3, position: 0, steps, aside: { '/1': steps } };
  const stackRouter = structuredClone(toStored(state));
  assert.equal(stackRouter.steps.length, 18 + 50 + 50);
  const read = readState({ stackRouter });
  const asText = (value) =>
    JSON.stringify(value, ['steps', 'aside', '/1', ...Object.keys(steps[7])]);
  assert.equal(asText(read), asText(state));
  assert.deepEqual(read.steps[70].properties, { at: new Date(0) });
});

it('the steps in an earlier tab do not give the address', () => {
  assert.equal(urlOf(stored(2).stackRouter.steps.slice(0, -1)), '/');
});

it('an ended page takes those above it along, but not another tab', () => {
  const { steps } = stored(2).stackRouter;
  const left = withoutEnded(steps, new Set([steps[1].id])).flatMap(({ url }) => url ?? []);
  assert.deepEqual(left, ['/search?q=a']);
});

for (const [name, damage] of Object.entries({
  'another version': { version: 4 },
  'a negative position': { position: -1 },
  'steps that are no list': { steps: {} },
  'a hole among the steps': { steps: new Array(1) },
  'a first step that is nested': { steps: [{ id: 'a', level: 1 }] },
  'an address that is no text': { steps: [{ id: 'a', level: 0, url: 7 }] },
  'an offset that is no number': { steps: [{ id: 'a', level: 0, scroll: [[[], 0, NaN]] }] },
  'a run of steps that is no JSON': { steps: ['['] },
  'a run that starts with a short step': { steps: ['["a /"]'] },
  'a tab that no view has': { steps: [{ id: 'a', level: 0, index: 1e9 }] },
  'a damaged tab': { aside: { '/2': [null] } },
})) {
  it(`a state with ${name} is ignored`, () =>
    assert.equal(readState({ stackRouter: { ...stored(2).stackRouter, ...damage } }), undefined));
}
