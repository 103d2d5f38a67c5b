import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  focused,
  holdAt,
  ids,
  mount,
  page,
  part,
  slowDown,
  statusOf,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, drag, hasPopovers, press, swipe, touch } from '../support/input.js';
import { atRest } from '../presentation/sheet-scene.js';
import { gapsOf, mountScreen, resetScreen } from './screen.js';

const NO_GAPS = { top: 0, right: 0, bottom: 0, left: 0 };
const withPopovers = (block) => (hasPopovers ? block : block.skip);
const pageAt = (x, y) => document.elementFromPoint(x, y).closest('section')?.id;

async function mountApp(attributes = '') {
  await mountScreen(`<stack-toolbar id="bar" for="tabs"></stack-toolbar>
    <switch-view id="tabs"><stack-view id="stack" swipe-back ${attributes}>
      <section id="a" data-stack-title="Inbox"><button id="opener">Write</button>
        <style>#probe { color: red }</style></section>
    </stack-view></switch-view>
    <stack-tabs for="tabs" variant="bar"></stack-tabs>`);
  return byId('stack');
}

function full(id = 'f', data = {}) {
  const item = page(id, `<button id="${id}-done">Done</button><p id="probe"></p>`);
  Object.assign(item.dataset, { stackPresent: 'full', ...data });
  return item;
}

async function show(stack, ...items) {
  for (const item of items) {
    stack.push(item);
    await atRest(stack);
  }
  return items.at(-1);
}

describe('a full page', () => {
  afterEach(resetScreen);

  for (const attributes of ['', 'split="1"']) {
    it(`covers the window and leaves the page beneath ${attributes}`, async () => {
      const stack = await mountApp(attributes);
      const item = await show(stack, full());
      expect(gapsOf(item)).to.eql(NO_GAPS);
      expect([pageAt(5, 5), pageAt(400, innerHeight - 5)]).to.eql(['f', 'f']);
      expect([statusOf(byId('a')), statusOf(item)]).to.eql(['inactive', 'active']);
      expect(getComputedStyle(byId('probe')).color).to.equal('rgb(0, 0, 0)');
      stack.pop();
      await atRest(stack);
      expect([pageAt(5, 5), pageAt(5, 100)]).to.eql([undefined, 'a']);
    });
  }

  it('gives a result, asks its guard, and returns focus', async () => {
    const stack = await mountApp();
    byId('opener').focus();
    const item = full();
    const result = stack.pushForResult(item);
    await atRest(stack);
    item.addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(ids(stack)).to.eql(['a', 'f']);
    byId('f-done').onclick = () => stack.popWithResult('Sent');
    await click(byId('f-done'));
    expect(await result).to.equal('Sent');
    await atRest(stack);
    expectSame(focused(), byId('opener'));
  });

  for (const [data, gaps] of [
    [{}, { top: 0.5, left: 0 }],
    [{ stackTransition: 'slide' }, { top: 0, left: 0.5 }],
  ]) {
    withPopovers(it)(
      `comes and goes by ${data.stackTransition ?? 'rising'}, over a page that keeps still`,
      async () => {
        const stack = await mountApp('transition="zoom"');
        const resting = gapsOf(byId('a'));
        const item = full('f', data);
        slowDown(stack);
        for (const change of [() => stack.push(item), () => stack.pop()]) {
          change();
          holdAt(stack, 0.5);
          expect(gapsOf(item).top).to.be.closeTo(gaps.top * innerHeight, 1);
          expect(gapsOf(item).left).to.be.closeTo(gaps.left * innerWidth, 1);
          expect([gapsOf(byId('a')), getComputedStyle(byId('a').assignedSlot).opacity]).to.eql([
            resting,
            '1',
          ]);
          expect(part(byId('bar'), 'title').textContent.trim()).to.equal('Inbox');
          stack.completeTransition();
        }
      },
    );
  }

  withPopovers(it)('rises over another, which keeps still', async () => {
    const stack = await mountApp();
    const lower = await show(stack, full('f'));
    slowDown(stack);
    const upper = full('g');
    for (const change of [() => stack.push(upper), () => stack.pop()]) {
      change();
      holdAt(stack, 0.5);
      expect(gapsOf(lower)).to.eql(NO_GAPS);
      expect(gapsOf(upper).top).to.be.closeTo(innerHeight / 2, 1);
      stack.completeTransition();
    }
    expect(pageAt(5, 5)).to.equal('f');
  });

  it('makes way for an ordinary page, and returns with the pop', async () => {
    const stack = await mountApp();
    await show(stack, full(), page('b'));
    expect([pageAt(5, 5), pageAt(5, 100)]).to.eql([undefined, 'b']);
    stack.pop();
    await atRest(stack);
    expect(pageAt(5, 5)).to.equal('f');
  });

  it('keeps the offset of a document that scrolls', async () => {
    const stack = await mount(
      '<stack-view flow><section style="height: 3000px"></section></stack-view>',
    );
    window.scrollTo(0, 900);
    await show(stack, full(), page('b'));
    for (const depth of [2, 1]) {
      stack.pop();
      await atRest(stack);
      expect(stack.depth).to.equal(depth);
    }
    const offset = scrollY;
    window.scrollTo(0, 0);
    expect(offset).to.equal(900);
  });

  chromiumOnly(describe)('under a finger', () => {
    const sliding = (id) => full(id, { stackTransition: 'slide' });

    for (const beneath of [[], ['e']]) {
      it(`follows a swipe if it slides, over ${beneath.length} other`, async () => {
        const stack = await mountApp();
        const item = await show(stack, ...beneath.map(sliding), sliding('f'));
        await drag([5, 20], [205, 20]);
        expect(gapsOf(item).left).to.be.closeTo(200, 2);
        await touch('End', [], 300);
        await atRest(stack);
        expect([gapsOf(item), statusOf(item), pageAt(5, 5)]).to.eql([NO_GAPS, 'active', 'f']);
        await swipe([5, 20], [605, 20]);
        await until(() => !item.isConnected);
        expect(ids(stack)).to.eql(['a', ...beneath]);
      });
    }

    it('stays if it rises', async () => {
      const stack = await mountApp();
      const item = await show(stack, full());
      await swipe([5, 300], [605, 300]);
      expect([ids(stack), gapsOf(item)]).to.eql([['a', 'f'], NO_GAPS]);
    });
  });
});
