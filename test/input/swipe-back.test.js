import { expect } from '@open-wc/testing';
import {
  byId,
  deferred,
  expectAtRest,
  ids,
  isInSight,
  leftOf,
  mountStack,
  page,
  recordEvents,
  sections,
  slowDown,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, drag, flick, swipe, takeNextPress, touch } from '../support/input.js';

const EDGE = [10, 100];
const FAR = [310, 100];
const NEAR = [110, 100];
const withTop = (content, attributes = '') =>
  mountStack(`${sections('a')}<section id="b">${content}</section>`, `swipe-back ${attributes}`);

chromiumOnly(describe)('swipe-back', () => {
  it('follows the finger, with no change to the stack until it lets go', async () => {
    const stack = await withTop('<p style="height: 999px"></p>');
    const log = recordEvents(stack);
    await drag(EDGE, FAR);
    expect(leftOf(byId('b'))).to.be.closeTo(300, 1);
    expect([stack.busy, ids(stack), log, isInSight(byId('a'))]).to.eql([
      true,
      ['a', 'b'],
      [],
      true,
    ]);
    slowDown(stack);
    await touch('End', [], 300);
    expect(leftOf(byId('b'))).to.be.closeTo(300, 5);
    stack.completeTransition();
    expectAtRest(stack, byId('a'));
  });

  it('completes a short flick', async () => {
    const stack = await withTop('');
    await flick(EDGE, NEAR);
    expect(ids(stack)).to.eql(['a']);
  });

  it('comes to rest when the page that the finger came down on has been popped meanwhile', async () => {
    const stack = await mountStack(sections('a', 'b', 'c'), 'swipe-back');
    await touch('Start', [EDGE]);
    slowDown(stack);
    stack.pop();
    stack.style.setProperty('--stack-duration', '20ms');
    await touch('Move', [NEAR]);
    await touch('End', [], 300);
    await until(() => !stack.busy);
    expectAtRest(stack, byId('b'));
  });

  const stubborn = {
    endless: (item) => item.animate({ opacity: [1, 0] }, { duration: Infinity }),
    'without a timeline': (item) => new Animation(new KeyframeEffect(item, [], 300), null),
    'on a scroll timeline': (item) =>
      item.animate({ opacity: [1, 0] }, { timeline: new ScrollTimeline({ source: item }) }),
  };
  if (!window.ScrollTimeline) delete stubborn['on a scroll timeline'];
  for (const [name, create] of Object.entries(stubborn)) {
    it(`comes to rest when the pop is an animation that cannot be scrubbed: ${name}`, async () => {
      const stack = await withTop('<p style="height: 999px"></p>');
      stack.popExit = ({ item }) => create(item);
      await swipe(EDGE, NEAR);
      await stack.finished;
      expectAtRest(stack, byId('b'));
      await swipe(EDGE, FAR);
      await stack.finished;
      expectAtRest(stack, byId('a'));
    });
  }

  const springs = {
    'a short, slow drag': () => swipe(EDGE, NEAR),
    pointercancel: () => drag(EDGE, FAR).then(() => touch('Cancel')),
    'a drag that returns past its start': () =>
      drag(EDGE, FAR)
        .then(() => touch('Move', [[1, 100]]))
        .then(() => touch('End')),
    'a refusing guard': (item) => {
      item.addEventListener('beforeback', (event) => event.preventDefault());
      return swipe(EDGE, FAR);
    },
  };
  for (const [name, gesture] of Object.entries(springs)) {
    it(`springs back after ${name}, and the page stays usable`, async () => {
      const stack = await withTop('<input id="box" type="checkbox" style="margin: 50px">');
      const log = recordEvents(stack);
      await gesture(byId('b'));
      await stack.finished;
      expectAtRest(stack, byId('b'));
      await click(byId('box'));
      expect([log, byId('box').checked, isInSight(byId('a'))]).to.eql([[], true, false]);
    });
  }

  it('gives the page back while a guard is asking, and pops when it agrees', async () => {
    const stack = await withTop('');
    const answer = deferred();
    byId('b').addEventListener('beforeback', (event) => event.waitUntil(answer.promise));
    await swipe(EDGE, FAR);
    await stack.finished;
    expectAtRest(stack, byId('b'));
    answer.resolve(true);
    await until(() => stack.depth === 1);
  });

  it('can start during a transition', async () => {
    const stack = await withTop('');
    slowDown(stack);
    stack.push(page('c'));
    await swipe(EDGE, FAR);
    stack.completeTransition();
    expectAtRest(stack, byId('b'));
  });

  it('gives way to an operation made under the finger', async () => {
    const stack = await withTop('');
    await drag(EDGE, FAR);
    stack.push(page('c'));
    await stack.finished;
    await touch('End', [], 300);
    expectAtRest(stack, byId('c'));
  });

  it('ignores a second finger', async () => {
    const stack = await withTop('');
    await drag(EDGE, NEAR);
    await touch('Start', [NEAR, [300, 200]]);
    await touch('Move', [FAR, [200, 200]]);
    expect(leftOf(byId('b'))).to.be.closeTo(300, 1);
    await touch('End', [], 300);
    await stack.finished;
    expectAtRest(stack, byId('a'));
  });

  it('is mirrored right-to-left', async () => {
    const stack = await withTop('', 'dir="rtl"');
    await drag([390, 100], [90, 100]);
    expect(leftOf(byId('b'))).to.be.closeTo(-300, 1);
    await touch('End', [], 300);
    expect(ids(stack)).to.eql(['a']);
  });

  it('loads the page beneath, and works with no transition', async () => {
    const stack = await mountStack('', 'swipe-back transition="none"');
    stack.push(() => page('a'), page('b'));
    await swipe(EDGE, FAR);
    expectAtRest(stack, byId('a'));
  });

  it('pops a nested stack first', async () => {
    const stack = await withTop(
      `<stack-view id="inner" style="height: 100%">${sections('x', 'y')}</stack-view>`,
    );
    await swipe(EDGE, FAR);
    expect([ids(stack), ids(byId('inner'))]).to.eql([['a', 'b'], ['x']]);
  });

  for (const [where, listenerOf] of [
    ['itself', (pad) => pad],
    ['from further up, as in React', () => document],
  ]) {
    it(`yields to a pad that takes the pointer ${where}`, async () => {
      const stack = await withTop('<div id="pad" style="height: 200px"></div>');
      takeNextPress(byId('pad'), listenerOf(byId('pad')));
      await swipe(EDGE, FAR);
      expect(ids(stack)).to.eql(['a', 'b']);
      await swipe(EDGE, FAR);
      expect(ids(stack)).to.eql(['a']);
    });
  }

  it("works in an app that cancels touchstart, as some do against Safari's own swipe", async () => {
    const stack = await withTop('');
    stack.addEventListener('touchstart', (start) => start.preventDefault());
    await swipe(EDGE, FAR);
    expect(ids(stack)).to.eql(['a']);
  });

  it('yields to a carousel only while that can scroll that way', async () => {
    const stack = await withTop(
      '<div id="carousel" style="overflow: auto"><p style="width: 999px; height: 200px"></p></div>',
    );
    const depths = [];
    for (const offset of [500, 0]) {
      byId('carousel').scrollLeft = offset;
      await swipe(EDGE, FAR);
      await stack.finished;
      depths.push(stack.depth);
    }
    expect(depths).to.eql([2, 1]);
  });

  const others = {
    'a slider': ['<input type="range" style="width: 100%; height: 200px; margin: 0">', EDGE, FAR],
    'a widget with its own gestures': [
      '<div style="touch-action: pan-y; height: 200px"></div>',
      EDGE,
      FAR,
    ],
    'data-stack-no-swipe': ['<div data-stack-no-swipe style="height: 200px"></div>', EDGE, FAR],
    'vertical scrolling': ['<p style="height: 999px"></p>', [10, 280], [60, 20]],
    'a drag from the middle': ['', [60, 100], [390, 100]],
  };
  for (const [name, [content, from, to]] of Object.entries(others)) {
    it(`leaves ${name} alone`, async () => {
      const stack = await withTop(content);
      await drag(from, to);
      const { busy } = stack;
      await touch('End', [], 300);
      expect([busy, stack.depth]).to.eql([false, 2]);
    });
  }
});
