import { expect } from '@open-wc/testing';
import {
  byId,
  eventsOf,
  expectAtRest,
  expectSame,
  ids,
  mountStack,
  page,
  recordEvents,
  reportedErrors,
  sections,
  slowDown,
  withStates,
} from '../support/helpers.js';

const make = () => page('');

describe('operations', () => {
  withStates(it)('take effect before they return', async () => {
    const stack = await mountStack();
    expect([stack.depth, stack.empty, stack.currentItem, stack.matches(':state(empty)')]).to.eql([
      0,
      true,
      null,
      true,
    ]);
    const a = stack.push(page('a'));
    expectAtRest(stack, a);
    const b = stack.push(page('b'));
    expectSame(stack.currentItem, b);
    expect([stack.depth, stack.busy, stack.matches(':state(busy):state(can-go-back)')]).to.eql([
      2,
      true,
      true,
    ]);
    await stack.finished;
    expectAtRest(stack, b);
    expect(stack.matches(':state(busy), :state(empty)')).to.equal(false);
  });

  it('create one page for a deep link of 1,000 entries', async () => {
    const stack = await mountStack();
    let created = 0;
    stack.pushItems(Array.from({ length: 1000 }, () => () => page(`p${created++}`)));
    expect([stack.depth, created, stack.children.length]).to.eql([1000, 1, 1]);
  });

  it('keep the DOM in stack order when entries load late', async () => {
    const stack = await mountStack();
    stack.push(make, { id: 'a' }, make, { id: 'b' }, make, { id: 'c' });
    stack.get(0, StackView.ForceLoad);
    stack.get(1, StackView.ForceLoad);
    expect([...stack.children].map((child) => child.id + child.dataset.stackIndex)).to.eql([
      'a0',
      'b1',
      'c2',
    ]);
  });

  it('list entries with their source and properties', async () => {
    const stack = await mountStack();
    const properties = { id: 'a' };
    stack.push([make, properties, { item: make, properties: { id: 'b' } }]);
    expect(stack.entries[0]).to.eql({ item: null, source: make, properties });
    expect(() => stack.entries.pop()).to.throw(TypeError);
    expect(ids(stack)).to.eql([null, 'b']);
  });

  it('read an object after a source as properties, even with a key named item', async () => {
    const stack = await mountStack();
    expect(stack.push(make, { item: 'x' }).item).to.equal('x');
    expect(stack.depth).to.equal(1);
  });

  it('keep an element that one replace takes out and puts back', async () => {
    const stack = await mountStack(sections('a', 'b', 'c'));
    const log = recordEvents(stack);
    stack.replace(null, byId('b'), page('d'));
    await stack.finished;
    expect(ids(stack)).to.eql(['b', 'd']);
    expect(eventsOf(log, 'b')).to.eql([]);
    expect(byId('b').dataset.stackIndex).to.equal('0');
    log.length = 0;
    stack.replace(null, byId('d'));
    expect([log, stack.busy]).to.eql([['b:removed'], false]);
  });

  it('have strictly typed forms', async () => {
    const stack = await mountStack();
    stack.pushItem(make, { id: 'a' });
    stack.pushItems([make, { id: 'b' }, make, { id: 'c' }, page('d'), page('e')], 'immediate');
    stack.replaceCurrentItem(make, { id: 'f' }, 'immediate');
    stack.replaceCurrentItem([page('g'), page('h')], 'immediate');
    expect(ids(stack)).to.eql(['a', null, null, 'd', 'g', 'h']);
    expect([stack.popToIndex(9), stack.popToIndex(-1), stack.popToIndex(5)]).to.eql([
      null,
      null,
      null,
    ]);
    expect(stack.popToItem(byId('d')).id).to.equal('h');
    expect(stack.popToIndex(1).id).to.equal('d');
    expect([stack.popCurrentItem().id, stack.popCurrentItem().id, stack.popCurrentItem()]).to.eql([
      'b',
      'a',
      null,
    ]);
    await stack.finished;
    expect(stack.children.length).to.equal(0);
  });

  it('edit below the top without motion, and at the top with it', async () => {
    const stack = await mountStack(sections('a', 'c'));
    const log = recordEvents(stack);
    stack.insertItem(1, page('b'));
    expect([ids(stack), stack.busy, byId('c').dataset.stackIndex]).to.eql([
      ['a', 'b', 'c'],
      false,
      '2',
    ]);
    stack.removeItem(0);
    stack.removeItem(byId('b'));
    expect([ids(stack), stack.busy, log]).to.eql([['c'], false, ['a:removed', 'b:removed']]);
    stack.insertItem(1, page('d'));
    expect(stack.busy).to.equal(true);
    stack.completeTransition();
    expect([stack.removeItem(1).id, stack.busy, stack.removeItem(7)]).to.eql(['d', true, null]);
  });

  it('fire stackchange once for each change, and busychange at both ends', async () => {
    const stack = await mountStack(sections('a'));
    const log = [];
    stack.addEventListener('stackchange', (e) =>
      log.push([e.action, e.from?.id, e.to?.id, e.depth, e.bubbles]),
    );
    stack.addEventListener('busychange', () => log.push(stack.busy));
    stack.pop();
    stack.push(page('b'), page('c'));
    stack.replace(page('d'));
    await stack.finished;
    stack.clear();
    stack.clear();
    expect(log).to.eql([
      true,
      ['push', 'a', 'c', 3, false],
      ['replace', 'c', 'd', 3, false],
      false,
      ['clear', 'd', undefined, 0, false],
    ]);
  });

  it('complete a transition on request, with its events', async () => {
    const stack = await mountStack(sections('a'));
    slowDown(stack);
    const log = recordEvents(stack);
    const b = stack.push(page('b'));
    stack.completeTransition();
    expect(log).to.eql(['a:deactivating', 'b:activating', 'a:deactivated', 'b:activated']);
    expectAtRest(stack, b);
  });
});

