import { expect } from '@open-wc/testing';
import { byId, leftOf, mount, sections, SIZE, statusOf, until } from '../support/helpers.js';
import { chromiumOnly, swipe } from '../support/input.js';

const TAGS = ['stack-view', 'swipe-view', 'switch-view'];
const activeIds = () =>
  [...document.querySelectorAll('[data-stack-status^=activ], [data-stack-status=deactivating]')]
    .map(({ id }) => id)
    .join(' ');

/** A view of two pages, showing the second, each of which holds the next view in. */
function nest([tag, ...inner], name = 'p') {
  if (!tag) return '';
  const pages = [0, 1].map((i) => `<section id="${name}${i}">${nest(inner, name + i)}</section>`);
  return `<${tag} id="view-${name}" current-index="1" style="${SIZE}">${pages.join('')}</${tag}>`;
}

describe('nested views', () => {
  const orders = TAGS.flatMap((a) => TAGS.flatMap((b) => TAGS.map((c) => [a, b, c])));
  for (const order of orders) {
    it(`activate only what can be seen: ${order.join(' > ')}`, async () => {
      const outer = await mount(nest(order));
      expect(activeIds()).to.equal('p1 p11 p111');
      if (order[0] === 'stack-view') outer.pop();
      else outer.setCurrentIndex(0);
      await until(() => activeIds() === 'p0 p01 p011');

      const innermostStack = ['view-p01', 'view-p0'].map(byId).find((view) => view.depth);
      expect([await outer.back(), innermostStack?.depth]).to.eql(
        innermostStack ? [true, 1] : [false, undefined],
      );
    });
  }

  chromiumOnly(it)(
    'give an edge drag to the stack in a swipe view, and any other to the swipe view',
    async () => {
      const view = await mount(
        `<swipe-view current-index="1" style="${SIZE}">${sections('a')}<stack-view id="inner" swipe-back>${sections('x', 'y', 'z')}</stack-view></swipe-view>`,
      );
      await swipe([10, 100], [350, 100]);
      await byId('inner').finished;
      expect([byId('inner').depth, view.currentIndex, leftOf(byId('inner'))]).to.eql([2, 1, 0]);
      await swipe([60, 100], [390, 100]);
      await until(() => statusOf(byId('a')) === 'active');
      expect(byId('inner').depth).to.equal(2);
    },
  );

  chromiumOnly(it)('give a drag to the swipe view in a stack', async () => {
    const stack = await mount(
      `<stack-view swipe-back style="${SIZE}">${sections('a')}<swipe-view current-index="1">${sections('x', 'y')}</swipe-view></stack-view>`,
    );
    await swipe([10, 100], [350, 100]);
    await until(() => statusOf(byId('x')) === 'active');
    expect(stack.depth).to.equal(2);
  });
});
