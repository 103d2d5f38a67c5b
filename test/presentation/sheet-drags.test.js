import { expect } from '@open-wc/testing';
import { byId, holdAt, ids, page, slowDown, until } from '../support/helpers.js';
import {
  chromiumOnly,
  drag,
  flick,
  hasPopovers,
  mouse,
  mouseDrag,
  swipe,
  takeNextPress,
  touch,
} from '../support/input.js';
import { screenshot } from '../support/pixels.js';
import { atRest, heightShown, modalsIn, mountApp, present, sheet } from './sheet-scene.js';

/** The point that is this high above the foot of the viewport. */
const at = (height) => [400, innerHeight - height];
const LONG = '<div style="height: 2000px"></div>';

const withPopovers = (block) => (hasPopovers ? block : block.skip);

const POINTERS = {
  mouse: [describe, mouseDrag, (point) => mouse('up', point)],
  finger: [chromiumOnly(describe), drag, () => touch('End', [], 300)],
};

const cancel = (event) => event.preventDefault();
const cancelling =
  (...types) =>
  (pad) =>
    types.forEach((type) => pad.addEventListener(type, cancel));
const PADS = {
  'takes the pointer': (pad) => takeNextPress(pad, pad),
  'cancels pointerdown': cancelling('pointerdown'),
  'cancels mousedown and touchstart': cancelling('mousedown', 'touchstart'),
  'takes the pointer from a listener further up, as in React': takeNextPress,
  'cancels a press and stops it': (pad) => {
    for (const type of ['mousedown', 'touchstart'])
      pad.addEventListener(type, (event) => (event.stopPropagation(), cancel(event)));
  },
};

chromiumOnly(describe)('a scroller in a low sheet that contains its scrolling', () => {
  for (const [way, start, distance] of [
    ['down', 0, 150],
    ['down', 50, 150],
    ['up', 0, -60],
  ]) {
    it(`spins ${way} from ${start} under a finger, and the sheet stays`, async () => {
      const stack = await mountApp();
      const wheel = `<div id="wheel" style="height: 190px; overflow: auto; overscroll-behavior: contain">${LONG}</div>`;
      const item = await present(stack, 's', { stackDetents: '200px 500px' }, wheel);
      byId('wheel').scrollTop = start;
      await drag(at(160), at(160 - distance));
      await until(() => (distance > 0 ? !byId('wheel').scrollTop : byId('wheel').scrollTop > 20));
      expect(heightShown(item)).to.equal(200);
      await touch('End', [], 300);
      await atRest(stack);
      expect([stack.depth, heightShown(item)]).to.eql([2, 200]);
    });
  }
});

withPopovers(it)(
  'two sheets that one call closes both slide away, the upper one in front',
  async () => {
    const stack = await mountApp();
    (await present(stack, 'lower', { stackDetents: '400px' })).style.background = '#00f';
    (await present(stack, 'upper', { stackDetents: '200px' })).style.background = '#f00';
    slowDown(stack);
    stack.pop(null);
    holdAt(stack, 0.25);
    expect(['lower', 'upper'].map((id) => heightShown(byId(id)))).to.eql([300, 150]);
    const colourAt = await screenshot();
    expect(colourAt(...at(50))).to.eql([255, 0, 0]);
  },
);

for (const [name, [block, pull, letGo]] of Object.entries(POINTERS)) {
  block(`a sheet, dragged by ${name}`, () => {
    it('follows, springs back from a short drag, and closes after a long one', async () => {
      const stack = await mountApp();
      const item = await present(stack, 's', { stackDetents: '400px' });
      await pull(at(390), at(310));
      expect(heightShown(item)).to.equal(320);
      await letGo(at(310));
      await atRest(stack);
      expect(heightShown(item)).to.equal(400);
      slowDown(stack);
      await pull(at(390), at(190));
      await letGo(at(190));
      holdAt(stack, 0);
      expect([stack.depth, item.getBoundingClientRect().height]).to.eql([1, 400]);
    });

    it('rests at the nearest detent, and says so', async () => {
      const stack = await mountApp();
      const item = await present(stack, 's', { stackDetents: '100px 300px 500px' });
      const heard = [];
      item.addEventListener('detentchange', ({ detent }) => heard.push(detent));
      await pull(at(90), at(330));
      expect(heightShown(item)).to.equal(340);
      await letGo(at(330));
      await atRest(stack);
      expect([heightShown(item), item.clientHeight, item.dataset.stackDetent, heard]).to.eql([
        300,
        300,
        '1',
        [1],
      ]);
    });

    it('springs back when a guard refuses, also one that is asked mid-drag', async () => {
      const stack = await mountApp();
      const item = await present(stack);
      let asked = 0;
      item.addEventListener('beforeback', (event) => (asked++, event.preventDefault()));
      await pull(at(190), at(40));
      expect([await stack.back(), heightShown(item)]).to.eql([false, 50]);
      await letGo(at(40));
      await atRest(stack);
      expect([asked, heightShown(item), modalsIn(stack)]).to.eql([2, 200, 1]);
    });

    it('can be caught on its way in, and while it settles', async () => {
      const stack = await mountApp();
      slowDown(stack);
      const item = stack.push(sheet('s', { stackDetents: '400px' }));
      holdAt(stack, 0.75);
      await pull(at(290), at(350));
      expect([heightShown(item), stack.busy]).to.eql([360, false]);
      await letGo(at(350));
      holdAt(stack, 0.5);
      await pull(at(370), at(290));
      expect(heightShown(item)).to.equal(300);
      await letGo(at(290));
    });

    it('is let go by an operation', async () => {
      const stack = await mountApp();
      const item = await present(stack);
      await pull(at(190), at(40));
      stack.push(page('b'));
      await letGo(at(40));
      await stack.finished;
      expect(ids(stack)).to.eql(['a', 's', 'b']);
      stack.pop();
      await atRest(stack);
      expect(heightShown(item)).to.equal(200);
    });

    for (const [how, listen] of Object.entries(PADS)) {
      it(`leaves the drag to a pad that ${how}`, async () => {
        const item = await present(await mountApp());
        listen(item.firstChild);
        await pull(at(150), at(20));
        expect(heightShown(item)).to.equal(200);
        await letGo(at(20));
      });
    }

    withPopovers(it)(
      'leaves a popover its drags, and a press outside closes only that',
      async () => {
        const stack = await mountApp();
        const item = await present(
          stack,
          's',
          { stackDetents: '400px' },
          '<div popover style="width: 300px; height: 300px"></div>',
        );
        item.firstChild.showPopover();
        await pull(at(innerHeight / 2 + 60), at(innerHeight / 2 - 60));
        expect(heightShown(item)).to.equal(400);
        await letGo(at(innerHeight / 2 - 60));
        await mouse('click', [10, 10]);
        expect([item.firstChild.matches(':popover-open'), stack.depth]).to.eql([false, 2]);
      },
    );

    it('presses no button that the drag began on, and leaves a slider alone', async () => {
      const stack = await mountApp();
      const wide = 'display: block; width: 100%; height: 200px; margin: 0';
      const item = await present(
        stack,
        's',
        {},
        `<button style="${wide}"></button><input type="range" style="${wide}">`,
      );
      let clicks = 0;
      item.firstChild.onclick = () => clicks++;
      await pull(at(350), at(270));
      await letGo(at(270));
      await atRest(stack);
      await pull(at(180), at(20));
      expect([clicks, heightShown(item)]).to.eql([0, 400]);
      await letGo(at(20));
    });
  });
}

