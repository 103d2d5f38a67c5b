import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import {
  boxOf,
  byId,
  expectSame,
  focused,
  frames,
  holdAt,
  ids,
  mount,
  page,
  part,
  reportedErrors,
  slowDown,
  statusOf,
  until,
  withStates,
} from '../support/helpers.js';
import { chromiumOnly, click, drag, press, touch } from '../support/input.js';
import { screenshot } from '../support/pixels.js';
import { atRest, modalsIn } from './sheet-scene.js';

const LIST = [0, 0, 320, 300];
const DETAIL = [320, 0, 440, 300];

async function mountSplit(attributes = 'split', style = '') {
  const stack =
    await mount(`<stack-view id="stack" style="width: 760px; height: 300px; ${style}" ${attributes}>
    <section id="list" style="background: #0f0">
      <button id="row1" data-stack-push="#one">One</button><button id="row2" data-stack-push="#two">Two</button>
      <button id="filter" data-stack-push="#sheet">Filter</button><input id="search" aria-label="Search"><p style="height: 900px"></p>
    </section>
    <p id="empty" data-stack-placeholder>Nothing chosen</p>
    <template id="one"><section id="d1" style="background: #00f"><button id="more" data-stack-push="#two">More</button><input id="note" aria-label="Note"><p style="height: 900px"></p></section></template>
    <template id="two"><section id="d2">Two</section></template>
    <template id="sheet"><section id="s" data-stack-present="sheet">Sheet</section></template>
  </stack-view>`);
  await until(() => statusOf(byId('list')) === 'active');
  return stack;
}

/** The list's box, with its line. */
const listBox = () => boxOf(byId('list').assignedSlot);

async function resize(stack, width) {
  stack.style.width = `${width}px`;
  await until(() => listBox()[2] === (width < 720 ? width : 320));
}

async function choose(stack, id) {
  await click(byId(id));
  await stack.finished;
}

