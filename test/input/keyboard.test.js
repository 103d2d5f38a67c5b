import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  focused,
  ids,
  mount,
  mountStack,
  page,
  sections,
  slowDown,
  until,
} from '../support/helpers.js';
import { click, hasPopovers, press } from '../support/input.js';

describe('focus', () => {
  it('stays away from the first item', async () => {
    const stack = await mountStack();
    stack.push(page('a', '<p>First</p>'));
    expectSame(focused(), document.body);
  });

  it('enters a new page without disturbing the slide, and returns through shadow roots', async () => {
    const stack = await mountStack('<section><div id="host"></div></section>');
    slowDown(stack);
    const root = byId('host').attachShadow({ mode: 'open' });
    root.innerHTML = '<button id="opener">Open</button>';
    root.firstChild.onclick = () => stack.push(page('b', '<input><input id="wanted" autofocus>'));
    root.firstChild.focus();
    await press('Enter');
    expect([focused().id, stack.scrollLeft, scrollX]).to.eql(['wanted', 0, 0]);
    expect(byId('b').getBoundingClientRect().left).to.be.above(300);
    stack.completeTransition();
    stack.pop();
    expect(focused().id).to.equal('opener');
  });

  it('goes to the item itself otherwise, from where Tab goes on inside it', async () => {
    const stack = await mountStack(sections('a'));
    const item = Object.assign(document.createElement('stack-page'), {
      innerHTML: '<input id="first" slot="header">',
    });
    stack.push(item, 'immediate');
    expectSame(focused(), item);
    await press('Tab');
    expect([focused().id, item.hasAttribute('tabindex')]).to.eql(['first', false]);
  });

  for (const operation of ['pop', 'immediate']) {
    it(`goes to the uncovered item if nothing had it before the push (${operation})`, async () => {
      const stack = await mountStack(sections('a'));
      document.activeElement.blur();
      stack.push(page('b'), 'immediate');
      stack.pop(operation);
      await stack.finished;
      expectSame(focused(), byId('a'));
    });
  }

  it('lets keys scroll the body of a new stack-page', async () => {
    const stack = await mountStack(sections('a'));
    const item = Object.assign(document.createElement('stack-page'), {
      innerHTML: '<p style="height: 2000px"></p>',
    });
    stack.push(item, 'immediate');
    await press('PageDown');
    await until(() => item.shadowRoot.querySelector('[part=body]').scrollTop > 0);
  });

  it('finds autofocus in content that loads later', async () => {
    const stack = await mountStack(sections('a'));
    stack.push('/served/a.html?body=<input id="late" autofocus>');
    await until(() => focused().id === 'late');
  });

  it('is not taken from a field outside', async () => {
    const field = await mount('<input>');
    const stack = await mountStack(sections('a'));
    field.focus();
    stack.push(page('b'));
    stack.pop();
    expectSame(focused(), field);
  });
});

describe('titles', () => {
  it('are announced once for each change of page, as text', async () => {
    const said = [];
    const stack = await mountStack('<section data-stack-title="Home"></section>');
    const region = stack.shadowRoot.querySelector('[aria-live]');
    if (region)
      new MutationObserver(() => said.push(region.textContent)).observe(region, {
        childList: true,
      });
    else stack.shadowRoot.firstElementChild.ariaNotify = (text) => said.push(text);
    await stack.push('/served/a.html?body=<title>%26lt;b>Late</title>').loaded;
    await stack.finished;
    expect(stack.currentTitle).to.equal('<b>Late');
    stack.pop();
    await stack.finished;
    expect(said).to.eql(['<b>Late', 'Home']);
  });
});

describe('back-key', () => {
  it('is off by default', async () => {
    const stack = await mountStack(sections('a', 'b'));
    await press('Escape');
    expect(stack.depth).to.equal(2);
  });

  it('goes back one page for each Escape, through the guard', async () => {
    const stack = await mountStack(sections('a', 'b', 'c', 'd'), 'back-key');
    byId('d').addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
    for (const depth of [4, 3, 2]) {
      await press('Escape');
      expect(stack.depth).to.equal(depth);
    }
  });

  const overlays = {
    dialog: ['<dialog id="o"><button>x</button></dialog>', 'showModal'],
    popover: ['<div id="o" popover>x</div>', 'showPopover'],
  };
  if (!hasPopovers) delete overlays.popover;
  for (const [name, [markup, show]] of Object.entries(overlays)) {
    it(`closes an open ${name} first`, async () => {
      const stack = await mountStack(
        `${sections('a')}<section id="b">${markup}</section>`,
        'back-key',
      );
      await click(byId('b'));
      byId('o')[show]();
      await press('Escape');
      await until(() => !byId('o').checkVisibility());
      expect(ids(stack)).to.eql(['a', 'b']);
      await press('Escape');
      expect(ids(stack)).to.eql(['a']);
    });
  }

  it("answers a close request that is no key, as Android's Back is", async () => {
    const { CloseWatcher } = window;
    const watchers = new Set();
    window.CloseWatcher = class {
      constructor() {
        watchers.add(this);
      }
      destroy() {
        watchers.delete(this);
      }
    };
    try {
      const stack = await mountStack(sections('a', 'b', 'c'), 'back-key');
      for (const depth of [2, 1]) {
        const [watcher] = watchers;
        watcher.destroy();
        watcher.onclose();
        expect([stack.depth, watchers.size]).to.eql([depth, depth - 1]);
      }
    } finally {
      window.CloseWatcher = CloseWatcher;
    }
  });
});
