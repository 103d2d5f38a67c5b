import { expect, nextFrame } from '@open-wc/testing';
import {
  byId,
  eventsOf,
  focused,
  leftOf,
  LIFECYCLE,
  mount,
  page,
  recordEvents,
  reportedErrors,
  sections,
  SIZE,
  statusOf,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, drag, drive, mouse, press, swipe, touch } from '../support/input.js';

const templates = (policy) =>
  [...'abcd']
    .map((id) => `<template data-stack-load="${policy}">${sections(id)}</template>`)
    .join('');
const loadedIn = (view) =>
  [...view.querySelectorAll('[data-stack-index]')].map(({ id }) => id).join('');

/** Waits until the page `id` is active, and checks that it fills the view. */
async function arrival(view, id) {
  await until(
    () =>
      byId(id) && statusOf(byId(id)) === 'active' && Math.abs(leftOf(byId(id)) - leftOf(view)) < 1,
  );
  expect([view.currentItem.id, Math.round(byId(id).getBoundingClientRect().top)]).to.eql([
    id,
    view.offsetTop,
  ]);
}

for (const tag of ['swipe-view', 'switch-view']) {
  const mountView = (children, attributes = '') =>
    mount(`<${tag} style="${SIZE}" ${attributes}>${children}</${tag}>`);

  describe(`<${tag}>`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`changes page with the lifecycle and its own events (${dir})`, async () => {
        const view = await mountView(sections('a', 'b', 'c'), `current-index="1" dir="${dir}"`);
        await arrival(view, 'b');
        const log = recordEvents(view);
        for (const type of ['beforechange', 'indexchange'])
          view.addEventListener(type, (e) => log.push(`${type} ${e.from}>${e.to}`));
        expect([view.incrementCurrentIndex(), view.currentIndex, view.count]).to.eql([true, 2, 3]);
        await arrival(view, 'c');
        expect(log).to.eql([
          'beforechange 1>2',
          'b:deactivating',
          'c:activating',
          'indexchange 1>2',
          'b:deactivated',
          'c:activated',
        ]);
        expect(view.incrementCurrentIndex()).to.equal(false);
        await expect(view).to.be.accessible();
      });
    }

    it('keeps its page when the direction of the text changes', async () => {
      const view = await mountView(sections('a', 'b', 'c', 'd'), 'current-index="1"');
      await arrival(view, 'b');
      const changes = [];
      view.addEventListener('indexchange', ({ to }) => changes.push(to));
      for (const dir of ['rtl', 'ltr']) {
        // A scroll is reported with the next frame, and one of the view's own is forgiven for two.
        for (let frames = 0; frames < 4; frames++) await nextFrame();
        view.dir = dir;
        for (let frames = 0; frames < 4; frames++) await nextFrame();
        expect(changes).to.eql([]);
        await arrival(view, 'b');
      }
    });

    it('changes nothing when refused or out of range', async () => {
      const view = await mountView(sections('a', 'b'));
      expect(() => view.setCurrentIndex(2)).to.throw(
        RangeError,
        `<${tag}> has no page at index 2; pass 0 to 1`,
      );
      expect(() => (view.currentIndex = -1)).to.throw(RangeError);
      expect(() => view.setCurrentIndex('1')).to.throw(TypeError);
      view.addEventListener('beforechange', (event) => event.preventDefault());
      expect(view.setCurrentIndex(1)).to.equal(false);
      await arrival(view, 'a');
    });

    it('reports a first index out of range, and shows the first page', async () => {
      let view;
      const errors = await reportedErrors(
        async () => (view = await mountView(sections('a'), 'current-index="4"')),
      );
      expect(errors.join()).to.include('no page at index 4');
      await arrival(view, 'a');
    });

    it('comes to rest after changes in quick succession', async () => {
      const view = await mountView(sections('a', 'b', 'c'));
      for (const index of [1, 2, 0, 2, 1, 0, 1]) {
        view.setCurrentIndex(index);
        if (index) await new Promise(requestAnimationFrame);
      }
      await arrival(view, 'b');
      expect([statusOf(byId('a')), statusOf(byId('c'))]).to.eql(['inactive', 'inactive']);
    });

    it('keeps its page as others come and go, and moves on when that one goes', async () => {
      const view = await mountView(sections('a', 'b', 'c'), 'current-index="1"');
      const log = recordEvents(view);
      view.prepend(page('z'));
      expect([view.currentIndex, byId('b').dataset.stackIndex]).to.eql([2, '2']);
      await arrival(view, 'b');
      byId('b').remove();
      await arrival(view, 'c');
      expect(eventsOf(log, 'b')).to.eql(LIFECYCLE.slice(2));
      view.replaceChildren();
      expect([view.count, view.currentIndex, view.currentItem]).to.eql([0, -1, null]);
      view.append(page('n'));
      await arrival(view, 'n');
    });

    const policies = {
      immediate: ['abcd', 'abcd'],
      lazy: ['a', 'ad'],
      'while-current': ['a', 'd'],
      nearby: ['ab', 'cd'],
    };
    for (const [policy, [atFirst, atLast]] of Object.entries(policies)) {
      it(`loads templates that are ${policy}`, async () => {
        const view = await mountView(templates(policy));
        expect([view.count, loadedIn(view)]).to.eql([4, atFirst]);
        view.setCurrentIndex(3);
        await arrival(view, 'd');
        expect(loadedIn(view)).to.equal(atLast);
      });
    }

    it('loads and unloads a stack-page by its policy', async () => {
      const view = await mountView(
        `${sections('a')}<stack-page id="p" src="/served/a.html" data-stack-load="while-current"></stack-page>`,
      );
      expect([byId('p').ariaBusy, byId('p').textContent]).to.eql([null, '']);
      for (let visits = 0; visits < 2; visits++) {
        view.setCurrentIndex(1);
        expect([await byId('p').loaded, byId('p').textContent]).to.eql([true, 'Loaded']);
        view.setCurrentIndex(0);
        await until(() => !byId('p').textContent);
      }
    });

    it('lets a page that is made again take focus', async () => {
      const view = await mountView(
        `${sections('a')}<template data-stack-load="while-current"><p><input id="field"></p></template>`,
      );
      for (let visits = 0; visits < 2; visits++) {
        view.setCurrentIndex(1);
        await until(() => statusOf(view.currentItem) === 'active');
        byId('field').focus();
        expect(focused().id).to.equal('field');
        view.setCurrentIndex(0);
        await until(() => !byId('field'));
      }
    });

    it('keeps Tab out of other pages, and takes focus along', async () => {
      const view = await mountView(
        '<section><input id="one"></section><section id="b"><input id="two"></section>',
      );
      view.after(Object.assign(document.createElement('input'), { id: 'after' }));
      await click(byId('one'));
      await press('Tab');
      expect(focused().id).to.equal('after');
      byId('one').focus();
      view.setCurrentIndex(1);
      expect(focused().id).to.equal('b');
    });
  });
}

