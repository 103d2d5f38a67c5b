// Nests our elements in every order, and finds each inset of the screen applied exactly once.
import { expect, fixtureCleanup } from '@open-wc/testing';
import { byId, part, parts, until } from '../support/helpers.js';
import {
  gapsOf,
  LANDSCAPE,
  mountScreen,
  PORTRAIT,
  resetScreen,
  setInsets,
  SIDES,
} from './screen.js';

const column = (inner, attributes = '') => `<div class="column" ${attributes}>${inner}</div>`;
const filling = (inner) => `<div class="column fill">${inner}</div>`;
const page = (inner, attributes = '') => column(inner, `data-stack-title="Title" ${attributes}`);
const text = '<stack-page><div class="fill content"></div></stack-page>';
const presented = (attributes) => (inner) =>
  `<stack-view><p></p>${page(inner, `data-stack-detents="95%" ${attributes}`)}</stack-view>`;

/** Each wraps markup that fills a column. `id` is free for its use. */
const LAYERS = {
  'a toolbar over a stack': (inner, id) =>
    `<stack-toolbar for="${id}"></stack-toolbar><stack-view id="${id}">${page(inner)}</stack-view>`,
  'a page with a toolbar': (inner) =>
    `<stack-view><stack-page data-stack-title="Title"><stack-toolbar slot="header"></stack-toolbar>
      ${filling(inner)}</stack-page></stack-view>`,
  'a page': (inner) => `<stack-page>${filling(inner)}</stack-page>`,
  'a tab bar': (inner, id) =>
    `<switch-view id="${id}">${page(inner)}</switch-view><stack-tabs for="${id}" variant="bar"></stack-tabs>`,
  'tabs over a swipe view': (inner, id) =>
    `<stack-tabs for="${id}"></stack-tabs>
    <swipe-view id="${id}" current-index="1"><p></p>${page(inner)}<p></p></swipe-view>`,
  'a rail': (inner, id) =>
    `<div class="row"><stack-tabs for="${id}" variant="rail"></stack-tabs>
      <switch-view id="${id}">${page(inner)}</switch-view></div>`,
  'a split view': (inner) =>
    `<stack-view split="1" style="--stack-list-width: 90px">${text}${page(inner)}</stack-view>`,
  'a docked drawer': (inner) =>
    `<div class="row"><stack-drawer docked="all" style="--stack-drawer-size: 90px">
      <div class="fill content"></div></stack-drawer>${column(inner)}</div>`,
  'a drawer': (inner) =>
    `<stack-drawer class="layer" style="--stack-drawer-size: 80%">${filling(inner)}</stack-drawer>`,
  'a sheet': presented('data-stack-present="sheet" data-layer'),
  'a sheet over a map': presented('data-stack-present="sheet" data-stack-modal-from="1"'),
  'a full page': presented('data-stack-present="full" data-layer'),
};

/** All that the user has to see and reach, in the uppermost layer. */
function contentOf(screen) {
  const layer = [screen, ...screen.querySelectorAll('.layer,[data-layer]')].at(-1);
  return [
    ...layer.querySelectorAll('.content'),
    ...[...layer.querySelectorAll('stack-toolbar')].map((bar) => part(bar, 'title')),
    ...[...layer.querySelectorAll('stack-tabs')].map((tabs) => parts(tabs, 'tab')[0]),
  ];
}

/** The inset is seen in one frame, and applied in the next. */
async function gapsWith(insets, content) {
  setInsets(insets);
  for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return content.map(gapsOf);
}

async function mountChain(names) {
  fixtureCleanup();
  const leaf = '<stack-page><div id="leaf" class="fill content"></div></stack-page>';
  const markup = names.reduceRight((inner, name, at) => LAYERS[name](inner, `view${at}`), leaf);
  const screen = await mountScreen(markup, 'style="--stack-duration: 0s"');
  for (const drawer of screen.querySelectorAll('.layer')) {
    drawer.show();
    const pages = [...drawer.querySelectorAll('[data-stack-status]')].filter(
      (page) => page.closest('.layer') === drawer,
    );
    await until(() => !pages.length || pages.some((page) => page.dataset.stackStatus === 'active'));
  }
  await until(() => byId('leaf').offsetHeight);
  return [byId('leaf'), ...contentOf(screen)];
}

async function check(names) {
  for (const [dir, ...screens] of [
    ['ltr', PORTRAIT, LANDSCAPE],
    ['rtl', LANDSCAPE],
  ]) {
    document.documentElement.dir = dir;
    const content = await mountChain(names);
    const [bare] = await gapsWith({}, content);
    for (const insets of screens) {
      const all = await gapsWith(insets, content);
      for (const side of SIDES) {
        const where = `${names.join(' > ')}, ${dir}, ${side}`;
        for (const gaps of all) expect(gaps[side], where).to.be.at.least(insets[side]);
        // It moves less if a list, a drawer or the room around a sheet has taken up the inset.
        const moves = all[0][side] - bare[side];
        expect(moves, where).to.be.at.most(insets[side] + 1);
      }
    }
  }
}

const NAMES = Object.keys(LAYERS);

describe('each inset is applied once', function () {
  this.timeout(600_000);
  afterEach(resetScreen);

  // A short run has every pair in both orders, and a long one every three.
  const chains = window.modelSettings.isLong
    ? NAMES.flatMap((a) => NAMES.flatMap((b) => NAMES.map((c) => [a, b, c])))
    : NAMES.flatMap((a, i) => NAMES.slice(i).map((b) => [a, b, a]));
  for (const names of chains) it(names.join(' > '), () => check(names));
});
