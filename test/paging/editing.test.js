import { expect } from '@open-wc/testing';
import {
  frames,
  boxOf,
  byId,
  leftOf,
  mount,
  nextEvent,
  page,
  sections,
  SIZE,
  statusOf,
  until,
} from '../support/helpers.js';
import {
  chromiumOnly,
  drag,
  flick,
  mouse,
  mouseDrag,
  swipe,
  touch,
  touchesCaughtUp,
  takeNextPress,
} from '../support/input.js';

const arrival = (id) =>
  until(() => byId(id) && statusOf(byId(id)) === 'active' && Math.abs(leftOf(byId(id))) < 1);

async function mountView(attributes = '', style = '', children = sections('a', 'b', 'c', 'd')) {
  const view = await mount(
    `<swipe-view current-index="1" style="${SIZE}; ${style}" ${attributes}>${children}</swipe-view>`,
  );
  await arrival('b');
  return view;
}

const EDITS = {
  'a page is appended': (view) => view.append(page('z')),
  'a page is prepended': (view) => view.prepend(page('z')),
  'an earlier page is removed': () => byId('a').remove(),
  'the page that is being left is removed': () => byId('b').remove(),
  'the pages are reordered': (view) => view.prepend(byId('d')),
};
const POINTERS = {
  'a finger': [
    chromiumOnly(describe),
    drag,
    (point) => touch('Move', [point]),
    () => touch('End', [], 300),
  ],
  'the mouse': [
    describe,
    mouseDrag,
    (point) => mouse('move', point),
    (point) => mouse('up', point),
  ],
};

for (const [pointer, [block, pull, move, letGo]] of Object.entries(POINTERS)) {
  block(`under ${pointer}`, () => {
    for (const [name, edit] of Object.entries(EDITS)) {
      it(`nothing jumps, and the swipe counts, when ${name}`, async () => {
        const view = await mountView('mouse-drag');
        await pull([380, 100], [230, 100]);
        await frames();
        const before = leftOf(byId('c'));
        edit(view);
        await frames();
        expect(leftOf(byId('c'))).to.be.closeTo(before, 1);
        await move([80, 100]);
        await frames();
        expect(leftOf(byId('c'))).to.be.closeTo(before - 150, 1);
        await letGo([80, 100]);
        await arrival('c');
        expect(view.currentItem.id).to.equal('c');
      });
    }
  });
}

describe('while a swipe view glides', () => {
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`nothing jumps when ${name}`, async () => {
      const view = await mountView();
      view.setCurrentIndex(2);
      await until(() => leftOf(byId('c')) < 400);
      const before = leftOf(byId('c'));
      edit(view);
      expect([view.currentItem.id, Math.abs(leftOf(byId('c')) - before) <= 1]).to.eql(['c', true]);
      await arrival('c');
    });
  }

  chromiumOnly(it)('a tap does not stop it, and a finger takes over', async () => {
    const view = await mountView();
    view.setCurrentIndex(2);
    await touch('Start', [[100, 100]]);
    await touch('End');
    await arrival('c');
    view.setCurrentIndex(3);
    await swipe([20, 100], [395, 100]);
    // Which of them depends on how far it had got.
    await until(
      () =>
        view.currentIndex < 3 &&
        statusOf(view.currentItem) === 'active' &&
        !leftOf(view.currentItem),
    );
  });

  chromiumOnly(it)('a flick counts though a page is prepended after it', async () => {
    const view = await mountView();
    await touchesCaughtUp();
    await flick([380, 100], [280, 100]);
    view.prepend(page('z'));
    await arrival('c');
  });
});

chromiumOnly(describe)('an endless feed', () => {
  for (const [name, gesture] of Object.entries({ swipe, flick })) {
    it(`moves one page for each ${name}, as pages are prepended and dropped`, async () => {
      const view = await mountView();
      let serial = 0;
      view.addEventListener('indexchange', () => {
        if (view.currentIndex) return;
        view.prepend(page(`n${++serial}`));
        view.lastElementChild.remove();
      });
      for (const id of ['a', 'n1', 'n2', 'n3']) {
        await touchesCaughtUp();
        await gesture([40, 100], [340, 100]);
        await arrival(id);
      }
      expect([view.count, view.currentIndex]).to.eql([4, 1]);
    });
  }
});

