import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  holdAt,
  mount,
  page,
  runningIn,
  slowDown,
  statusOf,
  until,
} from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  drag,
  emulateMedia,
  hasPopovers,
  press,
  touch,
} from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';

const block = (box, style = '', tag = 'div', attributes = '') =>
  `<${tag} data-stack-shared="k" ${attributes} style="position: absolute; border: 0; padding: 0; background: #f00;
    left: ${box[0]}px; top: ${box[1]}px; width: ${box[2]}px; height: ${box[3]}px; ${style}"></${tag}>`;
const TALL = '<div style="height: 2000px"></div>';
const SMALL = [20, 200, 60, 60];
const LARGE = [100, 20, 260, 140];
const HALFWAY = [60, 110, 160, 100];

async function mountPair(first = block(SMALL), attributes = '', width = 400) {
  const stack =
    await mount(`<stack-view id="stack" style="width: ${width}px; height: 300px; scrollbar-width: none" ${attributes}>
    <section id="a">${first}</section></stack-view>`);
  await until(() => statusOf(byId('a')) === 'active');
  slowDown(stack);
  return stack;
}

/** The box around the pixels that pass `test`, which by default are the red ones. */
async function paintedBox(test = ([red, green, blue]) => red > 200 && green < 60 && blue < 60) {
  const pixel = await screenshot();
  const [xs, ys] = [[], []];
  for (let y = 0; y < 520; y++)
    for (let x = 0; x < 780; x++) if (test(pixel(x, y))) (xs.push(x), ys.push(y));
  if (!xs.length) return [];
  const left = xs.reduce((a, b) => Math.min(a, b));
  return [left, ys[0], xs.reduce((a, b) => Math.max(a, b)) + 1 - left, ys.at(-1) + 1 - ys[0]];
}

async function expectRedAt(box, test) {
  const painted = await paintedBox(test);
  expect(
    painted.length && box.every((value, i) => Math.abs(value - painted[i]) <= 2),
    `${painted} should be ${box}`,
  ).to.equal(true);
}

const flights = (stack) => stack.shadowRoot.querySelectorAll('.flight').length;

