import { expect } from '@open-wc/testing';
import {
  byId,
  focused,
  isInSight,
  mount,
  mountStack,
  nextEvent,
  page,
  scrollTo,
  sections,
  slowDown,
} from '../support/helpers.js';
import { chromiumOnly, drive, isHeadlessShell, press } from '../support/input.js';

const TALL = '<p style="height: 999px"></p>';

describe('covered items', () => {
  for (const depth of [2, 40]) {
    it(`keep scroll, input and iframes ${depth} levels down`, async () => {
      const stack = await mountStack(sections('root'));
      const item = stack.push(
        page(
          'a',
          `<input><iframe srcdoc="x"></iframe><div style="height: 50px; overflow: auto">${TALL}</div>${TALL}`,
        ),
        'immediate',
      );
      const [input, frame, inner] = item.children;
      await nextEvent(frame, 'load');
      frame.contentWindow.marker = input.value = 'kept';
      await scrollTo(item, 150);
      await scrollTo(inner, 70);
      for (let i = 0; i < depth; i++) stack.push(page(`p${i}`), 'immediate');
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      stack.pop(item);
      await stack.finished;
      expect([item.scrollTop, inner.scrollTop, input.value, frame.contentWindow.marker]).to.eql([
        150,
        70,
        'kept',
        'kept',
      ]);
    });
  }

  it('cannot be reached by Tab or focus(), nor can one that is leaving', async () => {
    const stack = await mountStack(
      `<section id="a" tabindex="0"><button id="a1">a</button>${TALL}</section><section><button>b</button></section>`,
    );
    stack.before(Object.assign(document.createElement('input'), { id: 'before' }));
    slowDown(stack);
    stack.push(page('c', '<input id="c1">'));
    byId('before').focus();
    await press('Tab');
    expect(focused().id).to.equal('c1');
    byId('a').focus();
    byId('a1').focus();
    expect(focused().id).to.equal('c1');
  });

  it('are not painted or found by find-in-page', async function () {
    await mountStack('<section id="a">needle</section><section>haystack</section>');
    expect(isInSight(byId('a'))).to.equal(false);
    if (isHeadlessShell) this.skip();
    expect([window.find('needle'), window.find('haystack')]).to.eql([false, true]);
    getSelection().removeAllRanges();
  });

  chromiumOnly(it)('are not in the accessibility tree', async () => {
    await mountStack(
      '<section aria-label="Under"><button>Old</button></section><section data-stack-visible><button>Painted</button></section><section><button>New</button></section>',
    );
    const { nodes } = await drive('devtools', 'Accessibility.getFullAXTree');
    const names = nodes.filter((node) => !node.ignored).map((node) => node.name?.value);
    expect(names).to.include('New');
    expect(names.filter((name) => /Under|Old|Painted/.test(name))).to.eql([]);
  });

  it('stay painted but inert with data-stack-visible, set at any time', async () => {
    await mountStack(`<section id="a"><button id="a1">a</button></section>${sections('b')}`);
    byId('a').dataset.stackVisible = '';
    await Promise.resolve();
    byId('a1').focus();
    expect([
      byId('a1').checkVisibility(),
      focused().id,
      document.elementFromPoint(10, 10).id,
    ]).to.eql([true, '', 'b']);
  });

  it('can be used when they are removed with data-stack-visible, and pushed again', async () => {
    const stack = await mountStack(
      `<section id="a" data-stack-visible><input id="a1"></section>${sections('b')}`,
    );
    stack.push(stack.removeItem(0), 'immediate');
    byId('a1').focus();
    expect(focused().id).to.equal('a1');
  });

  it('close a modal dialog that would block the new page', async () => {
    const stack = await mountStack(
      '<section><dialog id="d"><button>Go</button></dialog></section>',
    );
    byId('d').showModal();
    stack.push(page('b'), 'immediate');
    expect([document.elementFromPoint(200, 150).id, focused().id]).to.eql(['b', 'b']);
  });
});

describe('layout', () => {
  it('fills the stack with any item, over an opaque background, and leaves its style alone', async () => {
    const stack = await mountStack('<span id="a">a</span>');
    const b = stack.push(
      Object.assign(page('b'), { className: 'mine', style: 'display: flex; padding: 9px' }),
    );
    await stack.finished;
    expect([b.offsetWidth, b.offsetHeight, b.className, b.getAttribute('style')]).to.eql([
      400,
      300,
      'mine',
      'display: flex; padding: 9px;',
    ]);
    stack.pop('immediate');
    expect([byId('a').offsetWidth, byId('a').offsetHeight]).to.eql([400, 300]);
    expect(getComputedStyle(byId('a')).backgroundColor).to.equal('rgb(255, 255, 255)');
  });

  for (const tag of ['iframe', 'canvas', 'ul', 'h1']) {
    it(`fills the stack with a bare <${tag}>`, async () => {
      const stack = await mountStack(`<${tag}></${tag}>`);
      const boxOf = (element) => element.getBoundingClientRect().toJSON();
      expect(boxOf(stack.currentItem)).to.eql(boxOf(stack));
    });
  }

  for (const display of ['block', 'flex', 'inline-block']) {
    it(`fills a stack that is given display: ${display}`, async () => {
      const stack = await mountStack(sections('a'));
      stack.style.display = display;
      expect([byId('a').offsetWidth, byId('a').offsetHeight]).to.eql([400, 300]);
    });
  }

  it("takes the current item's height when it has none", async () => {
    const stack = await mount(
      '<stack-view><div><div style="height: 200px"></div></div></stack-view>',
    );
    expect(stack.offsetHeight).to.equal(200);
    stack.push(page('b', '<div style="height: 80px"></div>'));
    expect(stack.offsetHeight).to.equal(80);
  });

  for (const style of ['flex: 1', 'flex: 1; display: block']) {
    it(`fills a flex column with "${style}"`, async () => {
      await mount(
        `<div style="display: flex; flex-direction: column; height: 250px"><stack-view style="${style}"><div id="a">${TALL}</div></stack-view></div>`,
      );
      expect(byId('a').offsetHeight).to.equal(250);
    });
  }

  it('holds fixed content in the item, in motion and at rest', async () => {
    const stack = await mountStack(sections('a'));
    const b = stack.push(page('b', '<i style="position: fixed; right: 0; bottom: 0">x</i>'));
    const gaps = () =>
      ['right', 'bottom'].map((side) =>
        Math.round(b.getBoundingClientRect()[side] - b.firstChild.getBoundingClientRect()[side]),
      );
    expect(gaps()).to.eql([0, 0]);
    await stack.finished;
    expect(gaps()).to.eql([0, 0]);
  });
});
