import { expect } from '@open-wc/testing';
import { LIFECYCLE, mountStack } from '../support/helpers.js';

// Recorded from Qt 6.4.2's StackView: see ../fixtures/README.md.
const scripts = await (await fetch('/test/fixtures/qt-traces.json')).json();
const SLOTS = ['push', 'pop', 'replace'].flatMap((name) => [`${name}Enter`, `${name}Exit`]);

async function replay(steps) {
  const stack = await mountStack();
  const elements = {};
  let events, transitions;
  const create = () => {
    const item = document.createElement('div');
    for (const type of LIFECYCLE)
      item.addEventListener(type, () => (events[item.name] ??= []).push(type));
    return item;
  };
  for (const slot of SLOTS) {
    stack[slot] = () => {
      transitions.push(slot);
      return { keyframes: { opacity: [0.5, 1] }, options: 1 };
    };
  }
  const argumentsOf = (step) => {
    const { call, target, items = [], forceLoad } = step;
    const load = forceLoad ? 'force-load' : 'dont-load';
    if (call === 'get') return [step.index, load];
    if (call === 'find') return [(item) => item.name === step.name, load];
    const sources = items.flatMap(({ component, element }) =>
      component
        ? [create, { name: component }]
        : (elements[element] ??= Object.assign(create(), { name: element })),
    );
    const first = typeof target === 'number' ? stack.get(target, 'force-load') : target && create();
    return [
      ...('target' in step ? [first] : []),
      ...(step.asArray ? [sources] : sources),
      ...(step.operation ? [step.operation] : []),
    ];
  };

  for (const [index, step] of steps.entries()) {
    events = {};
    transitions = [];
    const expected = structuredClone(step.expect);
    const current = stack.currentItem?.name;
    if (step.call === 'clear' && current && !expected.busy) {
      // The one deliberate difference: Qt sends only `removed`.
      expected.events[current] = ['deactivating', 'deactivated', 'removed'];
    }
    const actual = {
      returns: stack[step.call](...argumentsOf(step))?.name ?? null,
      stack: stack.entries.map(({ item }) => item?.name ?? null),
      current: stack.currentItem?.name ?? null,
      busy: stack.busy,
    };
    await stack.finished;
    expect({ ...actual, events, transitions: transitions.sort() }, `step ${index}`).to.eql(
      expected,
    );
  }
}

describe('scripts recorded from Qt', () => {
  for (const { seed, steps } of scripts) it(`replays script ${seed}`, () => replay(steps));
});
