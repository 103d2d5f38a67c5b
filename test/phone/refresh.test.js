import { expect } from '@open-wc/testing';
import {
  byId,
  deferred,
  frames,
  ids,
  mount,
  page,
  part,
  reportedErrors,
  until,
} from '../support/helpers.js';
import { chromiumOnly, drag, drive, swipe, touch, touchesCaughtUp } from '../support/input.js';
import { atRest, present } from '../presentation/sheet-scene.js';
import { gapsOf, mountScreen, resetScreen } from './screen.js';

const LONG = '<div style="height: 3000px"></div>';
const LIST = `<section id="list" data-stack-refresh>${LONG}</section>`;
const PULL = [
  [300, 150],
  [300, 270],
];

/** The elements that `refresh` has been fired on, and the work that each waits for. */
let fired, work;
function onRefresh(event) {
  fired.push(event.composedPath()[0].id);
  event.waitUntil((work = deferred()).promise);
}

async function mountApp(pages = LIST, attributes = '') {
  await mountScreen(`<stack-view id="stack" ${attributes}>${pages}</stack-view>`);
  return byId('stack');
}

const spinner = () => part(byId('stack'), 'refresh');
const isSpinning = () => !!spinner()?.firstElementChild.getAnimations().length;
const said = () => spinner().parentNode.querySelector('[role=status]').textContent;

