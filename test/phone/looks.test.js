import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  holdAt,
  mount,
  part,
  parts,
  reportedErrors,
  runningIn,
  slowDown,
  until,
} from '../support/helpers.js';
import { expectAccessible } from '../support/axe.js';
import { chromiumOnly, drag, emulateMedia, touch } from '../support/input.js';
import { gapsOf, mountScreen, PORTRAIT, resetScreen, setInsets } from './screen.js';

const APP = `<stack-toolbar id="bar" for="tabs"><span>Edit the order</span></stack-toolbar>
  <switch-view id="tabs">
    <stack-view id="stack" swipe-back data-stack-title="Mail" data-stack-icon="✉" data-stack-badge="3">
      <section id="a" data-stack-title="Inbox"></section></stack-view>
    <p data-stack-title="Search" data-stack-icon="?"></p>
  </switch-view>
  <stack-tabs id="tab-bar" for="tabs" variant="bar"></stack-tabs>
  <template id="next"><section id="b" data-stack-title="Order"></section></template>
  <template id="sheet"><section data-stack-present="sheet">Filter</section></template>`;

async function mountApp(look, style = '--stack-duration: initial') {
  await mountScreen(APP, `data-stack-look="${look}" style="${style}"`);
  return byId('stack');
}

const heightOfBar = (bar = byId('bar')) => bar.offsetHeight;

const LOOKS = {
  ios: { bar: 54, duration: 400, radius: '38px', halfway: [400, '1'] },
  material: { bar: 64, duration: 450, radius: '28px', halfway: [48, '0.5'] },
};

for (const [look, { bar, duration, radius, halfway }] of Object.entries(LOOKS)) {
  describe(`the ${look} look`, () => {
    afterEach(resetScreen);
    const poseOf = (id) => [gapsOf(byId(id)).left, getComputedStyle(byId(id).assignedSlot).opacity];

    it('has its own timing, which the app can set', async () => {
      const stack = await mountApp(look);
      const lengths = () =>
        new Set(runningIn(stack).map(({ effect }) => effect.getTiming().duration));
      stack.push('#next');
      expect([...lengths()]).to.eql([duration]);
      stack.completeTransition();
      slowDown(stack);
      stack.pop();
      holdAt(stack, 0.5);
      expect([[...lengths()], poseOf('b')]).to.eql([[100_000], halfway]);
    });

    it('places the title, and shapes a sheet', async () => {
      const stack = await mountApp(look);
      stack.push('#next', 'immediate');
      await frames();
      const range = new Range();
      range.selectNodeContents(part(byId('bar'), 'title'));
      const { left, right } = gapsOf(range);
      expect(left).to.be.closeTo(look === 'ios' ? right : 56, 1);
      stack.push('#sheet', 'immediate');
      expect(getComputedStyle(part(stack, 'sheet')).borderTopLeftRadius).to.equal(radius);
    });

    it('keeps its bars clear of the insets', async () => {
      setInsets(PORTRAIT);
      await mountApp(look);
      expect([heightOfBar(), gapsOf(parts(byId('tab-bar'), 'tab')[0]).bottom]).to.eql([
        bar + 47,
        34,
      ]);
    });

    for (const scheme of [
      'color: #000; background: #fff',
      'color-scheme: dark; color: #fff; background: #121212',
    ]) {
      it(`can be read with ${scheme}`, async () => {
        await mountApp(look, scheme);
        await expectAccessible(byId('screen'));
      });
    }

    chromiumOnly(it)('follows a swipe', async () => {
      const stack = await mountApp(look);
      stack.push('#next', 'immediate');
      await drag([5, 300], [405, 300]);
      const pose = poseOf('b');
      await touch('Move', [[705, 300]]);
      await touch('End', [], 300);
      expect([pose, stack.depth]).to.eql([halfway, 1]);
    });

    chromiumOnly(it)('only fades under reduced motion', async () => {
      const stack = await mountApp(look);
      await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      stack.push('#next');
      holdAt(stack, 0.5);
      const seen = [gapsOf(byId('b')).left, runningIn(stack)[0].effect.getTiming().duration];
      await emulateMedia();
      expect(seen).to.eql([0, 120]);
    });

    chromiumOnly(it)('marks the current tab under forced colours', async () => {
      await mountApp(look);
      await emulateMedia({ 'forced-colors': 'active' });
      const lines = parts(byId('tab-bar'), 'label').map(
        (label) => getComputedStyle(label).textDecorationLine,
      );
      await emulateMedia();
      expect(lines).to.eql(['underline', 'none']);
    });
  });
}

describe('data-stack-look', () => {
  it('can be changed and taken away, on <html> too', async () => {
    await mountScreen(APP);
    for (const [look, height] of [
      ['ios', 54],
      ['material', 64],
      [undefined, 56],
    ]) {
      if (look) document.documentElement.dataset.stackLook = look;
      else delete document.documentElement.dataset.stackLook;
      await until(() => heightOfBar() === height);
    }
    byId('stack').push('#next');
    holdAt(byId('stack'), 0);
    expect(gapsOf(byId('b')).left).to.equal(innerWidth);
  });

  it('reaches into shadow roots, and the nearest one counts', async () => {
    const outer = await mount('<div data-stack-look="ios"><div></div></div>');
    const root = outer.firstChild.attachShadow({ mode: 'open' });
    const bar = '<stack-view><div><stack-toolbar></stack-toolbar></div></stack-view>';
    root.innerHTML = `${bar}<div data-stack-look="material">${bar}</div>`;
    await frames();
    expect([...root.querySelectorAll('stack-toolbar')].map(heightOfBar)).to.eql([54, 64]);
  });

  for (const [device, height] of [
    ['iPhone', 54],
    ['Macintosh', 54],
    ['Linux; Android 16', 64],
  ]) {
    it(`auto goes by the device: ${device}`, async () => {
      Object.defineProperty(navigator, 'userAgent', {
        value: `Mozilla/5.0 (${device})`,
        configurable: true,
      });
      await mountApp('auto');
      delete navigator.userAgent;
      expect(heightOfBar()).to.equal(height);
    });
  }

  it('reports a bad value once, and leaves the default', async () => {
    const errors = await reportedErrors(() => mountApp('android'));
    expect(errors.map(({ message }) => message)).to.eql([
      'stack-view: data-stack-look is "android"; give ios, material or auto.',
    ]);
    expect(heightOfBar()).to.equal(56);
  });
});
