import { expect } from '@open-wc/testing';
import {
  boxOf,
  byId,
  frames,
  mount,
  mountStack,
  part,
  reportedErrors,
  until,
} from '../support/helpers.js';
import { screenshot } from '../support/pixels.js';

const CONTENT = '<p id="content" style="height: 3000px; margin: 0">Text</p>';
const bar = (more = '') => `<stack-toolbar id="bar" large-title ${more}></stack-toolbar>`;
const plain = (title) => `<section id="a" data-stack-title="${title}">${bar()}${CONTENT}</section>`;
const stackPage = (title) =>
  `<stack-page id="a" data-stack-title="${title}">${bar('slot="header"')}${CONTENT}</stack-page>`;
/** The page, the stack's attributes, and what scrolls. */
const LAYOUTS = {
  'a plain page': [plain, '', () => byId('a')],
  'a <stack-page>': [stackPage, '', () => part(byId('a'), 'body')],
  'a page with a scroller of its own': [
    (title) =>
      `<section id="a" data-stack-title="${title}" style="display: flex; flex-direction: column">${bar()}<div id="own" style="overflow: auto">${CONTENT}</div></section>`,
    '',
    () => byId('own'),
  ],
  'a plain page under flow': [plain, 'flow', () => document.scrollingElement],
  'a <stack-page> under flow': [stackPage, 'flow', () => document.scrollingElement],
};

function textBox() {
  const range = new Range();
  range.selectNodeContents(part(byId('bar'), 'title'));
  return range.getBoundingClientRect();
}

describe('large-title', () => {
  afterEach(() => scrollTo(0, 0));

  for (const [name, [pageOf, attributes, scrollerOf]] of Object.entries(LAYOUTS)) {
    it(`starts under the bar and shrinks into it, in ${name}`, async () => {
      await mountStack(pageOf('Inbox'), attributes);
      await frames();
      const [, , , barHeight] = boxOf(byId('bar'));
      const large = textBox();
      expect([
        Math.round(large.left),
        large.top >= barHeight,
        large.bottom <= boxOf(byId('content'))[1],
      ]).to.eql([16, true, true]);
      const pixel = await screenshot();
      const middle = Math.round(large.top + large.height / 2);
      expect(
        [...Array(100).keys()].some((x) => pixel(x, middle)[0] < 100),
        'is painted',
      ).to.equal(true);
      const widths = [];
      for (const top of [24, 500]) {
        scrollerOf().scrollTop = top;
        await frames();
        widths.push(Math.round((large.width / textBox().width) * 10) / 10);
      }
      expect([widths, boxOf(byId('bar'))[1], textBox().bottom < barHeight]).to.eql([
        [1.3, 1.8],
        0,
        true,
      ]);
      expect(byId('bar').shadowRoot.querySelectorAll('[role=heading]').length).to.equal(1);

      scrollerOf().scrollTop = 0;
      byId('bar').largeTitle = false;
      await frames();
      expect([boxOf(byId('content'))[1], textBox().bottom < barHeight]).to.eql([barHeight, true]);
    });
  }

  it('keeps a long title within the page, also right to left', async () => {
    await mountStack(plain('A title that is rather too long'), 'dir="rtl"');
    await frames();
    const { clientWidth, scrollWidth } = byId('a');
    expect([Math.round(textBox().width), scrollWidth]).to.eql([clientWidth - 32, clientWidth]);
    expect(Math.round(byId('bar').getBoundingClientRect().right - textBox().right)).to.equal(16);
  });

  it('is large on a page that was covered from the start', async () => {
    const stack = await mountStack(`${plain('Inbox')}<section></section>`);
    await frames();
    stack.pop();
    await until(() => textBox().top >= boxOf(byId('bar'))[3]);
  });

  it('is reported on a toolbar that is in no page', async () => {
    const errors = await reportedErrors(async () => {
      await mount(`${bar('for="stack"')}<stack-view id="stack"><p></p></stack-view>`);
      await frames();
    });
    expect(errors.map(({ message }) => /large-title needs/.test(message))).to.eql([true]);
  });
});