describe('calls from handlers', () => {
  for (const type of ['activating', 'activated']) {
    it(`keep a redirect from ${type}, and leave no blocker`, async () => {
      const stack = await mountStack(sections('a'));
      const [secret, login] = [page('secret'), page('login')];
      let returned;
      secret.addEventListener(type, () => (returned = stack.replace(login)));
      expectSame(stack.push(secret), secret);
      await stack.finished;
      expect([returned, ids(stack), secret.isConnected]).to.eql([null, ['a', 'login'], false]);
      expectAtRest(stack, login);
    });
  }

  it('run in order, before the outer call returns', async () => {
    const stack = await mountStack(sections('a'));
    const run = () => [stack.push(page('c')), stack.push(page('d')), stack.pop()];
    stack.addEventListener('activating', run, { once: true });
    stack.push(page('b'));
    expect(ids(stack)).to.eql(['a', 'b', 'c']);
  });

  it('stop after 100, with an intact stack', async () => {
    const stack = await mountStack(sections('a'));
    stack.addEventListener('activating', () => stack.replace(make));
    const errors = await reportedErrors(() => stack.push(make));
    expect(errors.map(String).join()).to.match(/^RangeError: .*more than 100[^,]*$/);
    await stack.finished;
    expect([stack.depth, stack.children.length]).to.eql([2, 2]);
    expectAtRest(stack, stack.get(1));
  });
});

