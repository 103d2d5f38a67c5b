import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  holdAt,
  mount,
  mountStack,
  nextEvent,
  page,
  scrollTo,
  sections,
  SIZE,
  slowDown,
  until,
} from '../support/helpers.js';
import { chromiumOnly, drag, touch } from '../support/input.js';
import { inEachWay } from './ways.js';

const RULES = 'h1 { color: red } .long { height: 3000px }';
const STYLE = `<style>${RULES}</style>`;
const served = (body, type = 'text/html') => `/served/a?${new URLSearchParams({ body, type })}`;
const LINK = `<link rel="stylesheet" href="${served(RULES, 'text/css')}">`;
const isRed = (item) => getComputedStyle(item.querySelector('h1')).color === 'rgb(255, 0, 0)';

inEachWay("a page's style sheet", (open, way) => {
  it('applies only while the page can be seen, which keeps its scroll position', async () => {
    const { first, leave, comeBack } = await open(`${STYLE}<h1>One</h1><p class="long"></p>`);
    await scrollTo(first, 900);
    expect(isRed(await leave('<h1>Two</h1>'))).to.equal(way === 'a sheet');
    await until(() => first.scrollHeight);
    await frames();
    await comeBack();
    expect([isRed(first), first.scrollTop]).to.eql([true, 900]);
  });
});

for (const [name, sheet] of Object.entries({ '<style>': STYLE, '<link>': LINK })) {
  describe(`a loaded file's ${name}`, () => {
    const FILE = served(`${sheet}<h1>One</h1><p class="long"></p>`);

    it('is on while the page moves, and off while it is covered', async () => {
      const stack = await mountStack();
      const file = stack.push(FILE, 'immediate');
      await file.loaded;
      const body = file.shadowRoot.querySelector('[part=body]');
      await scrollTo(body, 900);
      slowDown(stack);
      stack.push(page('b', '<h1>Two</h1>'));
      holdAt(stack, 0.5);
      expect(isRed(file)).to.equal(true);
      stack.completeTransition();
      expect(isRed(byId('b'))).to.equal(false);
      await frames();
      stack.pop();
      expect([isRed(file), body.scrollTop]).to.eql([true, 900]);
    });

    it('is off if the file arrives after it was left', async () => {
      const stack = await mountStack(sections('a'));
      const file = stack.push(FILE, 'immediate');
      stack.push(page('b', '<h1>Two</h1>'), 'immediate');
      await file.loaded;
      expect(isRed(byId('b'))).to.equal(false);
      stack.pop('immediate');
      expect(isRed(file)).to.equal(true);
    });
  });
}

describe('a style sheet', () => {
  it('stays off when the app rewrites it in a covered page', async () => {
    await mountStack(`<p id="a">${STYLE}</p><section id="b"><h1>Two</h1></section>`);
    const style = byId('a').firstChild;
    await frames();
    style.textContent += ' ';
    await nextEvent(style, 'load');
    expect(isRed(byId('b'))).to.equal(false);
  });

  it('is off in a popped child, and on again outside the view', async () => {
    const stack = await mountStack(`<section id="a"><h1>One</h1></section><p>${STYLE}</p>`);
    const popped = stack.pop('immediate');
    expect(isRed(byId('a'))).to.equal(false);
    stack.after(popped);
    await frames();
    expect(isRed(byId('a'))).to.equal(true);
  });

  for (const [tag, attributes, from, to] of [
    ['stack-view', 'swipe-back', [2, 150], [90, 150]],
    ['swipe-view', 'current-index="1"', [100, 150], [190, 150]],
  ]) {
    chromiumOnly(it)(`is on while a finger uncovers its page in a ${tag}`, async () => {
      await mount(`<${tag} ${attributes} style="${SIZE}"><section id="a">${STYLE}<h1>One</h1></section>
        <section id="b"><h1>Two</h1></section></${tag}>`);
      await frames();
      expect(isRed(byId('b'))).to.equal(false);
      await drag(from, to);
      await until(() => isRed(byId('a')));
      await touch('End', [], 600);
      await until(() => !isRed(byId('b')));
      expect(byId('b').dataset.stackStatus).to.equal('active');
    });
  }
});
