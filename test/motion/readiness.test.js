import { expect } from '@open-wc/testing';
import {
  boxOf,
  byId,
  expectAtRest,
  expectSame,
  focused,
  frames,
  holdAt,
  leftOf,
  mount,
  mountStack,
  page,
  SIZE,
  slowDown,
  until,
} from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  drag,
  drive,
  hasPopovers,
  isHeadlessShell,
  press,
  touch,
} from '../support/input.js';
import { differences, screenshot } from '../support/pixels.js';

const FIRST =
  '<section id="a"><button id="opener">Needle</button><p style="height: 900px"></p></section>';
const isReady = (item) => item.assignedSlot.hasAttribute('data-ready');

async function mountCovered(attributes = '', content = '') {
  const stack = await mountStack(FIRST.replace('<p', `${content}<p`), attributes);
  await until(() => byId('a').dataset.stackStatus === 'active');
  byId('opener').focus();
  stack.push(page('b', '<button>One</button>'));
  await until(() => isReady(byId('a')));
  return stack;
}

/** The same by the mouse, after which focus shows no ring. */
async function mountClicked(content = '') {
  const opener = '<div id="opener" tabindex="0">Open</div>';
  const stack = await mountStack(`<section id="a">${opener}${content}</section>`);
  await click(byId('opener'));
  stack.push(page('b'));
  await until(() => isReady(byId('a')));
  return stack;
}

/** For a page that WebKit has to give up, and Chromium keeps. */
const untilDecided = (item) =>
  until(() => (navigator.vendor.startsWith('Apple') ? !isReady(item) : isReady(item)));

// Firefox, and Chromium before 124, keep no page ready.
const isOld = !('setHTMLUnsafe' in Element.prototype);
const whereReady = navigator.vendor && !isOld ? describe : describe.skip;

