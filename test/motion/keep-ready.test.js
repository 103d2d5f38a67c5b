import { expect } from '@open-wc/testing';
import {
  byId,
  expectAtRest,
  expectSame,
  focused,
  frames,
  holdAt,
  leftOf,
  mountStack,
  page,
  slowDown,
  until,
} from '../support/helpers.js';
import { chromiumOnly, drag, drive, isHeadlessShell, press, touch } from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';

const FIRST =
  '<section id="a"><button id="opener">Needle</button><p style="height: 900px"></p></section>';
const isReady = (item) => item.assignedSlot.hasAttribute('data-kept');

async function mountCovered(attributes = '') {
  const stack = await mountStack(FIRST, `keep-ready ${attributes}`);
  await until(() => byId('a').dataset.stackStatus === 'active');
  byId('opener').focus();
  stack.push(page('b', '<button>One</button>'));
  await until(() => isReady(byId('a')));
  return stack;
}

describe('keep-ready', () => {
  for (const layout of ['', 'flow']) {
    it(`lays out the page beneath, where nothing reaches it ${layout}`, async () => {
      const stack = await mountCovered(layout);
      const seen = await new Promise((resolve) =>
        new IntersectionObserver(([entry]) => resolve(entry.isIntersecting)).observe(
          byId('opener'),
        ),
      );
      byId('opener').focus();
      await press('Tab');
      expect([byId('opener').checkVisibility(), seen, byId('b').contains(focused())]).to.eql([
        true,
        false,
        true,
      ]);
      const sizeOf = ({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight];
      const [pixels, size] = [await screenshot(), sizeOf(document.documentElement)];
      stack.keepReady = false;
      await until(() => !isReady(byId('a')));
      expect([
        differences(pixels, await screenshot(), 500, 400),
        sizeOf(document.documentElement),
      ]).to.eql([0, size]);
    });
  }

  // Only there does `window.find` follow the rules of the browser's own find bar.
  (isHeadlessShell ? it.skip : chromiumOnly(it))(
    'hides it from find-in-page and assistive technology',
    async () => {
      await mountCovered();
      const { nodes } = await drive('devtools', 'Accessibility.getFullAXTree');
      const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
      expect([window.find('Needle'), names.includes('Needle'), names.includes('One')]).to.eql([
        false,
        false,
        true,
      ]);
    },
  );

  it('gives focus back while the pop is still under way', async () => {
    const stack = await mountCovered();
    slowDown(stack);
    stack.pop();
    await until(() => focused() === byId('opener'));
    holdAt(stack, 0.5);
    expect([leftOf(byId('a')), byId('a').getBoundingClientRect().top]).to.eql([-60, 0]);
  });

  it('gives focus back at once if the pop is immediate, or is cut short', async () => {
    for (const pop of [
      (stack) => stack.pop('immediate'),
      (stack) => (stack.pop(), stack.completeTransition()),
    ]) {
      const stack = await mountCovered();
      pop(stack);
      expectSame(focused(), byId('opener'));
      expectAtRest(stack, byId('a'));
      stack.remove();
    }
  });

  it('keeps only the page that a pop would uncover, through quick changes', async () => {
    const stack = await mountCovered();
    stack.pop();
    stack.push(page('c'));
    stack.push(page('d'));
    await until(() => isReady(byId('c')));
    expect([isReady(byId('a')), stack.shadowRoot.querySelectorAll('[inert]').length]).to.eql([
      false,
      1,
    ]);
    expectSame(focused(), byId('d'));
    stack.popToIndex(0);
    await stack.finished;
    expect(stack.shadowRoot.querySelectorAll('[inert],[data-kept]').length).to.equal(0);
    expectSame(focused(), byId('opener'));
  });

  it('lets go of the first page while a split stack shows it', async () => {
    const stack = await mountCovered('split="500"');
    stack.style.width = '700px';
    await until(() => byId('a').dataset.stackStatus === 'active');
    byId('opener').focus();
    expectSame(focused(), byId('opener'));
    stack.style.width = '400px';
    await until(() => isReady(byId('a')));
  });

  it('leaves the page beneath a sheet where it is', async () => {
    const stack = await mountCovered();
    stack.replaceCurrentItem({ item: page('s'), present: 'sheet' });
    await stack.finished;
    await frames();
    expect([byId('a').getBoundingClientRect().top, byId('a').assignedSlot.inert]).to.eql([0, true]);
  });

  chromiumOnly(it)('stays ready after a swipe that is called off', async () => {
    const stack = await mountCovered('swipe-back');
    await drag([10, 100], [110, 100]);
    expect(byId('a').getBoundingClientRect().top).to.equal(0);
    await touch('End', [], 300);
    await stack.finished;
    expect([stack.depth, isReady(byId('a')), byId('a').assignedSlot.inert]).to.eql([2, true, true]);
  });
});