// Only Chromium can be sent real touches.
chromiumOnly(describe)('pull to refresh', () => {
  beforeEach(() => {
    fired = [];
    addEventListener('refresh', onRefresh);
  });
  afterEach(async () => {
    removeEventListener('refresh', onRefresh);
    resetScreen();
    await touchesCaughtUp();
  });

  for (const [name, markup] of Object.entries({
    'a page': LIST,
    'a page with nothing to scroll': '<section id="list" data-stack-refresh></section>',
    'a <stack-page>': `<stack-page id="list" data-stack-refresh><h1 slot="header">Mail</h1>${LONG}</stack-page>`,
    'a scroller in a page': `<div class="column"><h1>Mail</h1><div id="list" data-stack-refresh style="overflow: auto">${LONG}</div></div>`,
  })) {
    it(`fires on ${name}, and spins until the work is done`, async () => {
      await mountApp(markup);
      await swipe(...PULL);
      expect([fired, isSpinning(), said()]).to.eql([['list'], true, 'Refreshing']);
      const { top } = gapsOf(byId('list').scroller ?? byId('list'));
      await until(() => gapsOf(spinner()).top === top + 16);
      work.resolve();
      await until(() => !isSpinning());
      expect(said()).to.equal('Refreshed');
      await until(() => getComputedStyle(spinner()).opacity === '0');
    });
  }

  it('follows the finger with no layout, and keeps the move from the browser', async () => {
    await mountApp();
    const layouts = async () =>
      (await drive('devtools', 'Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'LayoutCount',
      ).value;
    await drive('devtools', 'Performance.enable');
    const cancelled = new Set();
    byId('screen').addEventListener('touchmove', (move) => cancelled.add(move.defaultPrevented));
    await drag([300, 100], [300, 130]);
    await frames();
    const [before, { top }] = [await layouts(), gapsOf(spinner())];
    for (const y of [140, 155, 170]) await touch('Move', [[300, y]]);
    expect([gapsOf(spinner()).top - top, (await layouts()) - before]).to.eql([40, 0]);
    await touch('End', [], 300);
    expect([fired, [...cancelled]]).to.eql([[], [true]]);
  });

  it('is called off by a finger that goes back, or that the browser takes', async () => {
    await mountApp();
    await drag(...PULL);
    await touch('Move', [[300, 180]]);
    await touch('End', [], 300);
    await drag(...PULL);
    await touch('Cancel');
    expect(fired).to.eql([]);
  });

  it('lets a list scroll to its top first, also from a header', async () => {
    await mountApp(
      `<stack-page id="list" data-stack-refresh><h1 slot="header">Mail</h1>${LONG}</stack-page>`,
    );
    const { scroller } = byId('list');
    scroller.scrollTop = 500;
    await swipe([300, 30], [300, 200]);
    await swipe(...PULL);
    expect([fired, scroller.scrollTop < 450]).to.eql([[], true]);
  });

  it('lets a document scroll to its top first', async () => {
    await mount(`<stack-view id="stack" flow>${LIST}</stack-view>`);
    window.scrollTo(0, 500);
    await swipe(...PULL);
    expect([fired, scrollY < 450]).to.eql([[], true]);
    await touchesCaughtUp();
    window.scrollTo(0, 0);
    await swipe(...PULL);
    expect(fired).to.eql(['list']);
  });

  it('fires once while it spins', async () => {
    await mountApp();
    await swipe(...PULL);
    await swipe(...PULL);
    expect([fired, isSpinning()]).to.eql([['list'], true]);
  });

  it('ends, and says so, if the work fails', async () => {
    await mountApp();
    await swipe(...PULL);
    const failure = new Error('Offline');
    const errors = await reportedErrors(async (errors) => {
      work.reject(failure);
      await until(() => errors.length);
    });
    expect([errors, isSpinning(), said()]).to.eql([[failure], false, 'Could not refresh']);
    await swipe(...PULL);
    expect(fired).to.eql(['list', 'list']);
  });

  it('names the mistake of a late waitUntil()', async () => {
    await mountApp();
    let event;
    byId('list').addEventListener('refresh', (each) => (event = each));
    await swipe(...PULL);
    expect(() => event.waitUntil(Promise.resolve())).to.throw(/before the first await/);
  });

  it('ends when the page is left, and old work does not end a new pull', async () => {
    const stack = await mountApp();
    await swipe(...PULL);
    const old = work;
    stack.push(page('b'), 'immediate');
    expect(!!spinner()).to.equal(false);
    stack.pop('immediate');
    await swipe(...PULL);
    old.resolve();
    await frames();
    expect([fired, isSpinning()]).to.eql([['list', 'list'], true]);
  });

  it('fires nothing if the page is left under the finger', async () => {
    const stack = await mountApp();
    await drag(...PULL);
    stack.push(page('b'), 'immediate');
    await touch('End', [], 300);
    expect([fired, !!spinner()]).to.eql([[], false]);
  });

  it('shares the edge with the swipe back of an outer stack', async () => {
    await mountScreen(`<stack-view id="outer" swipe-back><p id="first"></p>
      <stack-view id="stack">${LIST}</stack-view></stack-view>`);
    await swipe([5, 150], [5, 270]);
    expect([fired, byId('outer').depth]).to.eql([['list'], 2]);
    await swipe([5, 150], [605, 170]);
    expect([fired, ids(byId('outer'))]).to.eql([['list'], ['first']]);
  });

  it('refreshes a marked list in a sheet, and leaves the rest of the sheet to be dragged', async () => {
    const stack = await mountApp();
    const content = `<div style="height: 100px"></div>
      <div id="places" data-stack-refresh style="height: 200px; overflow: auto">${LONG}</div>`;
    const item = await present(stack, 's', {}, content);
    const { top } = gapsOf(item);
    await drag([300, top + 130], [300, top + 250]);
    expect(gapsOf(item).top).to.equal(top);
    await touch('End', [], 300);
    expect(fired).to.eql(['places']);
    work.resolve();
    await swipe([300, top + 50], [300, top + 250]);
    await atRest(stack);
    expect([fired, stack.depth]).to.eql([['places'], 1]);
  });

  it('works on a list that is rendered later, and in a shadow root', async () => {
    const stack = await mountApp('<section id="a"></section>');
    byId('a').innerHTML = '<div id="late" class="fill" data-stack-refresh></div>';
    await swipe(...PULL);
    const host = page('b', '');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<div id="inner" style="height: 100%" data-stack-refresh></div>';
    host.shadowRoot.addEventListener('refresh', onRefresh);
    stack.push(host, 'immediate');
    await swipe(...PULL);
    expect(fired).to.eql(['late', 'inner']);
  });

  it('holds up no scroll where nothing is marked', async () => {
    await mountApp(`<section data-stack-refresh="false">${LONG}</section>`);
    const cancelled = new Set();
    byId('screen').addEventListener('touchmove', (move) => cancelled.add(move.cancelable), {
      passive: true,
    });
    await swipe(...PULL);
    expect([fired, [...cancelled]]).to.eql([[], [false]]);
  });
});
