// Compares the pixels on either side of the first and the last frame of a motion.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { byId, holdAt, mount, page, slowDown, statusOf, until } from '../support/helpers.js';
import { hasPopovers } from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';
import { PICTURE, placed, scene, SETTINGS, subjects, WIDGETS } from './flight-scenes.js';
import { atRest, mountApp, sheet } from './sheet-scene.js';

const RUNS = Number(window.modelSettings.jumps ?? 4);
const SEED = Number(window.modelSettings.seed ?? 1);
/** Of 120,000 points. Text and edges are smoothed otherwise on a layer. */
const ALLOWED = 25;

/** Starts a motion by `begin`, and says how many points jump at its two ends. */
async function jumpsOf(stack, begin) {
  const count = (first, second) => differences(first, second, 800, 600, true);
  const before = await screenshot();
  await begin();
  holdAt(stack, 0);
  const atStart = count(before, await screenshot());
  holdAt(stack, 0.9999);
  const last = await screenshot();
  stack.completeTransition();
  return [atStart, count(last, await screenshot())];
}

async function pageWith(id, html) {
  const made = page(id, html);
  await Promise.all([...made.querySelectorAll('img')].map((image) => image.decode()));
  return made;
}

const withoutData = (text) => text.replaceAll(PICTURE, '');

/** Flies from `first` to `second` by a push, or the other way by a pop. */
async function expectNoJump(first, second, style = '', isPop = false) {
  const stack = await mount(
    `<stack-view transition="fade" style="width: 420px; height: 320px; ${style}"></stack-view>`,
  );
  stack.push(await pageWith('a', first));
  await until(() => statusOf(stack.currentItem) === 'active');
  for (const scroller of stack.querySelectorAll('[data-scrolled]')) scroller.scrollTop = 30;
  const next = await pageWith('b', second);
  if (isPop) stack.push(next, 'immediate');
  slowDown(stack);
  const jumps = await jumpsOf(stack, () => (isPop ? stack.pop() : stack.push(next)));
  const label = withoutData(`${jumps} (pop: ${isPop}, ${style}): ${first} to ${second}`);
  expect(Math.max(...jumps), label).to.be.at.most(ALLOWED);
  stack.remove();
}

/** Opens a sheet with `data` that holds `second` over a page that holds `first`, and closes it. */
async function expectNoJumpInSheet(first, second, data) {
  const stack = await mountApp();
  byId('a').replaceChildren(await pageWith('first', first));
  const item = sheet('s', data, '<div style="height: 280px"></div>');
  item.append(await pageWith('second', second));
  slowDown(stack);
  const jumps = [
    ...(await jumpsOf(stack, () => stack.push(item))),
    ...(await jumpsOf(stack, () => stack.pop())),
  ];
  const label = withoutData(`${jumps}: ${first} to ${second}`);
  expect(Math.max(...jumps), label).to.be.at.most(ALLOWED);
  await atRest(stack);
  stack.parentNode.replaceChildren();
}

/** What flies, its setting, and the stack's style. */
const FOUND_BY_SEEDS = {
  'text whose zoom the scale of the stack undoes': [WIDGETS.vertical, 'zoomed', 'scale: .8'],
  'a picture that fills its box, and is moved in it': [WIDGETS.moved, 'plain'],
  'too many elements to copy, of which only the first show': [WIDGETS.crowd, 'contained'],
};

describe('nothing jumps', function () {
  this.timeout(RUNS * 30_000);

  for (const [name, subject] of Object.entries(subjects)) {
    it(`as a ${name} takes off and lands`, async () => {
      const stackStyle = fc.constantFrom('', '', 'zoom: 1.25', 'scale: .8');
      const cases = fc.sample(fc.tuple(scene(subject), scene(subject), stackStyle), {
        numRuns: RUNS,
        seed: SEED,
      });
      for (const [run, inputs] of cases.entries()) await expectNoJump(...inputs, run % 2 === 1);
    });
  }

  it('with any widget, or in any setting', async () => {
    const scenes = [
      ...Object.values(WIDGETS).map((html) => placed(html, 'plain', 0, 0)),
      ...Object.keys(SETTINGS).map((setting) => placed(WIDGETS.backdrop, setting, 61, 50)),
    ];
    // A flight tests both of its ends.
    while (scenes.length)
      await expectNoJump(scenes.shift(), scenes.pop() ?? placed(WIDGETS.button, 'plain', 9, 9));
  });

  for (const [name, [html, setting, style]] of Object.entries(FOUND_BY_SEEDS)) {
    it(`with ${name}`, () =>
      expectNoJump(placed(html, setting, 11, 4), placed(WIDGETS.button, 'plain', 9, 9), style));
  }

  // Without popovers, a sheet that leaves is clipped to the stack.
  (hasPopovers ? describe : describe.skip)('as a sheet or a dialog comes and goes', () => {
    it('with a flight into it', async () => {
      const marks = fc.constantFrom(
        { stackDetents: '300px 100%' },
        { stackDetents: 'auto' },
        { stackPresent: 'dialog' },
      );
      const cases = fc.sample(fc.tuple(scene(subjects.picture), scene(subjects.picture), marks), {
        numRuns: Math.ceil(RUNS / 2),
        seed: SEED,
      });
      for (const inputs of cases) await expectNoJumpInSheet(...inputs);
    });

    for (const [motion, setting] of [
      ['flies', 'plain'],
      ['fades', 'tilted'],
    ]) {
      it(`with what ${motion} under a sticky bar in it`, () =>
        expectNoJumpInSheet(
          placed(WIDGETS.backdrop, setting, 57, 26),
          placed(WIDGETS.backdrop, 'barred', 6, 78),
          { stackDetents: '300px 100%' },
        ));
    }
  });
});