describe('<swipe-view>', () => {
  it('spaces its pages by CSS gap, on either axis', async () => {
    const view = await mountView('', 'gap: 30px');
    expect(['a', 'b', 'c'].map((id) => boxOf(byId(id))[0])).to.eql([-430, 0, 430]);
    view.setCurrentIndex(3);
    await arrival('d');
    view.orientation = 'vertical';
    await until(() => `${['c', 'd'].map((id) => boxOf(byId(id))[1])}` === '-330,0');
  });

  it('leaves a drag of the mouse to a pad that takes the pointer', async () => {
    const view = await mountView(
      '',
      '',
      '<section id="a"></section><section id="b"></section><section id="c"></section>',
    );
    view.mouseDrag = true;
    takeNextPress(byId('b'));
    for (const moved of [0, -300]) {
      await mouseDrag([350, 100], [50, 100]);
      expect(leftOf(byId('b'))).to.be.closeTo(moved, 1);
      await mouse('up', [50, 100]);
    }
  });

  it('lets a mouse swipe only with mouse-drag, and not from a field, nor into a click', async () => {
    const content = `<section id="a"></section><section id="b"><button style="width: 100%; height: 150px"></button><input style="width: 95%; height: 100px"></section><section id="c"></section>`;
    const view = await mountView('', '', content);
    let clicks = 0;
    byId('b').firstChild.onclick = () => clicks++;
    for (const [mouseDrags, y, moved] of [
      [false, 280, 0],
      [true, 200, 0],
      [true, 100, -300],
    ]) {
      view.mouseDrag = mouseDrags;
      await mouseDrag([350, y], [50, y]);
      expect(leftOf(byId('b'))).to.be.closeTo(moved, 1);
      await mouse('up', [50, y]);
    }
    await arrival('c');
    const boundary = nextEvent(view, 'boundary');
    await mouseDrag([350, 100], [50, 100]);
    await mouse('up', [50, 100]);
    expect([clicks, (await boundary).edge]).to.eql([0, 'end']);
  });

  it('lays out only the pages near the current one in a long view, and shows any that it reaches', async () => {
    const view = await mountView('', '', sections('a', 'b', ...'cdefghijkl'));
    const shown = () =>
      [...view.children]
        .filter((item) => item.checkVisibility())
        .map(({ id }) => id)
        .join('');
    expect([shown(), byId('k').clientWidth]).to.eql(['abc', 400]);
    view.setCurrentIndex(9);
    await arrival('j');
    expect(shown()).to.equal('ijk');
  });

  it('takes the height of its tallest page when it is given none, however many there are', async () => {
    const pages = Array.from(
      { length: 30 },
      (_, index) => `<div><p style="margin: 0; height: ${index === 25 ? 240 : 50}px"></p></div>`,
    );
    const view = await mount(`<swipe-view>${pages.join('')}</swipe-view>`);
    await frames();
    expect(view.offsetHeight).to.equal(240);
  });

  chromiumOnly(it)('yields to an inner scroller only while that can scroll that way', async () => {
    const view = await mountView(
      '',
      '',
      `<p id="a"></p><div id="b"><div id="inner" style="overflow: auto"><p style="width: 2000px; height: 250px"></p></div></div><p id="c"></p>`,
    );
    await swipe([380, 100], [80, 100]);
    await until(() => byId('inner').scrollLeft > 200);
    expect(view.currentIndex).to.equal(1);
    byId('inner').scrollLeft = 2000;
    await frames();
    await swipe([380, 100], [80, 100]);
    await arrival('c');
  });
});

for (const tag of ['swipe-view', 'switch-view']) {
  describe(`<${tag}>`, () => {
    it('gives a page by get(), makes it on request, and says so with pageload', async () => {
      const view = await mount(
        `<${tag} style="${SIZE}">${sections('a', 'b')}<template data-stack-load="while-current">${sections('c')}</template></${tag}>`,
      );
      const loads = [];
      view.parentNode.addEventListener('pageload', ({ target }) => loads.push(target.id));
      expect([
        view.get(1).id,
        view.get(2),
        view.get(9),
        view.get(2, 'force-load').id,
        loads,
      ]).to.eql(['b', null, null, 'c', ['c']]);
      await frames();
      expect(view.get(2).isConnected).to.equal(true);
      view.setCurrentIndex(1);
      await until(() => !view.get(2));
      expect(() => view.get(0, true)).to.throw(TypeError, 'load');
    });

    it('fires indexchange for its first page in, and its last out', async () => {
      const view = await mount(`<${tag} style="${SIZE}"></${tag}>`);
      const heard = [];
      view.addEventListener('indexchange', ({ from, to }) => heard.push(`${from}>${to}`));
      for (const edit of [
        () => view.append(page('a')),
        () => view.append(page('b')),
        () => view.replaceChildren(),
      ]) {
        edit();
        await frames();
      }
      expect(heard).to.eql(['-1>0', '0>-1']);
    });
  });
}
