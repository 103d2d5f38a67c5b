import { expect } from '@open-wc/testing';
import {
  byId,
  expectAtRest,
  isInSight,
  mount,
  mountStack,
  page,
  part,
  reportedErrors,
  sections,
  SIZE,
  slowDown,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';
import { screenshot } from '../support/pixels.js';
import { inEachView } from '../support/views.js';

const TALL = '<div style="height: 3000px"></div>';
const topOf = (id) => Math.round(byId(id).getBoundingClientRect().top);
const backgroundOf = (element) => getComputedStyle(element).backgroundColor;

inEachView('layout', (open) => {
  it('keeps fixed content still while absolute content scrolls, also in motion', async () => {
    const { view, leave } = await open(
      `${TALL}<i id="fixed" style="position: fixed; inset: 0"></i>
      <i id="absolute" style="position: absolute; top: 0"></i>`,
    );
    byId('a').scrollTop = 1500;
    expect([topOf('fixed'), byId('fixed').offsetHeight, topOf('absolute')]).to.eql([0, 300, -1500]);
    slowDown(view);
    const left = leave();
    expect(topOf('fixed')).to.equal(0);
    view.remove();
    view.style.removeProperty('--stack-duration');
    document.body.append(view);
    await left;
    view.remove();
  });

  it('gives a page with auto margins its whole max-width, and one with margins the rest', async () => {
    await open('Text');
    const box = () => [byId('a').offsetWidth, byId('a').getBoundingClientRect().left];
    byId('a').style = 'max-width: 300px; margin: 0 auto';
    expect(box()).to.eql([300, 50]);
    byId('a').style = 'margin: 10px';
    expect(box()).to.eql([380, 10]);
  });

  it('is not widened by a closed off-canvas panel', async () => {
    const { view } = await open('<i style="position: fixed; inset: 0; translate: 100%"></i>');
    expect([byId('a').scrollWidth, view.scrollWidth]).to.eql([400, 400]);
  });

  for (const id of ['view', 'a']) {
    it(`has clean corners with a radius on #${id}`, async () => {
      await open('', { around: 'background: #0f0; --stack-background: #00f' });
      byId(id).style.borderRadius = '60px';
      const at = await screenshot();
      expect([at(12, 12), at(402, 150), at(30, 30)]).to.eql([
        [0, 255, 0],
        [0, 255, 0],
        [0, 0, 255],
      ]);
    });
  }
});

inEachView('the default background', (open) => {
  const sites = {
    'background: #111; color: #eee': 'rgb(17, 17, 17)',
    'background: #123; color: oklch(0.95 0 0)': 'rgb(17, 34, 51)',
    'background: linear-gradient(#000, #224); color: white': 'rgb(18, 18, 18)',
    'color-scheme: dark; background: #fed; color: #222': 'rgb(255, 238, 221)',
    'background: #eee; color: #111': 'rgb(255, 255, 255)',
    'background: #eee; color: #bbb': 'rgb(255, 255, 255)',
  };
  for (const [around, expected] of Object.entries(sites)) {
    if (around.includes('oklch') && !CSS.supports('color', 'oklch(1 0 0)')) continue;
    it(`is ${expected} under ${around}`, async () => {
      await open('Text', { around });
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      expect(backgroundOf(byId('a'))).to.equal(expected);
    });
  }

  it('follows a change of theme, and gives way to --stack-background', async () => {
    const { view } = await open('Text', { around: 'background: #111; color: #eee' });
    await until(() => backgroundOf(byId('a')) === 'rgb(17, 17, 17)');
    view.parentNode.style = 'color: #111';
    await until(() => backgroundOf(byId('a')) === 'rgb(255, 255, 255)');
    view.parentNode.style = 'background: #111; color: #eee; --stack-background: #003';
    expect(backgroundOf(byId('a'))).to.equal('rgb(0, 0, 51)');
  });
});

it('the controls are readable on a dark site', async () => {
  const site = await mount(`<div style="background: #111; color: #eee">
    <stack-toolbar for="v"></stack-toolbar><stack-tabs for="v"></stack-tabs>
    <switch-view id="v" style="${SIZE}"><p data-stack-title="One" data-stack-badge="33">One</p></switch-view>
    <stack-drawer id="drawer" docked="all" style="height: 40px">Menu</stack-drawer></div>`);
  await until(() => backgroundOf(byId('drawer').shadowRoot.querySelector('aside')).includes('17'));
  await expect(site).to.be.accessible();
});

describe('an attribute that a framework writes as "false"', () => {
  it('is as if absent', async () => {
    const stack = await mountStack(
      `<section id="a" data-stack-visible="false"></section>
      <section><button id="go" data-stack-back="false">Stay</button></section>`,
      'swipe-back="false" back-key="false" flow="false"',
    );
    await click(byId('go'));
    expect([isInSight(byId('a')), stack.depth]).to.eql([false, 2]);
    expect([stack.swipeBack, stack.backKey, stack.flow]).to.eql([false, false, false]);
    expect(stack.offsetHeight).to.equal(300);
  });

  it('makes no placeholder, and names no transition', async () => {
    const stack = await mountStack(
      `${sections('a')}<section id="b" data-stack-placeholder="false" data-stack-transition="false"></section>`,
      'transition="false"',
    );
    expectAtRest(stack, byId('b'));
    stack.pop();
    expect(stack.busy).to.equal(true);
  });

  it("says nothing of a trigger's stack, properties or presentation", async () => {
    const stack = await mountStack(
      `<p><button id="go" data-stack-push="#t" data-stack-for="false" data-stack-properties="false"
        data-stack-present="false">Go</button></p><template id="t">${sections('b')}</template>`,
    );
    await click(byId('go'));
    await stack.finished;
    expectAtRest(stack, byId('b'));
    expect(byId('b').hasAttribute('data-stack-present')).to.equal(false);
  });

  it('gives a sheet no detents', async () => {
    const stack = await mountStack(sections('a'));
    const sheet = page('b');
    Object.assign(sheet.dataset, {
      stackPresent: 'sheet',
      stackDetents: false,
      stackDetent: false,
    });
    expect(await reportedErrors(() => (stack.push(sheet), stack.finished))).to.eql([]);
  });

  it('gives a tab no icon, way back or time of loading, but stays in its title', async () => {
    let tabs;
    const errors = await reportedErrors(async () => {
      tabs = await mount(`<stack-tabs for="v"></stack-tabs>
        <switch-view id="v" back-to="false"><p data-stack-title="false" data-stack-icon="false"></p>
        <template data-stack-load="false"><p></p></template></switch-view>`);
      await until(() => part(tabs, 'tab'));
    });
    expect([errors, !!part(tabs, 'icon')]).to.eql([[], false]);
    expect(part(tabs, 'label').textContent).to.equal('false');
  });

  it('shows no badge or divider', async () => {
    const tabs = await mount(`<stack-tabs for="v" variant="list"></stack-tabs>
      <switch-view id="v"><p data-stack-badge="false" data-stack-divider="false"></p></switch-view>`);
    await until(() => part(tabs, 'tab'));
    expect([part(tabs, 'badge'), part(tabs, 'divider')].filter(Boolean)).to.have.length(0);
  });

  it('and a bare one written as "true" has no value', async () => {
    const stack = await mountStack(
      '<p><a id="go" href="/served/a.html" data-stack-push="true">Go</a></p>',
    );
    await click(byId('go'));
    expect(stack.currentItem.src).to.match(/a\.html$/);
  });
});

for (const tag of ['stack-view', 'swipe-view', 'stack-drawer', 'stack-router']) {
  it(`a subclass of <${tag}> can attach its internals`, () => {
    class Subclass extends customElements.get(tag) {
      internals = this.attachInternals();
    }
    customElements.define(`own-${tag}`, Subclass);
    expect(new Subclass().internals instanceof ElementInternals).to.equal(true);
  });
}

it('10,001 children give the error, and the first 10,000', async function () {
  this.timeout(120_000);
  let stack;
  const errors = await reportedErrors(async () => {
    stack = await mountStack(`${'<p></p>'.repeat(9999)}${sections('last', 'extra')}`);
  });
  expect(errors.map(String)).to.eql([
    'RangeError: stack-view: a stack holds at most 10000 entries.',
  ]);
  expect([stack.depth, stack.currentItem.id, byId('extra').offsetWidth]).to.eql([
    10_000,
    'last',
    0,
  ]);
  byId('last').replaceWith(page('other'));
  expect([stack.depth, stack.currentItem.id]).to.eql([10_000, 'other']);
});
