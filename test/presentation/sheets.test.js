import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import {
  boxOf,
  byId,
  deferred,
  expectAtRest,
  expectSame,
  focused,
  frames,
  holdAt,
  ids,
  mount,
  nextEvent,
  page,
  part,
  reportedErrors,
  slowDown,
  statusOf,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, emulateMedia, mouse, press } from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';
import {
  atRest,
  handleOf,
  heightShown,
  modalsIn,
  mountApp,
  present,
  sheet,
} from './sheet-scene.js';

describe('a sheet', () => {
  const WAYS = {
    'an attribute': (stack) => stack.push(sheet()),
    'a descriptor': (stack) =>
      stack.push({ item: () => sheet('s', { stackPresent: 'false' }), present: 'sheet' }),
    'a child': (stack) => stack.append(sheet()),
    'a trigger': (stack) => {
      stack.after(Object.assign(sheet('s', { stackPresent: 'false' }), { hidden: true }));
      Object.assign(byId('opener').dataset, { stackPush: '#s', stackPresent: 'sheet' });
      return click(byId('opener'));
    },
    'an attribute that comes late': (stack) => {
      stack.push(sheet('s', { stackPresent: 'false' })).dataset.stackPresent = 'sheet';
    },
  };
  for (const [way, open] of Object.entries(WAYS)) {
    it(`opens by ${way}, as high as its content, at the foot of the viewport`, async () => {
      const stack = await mountApp();
      await open(stack);
      await until(() => modalsIn(stack));
      await atRest(stack);
      expect(boxOf(byId('s'))).to.eql([(innerWidth - 640) / 2, innerHeight - 200, 640, 200]);
      expect([byId('a'), byId('s')].map(statusOf)).to.eql(['inactive', 'active']);
      expectSame(focused(), byId('s'));
      expect(await stack.back()).to.equal(true);
      await stack.finished;
      expectAtRest(stack, byId('a'));
      expect(stack.shadowRoot.querySelectorAll('dialog').length).to.equal(0);
    });
  }

  it('rises over a page that stays put, dims it, and leaves as it came', async () => {
    const stack = await mountApp();
    const before = await screenshot();
    slowDown(stack);
    const item = stack.push(sheet());
    const frames = [];
    for (const share of [0, 0.5, 0.9999]) {
      holdAt(stack, share);
      frames.push([
        heightShown(item),
        boxOf(byId('a'))[0],
        Math.round((await screenshot())(300, 200)[0] / 10),
      ]);
    }
    expect(frames).to.eql([
      [0, 0, 26],
      [100, 0, 20],
      [200, 0, 14],
    ]);
    const last = await screenshot();
    stack.completeTransition();
    expect(differences(last, await screenshot(), 700, 500)).to.be.below(10);
    stack.pop();
    holdAt(stack, 0.25);
    expect(heightShown(item)).to.equal(150);
    stack.completeTransition();
    expect(differences(before, await screenshot(), 700, 500)).to.be.below(10);
  });

  it('turns round on its way in, and on its way out', async () => {
    const stack = await mountApp();
    slowDown(stack);
    const item = stack.push(sheet());
    holdAt(stack, 0.5);
    stack.pop();
    holdAt(stack, 0.5);
    expect(heightShown(item)).to.equal(50);
    stack.push(item);
    holdAt(stack, 0);
    expect(heightShown(item)).to.equal(50);
  });

  it('follows its content, up to nearly the viewport, and then scrolls', async () => {
    const item = await present(await mountApp());
    item.firstChild.style.height = '300px';
    expect(heightShown(item)).to.equal(300);
    item.firstChild.style.height = '3000px';
    expect([heightShown(item), item.clientHeight, item.scrollHeight]).to.eql([
      innerHeight - 32,
      innerHeight - 32,
      3000,
    ]);
  });

  it('makes all else inert, goes back by its backdrop, and gives focus back', async () => {
    const stack = await mountApp();
    let clicks = 0;
    byId('outside').onclick = () => clicks++;
    for (const opener of [byId('opener'), byId('outside')]) {
      opener.focus();
      const item = await present(stack, 's', {}, '<input><input autofocus id="field">');
      expectSame(focused(), byId('field'));
      opener.focus();
      expect(item.contains(focused())).to.equal(true);
      await click(byId('outside'));
      await stack.finished;
      expect([ids(stack), clicks]).to.eql([['a'], 0]);
      expectSame(focused(), opener);
    }
  });

  it('stays open after a double click on its trigger', async () => {
    const stack = await mountApp();
    slowDown(stack);
    stack.after(Object.assign(sheet(), { hidden: true }));
    byId('opener').dataset.stackPush = '#s';
    await mouse('double', byId('opener'));
    expect(ids(stack)).to.eql(['a', 's']);
  });

  it('gives a result once, however often its button is pressed', async () => {
    const stack = await mountApp('', '<p id="b"></p>');
    const result = stack.pushForResult(
      sheet('s', {}, '<button id="pick" style="height: 99px">Pick</button>'),
    );
    await stack.finished;
    slowDown(stack);
    byId('pick').onclick = () => stack.popWithResult(7);
    await mouse('double', byId('pick'));
    expect([await result, ids(stack)]).to.eql([7, ['a', 'b']]);
  });

  it('goes back one step on Escape, after a widget has had its turn, as often as a guard is asked', async () => {
    const stack = await mountApp('back-key', '<p id="b"></p>');
    const item = await present(stack, 's', {}, '<dialog><button>Inner</button></dialog>');
    item.firstChild.showModal();
    await press('Escape');
    expect([item.firstChild.open, stack.depth]).to.eql([false, 3]);
    let asked = 0;
    item.addEventListener('beforeback', (event) => ++asked < 4 && event.preventDefault());
    for (let presses = 0; presses < 3; presses++) await press('Escape');
    expect([asked, modalsIn(stack)]).to.eql([3, 1]);
    await press('Escape');
    await stack.finished;
    expect(ids(stack)).to.eql(['a', 'b']);
  });

  // The watcher is the one that Android's Back reaches.
  (window.CloseWatcher ? it : it.skip)(
    'asks its guard on a close request that is no key press',
    async () => {
      const { CloseWatcher: Native } = window;
      const watchers = [];
      window.CloseWatcher = class extends Native {
        count = watchers.push(this);
      };
      const stack = await mountApp();
      const item = await present(stack);
      item.addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
      watchers.at(-1).requestClose();
      window.CloseWatcher = Native;
      expect([stack.depth, modalsIn(stack)]).to.eql([2, 1]);
      watchers.at(-1).requestClose();
      await stack.finished;
      expect([stack.depth, modalsIn(stack)]).to.eql([1, 0]);
    },
  );

  it("lets a guard's own dialog be used above it", async () => {
    const stack = await mountApp();
    const question = Object.assign(document.createElement('dialog'), {
      innerHTML: '<button>Yes</button>',
    });
    stack.after(question);
    const { promise, resolve } = deferred();
    question.firstChild.onclick = () => (question.close(), resolve(true));
    (await present(stack)).addEventListener(
      'beforeback',
      (event) => (question.showModal(), event.waitUntil(promise)),
    );
    await press('Escape');
    await click(question.firstChild);
    await until(() => stack.depth === 1);
  });

  it('is styled when it was pushed while its stack was detached', async () => {
    const stack = await mountApp();
    stack.remove();
    const item = stack.push(sheet());
    document.body.getBoundingClientRect();
    byId('outside').after(stack);
    await until(() => modalsIn(stack));
    await atRest(stack);
    expect(heightShown(item)).to.equal(200);
  });

  it('stacks, with what is beneath loaded and painted', async () => {
    const stack = await mountApp('keep-alive="1"');
    stack.push([
      () => page('b'),
      () => page('c'),
      () => sheet('s1'),
      () => sheet('s2', { stackDetents: '100px' }),
    ]);
    await atRest(stack);
    expect(ids(stack)).to.eql(['a', null, 'c', 's1', 's2']);
    expect([heightShown(byId('s1')), heightShown(byId('s2')), byId('c').checkVisibility()]).to.eql([
      200,
      100,
      true,
    ]);
    await click([400, innerHeight - 150]);
    await until(() => statusOf(byId('s1')) === 'active');
    expectSame(document.elementFromPoint(400, innerHeight - 50).closest('section'), byId('s1'));
  });

  it('makes way for a page that is pushed from it, and comes back as it was', async () => {
    const stack = await mountApp();
    byId('outside').focus();
    const item = await present(
      stack,
      's',
      { stackDetents: '150px' },
      '<button id="field" style="position: sticky; top: 0"></button><p style="height: 900px">',
    );
    byId('field').focus();
    item.scrollTop = 300;
    stack.push(page('b'));
    expectSame(focused(), byId('b'));
    await stack.finished;
    expectAtRest(stack, byId('b'));
    expect([modalsIn(stack), item.checkVisibility()]).to.eql([0, false]);
    stack.pop();
    await atRest(stack);
    expect([heightShown(item), item.scrollTop, byId('a').checkVisibility()]).to.eql([
      150,
      300,
      true,
    ]);
    expectSame(focused(), byId('field'));
  });

  it('holds a stack of its own, which goes back first', async () => {
    const stack = await mountApp();
    await present(
      stack,
      's',
      {},
      '<stack-view id="inner"><div style="height: 120px"></div></stack-view>',
    );
    const settled = async () => {
      await byId('inner').finished;
      // The sheet starts to glide a frame after its content has changed.
      await frames();
      await atRest(stack);
    };
    byId('inner').push(page('deep', '<div style="height: 250px"></div>'));
    await settled();
    expect(heightShown(byId('s'))).to.equal(250);
    await press('Escape');
    await settled();
    expect([byId('inner').depth, stack.depth, heightShown(byId('s'))]).to.eql([1, 2, 120]);
  });

  it('blocks nothing while its stack is out of sight, and is back with it', async () => {
    const tabs = await mount(
      `<switch-view style="height: 300px"><stack-view id="stack"><p></p></stack-view><p id="other"></p></switch-view>`,
    );
    const stack = byId('stack');
    const item = await present(stack);
    const WAYS_OUT = [
      [() => tabs.setCurrentIndex(1), () => tabs.setCurrentIndex(0)],
      [() => (tabs.hidden = true), () => (tabs.hidden = false)],
      [() => stack.remove(), () => (tabs.prepend(stack), tabs.setCurrentIndex(0))],
    ];
    for (const [leave, comeBack] of WAYS_OUT) {
      leave();
      await until(() => statusOf(item) === 'inactive' && !modalsIn(stack));
      comeBack();
      await until(() => statusOf(item) === 'active');
      expect([modalsIn(stack), stack.depth, heightShown(item)]).to.eql([1, 2, 200]);
    }
  });

  it('is a page while it is the first item', async () => {
    const stack = await mountApp();
    const item = await present(stack);
    stack.removeItem(0);
    expectAtRest(stack, item);
    stack.insertItem(0, page('z'));
    expect([modalsIn(stack), heightShown(item)]).to.eql([1, 200]);
  });

  it('becomes the page beneath when a change makes it the first item', async () => {
    const stack = await mountApp();
    const lower = await present(stack, 's1');
    const errors = await reportedErrors(async () => {
      byId('a').remove();
      stack.append(sheet('s2'));
      await atRest(stack);
    });
    expect([errors, modalsIn(stack), boxOf(lower), heightShown(byId('s2'))]).to.eql([
      [],
      1,
      [0, 50, 400, 300],
      200,
    ]);
  });

  it('leaves a document that scrolls where it is', async () => {
    const stack = await mountApp('flow');
    byId('a').style.height = '3000px';
    scrollTo(0, 1000);
    slowDown(stack);
    const steps = [
      () => stack.push(sheet()),
      () => stack.completeTransition(),
      () => stack.pop(),
      () => stack.completeTransition(),
    ];
    for (const step of steps) {
      step();
      expect([scrollY, boxOf(byId('a'))[1]], String(step)).to.eql([1000, -950]);
    }
    scrollTo(0, 0);
  });

  it('keeps a focused field above a soft keyboard', async () => {
    const stack = await mountApp();
    await present(stack, 's', {}, '<div style="height: 400px"></div><input id="field" autofocus>');
    // A stand-in: no browser that can be driven here has such a keyboard.
    Object.defineProperty(visualViewport, 'height', { value: 300, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
    const { bottom } = byId('field').getBoundingClientRect();
    delete visualViewport.height;
    visualViewport.dispatchEvent(new Event('resize'));
    expect(bottom).to.be.within(200, 301);
    expect(byId('s').getBoundingClientRect().bottom).to.equal(innerHeight);
  });

  chromiumOnly(it)('fades under reduced motion', async () => {
    const stack = await mountApp();
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const item = stack.push(sheet());
    holdAt(stack, 0);
    const seen = [heightShown(item), getComputedStyle(part(stack, 'sheet')).opacity];
    await emulateMedia();
    expect(seen).to.eql([200, '0']);
  });
});

describe('detents', () => {
  const DETENTS = { stackDetents: 'calc(50% - 200px) auto 100%' };

  it('open at the first, and follow data-stack-detent', async () => {
    const stack = await mountApp();
    const item = await present(stack, 's', DETENTS);
    expect([heightShown(item), item.dataset.stackDetent]).to.eql([
      Math.round(innerHeight / 2 - 200),
      '0',
    ]);
    item.dataset.stackDetent = 2;
    const { detent, item: subject } = await nextEvent(stack, 'detentchange');
    await atRest(stack);
    expect([detent, subject.id, heightShown(item), item.clientHeight]).to.eql([
      2,
      's',
      innerHeight - 32,
      innerHeight - 32,
    ]);
    stack.pop('immediate');
    expect(item.hasAttribute('data-stack-detent')).to.equal(false);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`are chosen by keyboard from the handle, ${dir}, with axe clean`, async () => {
      const stack = await mountApp(`dir="${dir}"`);
      const item = await present(
        stack,
        's',
        { stackDetents: '300px 100px 400px' },
        '<button>One</button>',
      );
      await expectAccessible(stack);
      await press('Shift', 'Tab');
      expectSame(focused(), handleOf(stack));
      const heights = [];
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'End', 'Home', 'Enter']) {
        await press(key);
        await atRest(stack);
        heights.push(heightShown(item));
      }
      expect(heights).to.eql([100, 100, 300, 400, 100, 400]);
    });
  }

  it('leave a handle that closes, where there is only one', async () => {
    const stack = await mountApp();
    await present(stack);
    await expectAccessible(stack);
    handleOf(stack).focus();
    await press('Enter');
    expect(stack.depth).to.equal(1);
  });

  for (const [name, value, modals] of [
    ['stackDetents', '30% tall', 1],
    ['stackDetents', '-20px', 1],
    ['stackDetents', 'inherit', 1],
    ['stackDetents', '300', 1],
    ['stackDetent', '4', 1],
    ['stackPresent', 'shet', 0],
  ]) {
    it(`${name}="${value}" is reported once, and the default is used`, async () => {
      const stack = await mountApp();
      const errors = await reportedErrors(async () => {
        await present(stack, 'first', { [name]: value });
        stack.pop('immediate');
        await present(stack, 's', { [name]: value });
      });
      expect(errors.map(({ message }) => message.includes(`is "${value}"`))).to.eql([true]);
      expect([modalsIn(stack), byId('s').clientHeight]).to.eql([modals, modals ? 200 : 300]);
    });
  }
});

describe('a dialog', () => {
  it('is centred in the viewport, has no handle, and goes back on Escape', async () => {
    const stack = await mountApp();
    const item = await present(stack, 'd', { stackPresent: 'dialog' });
    expect(boxOf(item)).to.eql([
      (innerWidth - 480) / 2,
      Math.round((innerHeight - 200) / 2),
      480,
      200,
    ]);
    expect(handleOf(stack) === null).to.equal(true);
    await expectAccessible(stack);
    await press('Escape');
    expect(stack.depth).to.equal(1);
  });
});