whereReady('the page beneath', () => {
  it('is laid out, where nothing reaches it', async () => {
    const stack = await mountCovered();
    const seen = await new Promise((resolve) =>
      new IntersectionObserver(([entry]) => resolve(entry.isIntersecting)).observe(byId('opener')),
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
    stack.removeItem(0);
    expect([
      differences(pixels, await screenshot(), 500, 400),
      sizeOf(document.documentElement),
    ]).to.eql([0, size]);
  });

  for (const attributes of ['', 'flow']) {
    it(`cannot scroll what is around the stack ${attributes}`, async () => {
      const control = await mountStack(FIRST.replace('"a"', '"other"'));
      const box =
        await mount(`<div style="height: 200px; overflow: auto"><p style="height: 400px"></p>
        <stack-view style="${SIZE}" ${attributes}>${FIRST}</stack-view></div>`);
      await until(() => byId('a').dataset.stackStatus === 'active');
      for (const stack of [box.lastChild, control])
        stack.push(page('b', '<p style="height: 900px"></p>'), 'immediate');
      await until(() => isReady(byId('other')) && !isReady(byId('a')));
      box.scrollTop = 450;
      byId('a').firstChild.scrollIntoView();
      expect(box.scrollTop).to.equal(450);
    });
  }

  (isHeadlessShell ? it.skip : it)('is hidden from find-in-page', async () => {
    await mountCovered('', '<b style="position: absolute">Lifted</b>');
    expect(['Needle', 'Lifted', 'One'].map((text) => window.find(text))).to.eql([
      false,
      false,
      true,
    ]);
    getSelection().removeAllRanges();
  });

  it('is out of reach also where an element asks to be visible', async () => {
    const stack = await mountStack(
      '<section id="a"><button id="bold" style="visibility: visible">Needle</button></section>',
    );
    stack.push(page('b'));
    await stack.finished;
    await untilDecided(byId('a'));
    byId('bold').focus();
    expect([focused().id, !isHeadlessShell && window.find('Needle')]).to.eql(['b', false]);
  });

  it("does not spoil the app's View Transition by a name that the current page has too", async () => {
    const hero = '<h1 style="view-transition-name: hero">Lamp</h1>';
    const stack = await mountStack(`<section id="a">${hero}</section>`);
    stack.push(page('b', hero));
    await stack.finished;
    await until(() => isReady(byId('a')));
    const transition = document.startViewTransition();
    await transition.ready;
    transition.skipTransition();
    expect(byId('b').firstChild.checkVisibility()).to.equal(true);
  });

  chromiumOnly(it)('is hidden from assistive technology', async () => {
    await mountCovered();
    const { nodes } = await drive('devtools', 'Accessibility.getFullAXTree');
    const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
    expect([names.includes('Needle'), names.includes('One')]).to.eql([false, true]);
  });

  it('does not show through a page that has no background', async () => {
    await mountCovered('', '<div style="position: fixed; inset: 0; background: red"></div>');
    byId('b').style.background = 'none';
    expect((await screenshot())(200, 200)).to.eql([255, 255, 255]);
  });

  it('keeps its size and its place, also when the stack is resized meanwhile', async () => {
    const stack = await mountCovered();
    expect([byId('a').offsetWidth, byId('a').offsetHeight]).to.eql([400, 300]);
    stack.style.width = '300px';
    await frames();
    stack.pop('immediate');
    expect(boxOf(byId('a'))).to.eql([0, 0, 300, 300]);
  });

  it('gives focus back at once to a user of the keyboard', async () => {
    const stack = await mountStack('<section id="a"><input id="field"></section>');
    await click(byId('field'));
    stack.push(page('b'));
    await until(() => isReady(byId('a')));
    stack.pop();
    expectSame(focused(), byId('field'));
  });

  it('is seen and takes focus at once under transition: all, and fires no transition', async () => {
    const slow = 'style="transition: all 9s 9s"';
    const stack = await mountCovered('', `<div ${slow}><input id="field" ${slow}></div>`);
    const events = [];
    byId('a').addEventListener('transitionrun', ({ propertyName }) => events.push(propertyName));
    stack.pop();
    expect(getComputedStyle(byId('field')).visibility).to.equal('visible');
    byId('field').focus();
    expectSame(focused(), byId('field'));
    await stack.finished;
    expect(events).not.to.include('visibility');
  });

  it('lets the app move focus into it as soon as it is popped to', async () => {
    const { focus } = HTMLElement.prototype;
    for (const when of ['activating', 'after the call']) {
      const stack = await mountClicked('<input id="field">');
      const focusField = () => byId('field').focus();
      if (when === 'activating') byId('a').addEventListener(when, focusField);
      stack.pop();
      if (when !== 'activating') focusField();
      expectSame(focused(), byId('field'));
      await stack.finished;
      expectSame(focused(), byId('field'));
      expect(HTMLElement.prototype.focus).to.equal(focus);
      stack.remove();
    }
  });

  it('gives focus back while the pop is still under way', async () => {
    const stack = await mountClicked();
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
      const stack = await mountClicked();
      pop(stack);
      expectSame(focused(), byId('opener'));
      expectAtRest(stack, byId('a'));
      stack.remove();
    }
  });

  it('stays ready one place deeper, and no further', async () => {
    const stack = await mountCovered();
    const untilReady = (expected) =>
      until(() => `${[...stack.children].filter(isReady).map(({ id }) => id)}` === expected);
    stack.push(page('c'));
    await untilReady('a,b');
    stack.push(page('d'));
    await untilReady('b,c');
    for (const id of 'efgh') stack.push(page(id), 'immediate');
    await until(() => !isReady(byId('e')) && isReady(byId('g')));
    expectSame(focused(), byId('h'));
    stack.popToIndex(2);
    await untilReady('b');
    stack.popToIndex(0);
    await stack.finished;
    expect(stack.shadowRoot.querySelectorAll('[inert],[data-ready]').length).to.equal(0);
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

whereReady('the animations of the page beneath', () => {
  const SPINNER = '<i id="spinner" style="display: block; animation: turn 1s infinite">o</i>';
  const RULE = '<style>@keyframes turn { to { rotate: 1turn } }</style>';
  const moves = async (read) => {
    const before = read();
    await frames();
    return read() !== before;
  };
  const isStill = (animation) => animation.playbackRate === 0 && !animation.pending;

  const kinds = {
    CSS: () => byId('spinner').getAnimations()[0],
    'a script': () => byId('spinner').animate({ scale: 2 }, { duration: 99, iterations: Infinity }),
    'a shadow root': () => {
      const host = byId('a').appendChild(document.createElement('div'));
      host.attachShadow({ mode: 'open' }).innerHTML = RULE + SPINNER;
      return host.shadowRoot.lastChild.getAnimations()[0];
    },
  };
  for (const [name, start] of Object.entries(kinds)) {
    it(`stand still, and go on when it is back: by ${name}`, async () => {
      const stack = await mountStack(`${RULE}<section id="a">${SPINNER}</section>`);
      await until(() => byId('a').dataset.stackStatus === 'active');
      const animation = start();
      stack.push(page('b'));
      await until(() => isStill(animation));
      expect([isReady(byId('a')), await moves(() => animation.currentTime)]).to.eql([true, false]);
      stack.pop();
      await animation.ready;
      expect(await moves(() => animation.currentTime)).to.equal(true);
    });
  }

  it('stand still in an SVG, and if they start later', async () => {
    const stack = await mountCovered(
      '',
      '<svg id="svg"><circle><animate attributeName="r" to="9" dur="1s" repeatCount="indefinite"/></circle></svg>',
    );
    await until(() => byId('svg').animationsPaused());
    stack.insertAdjacentHTML('afterend', RULE);
    byId('a').insertAdjacentHTML('beforeend', SPINNER);
    await until(() => isStill(kinds.CSS()));
    stack.pop();
    expect(byId('svg').animationsPaused()).to.equal(false);
  });

  it('run to their end if they have one', async () => {
    await mountCovered();
    byId('opener').className = 'changed';
    const animation = byId('opener').animate({ opacity: 0 }, 400);
    expect((await animation.finished).playbackRate).to.equal(1);
  });

  it('are not laid out if a script keeps changing the page, until it has been seen again', async () => {
    const stack = await mountCovered();
    await until(() => ((byId('opener').textContent += '.'), !isReady(byId('a'))));
    expect(byId('a').checkVisibility()).to.equal(false);
    stack.pop('immediate');
    stack.push(page('c'), 'immediate');
    await until(() => isReady(byId('a')));
  });

  (hasPopovers ? it : it.skip)('show no popover that opens meanwhile', async () => {
    await mountCovered('', '<div id="toast" popover="manual">Saved</div>');
    byId('toast').showPopover();
    expect(byId('toast').checkVisibility()).to.equal(false);
  });
});
