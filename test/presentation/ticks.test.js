import { expect } from '@open-wc/testing';
import { byId, frames, mount } from '../support/helpers.js';
import { mountApp, present } from './sheet-scene.js';

const ROWS = '<p><b>Order</b> <i>today</i></p>'.repeat(500);
const CLOCK = '<time id="clock">0</time>';

const TICKS = {
  'its text': () => (byId('clock').textContent += '1'),
  'an attribute': () => (byId('clock').dateTime += '1'),
  'its children': () => (byId('clock').innerHTML = '<b>1</b>'),
};
const PLACES = {
  'beside the rows': `<div>${CLOCK}${ROWS}</div>`,
  'before their list': `<div>${CLOCK}<div>${ROWS}</div></div>`,
  'in a region of its own': `${CLOCK}<div>${ROWS}</div>`,
};

/** Counts the elements whose style is read. */
async function readsDuring(action) {
  const { getComputedStyle } = window;
  let reads = 0;
  window.getComputedStyle = (...args) => (reads++, getComputedStyle(...args));
  action();
  await frames();
  window.getComputedStyle = getComputedStyle;
  return reads;
}

for (const [place, markup] of Object.entries(PLACES)) {
  it(`under a sheet, a clock ${place} costs nothing for the rows`, async () => {
    await mount(markup);
    await present(await mountApp());
    await frames();
    for (const [name, tick] of Object.entries(TICKS))
      expect(await readsDuring(tick), name).to.be.below(50);
  });
}

it("a clock in one page has no other page searched, even beside a library's modal", async () => {
  const modal = '<div aria-modal="true" hidden></div>';
  await mount(`<switch-view><p>${CLOCK}</p><section>${ROWS}${modal}</section></switch-view>`);
  await frames();
  const { querySelectorAll } = Element.prototype;
  const searched = new Set();
  Element.prototype.querySelectorAll = function (selector) {
    searched.add(this.localName);
    return querySelectorAll.call(this, selector);
  };
  for (const tick of Object.values(TICKS)) await readsDuring(tick);
  Element.prototype.querySelectorAll = querySelectorAll;
  expect([...searched]).to.eql(['b']);
});
