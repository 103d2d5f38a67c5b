import { expect } from '@open-wc/testing';
import { byId, expectSame, mount, nextEvent, page, parts, until } from '../support/helpers.js';
import { click } from '../support/input.js';
import { mountScreen } from './screen.js';

const LONG = '<div style="height: 3000px"></div>';
const BAR =
  '<stack-tabs id="bar" for="tabs" variant="bar" style="position: sticky; bottom: 0"></stack-tabs>';
const chooseTab = () => click(parts(byId('bar'), 'tab')[0]);

describe('scroller of <stack-page>', () => {
  it('scrolls the content, and is the same before the page is connected', async () => {
    const stack = await mount('<stack-view style="height: 300px"></stack-view>');
    const item = Object.assign(document.createElement('stack-page'), { innerHTML: LONG });
    const { scroller } = item;
    stack.push(item);
    expectSame(item.scroller, scroller);
    const scrolled = nextEvent(scroller, 'scroll');
    scroller.scrollTop = 200;
    await scrolled;
    expect(item.firstElementChild.getBoundingClientRect().top).to.equal(-200);
  });

  it('is what scrolls around the stack under flow', async () => {
    const markup = '<stack-view flow><stack-page></stack-page></stack-view>';
    const stack = await mount(markup);
    expectSame(stack.currentItem.scroller, document.scrollingElement);
    const box = await mount(`<div style="height: 99px; overflow: auto">${markup}</div>`);
    expectSame(box.firstElementChild.currentItem.scroller, box);
  });
});

describe('choosing the current tab', () => {
  for (const [name, markup, scrollerOf] of [
    ['a page', `<section id="a">${LONG}</section>`, () => byId('a')],
    [
      'a <stack-page> in a stack',
      `<stack-view><stack-page id="a">${LONG}</stack-page></stack-view>`,
      () => byId('a').scroller,
    ],
    [
      'a list in a page',
      `<div class="column"><h1>Mail</h1><div id="a" style="overflow: auto">${LONG}</div></div>`,
      () => byId('a'),
    ],
  ]) {
    it(`scrolls ${name} to its top`, async () => {
      await mountScreen(`<switch-view id="tabs">${markup}</switch-view>${BAR}`);
      scrollerOf().scrollTop = 300;
      expect(scrollerOf().scrollTop).to.equal(300);
      await chooseTab();
      await until(() => !scrollerOf().scrollTop);
    });
  }

  it('scrolls the document under flow', async () => {
    await mount(
      `<switch-view id="tabs"><stack-view flow><section>${LONG}</section></stack-view></switch-view>${BAR}`,
    );
    await until(() => parts(byId('bar'), 'tab').length);
    window.scrollTo(0, 300);
    expect(scrollY).to.equal(300);
    await chooseTab();
    await until(() => !scrollY);
  });

  it('only goes back to the first page if that is covered', async () => {
    await mountScreen(
      `<switch-view id="tabs"><stack-view id="stack"><section id="a">${LONG}</section></stack-view></switch-view>${BAR}`,
    );
    byId('a').scrollTop = 300;
    byId('stack').push(page('b'), 'immediate');
    const returned = nextEvent(byId('a'), 'activated');
    await chooseTab();
    await returned;
    expect(byId('a').scrollTop).to.equal(300);
  });
});