describe('a split stack', () => {
  it('shows its placeholder beside the list, and a page in its place', async () => {
    const stack = await mountSplit();
    expect([ids(stack), listBox(), boxOf(byId('empty'))]).to.eql([['list'], LIST, DETAIL]);
    await expectAccessible(stack);
    stack.append(page('child'));
    await stack.finished;
    expect([listBox(), boxOf(byId('child')), byId('empty').checkVisibility()]).to.eql([
      LIST,
      DETAIL,
      false,
    ]);
    expect([byId('list'), byId('child')].map(statusOf)).to.eql(['active', 'active']);
  });

  it('slides a page in beside a list that stays as it is', async () => {
    const stack = await mountSplit();
    slowDown(stack);
    stack.push('#one');
    for (const [share, left] of [
      [0, 760],
      [0.5, 540],
      [0.9999, 320],
    ]) {
      holdAt(stack, share);
      expect([boxOf(byId('d1'))[0], listBox(), (await screenshot())(290, 200)]).to.eql([
        left,
        LIST,
        [0, 255, 0],
      ]);
    }
    stack.completeTransition();
    stack.push('#two');
    holdAt(stack, 0.5);
    expect((await screenshot())(290, 200)).to.eql([0, 255, 0]);
  });

  it('has a trigger in the list replace all above it, and any other push', async () => {
    const stack = await mountSplit();
    await choose(stack, 'row1');
    await choose(stack, 'more');
    expect(ids(stack)).to.eql(['list', 'd1', 'd2']);
    slowDown(stack);
    await click(byId('row1'));
    expect(ids(stack)).to.eql(['list', 'd1']);
    await click(byId('row2'));
    expect([ids(stack), statusOf(byId('list'))]).to.eql([['list', 'd2'], 'active']);
  });

  it('is an ordinary stack when narrow, or when it is told to be', async () => {
    const stack = await mountSplit('split="761"');
    expect([listBox()[2], byId('empty').checkVisibility()]).to.eql([760, false]);
    await choose(stack, 'row1');
    expect([statusOf(byId('list')), boxOf(byId('d1'))]).to.eql(['inactive', [0, 0, 760, 300]]);
    for (const [value, status] of [
      [700, 'active'],
      [false, 'inactive'],
      [true, 'active'],
    ]) {
      stack.split = value;
      await until(() => statusOf(byId('list')) === status);
    }
  });

  withStates(it)('has the state while it is split', async () => {
    const stack = await mountSplit();
    expect(stack.matches(':state(split)')).to.equal(true);
    await resize(stack, 400);
    expect(stack.matches(':state(split)')).to.equal(false);
  });

  it('loses no entry, scroll, input or focus across the width', async () => {
    const stack = await mountSplit();
    await choose(stack, 'row1');
    const { entries } = stack;
    stack.addEventListener('stackchange', () => expect.fail('an entry changed'));
    for (const field of [byId('note'), byId('search')]) {
      field.value = 'typed';
      field.focus();
      // Firefox and WebKit scroll to the caret in the frame after.
      await frames();
      byId('list').scrollTop = byId('d1').scrollTop = 200;
      await resize(stack, 400);
      expect([statusOf(byId('list')), byId('d1').contains(focused())]).to.eql(['inactive', true]);
      await resize(stack, 760);
      expectSame(focused(), field);
      expect([
        field.value,
        byId('list').scrollTop,
        byId('d1').scrollTop,
        statusOf(byId('list')),
      ]).to.eql(['typed', 200, 200, 'active']);
    }
    expect(stack.entries.every((entry, index) => entry === entries[index])).to.equal(true);
  });

  it('comes to rest when it is resized mid-transition', async () => {
    const stack = await mountSplit();
    slowDown(stack);
    stack.push('#one');
    await resize(stack, 400);
    expect([stack.busy, boxOf(byId('d1'))]).to.eql([false, [0, 0, 400, 300]]);
    stack.pop();
    await resize(stack, 760);
    expect([stack.busy, statusOf(byId('list')), byId('empty').checkVisibility()]).to.eql([
      false,
      'active',
      true,
    ]);
  });

  it('works by keyboard, and gives focus back to the row', async () => {
    const stack = await mountSplit('split back-key');
    for (const width of [760, 400]) {
      await resize(stack, 760);
      byId('row2').focus();
      await press('Enter');
      await stack.finished;
      expectSame(focused(), byId('d2'));
      await expectAccessible(stack);
      await resize(stack, width);
      await press('Escape');
      await stack.finished;
      expectSame(focused(), byId('row2'));
    }
  });

  it('closes a dialog in the list when that opens a page', async () => {
    const stack = await mountSplit();
    const dialog = byId('list').appendChild(document.createElement('dialog'));
    dialog.showModal();
    stack.push('#one');
    expect(dialog.open).to.equal(false);
    expectSame(focused(), byId('d1'));
  });

  it('is mirrored right-to-left, with a list of any width', async () => {
    const stack = await mountSplit('split dir="rtl"', '--stack-list-width: 25%');
    stack.push('#one', 'immediate');
    expect([listBox(), boxOf(byId('d1'))]).to.eql([
      [570, 0, 190, 300],
      [0, 0, 570, 300],
    ]);
  });

  it('follows which item is the first', async () => {
    const stack = await mountSplit('split keep-alive="1"');
    stack.insertItem(0, () => page('z'));
    expect([boxOf(byId('z').assignedSlot), boxOf(byId('list'))]).to.eql([LIST, DETAIL]);
    stack.removeItem(0);
    expect(listBox()).to.eql(LIST);
  });

  it('keeps both sides under a sheet, which replaces neither', async () => {
    const stack = await mountSplit();
    await choose(stack, 'row1');
    await choose(stack, 'filter');
    expect([ids(stack), modalsIn(stack), listBox(), boxOf(byId('d1'))]).to.eql([
      ['list', 'd1', 's'],
      1,
      LIST,
      DETAIL,
    ]);
    const pixel = await screenshot();
    expect([pixel(200, 200)[1], pixel(500, 200)[2]].map((value) => Math.round(value / 10))).to.eql([
      14, 14,
    ]);
    await resize(stack, 400);
    await resize(stack, 760);
    await press('Escape');
    await atRest(stack);
    expect([byId('list'), byId('d1')].map(statusOf)).to.eql(['active', 'active']);
    expectSame(focused(), byId('filter'));
  });

  it('has no back button while all that is behind is in sight', async () => {
    const stack = await mountSplit();
    stack.insertAdjacentHTML('afterend', '<stack-toolbar id="bar" for="stack"></stack-toolbar>');
    const seen = [];
    for (const step of [
      () => stack.push('#one'),
      () => stack.push('#two'),
      () => stack.pop(),
      () => resize(stack, 400),
    ]) {
      await step();
      await stack.finished;
      await byId('bar').updateComplete;
      seen.push(!!part(byId('bar'), 'back'));
    }
    expect(seen).to.eql([false, true, false, true]);
  });

  it('keeps its list in view while the document scrolls', async () => {
    const stack = await mountSplit('split flow');
    await choose(stack, 'row1');
    scrollTo(0, 200);
    expect([listBox()[1], boxOf(byId('d1'))[1], byId('list').clientHeight]).to.eql([
      0,
      -200,
      innerHeight,
    ]);
    scrollTo(0, 0);
  });

  for (const [tag, isCovered] of [
    ['section', false],
    ['section', true],
    ['stack-page', true],
  ]) {
    it(`keeps the place in a ${isCovered ? 'covered' : 'current'} <${tag}> list across the width, under flow`, async () => {
      const stack = await mount(`<stack-view split flow style="width: 760px; margin-top: 40px">
        <${tag} id="list"><div id="rows" style="height: 4000px"></div></${tag}>
      </stack-view>`);
      const list = byId('list');
      const isSticky = () => getComputedStyle(list.assignedSlot).position === 'sticky';
      const fit = (width) => {
        stack.style.width = `${width}px`;
        return until(() => isSticky() === width > 720);
      };
      await until(() => statusOf(list) === 'active');
      if (isCovered) stack.push(page('detail'), 'immediate');
      (list.scroller ?? list).scrollTop = 500;
      await fit(400);
      if (isCovered) stack.pop('immediate');
      expect(Math.round(byId('rows').getBoundingClientRect().top)).to.equal(-500);

      scrollBy(0, 200);
      if (isCovered) stack.push(page('detail'), 'immediate');
      await fit(760);
      expect((list.scroller ?? list).scrollTop).to.equal(700);
      scrollTo(0, 0);
    });
  }

  it('reports a bad width once, and uses the default', async () => {
    let stack;
    const errors = await reportedErrors(async () => {
      stack = await mountSplit('split="wide"');
      await choose(stack, 'row1');
    });
    expect([errors.map(({ message }) => message.includes('split is "wide"')), listBox()]).to.eql([
      [true],
      LIST,
    ]);
  });

  chromiumOnly(it)("swipes back from the page's own edge", async () => {
    const stack = await mountSplit('split swipe-back');
    await choose(stack, 'row1');
    await drag([330, 200], [630, 200]);
    expect([boxOf(byId('d1'))[0], listBox(), byId('empty').checkVisibility()]).to.eql([
      620,
      LIST,
      true,
    ]);
    await touch('End', [], 300);
    await stack.finished;
    expect(ids(stack)).to.eql(['list']);
  });
});
