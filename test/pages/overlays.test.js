import { expect } from '@open-wc/testing';
import { byId, focused, frames, mountStack, page, sections, until } from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  hasPopovers,
  isHeadlessShell,
  mouse,
  press,
} from '../support/input.js';
import { inEachView } from '../support/views.js';

const WIDE = 'style="width: 100%; height: 250px"';
const BASE_SELECT = `<style>#w, #w::picker(select) { appearance: base-select }</style>
  <select id="w"><option>One</option></select>`;
const hasBaseSelect =
  CSS.supports('appearance', 'base-select') && /Chrome/.test(navigator.userAgent);
const hasClosedBy = 'closedBy' in HTMLDialogElement.prototype;
// Neither has a window to enlarge.
const hasWindow = !isHeadlessShell && !/Version\//.test(navigator.userAgent);
const topAt = (x, y) => document.elementFromPoint(x, y).id;

async function expectClickReaches(element) {
  let clicks = 0;
  element.onclick = () => clicks++;
  await click(element);
  expect(clicks).to.equal(1);
}

function shadowed(markup) {
  const root = byId('a').appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  return root.firstElementChild;
}

inEachView('a page that is left', (open) => {
  const places = {
    'in it': (markup) => ((byId('a').innerHTML = markup), byId('a').firstElementChild),
    'in a shadow root': shadowed,
  };
  for (const [where, add] of Object.entries(places)) {
    it(`closes a modal dialog ${where} that focus has left`, async () => {
      const { leave } = await open('');
      const dialog = add('<dialog><button>Save</button></dialog>');
      dialog.showModal();
      dialog.firstChild.onclick = ({ target }) => (target.disabled = true);
      await click(dialog.firstChild);
      focused().blur();
      await leave();
      expect(dialog.open).to.equal(false);
      await expectClickReaches(byId('b'));
    });

    (hasPopovers ? it : it.skip)(`closes a popover ${where}`, async () => {
      const { leave } = await open('');
      const popover = add('<div popover>Menu</div>');
      popover.showPopover();
      await leave();
      expect(popover.matches(':popover-open')).to.equal(false);
    });
  }

  (hasPopovers ? it : it.skip)('hides a manual popover until it is back', async () => {
    const { leave, comeBack } = await open(
      '<div id="toast" popover="manual" style="inset: 0 auto auto 0">Saved it</div>',
    );
    byId('toast').showPopover();
    await leave();
    const options = { opacityProperty: true };
    expect([topAt(9, 9), byId('toast').checkVisibility(options)]).to.eql(['b', false]);
    await comeBack();
    expect([topAt(9, 9), byId('toast').checkVisibility(options)]).to.eql(['toast', true]);
  });

  it('keeps a dialog that is not modal, and one that is outside it', async () => {
    const { view, leave } = await open('<dialog id="inner" open></dialog>');
    const outer = view.parentNode.appendChild(document.createElement('dialog'));
    outer.showModal();
    await leave();
    expect([byId('inner').open, outer.open]).to.eql([true, true]);
  });

  it('closes its drawer', async () => {
    const { leave } = await open('<stack-drawer id="drawer">Menu</stack-drawer>');
    byId('drawer').show();
    await leave();
    await until(() => !byId('drawer').open);
    await expectClickReaches(byId('b'));
  });

  it('gets no click from a press that began in it', async () => {
    const { leave, comeBack } = await open(`<button id="go" ${WIDE}>Go</button>`);
    let clicks = 0;
    addEventListener('click', () => clicks++, { once: true });
    await mouse('down', [100, 100]);
    await leave();
    await mouse('up', [100, 100]);
    expect(clicks).to.equal(0);
    await comeBack();
    await expectClickReaches(byId('go'));
  });

  (hasClosedBy ? it : it.skip)('closes a dialog that is not modal, if Escape would', async () => {
    const { leave } = await open('<dialog id="note" closedby="closerequest"></dialog>');
    byId('note').show();
    await leave();
    expect(byId('note').open).to.equal(false);
  });

  (hasBaseSelect ? it : it.skip)("closes a select's list, which opens again later", async () => {
    const { leave, comeBack } = await open(BASE_SELECT);
    await click(byId('w'));
    await leave();
    expect(byId('w').matches(':open')).to.equal(false);
    await comeBack();
    await click(byId('w'));
    expect(byId('w').matches(':open')).to.equal(true);
  });

  (isHeadlessShell ? it.skip : it)('frees a locked pointer', async () => {
    const { leave } = await open(`<button id="go" ${WIDE}>Go</button>`);
    byId('go').onclick = () => byId('go').requestPointerLock();
    await click(byId('go'));
    await until(() => document.pointerLockElement);
    await leave();
    await until(() => !document.pointerLockElement);
  });

  it('closes a modal dialog that opens on its way out', async () => {
    const { leave } = await open('<dialog id="late"></dialog>');
    byId('a').addEventListener('deactivating', () => byId('late').showModal());
    await leave();
    expect(byId('late').open).to.equal(false);
    await expectClickReaches(byId('b'));
  });

  (hasPopovers ? it : it.skip)('closes a popover that opens on its way out', async () => {
    const { leave } = await open('<p id="late" popover>Saved it</p>');
    byId('a').addEventListener('deactivating', () => byId('late').showPopover());
    await leave();
    await until(() => !byId('late').matches(':popover-open'));
  });

  (hasWindow ? it : it.skip)('ends full screen', async () => {
    const { leave } = await open(`<button id="go" ${WIDE}>Go</button>`);
    let request;
    byId('go').onclick = () => (request = byId('go').requestFullscreen());
    await click(byId('go'));
    await request;
    await leave();
    await until(() => !document.fullscreenElement);
    await expectClickReaches(byId('b'));
  });
});

