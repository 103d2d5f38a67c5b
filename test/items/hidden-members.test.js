// A form's fields, and the properties given to a page, can hide DOM members of the same name.
import { expect } from '@open-wc/testing';
import {
  animationsOf,
  byId,
  expectSame,
  focused,
  mount,
  mountStack,
  page,
  reportedErrors,
  scrollTo,
  sections,
  SIZE,
} from '../support/helpers.js';
import { click, press } from '../support/input.js';

const NAMES = 'after animate attributes before children contains dataset focus id matches remove';
const FIELDS = NAMES.split(' ')
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');
const BACK = '<button type="button" id="back" data-stack-back>Back</button>';
const SCROLLER = `<div id="list" style="height: 99px; overflow: auto"><p style="height: 999px"></div>`;
const form = (id, content = '', attributes = '') =>
  `<form id="${id}" ${attributes}>${FIELDS}${content}</form>`;

describe('a form whose fields are named like DOM members', () => {
  it('slides in, takes focus, goes back by a click, and is dropped', async () => {
    const stack = await mountStack(
      `${sections('a')}<template id="t">${form('f', BACK)}</template>`,
    );
    const item = stack.push('#t');
    expect(animationsOf(item)).to.have.length(1);
    expectSame(focused(), item);
    await stack.finished;
    await click(byId('back'));
    await stack.finished;
    expect([stack.depth, item.isConnected]).to.eql([1, false]);
  });

  it('is an item as a child, and goes home when it was pushed from elsewhere', async () => {
    const home = await mount(`<div>${form('g')}</div>`);
    const stack = await mountStack(form('f'));
    expect(byId('f').getAttribute('data-stack-status')).to.equal('active');
    stack.push('#g', 'immediate');
    stack.pop('immediate');
    expectSame(byId('g').parentNode, home);
  });

  it('gets its scroll offset back under keep-alive', async () => {
    const template = `<template id="t">${form('f', SCROLLER)}</template>`;
    const stack = await mountStack(template, 'keep-alive="1" initial-item="#t"');
    await scrollTo(byId('list'), 50);
    stack.push(() => page('b'), 'immediate');
    expect(stack.get(0)).to.equal(null);
    stack.pop('immediate');
    expect(byId('list').scrollTop).to.equal(50);
  });

  it('loads from a file, and is taken out again by a reload', async () => {
    const stack = await mountStack();
    const body = `<template></template>${form('f', '', 'data-stack-content')}`;
    const item = stack.push(`/served/page.html?${new URLSearchParams({ body })}`);
    expect([await item.loaded, await item.reload()]).to.eql([true, true]);
    expect(item.querySelectorAll('form')).to.have.length(1);
  });

  it('is a page of a swipe view, with tabs and arrow keys', async () => {
    const pages = form('f', '<button type="button" id="inside">x</button>') + form('g');
    const view = await mount(
      `<swipe-view id="v" style="${SIZE}">${pages}</swipe-view><stack-tabs for="v" pages="g"></stack-tabs>`,
    );
    const tabs = view.nextElementSibling;
    await tabs.updateComplete;
    expect(tabs.shadowRoot.querySelectorAll('button')).to.have.length(1);
    byId('inside').focus();
    await press('ArrowRight');
    expect(view.currentIndex).to.equal(1);
  });
});

it('properties named like DOM members are only data to the stack', async () => {
  const stack = await mountStack(sections('a'));
  let calls = 0;
  const properties = { matches: [], animate: false, focus: 'name', remove: () => calls++ };
  const item = stack.push(page('b', BACK), properties);
  expect(animationsOf(item)).to.have.length(1);
  expectSame(focused(), item);
  await stack.finished;
  await click(item);
  await click(byId('back'));
  await stack.finished;
  expect([calls, item.isConnected]).to.eql([0, false]);
});

it("a page's own focus() is used, and if it throws the operation still completes", async () => {
  const stack = await mountStack(sections('a'));
  const [middle, top] = [page('b'), page('c')];
  stack.push([middle, top], 'immediate');
  byId('a').focus = () => {
    throw new Error('No focus');
  };
  const errors = await reportedErrors(() => stack.pop(null, 'immediate'));
  expect(errors.map(({ message }) => message)).to.eql(['No focus']);
  expect([stack.depth, middle.isConnected, top.isConnected]).to.eql([1, false, false]);
});
