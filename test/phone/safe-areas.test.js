import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  holdAt,
  mount,
  part,
  parts,
  scrollTo,
  slowDown,
} from '../support/helpers.js';
import { chromiumOnly, drive, hasPopovers } from '../support/input.js';
import { gapsOf, LANDSCAPE, mountScreen, PORTRAIT, resetScreen, setInsets } from './screen.js';

const PAGE = (
  id,
  attributes = '',
) => `<stack-page id="${id}" data-stack-title="${id}" ${attributes}>
    <stack-toolbar id="${id}-bar" slot="header"></stack-toolbar>
    <div id="${id}-text" class="fill"></div>
    <footer id="${id}-foot" slot="footer">Total</footer>
  </stack-page>`;
const APP = `<stack-view id="stack">${PAGE('a')}</stack-view><template id="next">${PAGE('b')}</template>`;
const heightOf = (id) => byId(id).offsetHeight;

describe('safe areas', () => {
  beforeEach(() => setInsets(PORTRAIT));
  afterEach(resetScreen);

  it('let the toolbar of a page reach under the notch', async () => {
    await mountScreen(APP);
    expect([gapsOf(byId('a-bar')).top, heightOf('a-bar')]).to.eql([0, 56 + 47]);
    expect([gapsOf(byId('a-text')).top, gapsOf(byId('a-foot')).bottom]).to.eql([56 + 47, 34]);
  });

  // Only a recent Chromium can be given insets.
  (hasPopovers ? chromiumOnly(it) : it.skip)(
    'come from env(), unless the property is set',
    async () => {
      setInsets();
      await mountScreen(APP);
      const override = (insets) =>
        drive('devtools', 'Emulation.setSafeAreaInsetsOverride', { insets });
      await override({ top: 59, bottom: 20 });
      await frames();
      const byEnv = [heightOf('a-bar'), gapsOf(byId('a-text')).top, gapsOf(byId('a-foot')).bottom];
      setInsets({ top: 24 });
      await frames();
      const byProperty = [heightOf('a-bar'), gapsOf(byId('a-foot')).bottom];
      await override({});
      expect([byEnv, byProperty]).to.eql([
        [115, 115, 20],
        [80, 20],
      ]);
    },
  );

  for (const transition of ['slide', 'zoom', 'lift']) {
    it(`are in place in the first frame of a ${transition}, and stay`, async () => {
      setInsets({ ...LANDSCAPE, top: 47 });
      await mountScreen(APP);
      const stack = byId('stack');
      const sizesOf = (id) => [
        heightOf(`${id}-bar`),
        heightOf(`${id}-text`),
        byId(`${id}-text`).offsetWidth,
      ];
      const atRest = sizesOf('a');
      slowDown(stack);
      stack.transition = transition;
      stack.push('#next');
      await new Promise(requestAnimationFrame);
      expect(sizesOf('b')).to.eql(atRest);
      holdAt(stack, 0.5);
      visualViewport.dispatchEvent(new Event('resize'));
      expect([sizesOf('a'), sizesOf('b')]).to.eql([atRest, atRest]);
    });
  }

  it('reach a page that was covered while the phone was turned', async () => {
    await mountScreen(APP);
    byId('stack').push('#next', 'immediate');
    setInsets(LANDSCAPE);
    await frames();
    byId('stack').pop('immediate');
    await new Promise(requestAnimationFrame);
    expect(gapsOf(byId('a-text'))).to.include({ top: 56, left: 47, right: 30 });
  });

  it('are left to a bar of the app that touches the edge', async () => {
    await mountScreen(
      `<header style="height: 80px"></header>${APP}<nav style="height: 60px"></nav>`,
    );
    expect([heightOf('a-bar'), gapsOf(byId('a-foot')).bottom]).to.eql([56, 60]);
  });

  it('are left alone where the app pads for them', async () => {
    await mountScreen(`${APP}<style>stack-toolbar { padding-top: 47px }</style>`);
    expect(gapsOf(part(byId('a-bar'), 'title')).top).to.be.within(47, 47 + 20);
    byId('a').style.setProperty('--stack-safe-area', '5px');
    await frames();
    expect(gapsOf(byId('a-foot')).bottom).to.equal(5);
  });

  for (const css of [
    '* { padding: 0; margin: 0; border: 0 }',
    'stack-toolbar { padding: 0 1rem }',
  ]) {
    it(`hold under ${css}`, async () => {
      await mountScreen(`${APP}<style>${css} stack-page::part(body) { padding: 10px }</style>`);
      const before = gapsOf(part(byId('a-bar'), 'title'));
      setInsets(LANDSCAPE);
      await frames();
      const after = gapsOf(part(byId('a-bar'), 'title'));
      expect([before.top - after.top, after.left - before.left]).to.eql([47, 47]);
      expect(gapsOf(byId('a-text')).left).to.equal(57);
    });
  }

  it('skip tabs that only happen to be at the edge of a page that scrolls', async () => {
    await mountScreen(`<stack-view><section id="long">
      <div style="height: ${innerHeight - 48}px"></div>
      <stack-tabs id="tabs" for="view"></stack-tabs>
      <switch-view id="view" style="height: 900px"><p></p></switch-view></section></stack-view>`);
    expect(heightOf('tabs')).to.equal(48);
    await scrollTo(byId('long'), innerHeight - 48);
    visualViewport.dispatchEvent(new Event('resize'));
    expect(heightOf('tabs')).to.equal(48);
  });

  it('hold where the document scrolls, under a sticky toolbar and a fixed tab bar', async () => {
    await mount(`<stack-toolbar id="bar" for="stack" style="position: sticky; top: 0"></stack-toolbar>
      <switch-view id="view" hidden><p></p></switch-view>
      <stack-view id="stack" flow><section style="height: 3000px"></section></stack-view>
      <stack-tabs id="tabs" for="view" variant="bar" style="position: fixed; inset: auto 0 0"></stack-tabs>`);
    window.scrollTo(0, 500);
    await frames();
    const seen = [heightOf('bar'), gapsOf(parts(byId('tabs'), 'tab')[0]).bottom];
    window.scrollTo(0, 0);
    expect(seen).to.eql([56 + 47, 34]);
  });

  it('keep a large title clear of the side, and leave it its room', async () => {
    setInsets(LANDSCAPE);
    await mountScreen(APP.replace('slot="header"', 'slot="header" large-title'));
    await frames();
    const range = new Range();
    range.selectNodeContents(part(byId('a-bar'), 'title'));
    expect(gapsOf(range).left).to.be.closeTo(47 + 16, 1);
    expect(gapsOf(byId('a-text')).top).to.equal(56 + 48);
  });
});
