import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  frames,
  holdAt,
  mount,
  mountStack,
  page,
  sections,
  SIZE,
  slowDown,
  until,
} from '../support/helpers.js';
import { click, hasPopovers, press } from '../support/input.js';
import { inEachView } from '../support/views.js';
import { inEachWay, withRules } from './ways.js';

const TALL = '<div style="height: 3000px"></div>';
const colourOf = (element) => getComputedStyle(element).color;

inEachWay('an id that two pages have', (open) => {
  it("is the current page's, from the first moment that its code runs", async () => {
    const { first, leave, comeBack } = await open('<id-reader><b id="total"></b></id-reader>');
    const second = await leave();
    expectSame(document.getElementById('total'), second.querySelector('b'));
    expectSame(window.total, second.querySelector('b'));
    if (second.isNew) expect(second.querySelector('id-reader').found).to.eql([true, true]);
    await comeBack();
    expectSame(document.querySelector('#total'), first.querySelector('b'));
  });

  it("is still the left page's to its own code", async () => {
    const { first, leave } = await open('<p><b id="total"></b><i id="1st"></i></p>');
    await leave();
    const [b, i] = first.querySelector('p').children;
    for (const selector of ['#total', 'p > b#total', '[id=total]', `[title="#x"], [id='total']`]) {
      expectSame(first.querySelector(selector), b);
      expectSame(b.parentNode.querySelectorAll(selector)[0], b);
    }
    expectSame(first.querySelector(`#${CSS.escape('1st')}`), i);
    expect([b.id, b.matches('#total'), b.matches('#tot')]).to.eql(['total', true, false]);
  });

  it('gives a field its own label and list, and no others', async () => {
    const { leave } = await open(
      '<label for="q">Town</label><input id="q" list="l"><datalist id="l"></datalist>',
    );
    const second = await leave();
    const field = second.querySelector('input');
    expect([...field.labels].map((label) => second.contains(label))).to.eql([true]);
    expect(second.contains(field.list)).to.equal(true);
  });
});

customElements.define(
  'id-reader',
  class extends HTMLElement {
    connectedCallback() {
      const found = [document.getElementById('total'), document.querySelector('#total')];
      this.found ??= found.map((element) => this.contains(element));
    }
  },
);

describe('the ids of a page that is left', () => {
  const TOTAL = '<b id="total"></b>';

  it('stay, unless the current page has them at that moment', async () => {
    const stack = await mountStack(`<section id="a">${TOTAL}</section>`);
    const owner = () => byId('total').closest('section').id;
    stack.push(page('b'), 'immediate');
    expect(owner()).to.equal('a');
    byId('b').innerHTML = TOTAL;
    expect(owner()).to.equal('b');
    byId('b').firstChild.id = 'sum';
    expect(owner()).to.equal('a');
    byId('sum').id = 'total';
    expect(owner()).to.equal('b');
    stack.replaceCurrentItem(page('c'), {}, 'immediate');
    expect(owner()).to.equal('a');
  });

  it('give way when they are rendered late', async () => {
    await mountStack(`<section id="a"></section><section id="b"><input id="q"></section>`);
    byId('a').innerHTML = '<label for="q">Town</label><input id="q">';
    await frames();
    expect([byId('q').parentNode.id, byId('q').labels.length]).to.eql(['b', 0]);
  });

  it('are back as soon as a framework has removed the page above', async () => {
    const stack = await mountStack(`<section id="a">${TOTAL}</section><section>${TOTAL}</section>`);
    stack.currentItem.remove();
    expect(byId('total').parentNode.id).to.equal('a');
  });

  it('are back when an insertion has failed', async () => {
    const stack = await mountStack(`<section id="a">${TOTAL}</section>`);
    await stack.finished;
    expect(() => stack.insertBefore(page('b', TOTAL), document.head)).to.throw();
    await frames();
    expect(byId('total').parentNode.id).to.equal('a');
  });

  it('are back in a page that leaves its view, and in a copy that is pushed', async () => {
    const content = '<label for="q">Town</label><input id="q">';
    const stack = await mountStack(`<section>${content}</section>`.repeat(2));
    const first = stack.get(0);
    const copy = stack.push(first.cloneNode(true), 'immediate');
    await frames();
    first.remove();
    await frames();
    expect([first.innerHTML, copy.innerHTML]).to.eql([content, content]);
  });

  it('follow what the app does to them meanwhile', async () => {
    const stack = await mountStack(`<section><b id="x"></b><b id="y"></b></section>`.repeat(2));
    const [x, y] = stack.get(0).children;
    x.removeAttribute('id');
    y.id = 'z';
    stack.pop('immediate');
    expect(stack.currentItem.innerHTML).to.equal('<b></b><b id="z"></b>');
  });

  it('give way through a tab that holds a stack', async () => {
    const tab = `<stack-view>${`<section>${TOTAL}</section>`.repeat(2)}</stack-view>`;
    const tabs = await mount(`<switch-view style="${SIZE}">${tab.repeat(2)}</switch-view>`);
    for (const index of [0, 1, 0]) {
      tabs.currentIndex = index;
      expectSame(byId('total').parentNode, tabs.get(index).currentItem);
    }
  });

  it('keep their rules, with the same specificity, while it moves and beneath a sheet', async () => {
    const rules = `@media all { section #total { color: rgb(255, 0, 0) } }
      .a.b.c { color: blue } label[for=total] { color: rgb(0, 128, 0) }`;
    const content = '<label for="total"></label><output id="total" class="a b c"></output>';
    await withRules(rules, async () => {
      const stack = await mountStack(`<section id="a">${content}</section>`);
      const colours = () => [...byId('a').children].map(colourOf);
      slowDown(stack);
      for (const present of ['sheet', undefined]) {
        stack.push({ item: page('b', content), present });
        holdAt(stack, 0.5);
        expect(byId('total').parentNode.id).to.equal('b');
        expect(colours()).to.eql(['rgb(0, 128, 0)', 'rgb(255, 0, 0)']);
        stack.pop('immediate');
      }
    });
  });

  it('leave both columns of a split view their labels', async () => {
    const field = '<section><input id="c" type="checkbox"><label for="c">Tick</label></section>';
    const stack = await mount(
      `<stack-view split="300px" style="width: 700px; height: 300px">${field.repeat(2)}</stack-view>`,
    );
    await until(() => stack.get(0).dataset.stackStatus === 'active');
    const checked = () => [...stack.querySelectorAll('input')].map((input) => input.checked);
    await click(stack.get(0).lastChild);
    expect(checked()).to.eql([true, false]);
    await click(stack.get(1).lastChild);
    expect(checked()).to.eql([true, true]);
  });

  it('are not touched by a push far above them', async () => {
    const stack = await mountStack(`<section>${TOTAL}</section>`.repeat(30));
    await frames();
    const touched = new Set();
    new MutationObserver((records) =>
      records.forEach(({ target }) => touched.add(target.closest('section').dataset.stackIndex)),
    ).observe(stack, { subtree: true, attributeFilter: ['id'] });
    stack.push(page('b', TOTAL), 'immediate');
    await frames();
    expect([...touched]).to.eql(['29']);
  });
});