const WORDS = 'Some words. '.repeat(200);
for (const [where, html] of Object.entries({
  'a paragraph': `<p>${WORDS}</p>`,
  'a table': `<table><tr><td><b>${WORDS}</b></td></tr></table>`,
  'lines with room between them': `<p style="margin: 0; line-height: 50px"><i>${WORDS}</i></p>`,
})) {
  it(`the mouse selects text in ${where} in a sheet, which stays`, async () => {
    const item = await present(await mountApp(), 's', { stackDetents: '300px' }, html);
    await mouseDrag(at(250), at(80));
    await mouse('up', at(80));
    expect([heightShown(item), `${getSelection()}`.length > 100]).to.eql([300, true]);
    getSelection().removeAllRanges();
  });
}

it('the mouse draws on a canvas in a sheet, which stays', async () => {
  const canvas = '<canvas style="display: block; width: 100%; height: 200px"></canvas>';
  const item = await present(await mountApp(), 's', {}, canvas);
  await mouseDrag(at(150), at(20));
  expect(heightShown(item)).to.equal(200);
  await mouse('up', at(20));
});

chromiumOnly(describe)('a sheet and its scrolling content', () => {
  it('is flicked to the next detent, and away', async () => {
    const stack = await mountApp();
    const item = await present(stack, 's', { stackDetents: '200px 500px' }, LONG);
    for (const [from, to, height] of [
      [150, 230, 500],
      [450, 370, 200],
    ]) {
      await flick(at(from), at(to));
      await atRest(stack);
      expect(heightShown(item)).to.equal(height);
    }
    await flick(at(180), at(140));
    expect(stack.depth).to.equal(1);
  });

  it('rises first, and then scrolls, in one drag', async () => {
    const stack = await mountApp();
    const item = await present(stack, 's', { stackDetents: '200px 300px' }, LONG);
    await drag(at(100), at(350));
    expect([heightShown(item), item.scrollTop]).to.eql([300, 150]);
    await touch('Move', [at(160)]);
    expect([heightShown(item), item.scrollTop]).to.eql([260, 0]);
    await touch('End', [], 300);
  });

  it('scrolls to its top first, and then sinks, in one drag', async () => {
    const stack = await mountApp();
    const item = await present(stack, 's', { stackDetents: '500px' }, LONG);
    let fingerY;
    item.addEventListener('touchmove', ({ touches }) => (fingerY = touches[0].clientY));
    item.scrollTop = 100;
    await drag(at(450), at(380));
    expect(heightShown(item)).to.equal(500);
    await touch('Move', [at(300)]);
    await until(() => !item.scrollTop);
    for (const point of [at(290), at(190)]) {
      await touch('Move', [point]);
      // While they scroll, older versions report moves late, and merge them.
      await until(() => fingerY === point[1]);
    }
    // The content has reached its top at 300 or at 290, as the page sees it.
    expect(heightShown(item)).to.be.within(390, 400);
    await touch('End', [], 300);
  });

  it('only scrolls at its tallest', async () => {
    const stack = await mountApp();
    const item = await present(stack, 's', {}, LONG);
    await swipe(at(100), at(300));
    await until(() => item.scrollTop > 150);
    expect(heightShown(item)).to.equal(innerHeight - 32);
  });

  it('comes up with its page under a swipe back to it', async () => {
    const stack = await mountApp('swipe-back');
    const item = await present(stack);
    stack.push(page('b'), 'immediate').style.background = 'red';
    await drag([10, 100], [110, 100]);
    expect([heightShown(item), byId('a').checkVisibility()]).to.eql([50, true]);
    const pixel = await screenshot();
    expect([pixel(20, 200)[2] > 150, pixel(300, 200)[2] < 5]).to.eql([true, true]);
    await touch('Move', [[310, 100]]);
    await touch('End', [], 300);
    await atRest(stack);
    expect([ids(stack), heightShown(item), modalsIn(stack)]).to.eql([['a', 's'], 200, 1]);
  });
});
