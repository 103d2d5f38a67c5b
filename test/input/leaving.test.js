import { expect } from '@open-wc/testing';
import {
  byId,
  deferred,
  ids,
  mount,
  mountStack,
  page,
  sections,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';

/** The ids of the pages that are asked, in order. */
function recordAsked(view) {
  const asked = [];
  view.addEventListener('beforeback', ({ item }) => asked.push(item.id), true);
  return asked;
}
const onAsk = (id, listener) => byId(id).addEventListener('beforeback', listener);
const refuse = (id) => onAsk(id, (event) => event.preventDefault());

describe('a step that would remove several pages', () => {
  it('asks each, top first, and activates only the page that it leads to', async () => {
    const stack = await mountStack(sections('a', 'b', 'c', 'd'));
    const asked = recordAsked(stack);
    const activated = [];
    stack.addEventListener('activated', ({ item }) => activated.push(item.id));
    expect(await stack.back({ toIndex: 0 })).to.equal(true);
    await stack.finished;
    expect([asked, activated]).to.eql([['d', 'c', 'b'], ['a']]);
  });

  it('stops at the first that refuses, which becomes current', async () => {
    const stack = await mountStack(sections('a', 'b', 'c', 'd'));
    const asked = recordAsked(stack);
    refuse('c');
    expect(await stack.back({ toIndex: 0 })).to.equal(false);
    expect([asked.join(''), ids(stack).join('')]).to.eql(['dc', 'abc']);
  });

  it('shows one that waits, and goes on when it agrees', async () => {
    const stack = await mountStack(sections('a', 'b', 'c', 'd'));
    const asked = recordAsked(stack);
    const answer = deferred();
    onAsk('c', (event) => event.waitUntil(answer.promise));
    const result = stack.back({ toIndex: 0 });
    expect(ids(stack)).to.eql(['a', 'b', 'c']);
    answer.resolve(true);
    expect([await result, asked.join(''), ids(stack)]).to.eql([true, 'dcb', ['a']]);
  });

  it('asks the pages inside a page, and shows the tab of one that refuses', async () => {
    const stack = await mountStack(`${sections('a')}<section id="shell"><switch-view id="tabs">
      <stack-view id="x">${sections('x1')}</stack-view>
      <stack-view id="y">${sections('y1', 'y2', 'y3')}</stack-view></switch-view></section>`);
    const asked = recordAsked(stack);
    onAsk('y2', (event) => event.preventDefault());
    expect(await stack.back()).to.equal(false);
    expect([asked, byId('tabs').currentIndex, ids(byId('y')), stack.depth]).to.eql([
      ['x1', 'x', 'y3', 'y2'],
      1,
      ['y1', 'y2'],
      2,
    ]);
  });

  it('may be the choice of the current tab', async () => {
    await mount(`<div><stack-tabs for="tabs"></stack-tabs><switch-view id="tabs">
      <stack-view id="x">${sections('a', 'b', 'c')}</stack-view></switch-view></div>`);
    refuse('b');
    await until(() => document.querySelector('stack-tabs').shadowRoot.querySelector('button'));
    await click(document.querySelector('stack-tabs').shadowRoot.querySelector('button'));
    expect(ids(byId('x'))).to.eql(['a', 'b']);
  });

  it('may be a button that replaces the page', async () => {
    const stack = await mountStack(
      '<section id="a"><button data-stack-replace="#next">Next</button><template id="next"><p id="b"></p></template></section>',
    );
    const answer = deferred();
    onAsk('a', (event) => event.waitUntil(answer.promise));
    await click(stack.querySelector('button'));
    expect(ids(stack)).to.eql(['a']);
    answer.resolve(true);
    await until(() => stack.currentItem.id === 'b');
  });

  it('lets a covered page ask with a <dialog> of its own', async () => {
    const stack = await mountStack(
      `${sections('a')}<section id="b"><dialog><button>Leave</button></dialog></section>${sections('c')}`,
    );
    const dialog = stack.querySelector('dialog');
    const answer = deferred();
    dialog.firstChild.onclick = () => (dialog.close(), answer.resolve(true));
    onAsk('b', (event) => (dialog.showModal(), event.waitUntil(answer.promise)));
    const result = stack.back({ toIndex: 0 });
    await stack.finished;
    expect([dialog.open, stack.depth]).to.eql([true, 2]);
    await click(dialog.firstChild);
    expect([await result, ids(stack)]).to.eql([true, ['a']]);
  });
});

for (const present of ['sheet', 'dialog', undefined]) {
  describe(`a page that asks with a ${present ?? 'page'} of its own stack`, () => {
    async function ask(...above) {
      const stack = await mountStack(sections('a', 'form', ...above));
      const question = page('question');
      if (present) question.dataset.stackPresent = present;
      onAsk('form', (event) => event.waitUntil(stack.pushForResult(question)));
      const result = stack.back({ toIndex: 0 });
      expect(ids(stack)).to.eql(['a', 'form', 'question']);
      await stack.finished;
      return { stack, result };
    }

    it('leaves if the answer is yes, also if it was covered', async () => {
      const { stack, result } = await ask('c', 'd');
      stack.popWithResult('discard');
      expect([await result, ids(stack)]).to.eql([true, ['a']]);
    });

    it('stays if the question is dismissed, and is asked afresh the next time', async () => {
      const { stack, result } = await ask();
      await stack.back();
      expect([await result, ids(stack)]).to.eql([false, ['a', 'form']]);
      stack.back();
      expect(ids(stack)).to.eql(['a', 'form', 'question']);
    });
  });
}

describe('data-stack-unsaved', () => {
  // A browser's own event would end the test run.
  function wouldAsk() {
    let asks = false;
    const event = new Event('beforeunload', { cancelable: true });
    Object.assign(event, { preventDefault: () => (asks = true) });
    dispatchEvent(event);
    return asks;
  }

  it('has the browser ask while any page has it, covered or not', async () => {
    const stack = await mountStack(sections('a', 'b', 'c'));
    const seen = [wouldAsk()];
    for (const change of [
      () => byId('b').toggleAttribute('data-stack-unsaved'),
      () => (byId('b').dataset.stackUnsaved = 'false'),
      () => (byId('b').dataset.stackUnsaved = 'true'),
      () => stack.pop(null, 'immediate'),
      () => stack.push(page('d', '<form data-stack-unsaved></form>')),
      () => stack.remove(),
    ]) {
      await change();
      seen.push(wouldAsk());
    }
    expect(seen).to.eql([false, true, false, true, false, true, false]);
  });

  it('keeps a page loaded under keep-alive, and in a tab that unloads', async () => {
    const tabs = await mount(`<switch-view><template data-stack-load="while-current">
      <stack-view id="x" keep-alive="1"></stack-view></template><p></p></switch-view>`);
    const stack = byId('x');
    stack.push(() => page('a'), 'immediate').toggleAttribute('data-stack-unsaved');
    for (const id of ['b', 'c']) stack.push(() => page(id), 'immediate');
    tabs.setCurrentIndex(1);
    await until(() => stack.dataset.stackStatus !== 'deactivating');
    expect([ids(stack), stack.isConnected]).to.eql([['a', null, 'c'], true]);
  });
});

describe('a page that makes Back wait', () => {
  it('has its answer dropped if the app pushes a page, though with a sheet over that', async () => {
    const stack = await mountStack('<section id="a"></section><section id="b"></section>');
    let agree;
    stack.currentItem.addEventListener(
      'beforeback',
      (event) => event.waitUntil(new Promise((resolve) => (agree = resolve))),
      { once: true },
    );
    const went = stack.back();
    const section = () => document.createElement('section');
    stack.push([{ item: section() }, { item: section(), present: 'sheet' }]);
    agree(true);
    expect([await went, stack.depth]).to.eql([false, 4]);
  });
});
