import { expect } from '@open-wc/testing';
import {
  boxOf,
  byId,
  focused,
  frames,
  holdAt,
  mount,
  slowDown,
  until,
} from '../support/helpers.js';
import {
  chromiumOnly,
  click,
  drive,
  hasPopovers,
  mouse,
  mouseDrag,
  press,
} from '../support/input.js';
import {
  atRest,
  handleOf,
  heightShown,
  modalsIn,
  mountApp,
  present,
  sheet,
} from './sheet-scene.js';

const added = [];
function addToBody(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  added.push(document.body.lastElementChild);
  return added.at(-1);
}
afterEach(() => added.splice(0).forEach((element) => element.remove()));

function isOnTop(element) {
  const [left, top, width, height] = boxOf(element);
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

// Without popovers a sheet is a modal <dialog>, as docs/presentation.md says.
(hasPopovers ? describe : describe.skip)('what is outside a sheet', () => {
  const FOOT = 'position: fixed; bottom: 20px; left: 300px';

  for (const html of [
    `<p style="${FOOT}">Saved</p>`,
    `<ul style="position: absolute; top: 480px; left: 300px"><li>One</li></ul>`,
    `<div><div><b style="${FOOT}">Saved</b></div></div>`,
  ]) {
    it(`is above it, and looks the same, if it is added to the body: ${html}`, async () => {
      const lookOf = (element) => {
        const { backgroundColor, borderTopWidth, overflowY, color } = getComputedStyle(element);
        return [boxOf(element), backgroundColor, borderTopWidth, overflowY, color];
      };
      const stack = await mountApp();
      await present(stack);
      const holder = addToBody(html);
      const overlay = holder.querySelector('b') ?? holder;
      const [look, markup] = [lookOf(overlay), holder.outerHTML];
      await frames();
      expect([isOnTop(overlay), lookOf(overlay)]).to.eql([true, look]);
      await click(overlay);
      expect(stack.depth).to.equal(2);
      stack.pop('immediate');
      expect([holder.outerHTML, lookOf(overlay)]).to.eql([markup, look]);
    });
  }

  it('is above it in a container that a flex body stretches, or in the layout with a role', async () => {
    const menu = (role = '') =>
      `<b role="${role}" style="position: absolute; top: 480px; left: 300px">One</b>`;
    const holders = [
      addToBody('<div style="min-height: 9px"></div>'),
      addToBody('<div>Text</div>'),
    ];
    await present(await mountApp());
    for (const [holder, html] of [
      [holders[0], menu()],
      [holders[1], menu('listbox')],
    ]) {
      holder.insertAdjacentHTML('beforeend', html);
      await frames();
      expect(isOnTop(holder.lastChild), html).to.equal(true);
    }
  });

  it('stays placed by a positioned ancestor as that moves, and is left as it was', async () => {
    const stack = await mountApp();
    await present(stack);
    const holder = addToBody(`<div style="position: relative; left: 40px">
      <b style="position: absolute; right: 200px; bottom: 10px; translate: 5px 5px">One</b></div>`);
    const menu = holder.firstElementChild;
    const [left, top] = boxOf(menu);
    await frames();
    expect([...boxOf(menu).slice(0, 2), isOnTop(menu)]).to.eql([left, top, true]);
    holder.style.left = '60px';
    await frames();
    expect(boxOf(menu).slice(0, 2)).to.eql([left + 20, top]);
    stack.pop('immediate');
    expect([
      boxOf(menu).slice(0, 2),
      menu.getAnimations(),
      Object.getOwnPropertyNames(menu),
    ]).to.eql([[left + 20, top], [], []]);
  });

  it('is placed by the window if it is a toast in a clipped and transformed layout', async () => {
    const stack = await mountApp();
    const layout = addToBody(`<div style="transform: scale(1); overflow: clip; height: 40px">Text
      <p role="status" style="${FOOT}; margin: 0">Saved</p></div>`);
    const toast = layout.firstElementChild;
    const before = boxOf(toast);
    await present(stack);
    const gap = Math.round(innerHeight - toast.getBoundingClientRect().bottom);
    expect([gap, isOnTop(toast)]).to.eql([20, true]);
    stack.pop('immediate');
    expect(boxOf(toast)).to.eql(before);
  });

  it('takes one press on the backdrop, if it is a picker that has focus', async () => {
    const stack = await mountApp();
    await present(stack);
    const picker = addToBody(`<p role="dialog" style="${FOOT}"><button>Today</button></p>`);
    await frames();
    picker.firstChild.focus();
    await click([10, 10]);
    expect(stack.depth).to.equal(2);
    await click([10, 10]);
    expect(stack.depth).to.equal(1);
  });

  it('keeps the order that z-index gives it', async () => {
    await present(await mountApp());
    const upper = addToBody(`<p style="${FOOT}; z-index: 2">Question</p>`);
    await frames();
    addToBody('<div style="position: fixed; inset: 0; z-index: 1; background: #0008"></div>');
    await frames();
    expect(isOnTop(upper)).to.equal(true);
  });

  it('is beneath it and inert if it was on show first, unless it is a toast', async () => {
    const bar = addToBody(`<nav style="${FOOT}; z-index: 9999"><button>Home</button></nav>`);
    const toast = addToBody(
      '<p role="status" style="position: fixed; bottom: 60px; left: 300px">Saved</p>',
    );
    const stack = await mountApp();
    await present(stack);
    bar.firstChild.textContent = 'Start';
    const late = addToBody('<p><button>Footer</button></p>');
    await frames();
    expect([bar.inert, late.inert, isOnTop(bar), isOnTop(toast)]).to.eql([true, true, false, true]);
    stack.pop('immediate');
    expect(document.querySelectorAll('[inert]').length).to.equal(0);
  });

  it('is not inert if it is an empty live region, so that what it says next is heard', async () => {
    const announcer = addToBody(
      '<div aria-live="polite" style="position: absolute; width: 1px; height: 1px; overflow: hidden"></div>',
    );
    await present(await mountApp());
    expect(announcer.inert).to.equal(false);
    announcer.textContent = 'Saved';
    await frames();
    expect(announcer.inert).to.equal(false);
  });

  it("keeps the app's own inert, and does not keep ours when a library puts that back", async () => {
    const own = addToBody('<p inert>Off</p>');
    const stack = await mountApp();
    await present(stack);
    const question = addToBody(`<p role="dialog" style="${FOOT}">Sure?</p>`);
    await frames();
    const noted = byId('outside').inert;
    stack.pop('immediate');
    question.remove();
    byId('outside').inert = noted;
    await frames();
    expect([noted, byId('outside').inert, own.inert]).to.eql([true, false, true]);
  });

  it('is above a sheet that was opened from a modal dialog, once that has closed', async () => {
    const stack = await mountApp();
    const dialog = addToBody('<dialog><button>Open</button></dialog>');
    dialog.showModal();
    const item = await present(stack);
    expect(isOnTop(item)).to.equal(true);
    dialog.close();
    const toast = addToBody(`<p role="status" style="${FOOT}">Saved</p>`);
    await until(() => isOnTop(toast));
    expect([modalsIn(stack), item.contains(focused())]).to.eql([1, true]);
  });

  it('does not take Tab, though it is around the stack', async () => {
    const stack = await mountApp();
    stack.parentNode.tabIndex = 0;
    await present(stack, 's', {}, '<button>One</button>');
    for (let presses = 0; presses < 4; presses++) {
      await press('Shift', 'Tab');
      expect(focused() === stack.parentNode).to.equal(false);
    }
    // The window may have given focus to the browser.
    await click([400, innerHeight - 5]);
  });

  chromiumOnly(it)('is hidden from assistive technology, but for what is above', async () => {
    const stack = await mountApp();
    await present(stack, 's', {}, '<button>Inside</button>');
    addToBody(`<button style="${FOOT}">Undo</button>`);
    await frames();
    const { nodes } = await drive('devtools', 'Accessibility.getFullAXTree');
    const buttons = nodes.filter(({ role, ignored }) => !ignored && role.value === 'button');
    expect(buttons.map(({ name }) => name.value).sort()).to.eql(['Close', 'Inside', 'Undo']);
  });
});

describe('a sheet with real content', () => {
  it('covers the window from inside a clipped and transformed stack', async () => {
    const stack = await mountApp();
    stack.parentNode.style.cssText += 'overflow: hidden; transform: scale(.5); contain: paint';
    const item = await present(stack);
    expect([heightShown(item), isOnTop(item)]).to.eql([200, true]);
  });

  it('covers the window as a second sheet too, under a toast, and on its way out', async () => {
    const stack = await mountApp();
    await present(stack);
    addToBody('<p role="status" style="position: fixed; top: 0">Saved</p>');
    await frames();
    const item = await present(stack, 'second');
    expect(heightShown(item)).to.equal(200);
    slowDown(stack);
    stack.pop();
    holdAt(stack, 0.5);
    expect(heightShown(item)).to.equal(100);
  });

  for (const stackPresent of ['sheet', 'dialog']) {
    it(`places what is fixed in a ${stackPresent} by the window`, async () => {
      const menu =
        '<p id="menu" style="position: fixed; top: 30px; left: 20px; margin: 0">Menu</p>';
      await present(await mountApp(), 's', { stackPresent }, `<p>Text</p>${menu}`);
      expect([...boxOf(byId('menu')).slice(0, 2), isOnTop(byId('menu'))]).to.eql([20, 30, true]);
    });
  }

  it('places what is fixed by the window after a drag, and at another detent', async () => {
    const stack = await mountApp();
    const menu = '<p id="menu" style="position: fixed; top: 30px; left: 20px; margin: 0">Menu</p>';
    await present(stack, 's', { stackDetents: '300px 500px' }, menu);
    for (const height of [270, 480]) {
      await mouseDrag([400, innerHeight - 290], [400, innerHeight - height]);
      await mouse('up', [400, innerHeight - height]);
      await atRest(stack);
      await frames();
      expect([...boxOf(byId('menu')).slice(0, 2), isOnTop(byId('menu'))]).to.eql([20, 30, true]);
    }
  });

  it('glides when a <details> in it opens', async () => {
    const stack = await mountApp();
    const summary = '<summary style="height: 100px">More</summary>';
    const html = `<details>${summary}<div style="height: 200px"></div></details>`;
    const item = await present(stack, 's', {}, html);
    await frames();
    slowDown(stack);
    item.firstChild.open = true;
    await frames();
    holdAt(stack, 0.5);
    expect(heightShown(item)).to.equal(200);
  });

  for (const [where, html, keys] of [
    ['a checkbox', '<input type="checkbox">', ['ArrowDown', 'End', 'PageDown']],
    ['a text field', '<input value="Text">', ['PageDown', 'ArrowDown', 'End']],
    ['a text area', '<textarea></textarea>', ['PageDown', 'ArrowDown']],
    ['a button that is then removed', '<button id="gone">One</button>', ['ArrowDown', 'PageDown']],
  ]) {
    it(`lets no key in ${where} scroll the document behind`, async () => {
      const stack = await mount('<stack-view flow><p style="height: 3000px"></p></stack-view>');
      const item = stack.push(sheet('s', {}, html));
      await atRest(stack);
      item.firstChild.focus();
      byId('gone')?.remove();
      for (const key of keys) {
        await press(key);
        await frames();
        await frames();
        expect(scrollY, key).to.equal(0);
      }
    });
  }

  it('keeps a footer at its foot between detents, also while it settles', async () => {
    const stack = await mountApp();
    const footer = '<p id="foot" style="position: sticky; bottom: 0; margin: 0">Save</p>';
    const item = await present(
      stack,
      's',
      { stackDetents: '240px 100%' },
      `<div style="height: 900px"></div>${footer}`,
    );
    const gap = () => Math.round(innerHeight - byId('foot').getBoundingClientRect().bottom);
    slowDown(stack);
    await mouseDrag([400, innerHeight - 200], [400, innerHeight - 240]);
    expect([heightShown(item), gap()]).to.eql([280, 0]);
    await mouse('up', [400, innerHeight - 240]);
    holdAt(stack, 0.5);
    expect([heightShown(item), gap()]).to.eql([260, 0]);
  });

  it('glides when its content grows or shrinks', async () => {
    const stack = await mountApp();
    const item = await present(stack);
    await frames();
    slowDown(stack);
    for (const [height, halfway] of [
      [300, 250],
      [100, 200],
    ]) {
      item.firstChild.style.height = `${height}px`;
      await frames();
      holdAt(stack, 0.5);
      expect(heightShown(item)).to.equal(halfway);
      for (const glide of stack.shadowRoot.getAnimations()) glide.finish();
      expect(heightShown(item)).to.equal(height);
    }
  });

  it('leaves the wheel to a list box, and to a component whose inside it cannot see', async () => {
    const item = await present(
      await mountApp(),
      's',
      {},
      '<select size="2"><option>One</select><x-closed></x-closed>',
    );
    item.lastChild.attachShadow({ mode: 'closed' });
    const options = { deltaY: 99, bubbles: true, cancelable: true, composed: true };
    const areLeft = [...item.children].map((child) =>
      child.dispatchEvent(new WheelEvent('wheel', options)),
    );
    expect(areLeft).to.eql([true, true]);
  });

  it('lets no key or wheel scroll the document behind, but its own content', async () => {
    const stack = await mount('<stack-view flow><p style="height: 3000px"></p></stack-view>');
    const item = stack.push(sheet('s', {}, '<button>One</button>'));
    await atRest(stack);
    for (const target of [item, handleOf(stack), item.firstChild]) {
      if (target !== item) target.focus();
      for (const key of ['ArrowDown', 'End']) await press(key);
      const wheel = new WheelEvent('wheel', {
        deltaY: 99,
        bubbles: true,
        cancelable: true,
        composed: true,
      });
      expect(target.dispatchEvent(wheel)).to.equal(false);
    }
    item.insertAdjacentHTML('beforeend', '<div style="height: 900px"></div>');
    await atRest(stack);
    await press('ArrowDown');
    await until(() => item.scrollTop > 30);
    expect(scrollY).to.equal(0);
  });
});