describe('a dialog that opens where it cannot be seen', () => {
  it('does not lock the app from a covered page', async () => {
    await mountStack(`<section><dialog id="late"></dialog></section>${sections('b')}`);
    byId('late').showModal();
    await expectClickReaches(byId('b'));
  });

  it('nor from a popped child', async () => {
    const stack = await mountStack(
      `${sections('a')}<section><dialog id="late"></dialog></section>`,
    );
    stack.pop('immediate');
    byId('late').showModal();
    await expectClickReaches(byId('a'));
  });

  it('nor from a shadow root, once the pointer moves', async () => {
    await mountStack(sections('a', 'b'));
    const dialog = shadowed('<dialog></dialog>');
    dialog.showModal();
    await mouse('move', [30, 30]);
    await mouse('move', [40, 40]);
    await until(() => !dialog.open);
    await expectClickReaches(byId('b'));
  });

  it('or Tab is pressed', async () => {
    await mountStack(`${sections('a')}<section><input id="next"></section>`);
    await mouse('move', [450, 350]);
    const dialog = shadowed('<dialog></dialog>');
    dialog.showModal();
    await press('Tab');
    expect(dialog.open).to.equal(false);
  });

  (hasPopovers ? it : it.skip)('is none that opens as its stack is revealed', async () => {
    const stack = await mountStack('<section><p id="tip" popover>Tip</p></section>', 'hidden');
    await frames();
    stack.hidden = false;
    byId('tip').showPopover();
    await frames();
    expect(byId('tip').matches(':popover-open')).to.equal(true);
  });

  it('is left alone in the current page, where it may be about to show', async () => {
    await mountStack('<section><dialog id="own" style="visibility: hidden"></dialog></section>');
    byId('own').showModal();
    await frames();
    await click([30, 30]);
    expect(byId('own').open).to.equal(true);
  });
});