describe('<swipe-view> input', () => {
  const mountSwipe = (attributes = '', children = sections('a', 'b', 'c')) =>
    mount(`<swipe-view style="${SIZE}" ${attributes}>${children}</swipe-view>`);
  const recordEdges = (view, edges = []) => (
    view.addEventListener('boundary', ({ edge }) => edges.push(edge)),
    edges
  );
  const layouts = {
    '': ['ArrowRight', 'ArrowLeft', [350, 150], [50, 150]],
    'dir="rtl"': ['ArrowLeft', 'ArrowRight', [50, 150], [350, 150]],
    'orientation="vertical"': ['ArrowDown', 'ArrowUp', [200, 280], [200, 20]],
  };
  for (const [attributes, [next, previous, from, to]] of Object.entries(layouts)) {
    it(`steps by arrow keys, and reports the boundary ${attributes}`, async () => {
      const view = await mountSwipe(attributes);
      const edges = recordEdges(view);
      view.focus();
      await press(previous);
      await press(next);
      await arrival(view, 'b');
      expect(edges).to.eql(['start']);
    });

    chromiumOnly(it)(`follows a finger, and reports the boundary ${attributes}`, async () => {
      const view = await mountSwipe(attributes);
      const edges = recordEdges(view);
      await swipe(to, from);
      await swipe(from, to);
      await arrival(view, 'b');
      expect(edges).to.eql(['start']);
    });
  }

  it('leaves arrow keys to a text field', async () => {
    const view = await mountSwipe('', `<section><input id="field"></section>${sections('b')}`);
    byId('field').focus();
    await press('ArrowRight');
    expect(view.currentIndex).to.equal(0);
  });

  it('stays on its page when resized', async () => {
    const view = await mountSwipe('current-index="2"');
    view.style.width = '333px';
    await arrival(view, 'c');
  });

  chromiumOnly(it)('follows a trackpad', async () => {
    const view = await mountSwipe();
    await mouse('move', view);
    await drive('wheel', 300, 0);
    await arrival(view, 'b');
  });

  chromiumOnly(it)('loads the page that a finger uncovers, and returns when refused', async () => {
    const view = await mountSwipe('', templates('while-current'));
    let refusals = 0;
    view.addEventListener('beforechange', (event) => (refusals++, event.preventDefault()));
    await drag([350, 150], [50, 150]);
    await until(() => loadedIn(view) === 'ab');
    await touch('End', [], 300);
    await until(() => loadedIn(view) === 'a');
    await arrival(view, 'a');
    expect(refusals).to.equal(1);
  });

  chromiumOnly(it)('ignores fingers and keys when non-interactive', async () => {
    const view = await mountSwipe(
      'non-interactive',
      `<section id="a"><button id="x">x</button></section>${sections('b')}`,
    );
    await swipe([350, 150], [50, 150]);
    await click(byId('x'));
    await press('ArrowRight');
    expect([view.currentIndex, leftOf(byId('a'))]).to.eql([0, 0]);
    view.setCurrentIndex(1);
    await arrival(view, 'b');
  });
});