inEachView('an id that an earlier page has too', (open) => {
  const content = `<input id="c" type="checkbox"><label for="c">Tick</label>
    <button popovertarget="p">Open</button><p id="p" popover>Menu</p>
    <a href="#énd">End</a>${TALL}<p id="énd">End</p>`;
  async function openSecond() {
    await (await open(content, { second: content })).leave();
    return (selector) => ['a', 'b'].map((id) => byId(id).querySelector(selector));
  }

  it("means the current page's field to a label", async () => {
    const both = await openSecond();
    await click(both('label')[1]);
    expect(both('input').map(({ checked }) => checked)).to.eql([false, true]);
  });

  (hasPopovers ? it : it.skip)("means the current page's popover", async () => {
    const both = await openSecond();
    await click(both('button')[1]);
    expect(both('[popover]').map((p) => p.matches(':popover-open'))).to.eql([false, true]);
  });

  for (const [name, submit] of Object.entries({
    'a click': (page) => click(page.querySelector('button')),
    Enter: (page) => (page.querySelector('input').focus(), press('Enter')),
  })) {
    it(`means the current page's form, with its own fields alone, on ${name}`, async () => {
      const form = (value) =>
        `<input form="f" name="q" value="${value}"><form id="f"><button>Send</button></form>`;
      const { view, leave } = await open(form('first'), { second: form('second') });
      await leave();
      const sent = [];
      view.onsubmit = (event) => {
        event.preventDefault();
        sent.push(event.target.parentNode.id, ...new FormData(event.target).values());
      };
      await submit(byId('b'));
      expect(sent).to.eql(['b', 'second']);
    });
  }

  it("means the current page's anchor", async () => {
    const both = await openSecond();
    await click(both('a')[1]);
    await until(() => byId('b').scrollTop > 2000);
    history.replaceState(null, '', location.href.split('#')[0]);
  });
});

describe('an id that a page out of use has too', () => {
  const FIELD = '<input id="c" type="checkbox"><label for="c">Tick</label>';

  it("means the current page's field after a popped child", async () => {
    const stack = await mountStack(`${sections('a')}<section>${FIELD}</section>`);
    stack.pop('immediate');
    stack.push(page('b', FIELD), 'immediate');
    await click(byId('b').lastChild);
    expect(byId('b').firstChild.checked).to.equal(true);
  });

  it("means the current page's field to a tool in a toolbar", async () => {
    const withTool = `<section>${FIELD.replace('<label', '<label slot="tools"')}</section>`;
    const toolbar = await mount(`<stack-toolbar for="stack"></stack-toolbar>
      <stack-view id="stack" style="${SIZE}">${withTool.repeat(2)}</stack-view>`);
    await until(() => toolbar.querySelector('label'));
    await click(toolbar.querySelector('label'));
    expect(byId('stack').currentItem.firstChild.checked).to.equal(true);
  });

  async function sentBy(markup) {
    const holder = await mount(`<div>${markup}</div>`);
    let values;
    holder.onsubmit = (event) => {
      event.preventDefault();
      values = [...new FormData(event.target).values()];
    };
    await click(byId('send'));
    return values;
  }

  it("brings none of that page's fields into the current page's form", async () => {
    const markup = `<stack-view style="${SIZE}">
      <section><form id="f"></form><input form="f" name="q" value="covered"></section>
      <form id="f"><input name="q" value="own"><button id="send">Send</button></form></stack-view>`;
    expect(await sentBy(markup)).to.eql(['own']);
  });

  it('takes nothing from a form that several pages share', async () => {
    const step = (value) => `<input form="f" name="q" value="${value}">`;
    const markup = `<form id="f"></form><switch-view style="${SIZE}" current-index="1">
      <p>${step('one')}</p><p>${step('two')}<button id="send" form="f">Send</button></p></switch-view>`;
    expect(await sentBy(markup)).to.eql(['one', 'two']);
  });

  it("means the current page's anchor, also by its name", async () => {
    const named = `<section><a href="#end">End</a>${TALL}<a name="end">End</a></section>`;
    const stack = await mountStack(named.repeat(2));
    await click(stack.currentItem.firstChild);
    await until(() => stack.currentItem.scrollTop > 2000);
    history.replaceState(null, '', location.href.split('#')[0]);
  });
});
