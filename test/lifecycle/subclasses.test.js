import { expect } from '@open-wc/testing';
import { byId, expectSame, mount, part, sections, SIZE } from '../support/helpers.js';
import { click } from '../support/input.js';

for (const tag of ['stack-view', 'stack-page', 'switch-view']) {
  customElements.define(`my-${tag}`, class extends customElements.get(tag) {});
}
const stack = (content) => `<my-stack-view id="stack" style="${SIZE}">${content}</my-stack-view>`;

describe('a subclass under a tag of its own', () => {
  it('of the stack is found by triggers, StackView.of and the toolbar', async () => {
    const view = await mount(
      `${stack(`<section><button id="go" data-stack-push="#t">Go</button></section>
        <template id="t"><section data-stack-title="Next"></section></template>`)}
      <stack-toolbar id="bar" for="stack"></stack-toolbar>`,
    );
    expectSame(StackView.of(byId('go')), view);
    await click(byId('go'));
    await view.finished;
    expect([view.canGoBack, part(byId('bar'), 'title').innerText]).to.eql([true, 'Next']);
    await click(part(byId('bar'), 'back'));
    expect(view.depth).to.equal(1);
  });

  it('of a paged view passes back() inwards, and loads a page subclass only when it is due', async () => {
    const view = await mount(
      `<my-switch-view id="v">${stack(sections('a', 'b'))}
        <my-stack-page id="lazy" src="/served/page.html"></my-stack-page>
      </my-switch-view><stack-tabs id="tabs" for="v"></stack-tabs>`,
    );
    await byId('tabs').updateComplete;
    expect(byId('tabs').shadowRoot.querySelectorAll('button')).to.have.length(2);
    expect([await view.back(), byId('stack').depth]).to.eql([true, 1]);
    expect([byId('lazy').ariaBusy, byId('lazy').status]).to.eql([null, null]);
    view.setCurrentIndex(1);
    expect(await byId('lazy').loaded).to.equal(true);
    expectSame(byId('lazy').view, view);
  });

  it('of the page keeps its own status when the properties hold one', async () => {
    const view = await mount(stack(sections('a')));
    const item = view.push('my-stack-page', { status: 'paid' }, 'immediate');
    expect(item.status).to.equal('active');
  });
});
