import { expect } from '@open-wc/testing';
import { byId, LIFECYCLE, mount, sections, SIZE, statusOf, until } from '../support/helpers.js';

customElements.define(
  'listening-page',
  class extends HTMLElement {
    heard = [];
    constructor() {
      super();
      for (const type of LIFECYCLE) this.addEventListener(type, () => this.heard.push(type));
    }
  },
);
customElements.define(
  'curious-page',
  class extends HTMLElement {
    connectedCallback() {
      this.sawCurrent = this.parentNode.currentItem;
    }
  },
);
const LISTENER = '<listening-page id="listener"></listening-page>';

/** In markup that is set on a connected element, a view is upgraded before its children are. */
async function setMarkup(markup) {
  (await mount('<div></div>')).innerHTML = markup;
}

describe('markup whose elements are upgraded one by one', () => {
  const cases = {
    'stack-view': `<curious-page></curious-page>${LISTENER}`,
    'swipe-view': LISTENER,
    'switch-view': LISTENER,
  };
  for (const [tag, pages] of Object.entries(cases)) {
    it(`gives a page of a ${tag} all its events`, async () => {
      await setMarkup(`<${tag} style="${SIZE}">${pages}</${tag}>`);
      await until(() => statusOf(byId('listener')) === 'active');
      expect(byId('listener').heard).to.eql(['activating', 'activated']);
    });
  }

  it('does not activate the page of a view that is in an inactive page', async () => {
    const inner = `<switch-view>${LISTENER}</switch-view>`;
    await setMarkup(`<swipe-view style="${SIZE}">${sections('a')}<div>${inner}</div></swipe-view>`);
    await until(() => statusOf(byId('a')) === 'active');
    expect([statusOf(byId('listener')), byId('listener').heard]).to.eql(['inactive', []]);
  });
});
