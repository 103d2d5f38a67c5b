// Compares the pixels on either side of the first and the last frame of a motion.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { byId, holdAt, mount, page, slowDown, statusOf, until } from '../support/helpers.js';
import { hasPopovers } from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';
import { atRest, mountApp, sheet } from './sheet-scene.js';

const RUNS = Number(window.modelSettings.jumps ?? 4);
const SEED = Number(window.modelSettings.seed ?? 1);
/** Of 120,000 points. Text and edges are smoothed otherwise on a layer. */
const ALLOWED = 25;

const PICTURE = (() => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 80 });
  const context = canvas.getContext('2d');
  for (const [index, colour] of ['#f00', '#00f', '#080', '#000'].entries()) {
    context.fillStyle = colour;
    context.fillRect(index * 40, (index % 2) * 20, 40, 60);
  }
  return canvas.toDataURL();
})();

const KEY = 'data-stack-shared="k"';
const fit = fc.constantFrom('cover', 'contain', 'fill', 'none', 'scale-down');
const position = fc.constantFrom('center', 'left top', '80% 20%', 'right 10px bottom 5px');
const size = fc.constantFrom('width: 90px; height: 90px', 'width: 200px; height: 70px');
const frame = fc.constantFrom('', 'border-radius: 16px', 'border: 5px solid; background: #444');
const picture = (key = KEY) =>
  fc
    .tuple(fit, position, size, frame)
    .map(
      ([fit, position, size, frame]) =>
        `<img ${key} src="${PICTURE}" style="display: block; object-fit: ${fit}; object-position: ${position}; ${size}; ${frame}">`,
    );
const WORDS = 'Seven long words that have to wrap';
const subjects = {
  picture: picture(),
  text: fc.constantFrom(
    `<h2 ${KEY} style="margin: 0; width: 150px">${WORDS}</h2>`,
    `<p style="margin: 0; width: 150px; font-size: 24px">Of <b ${KEY}>${WORDS}</b></p>`,
    `<p style="margin: 0; font: 28px/3 sans-serif">A <b ${KEY}>title</b></p>`,
  ),
  card: picture('data-stack-shared="inner"').map(
    (inner) => `<div ${KEY} style="width: 220px; padding: 8px; background: #206">${inner}</div>`,
  ),
};
const SETTINGS = {
  plain: (html) => html,
  scaled: (html) => `<div style="scale: 1.3; width: 230px">${html}</div>`,
  zoomed: (html) => `<div style="zoom: 1.25">${html}</div>`,
  turned: (html) => `<div style="transform: rotate(12deg)">${html}</div>`,
  scrolled: (html) =>
    `<div style="overflow: hidden; height: 50px; border: 4px solid"><div style="margin-top: -20px">${html}</div></div>`,
  shaped: (html) => `<div style="clip-path: circle(40px at 45px 40px)">${html}</div>`,
  faint: (html) => `<div style="opacity: .3">${html}</div>`,
  badged: (html) =>
    `${html}<i style="position: absolute; inset: 10px auto auto 10px; padding: 20px; background: #ff0"></i>`,
  barred: (html) =>
    `<header style="position: sticky; top: 0; z-index: 1; height: 40px; margin: 0 -9px -30px; background: #ff0"></header>${html}`,
};
const scene = (subject) =>
  fc
    .tuple(subject, fc.constantFrom(...Object.keys(SETTINGS)), fc.nat(90), fc.nat(110))
    .map(
      ([html, setting, left, top]) =>
        `<div title="${setting}" style="position: absolute; left: ${left + 40}px; top: ${top + 20}px; width: 260px">${SETTINGS[setting](html)}</div>`,
    );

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

describe('nothing jumps', function () {
  this.timeout(RUNS * 30_000);

  for (const [name, subject] of Object.entries(subjects)) {
    it(`as a ${name} takes off and lands`, async () => {
      const stackStyle = fc.constantFrom('', '', 'zoom: 1.25', 'scale: .8');
      const cases = fc.sample(fc.tuple(scene(subject), scene(subject), stackStyle), {
        numRuns: RUNS,
        seed: SEED,
      });
      for (const [run, [first, second, style]] of cases.entries()) {
        const stack = await mount(
          `<stack-view transition="fade" style="width: 420px; height: 320px; ${style}"></stack-view>`,
        );
        stack.push(await pageWith('a', first));
        await until(() => statusOf(stack.currentItem) === 'active');
        const next = await pageWith('b', second);
        const isPop = run % 2 === 1;
        if (isPop) stack.push(next, 'immediate');
        slowDown(stack);
        const jumps = await jumpsOf(stack, () => (isPop ? stack.pop() : stack.push(next)));
        const label = withoutData(`${jumps} (pop: ${isPop}, ${style}): ${first} to ${second}`);
        expect(Math.max(...jumps), label).to.be.at.most(ALLOWED);
        stack.remove();
      }
    });
  }

  // Without popovers, a sheet that leaves is clipped to the stack.
  (hasPopovers ? it : it.skip)(
    'as a sheet or a dialog comes and goes, with a flight into it',
    async () => {
      const marks = fc.constantFrom(
        { stackDetents: '300px 100%' },
        { stackDetents: 'auto' },
        { stackPresent: 'dialog' },
      );
      const cases = fc.sample(fc.tuple(scene(subjects.picture), scene(subjects.picture), marks), {
        numRuns: Math.ceil(RUNS / 2),
        seed: SEED,
      });
      for (const [first, second, data] of cases) {
        const stack = await mountApp();
        byId('a').replaceChildren(await pageWith('first', first));
        const item = sheet('s', data, '<div style="height: 280px"></div>');
        item.append(await pageWith('second', second));
        slowDown(stack);
        const jumps = [
          ...(await jumpsOf(stack, () => stack.push(item))),
          ...(await jumpsOf(stack, () => stack.pop())),
        ];
        expect(Math.max(...jumps), withoutData(`${jumps}: ${first} to ${second}`)).to.be.at.most(
          ALLOWED,
        );
        await atRest(stack);
        stack.parentNode.replaceChildren();
      }
    },
  );
});
