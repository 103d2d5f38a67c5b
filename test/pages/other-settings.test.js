import { expect } from '@open-wc/testing';
import {
  byId,
  frames,
  mount,
  mountStack,
  nextEvent,
  sections,
  SIZE,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, emulateMedia, mouse, press } from '../support/input.js';

describe('a stack that is moved into another document', () => {
  it('keeps its styles, triggers, focus and Escape, there and back', async () => {
    const stack = await mountStack(
      `<section id="a"><button data-stack-push="#next">Go</button></section>
      <template id="next"><stack-page><input autofocus></stack-page></template>`,
      'back-key',
    );
    const home = stack.parentNode;
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
    frame.style.cssText = 'position: fixed; inset: 0; width: 500px; height: 400px; border: 0';
    await nextEvent(home.appendChild(frame), 'load');

    for (const parent of [frame.contentDocument.body, home]) {
      parent.append(stack);
      if (parent === home) frame.remove();
      await until(() => stack.currentItem.dataset.stackStatus === 'active');
      const { x, y } = stack.querySelector('button').getBoundingClientRect();
      await mouse('click', [x + 5, y + 5]);
      await until(() => stack.depth === 2 && !stack.busy);
      const { currentItem: page, ownerDocument } = stack;
      expect([page.offsetHeight, page.offsetTop - stack.get(0).offsetTop]).to.eql([300, 0]);
      expect(page.shadowRoot.adoptedStyleSheets).to.have.length(1);
      expect(ownerDocument.activeElement.localName).to.equal('input');
      await press('Escape');
      await until(() => stack.depth === 1 && !stack.busy);
    }
  });
});

chromiumOnly(describe)('color-scheme on <body> alone', () => {
  afterEach(() => emulateMedia().then(() => document.body.style.removeProperty('color-scheme')));

  it('leaves the text readable in dark mode', async () => {
    await emulateMedia({ 'prefers-color-scheme': 'dark' });
    document.body.style.colorScheme = 'light dark';
    await mountStack(sections('a'));
    const colours = () =>
      (({ color, backgroundColor }) => `${color} ${backgroundColor}`)(getComputedStyle(byId('a')));
    await until(() => colours() === 'rgb(0, 0, 0) rgb(255, 255, 255)');
  });
});

(window.CloseWatcher ? describe : describe.skip)(
  "the app's own CloseWatcher, where there is one,",
  () => {
    it('gets Escape before back-key does', async () => {
      const stack = await mountStack(
        `${sections('a')}<section><button id="open">Open</button></section>`,
        'back-key',
      );
      let closes = 0;
      byId('open').onclick = () => (new window.CloseWatcher().onclose = () => closes++);
      await click(byId('open'));
      await press('Escape');
      await frames();
      expect([closes, stack.depth]).to.eql([1, 2]);
      await press('Escape');
      await until(() => stack.depth === 1);
    });
  },
);

for (const mode of ['vertical-rl', 'vertical-lr']) {
  for (const orientation of ['horizontal', 'vertical']) {
    it(`a ${orientation} swipe view under ${mode} shows its current page`, async () => {
      const view = await mount(
        `<swipe-view orientation="${orientation}" style="${SIZE}; writing-mode: ${mode}">${sections('a', 'b', 'c')}</swipe-view>`,
      );
      view.setCurrentIndex(1);
      const placeOf = (element) =>
        (({ x, y, width, height }) => `${[x, y, width, height].map(Math.round)}`)(
          element.getBoundingClientRect(),
        );
      await until(() => byId('b').dataset.stackStatus === 'active');
      expect([placeOf(byId('b')), getComputedStyle(byId('b')).writingMode]).to.eql([
        placeOf(view),
        mode,
      ]);
    });
  }
}