describe('bad calls', () => {
  const failure = new Error('from the page');
  const fail = () => {
    throw failure;
  };
  class Throws extends HTMLElement {
    constructor() {
      super();
      fail();
    }
  }
  customElements.define('x-throws', Throws);
  const withBadSetter = () => Object.defineProperty(page('x'), 'value', { set: fail });

  const cases = {
    'no source': [(s) => s.push(), TypeError, /push\(\): source is undefined; pass/],
    'only an operation': [(s) => s.push('immediate'), TypeError, /push\(\): source/],
    'an empty list': [(s) => s.pushItems([]), TypeError, /pushItems\(\): source/],
    'an empty string': [(s) => s.push(' '), TypeError, /source is " "/],
    'a number': [(s) => s.push(make, 42), TypeError, /push\(\): source is 42; pass/],
    'a text node': [(s) => s.push(new Text('x')), TypeError, /source is an unsuitable object/],
    'only properties': [(s) => s.push({ id: 1 }), TypeError, /no source/],
    'properties after a descriptor': [
      (s) => s.push({ item: make }, { id: 1 }),
      TypeError,
      /no source/,
    ],
    'properties that are no object': [
      (s) => s.pushItem(make, 'immediate'),
      TypeError,
      /properties is "immediate"/,
    ],
    'an id that matches nothing': [
      (s) => s.replace('#nowhere', make),
      TypeError,
      /replace\(\): source "#nowhere" matches nothing/,
    ],
    'a target and no source': [(s) => s.replace(byId('a')), TypeError, /replace\(\): source/],
    'an ancestor': [(s) => s.push(page('x'), document.body), TypeError, /ancestor/],
    'the stack itself': [(s) => s.push(() => s), TypeError, /ancestor/],
    'a factory that returns nothing': [
      (s) => s.push(() => {}),
      TypeError,
      /factory's result is undefined/,
    ],
    'a factory that returns an item': [
      (s) => s.push(() => byId('a')),
      TypeError,
      /already in a stack/,
    ],
    'an unknown operation': [
      (s) => s.pop(null, 'fast'),
      TypeError,
      /pop\(\): operation is "fast"; pass one of/,
    ],
    'a target that is no element': [(s) => s.pop(0), TypeError, /pop\(\): the target is 0/],
    'an index that is no integer': [(s) => s.popToIndex('1'), TypeError, /index is "1"/],
    'an unknown load behaviour': [(s) => s.get(0, true), TypeError, /get\(\): load is true/],
    'a test that is no function': [(s) => s.find('a'), TypeError, /find\(\): the test/],
    'an index past the top': [(s) => s.insertItem(5, make), RangeError, /index is 5; pass 0 to 2/],
    'a URL of another origin': [
      (s) => s.push('http://127.0.0.1:1/a.html'),
      TypeError,
      /allowedOrigins/,
    ],
    'a javascript: URL': [(s) => s.push('javascript:void 0'), TypeError, /not a same-origin URL/],
    'more than 10,000 entries': [(s) => s.push(Array(9999).fill(make)), RangeError, /10000/],
    'a throwing factory': [(s) => s.replace(null, page('x'), fail), failure],
    'a throwing constructor': [(s) => s.push(Throws), failure],
    'a throwing constructor, by its tag': [(s) => s.push('x-throws'), failure],
    'a throwing setter': [(s) => s.push(page('y'), withBadSetter(), { value: 1 }), failure],
  };
  for (const [name, [call, ...expected]] of Object.entries(cases)) {
    it(`refuse ${name}, and leave the stack as it was`, async () => {
      const stack = await mountStack(sections('a', 'b'));
      const log = recordEvents(stack);
      stack.addEventListener('stackchange', () => log.push('change'));
      const before = stack.outerHTML;
      expect(() => call(stack)).to.throw(...expected);
      expect([stack.outerHTML, ids(stack), log]).to.eql([before, ['a', 'b'], []]);
      expectAtRest(stack, byId('b'));
    });
  }

  it('refuse a pop to an entry that cannot be created', async () => {
    const stack = await mountStack();
    const top = stack.push(fail, page('top'));
    expect(() => stack.pop()).to.throw(failure);
    expect(ids(stack)).to.eql([null, 'top']);
    expectAtRest(stack, top);
  });
});
