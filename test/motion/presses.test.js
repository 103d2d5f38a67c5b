import { expect } from '@open-wc/testing';
import { byId, mountStack, page, slowDown } from '../support/helpers.js';
import { chromiumOnly, click, mouse, touch } from '../support/input.js';

const BUTTON = '<button id="go" style="width: 100%; height: 200px">Go</button>';
const POINT = [100, 100];

function recordEnds(element) {
  const ends = [];
  for (const type of ['pointerup', 'pointercancel'])
    element.addEventListener(type, () => ends.push(type));
  return ends;
}

describe('presses', () => {
  it('open one page for a double click', async () => {
    const stack = await mountStack(`<section>${BUTTON}</section>`);
    slowDown(stack);
    byId('go').onclick = () => stack.push(page('b'));
    await mouse('double', POINT);
    expect(stack.depth).to.equal(2);
  });

  it('reach no item while busy, and do the moment that ends', async () => {
    const stack = await mountStack('<section></section>', 'transition="fade"');
    slowDown(stack);
    let presses = 0;
    for (const item of [stack.currentItem, stack.push(page('b'))])
      item.onpointerdown = () => presses++;
    await click(POINT);
    expect(presses).to.equal(0);
    stack.completeTransition();
    await click(POINT);
    expect(presses).to.equal(1);
  });

  for (const operation of ['push', 'immediate']) {
    it(`get their release after starting a push (${operation})`, async () => {
      const stack = await mountStack(`<section>${BUTTON}</section>`);
      slowDown(stack);
      const ends = recordEnds(byId('go'));
      byId('go').onpointerdown = () => stack.push(page('b'), operation);
      await mouse('down', POINT);
      await mouse('up', [110, 110]);
      expect([stack.depth, ends.length]).to.eql([2, 1]);
    });
  }

  it('get a cancel if their page is gone first', async () => {
    const stack = await mountStack('<section></section>');
    stack.push(page('b', BUTTON), 'immediate');
    const ends = recordEnds(byId('go'));
    byId('go').onpointerdown = () => stack.pop('immediate');
    await click(POINT);
    expect(ends).to.eql(['pointercancel']);
  });

  chromiumOnly(it)('by a finger get their release, and a second tap is blocked', async () => {
    const stack = await mountStack(`<section>${BUTTON}</section>`);
    slowDown(stack);
    const ends = recordEnds(byId('go'));
    byId('go').onpointerdown = () => stack.push(page('b'));
    for (let taps = 0; taps < 2; taps++) {
      await touch('Start', [POINT]);
      await touch('End');
    }
    expect([stack.depth, ends]).to.eql([2, ['pointerup']]);
  });
});
