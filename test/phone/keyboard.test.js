import { expect } from '@open-wc/testing';
import { byId, frames, mount } from '../support/helpers.js';
import { gapsOf, mountScreen, PORTRAIT, resetScreen, setInsets, setKeyboard } from './screen.js';

const FIELD = '<div style="height: 900px"></div><input id="field">';
const form = (attributes = '') =>
  `<stack-page ${attributes}>${FIELD}<footer id="foot" slot="footer">Send</footer></stack-page>`;
const stack = (pages) => `<stack-view>${pages}</stack-view>`;
const TAB_BAR = '<stack-tabs for="tabs" variant="bar"></stack-tabs>';

const APPS = {
  'a page': stack(form()),
  'a plain page': stack(
    `<div class="column"><div style="overflow: auto">${FIELD}</div><footer id="foot">Send</footer></div>`,
  ),
  'a page in a tab': `<switch-view id="tabs">${stack(form())}</switch-view>${TAB_BAR}`,
  'a page in no view': form(),
  'a sheet': stack(`<p></p>${form('data-stack-present="sheet"')}`),
  'a drawer': `<stack-drawer open>${form('class="fill"')}</stack-drawer>`,
};

describe('an on-screen keyboard', () => {
  beforeEach(() => setInsets(PORTRAIT));
  afterEach(resetScreen);

  for (const [name, markup] of Object.entries(APPS)) {
    it(`has the footer of ${name} rest on it, and covers no focused field`, async () => {
      await mountScreen(markup);
      const before = gapsOf(byId('foot')).bottom;
      byId('field').focus();
      setKeyboard(250);
      await frames();
      expect(gapsOf(byId('foot')).bottom).to.equal(250);
      expect(gapsOf(byId('field')).bottom).to.be.within(249 + byId('foot').offsetHeight, 400);
      // Safari pans the document to a field.
      setKeyboard(250, 100);
      await frames();
      expect(gapsOf(byId('foot')).bottom).to.equal(150);
      setKeyboard(0);
      await frames();
      expect(gapsOf(byId('foot')).bottom).to.equal(before);
    });
  }

  it('makes room in a page that is pushed while it is up', async () => {
    await mountScreen(`${stack('<p></p>')}<template id="form">${form()}</template>`);
    setKeyboard(250);
    document.querySelector('stack-view').push('#form', 'immediate');
    await frames();
    expect(gapsOf(byId('foot')).bottom).to.equal(250);
  });

  it('leaves a stack alone that is part of a longer document, or that it would crush', async () => {
    await mount(`<div style="height: 200px"></div>
      <stack-view style="height: 400px"><p id="inline"></p></stack-view><div style="height: 900px"></div>
      <stack-view style="position: fixed; bottom: 0; width: 99px; height: 280px"><p id="small"></p></stack-view>`);
    setKeyboard(250);
    await frames();
    expect([byId('inline').offsetHeight, byId('small').offsetHeight]).to.eql([400, 280]);
  });

  it('is not what a pinch is', async () => {
    await mountScreen(APPS['a page']);
    Object.defineProperty(visualViewport, 'scale', { value: 2, configurable: true });
    setKeyboard(300);
    await frames();
    delete visualViewport.scale;
    expect(gapsOf(byId('foot')).bottom).to.equal(34);
  });
});
