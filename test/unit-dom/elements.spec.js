// An app's own unit tests, with no stubs.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import 'stack-view-element/all';

const byId = (id) => document.getElementById(id);
const part = (id, name) => byId(id).shadowRoot.querySelector(`[part~=${name}]`);
const parts = (id, name) => [...byId(id).shadowRoot.querySelectorAll(`[part~=${name}]`)];
const statusOf = (id) => byId(id).dataset.stackStatus;

async function render(markup) {
  document.body.innerHTML = markup;
  await vi.waitFor(() => expect(document.querySelector('[data-stack-status=active]')).toBeTruthy());
}

let logged;
beforeEach(() => void (logged = vi.spyOn(console, 'error')));
afterEach(() => {
  document.body.replaceChildren();
  expect(logged.mock.calls).toEqual([]);
});

it('a stack pushes, pops and tells its pages', async () => {
  await render(`<stack-view id="stack" swipe-back back-key keep-alive="1" flow>
    <section id="a"><button id="go" data-stack-push="#next">Go</button></section>
    <template id="next"><stack-page id="b"><input id="field" autofocus><dialog open></dialog></stack-page></template>
  </stack-view>`);
  const stack = byId('stack');
  const events = [];
  stack.addEventListener('activated', ({ item }) => events.push(item.id));
  byId('go').click();
  await stack.finished;
  expect([stack.depth, statusOf('a'), document.activeElement.id]).toEqual([2, 'inactive', 'field']);
  byId('field').dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  expect([stack.depth, events]).toEqual([1, ['b', 'a']]);

  stack.pushEnter = { keyframes: { opacity: [0, 1] } };
  const result = stack.pushForResult('#next');
  stack.popWithResult(7);
  expect(await result).toBe(7);
});

it('a stack follows its children', async () => {
  await render('<stack-view id="stack"><p id="a"></p><p id="b"></p></stack-view>');
  expect(await byId('stack').back()).toBe(true);
  byId('stack').insertAdjacentHTML('beforeend', '<p id="c"></p>');
  await vi.waitFor(() => expect(statusOf('c')).toBe('active'));
  byId('c').remove();
  await vi.waitFor(() => expect(statusOf('a')).toBe('active'));
});

it('a page loads a module', async () => {
  await render('<stack-view id="stack"><p></p></stack-view>');
  const page = byId('stack').push(async () => ({ default: () => document.createElement('h1') }));
  expect([await page.loaded, page.firstChild.localName]).toEqual([true, 'h1']);
});

for (const tag of ['swipe-view', 'switch-view']) {
  it(`a ${tag} follows its tabs, indicator and toolbar`, async () => {
    await render(`<stack-toolbar id="bar" for="view"></stack-toolbar>
      <${tag} id="view">
        <stack-view id="stack"><p data-stack-title="One"></p><p data-stack-title="Deep"></p></stack-view>
        <template data-stack-title="Two" data-stack-icon="icon.svg"><p id="b"></p></template>
      </${tag}>
      <stack-tabs id="tabs" for="view"></stack-tabs><stack-tabs for="view" variant="auto"></stack-tabs>
      <stack-indicator id="dots" for="view" interactive></stack-indicator>`);
    await vi.waitFor(() => expect(part('bar', 'title').textContent).toContain('Deep'));
    part('bar', 'back').click();
    expect(byId('stack').depth).toBe(1);
    parts('tabs', 'tab')[1].click();
    await vi.waitFor(() => expect(statusOf('b')).toBe('active'));
    parts('dots', 'button')[0].click();
    expect(byId('view').currentIndex).toBe(0);
  });
}

it('a drawer opens and closes', async () => {
  await render('<stack-drawer id="drawer">Menu</stack-drawer><stack-view><p></p></stack-view>');
  const dialog = byId('drawer').shadowRoot.querySelector('dialog');
  byId('drawer').show();
  expect(dialog.hasAttribute('open')).toBe(true);
  part('drawer', 'backdrop').click();
  expect([byId('drawer').open, dialog.hasAttribute('open')]).toEqual([false, false]);
});

it('a router follows links and history', async () => {
  await render(`<stack-router for="stack">
      <stack-route path="/" page="#home"></stack-route>
      <stack-route path="/orders/:id" page="#order"></stack-route>
    </stack-router><stack-view id="stack"></stack-view>
    <template id="home"><a id="link" href="#/orders/7">Seven</a></template>
    <template id="order"><p>Order</p></template>`);
  byId('link').click();
  await vi.waitFor(() => expect(location.hash).toBe('#/orders/7'));
  expect(byId('stack').currentItem.params).toEqual({ id: '7' });
  history.back();
  await vi.waitFor(() => expect(byId('stack').depth).toBe(1));
});

it('a stack presents sheets and dialogs, with split and shared elements asked for', async () => {
  await render(`<stack-view id="stack" split><p id="a"><b data-stack-shared="k"></b></p><p data-stack-placeholder></p></stack-view>
    <template id="sheet"><p id="b" data-stack-detents="30% 100%"><b data-stack-shared="k"></b></p></template>`);
  for (const present of ['sheet', 'dialog']) {
    const item = byId('stack').push({ item: '#sheet', present });
    item.dataset.stackDetent = 1;
    await new Promise((resolve) => setTimeout(resolve));
    expect([statusOf('a'), statusOf('b')]).toEqual(['inactive', 'active']);
    part('stack', 'backdrop').click();
    expect(statusOf('a')).toBe('active');
  }
});
