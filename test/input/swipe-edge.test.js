import { expect } from '@open-wc/testing';
import { byId, mountStack, reportedErrors, sections, until } from '../support/helpers.js';
import { chromiumOnly, swipe } from '../support/input.js';

chromiumOnly(describe)('--stack-swipe-edge', () => {
  async function goesBack(edge, from, { content = '', dir = 'ltr' } = {}) {
    const stack = await mountStack(sections('a', 'b'), `swipe-back dir="${dir}"`);
    stack.style.setProperty('--stack-swipe-edge', edge);
    byId('b').innerHTML = content;
    byId('b').firstChild?.scrollTo(150, 0);
    await until(() => byId('b').dataset.stackStatus === 'active');
    await swipe([from, 100], [from + (dir === 'rtl' ? -220 : 220), 100]);
    await stack.finished;
    const { depth } = stack;
    stack.parentNode.remove();
    return depth === 1;
  }

  for (const [edge, inside, outside] of [
    ['', 20, 40],
    ['5em', 70, 90],
    ['calc(25% + 20px)', 110, 130],
  ]) {
    it(`"${edge}" lets a swipe start ${inside}px in, and not ${outside}px`, async () => {
      expect([await goesBack(edge, inside), await goesBack(edge, outside)]).to.eql([true, false]);
    });
  }

  it('100% lets it start anywhere, also right to left', async () => {
    expect([await goesBack('100%', 350), await goesBack('100%', 230, { dir: 'rtl' })]).to.eql([
      true,
      true,
    ]);
  });

  it('yields to a slider, and to a carousel that can scroll that way', async () => {
    for (const content of [
      '<input type="range" style="width: 100%; height: 200px">',
      '<div style="overflow: auto"><p style="width: 900px; height: 200px"></p></div>',
    ])
      expect(await goesBack('100%', 150, { content }), content).to.equal(false);
  });

  it('is reported if it is no length, and the default is used', async () => {
    const errors = await reportedErrors(async () =>
      expect(await goesBack('wide', 20)).to.equal(true),
    );
    expect(errors.map(({ message }) => /--stack-swipe-edge is "wide"/.test(message))).to.eql([
      true,
    ]);
  });
});