inEachView("a library's modal", (open) => {
  const MODAL = 'id="modal" style="position: fixed; inset: 0; z-index: 20"';
  let backdrop;
  beforeEach(() => {
    backdrop = document.body.appendChild(page('backdrop'));
    backdrop.style = 'position: fixed; inset: 0; z-index: 10';
  });
  afterEach(() => backdrop.remove());

  const kinds = {
    marked: [
      `<div ${MODAL}></div>`,
      () => byId('modal').setAttribute('aria-modal', 'true'),
      () => byId('modal').removeAttribute('aria-modal'),
    ],
    added: [
      '',
      () => (byId('a').innerHTML = `<p><b ${MODAL} aria-modal="true"></b></p>`),
      () => byId('a').replaceChildren(),
    ],
    shown: [
      `<div id="around" hidden><div ${MODAL} aria-modal="true"></div></div>`,
      () => (byId('around').hidden = false),
      () => (byId('around').hidden = true),
    ],
  };
  for (const [name, [markup, show, hide]] of Object.entries(kinds)) {
    it(`is above a backdrop on the body for as long as it is ${name}`, async () => {
      await open(`${markup}`);
      await new Promise(requestAnimationFrame);
      expect(topAt(9, 9)).to.equal('backdrop');
      show();
      await until(() => topAt(9, 9) === 'modal');
      hide();
      const fixed = byId('a').appendChild(page('fixed'));
      fixed.style = 'position: fixed; inset: 0';
      await until(() => fixed.offsetWidth === 400);
    });
  }

  it('needs no mark with --stack-contain: none', async () => {
    await open(`<div ${MODAL}></div>`, { around: '--stack-contain: none' });
    expect([topAt(9, 9), topAt(500, 400)]).to.eql(['modal', 'modal']);
  });
});

describe('with back-key, Escape is left to', () => {
  const widgets = {
    'a search field with text': ['<input id="w" type="search" value="x">', (w) => (w.value = '')],
    'an open combobox': [
      '<input id="w" role="combobox" aria-expanded="true">',
      (w) => w.setAttribute('aria-expanded', 'false'),
    ],
    'an open menu': [
      '<b aria-haspopup="menu" aria-expanded="true">Menu</b><button id="w">Copy</button>',
      (w) => w.previousSibling.setAttribute('aria-expanded', 'false'),
    ],
    'a modal that focus is not in': [
      '<p aria-modal="true">Sure?</p><button id="w">Go</button>',
      (w) => w.previousSibling.remove(),
    ],
  };
  for (const [name, [markup, close]] of Object.entries(widgets)) {
    it(`${name}, and the next one goes back`, async () => {
      const stack = await mountStack(`${sections('a')}<section>${markup}</section>`, 'back-key');
      byId('w').focus();
      byId('w').onkeydown = ({ target }) => close(target);
      await press('Escape');
      expect(stack.depth).to.equal(2);
      byId('w').onkeydown = null;
      await press('Escape');
      expect(stack.depth).to.equal(1);
    });
  }

  (hasClosedBy ? it : it.skip)('a dialog that is not modal, but closes on it', async () => {
    const stack = await mountStack(
      `${sections('a')}<section><dialog id="w" closedby="any"></dialog></section>`,
      'back-key',
    );
    byId('w').show();
    await press('Escape');
    expect([stack.depth, byId('w').open]).to.eql([2, false]);
  });

  // Firefox refuses full screen so soon after an Escape.
  (hasWindow ? chromiumOnly(it) : it.skip)('an element that is full screen', async () => {
    const stack = await mountStack(
      `${sections('a')}<section><button id="w" ${WIDE}>Go</button></section>`,
      'back-key',
    );
    let request;
    byId('w').onclick = () => (request = byId('w').requestFullscreen());
    await click(byId('w'));
    await request;
    await press('Escape');
    expect(stack.depth).to.equal(2);
    await document.exitFullscreen().catch(() => {});
  });

  (hasPopovers ? it : it.skip)('no popover that opens where it cannot be seen', async () => {
    const stack = await mountStack(sections('a', 'b'), 'back-key');
    shadowed('<p popover>Saved it</p>').showPopover();
    await press('Escape');
    expect(stack.depth).to.equal(1);
  });

  (hasBaseSelect ? it : it.skip)('an open select', async () => {
    const stack = await mountStack(`${sections('a')}<section>${BASE_SELECT}</section>`, 'back-key');
    await click(byId('w'));
    await press('Escape');
    expect([stack.depth, byId('w').matches(':open')]).to.eql([2, false]);
  });

  it('nothing that is only expanded, or open in a covered page', async () => {
    const stack = await mountStack(
      `<section><b aria-haspopup="menu" aria-expanded="true">Menu</b></section>
      <section><button id="w" aria-expanded="true">Details</button></section>`,
      'back-key',
    );
    byId('w').focus();
    await press('Escape');
    expect(stack.depth).to.equal(1);
  });
});