describe('a shared element', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`flies from one place to the other and back, ${dir}, and leaves nothing`, async () => {
      const stack = await mountPair(block(SMALL), `dir="${dir}"`);
      const original = byId('a').firstChild;
      const markup = original.outerHTML;
      for (const [go, boxes] of [
        [() => stack.push(page('b', block(LARGE))), [SMALL, HALFWAY, LARGE]],
        [() => stack.pop(), [LARGE, HALFWAY, SMALL]],
      ]) {
        go();
        for (const [index, share] of [0, 0.5, 0.9999].entries()) {
          holdAt(stack, share);
          await expectRedAt(boxes[index]);
        }
        expect([original.outerHTML, original.parentNode.id]).to.eql([markup, 'a']);
        stack.completeTransition();
        await expectRedAt(boxes[2]);
      }
      expect([flights(stack), runningIn(stack).length]).to.eql([0, 0]);
    });
  }

  it('looks at its first and last frames as it does at rest, with styles, pictures and text', async () => {
    const dot = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><circle cx="2" cy="2" r="2" fill="teal"/></svg>')}`;
    const card = (
      size,
    ) => `<style>.card { margin: 20px; background: gold; border-radius: 20px; overflow: hidden } .card b::before { content: "* "; color: red }</style>
      <div class="card" data-stack-shared="k" style="width: ${size}px"><img src="${dot}" width="40" height="40"><svg width="30" height="30"><rect width="30" height="30" fill="navy"/></svg><b>Name</b></div>
      <h2 data-stack-shared="title" style="margin: 20px; font-size: ${size / 5}px">Title</h2>`;
    const stack = await mountPair(card(100), 'transition="fade"');
    await byId('a').querySelector('img').decode();
    const before = await screenshot();
    stack.push(page('b', card(250)));
    await byId('b').querySelector('img').decode();
    holdAt(stack, 0);
    expect(flights(stack)).to.equal(2);
    expect(differences(before, await screenshot(), 400, 300, true)).to.be.below(10);
    holdAt(stack, 0.9999);
    const last = await screenshot();
    stack.completeTransition();
    expect(differences(last, await screenshot(), 400, 300, true)).to.be.below(10);
  });

  it('changes its corners, and does not stretch its content', async () => {
    const disc = (radius) =>
      `background: radial-gradient(circle, #00f ${radius}px, #f00 ${radius + 0.1}px)`;
    const stack = await mountPair(block([20, 20, 100, 100], `border-radius: 50%; ${disc(10)}`));
    stack.push(page('b', block([20, 20, 300, 100], disc(30))));
    holdAt(stack, 0.5);
    const [, , width, height] = await paintedBox(([red, , blue]) => blue > 100 && red < 160);
    expect(width).to.be.closeTo(height, 2);
    const pixel = await screenshot();
    expect([pixel(24, 24)[1] > 100, pixel(32, 32)[1] < 60]).to.eql([true, true]);
  });

  it('starts from what shows of it in a scrolled page, and returns there', async () => {
    const stack = await mountPair(TALL + block([20, 980, 60, 60]));
    byId('a').scrollTop = 1000;
    stack.push(page('b', TALL + block([100, 520, 260, 140])));
    byId('b').scrollTop = 500;
    holdAt(stack, 0);
    await expectRedAt([20, 0, 60, 40]);
    stack.completeTransition();
    stack.pop();
    for (const [share, box] of [
      [0, LARGE],
      [0.9999, [20, 0, 60, 40]],
    ]) {
      holdAt(stack, share);
      await expectRedAt(box);
    }
  });

  it('flies where the document scrolls', async () => {
    const stack = await mountPair(TALL + block([20, 1200, 60, 60]), 'flow');
    scrollTo(0, 1000);
    stack.push(page('b', TALL + block(LARGE)));
    holdAt(stack, 0.5);
    await expectRedAt(HALFWAY);
    stack.completeTransition();
    stack.pop();
    holdAt(stack, 0.9999);
    await expectRedAt(SMALL);
    stack.completeTransition();
    scrollTo(0, 0);
  });

  it('turns round mid-flight with no jump', async () => {
    const stack = await mountPair();
    stack.push(page('b', block(LARGE)));
    holdAt(stack, 0.5);
    stack.pop();
    for (const [share, box] of [
      [0, HALFWAY],
      [0.9999, SMALL],
    ]) {
      holdAt(stack, share);
      await expectRedAt(box);
    }
  });

  for (const [name, choose] of Object.entries({
    mouse: click,
    keyboard: (button) => (button.focus(), press('Enter')),
  })) {
    it(`is, among equal keys, the one at the control that was used by ${name}`, async () => {
      const row = (left, colour) =>
        `<div>${block([left, 200, 60, 60], `background: ${colour}`)}<button data-stack-push="#t">Open</button></div>`;
      const stack = await mountPair(
        `${row(300, '#00f')}${row(20, '#f00')}<template id="t"><section>${block(LARGE)}</section></template>`,
      );
      await choose(byId('a').querySelectorAll('button')[1]);
      holdAt(stack, 0.5);
      await expectRedAt(HALFWAY);
      stack.completeTransition();
      stack.pop();
      holdAt(stack, 0.5);
      await expectRedAt(HALFWAY);
    });
  }

  it('flies to an image that has not loaded', async () => {
    const stack = await mountPair();
    stack.push(page('b', block(LARGE, '', 'img', 'alt="" src="/served/?hold&id=picture"')));
    holdAt(stack, 0.5);
    await expectRedAt(HALFWAY).finally(() => fetch('/served/release?id=picture'));
  });

  it('flies to a page that renders late, and follows it when it shifts', async () => {
    const stack = await mountPair(block(SMALL), 'transition="fade"');
    const late = stack.push(page('b', ''));
    await new Promise(requestAnimationFrame);
    late.innerHTML = block([0, 0, 50, 50]);
    await until(() => flights(stack));
    Object.assign(late.firstChild.style, {
      left: '100px',
      top: '20px',
      width: '260px',
      height: '140px',
    });
    late.append('More');
    await frames();
    holdAt(stack, 0.5);
    await expectRedAt(HALFWAY);
  });

  it('leaves the plain transition to play with no partner in view', async () => {
    const stack = await mountPair();
    for (const content of [
      '',
      block([0, 900, 9, 9]),
      block(LARGE, 'display: none'),
      block(LARGE, 'visibility: hidden'),
    ]) {
      stack.push(page('b', content));
      expect([flights(stack), runningIn(stack).length], content).to.eql([0, 3]);
      stack.pop('immediate');
    }
  });

  it('is none if a framework has written its key as "false"', async () => {
    const unmarked = (box) => block(box).replace('"k"', '"false"');
    const stack = await mountPair(unmarked(SMALL));
    stack.push(page('b', unmarked(LARGE)));
    expect(flights(stack)).to.equal(0);
  });

  it('flies from the list of a split view, and between pages on its other side', async () => {
    const stack = await mountPair(
      block(SMALL, '', 'button', 'id="row" data-stack-push="#t"') +
        `<template id="t"><section>${block(LARGE, 'background: #00f')}</section></template>`,
      'split transition="fade"',
      760,
    );
    const isBluish = ([, green, blue]) => green < 60 && blue > 100;
    stack.push(page('other'), 'immediate');
    await click(byId('row'));
    holdAt(stack, 0.5);
    await expectRedAt([220, 110, 160, 100], isBluish);
    stack.completeTransition();
    stack.push(page('c', block(SMALL, 'background: #00f')));
    holdAt(stack, 0.5);
    await expectRedAt([380, 110, 160, 100], isBluish);
  });

  (hasPopovers ? it : it.skip)('flies into a dialog, above it', async () => {
    const stack = await mountPair();
    stack.push({
      item: page('d', `<div style="height: 200px"></div>${block([0, 0, 100, 100])}`),
      present: 'dialog',
    });
    holdAt(stack, 0.5);
    await expectRedAt([
      (20 + (innerWidth - 480) / 2) / 2,
      (200 + (innerHeight - 200) / 2) / 2,
      80,
      80,
    ]);
  });

  chromiumOnly(it)('follows a swipe, and carries on from there', async () => {
    const stack = await mountPair(block(SMALL), 'swipe-back');
    stack.push(page('b', block(LARGE)), 'immediate');
    await drag([10, 280], [210, 280]);
    await expectRedAt(HALFWAY);
    await touch('Move', [[310, 280]]);
    await touch('End', [], 300);
    holdAt(stack, 0);
    await expectRedAt([40, 155, 110, 80]);
  });

  chromiumOnly(it)('does not fly under reduced motion', async () => {
    const stack = await mountPair();
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    stack.push(page('b', block(LARGE)));
    const count = flights(stack);
    await emulateMedia();
    expect(count).to.equal(0);
  });
});
