import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const pages = {
  '/app.html': `<!doctype html>${WATCH_PROBLEMS}<script src="/dist/all.min.js"></script>
    <stack-router for="app" id="router">
      <stack-route path="/" page="#list"></stack-route>
      <stack-route path="/item/:id" page="#item" parent="/"></stack-route>
      <stack-route path="/filter" page="/filter.html" parent="/" present="sheet"></stack-route>
      <stack-route path="/write" page="#editor" parent="/" present="full"></stack-route>
      <stack-route path="/places" page="#places" parent="/"></stack-route>
    </stack-router>
    <stack-view id="app" split style="height: 300px; --stack-duration: 20ms"></stack-view>
    <template id="list"><p><a href="#/item/1">One</a> <a href="#/item/2">Two</a> <a href="#/filter">Filter</a><i style="display: block; height: 900px"></i></p></template>
    <template id="tall"><p data-stack-present="sheet" data-stack-detents="200px 400px">Tall</p></template>
    <template id="editor"><p>Editor</p></template>
    <template id="places"><p data-stack-present="sheet" data-stack-detents="99px 200px" data-stack-modal-from="1">Places</p></template>
    <template id="item"><p><a href="#/item/9">Related</a></p></template>
    <template id="note"><p>Note</p></template>`,
  '/filter.html': '<title>Filter</title><div style="height: 220px">Filters</div>',
};
pages['/path/'] = pages['/app.html'].replace('id="router"', 'id="router" mode="path" base="/path"');
pages['/site/'] = `<!doctype html>${WATCH_PROBLEMS}<script src="/dist/all.min.js"></script>
  <stack-router for="app" id="router" mode="site" base="/site">
    <stack-route path="/item/:id" page="#item"></stack-route>
  </stack-router>
  <template id="item"><p>An item</p></template>
  <stack-view id="app" flow><p>A page</p></stack-view>`;

inEachBrowser('sheets and a split view under the router', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const click = (...args) => context.browser.click(...args);
  const see = (...expected) =>
    context.browser.expect(
      () => [
        location.hash,
        app.depth,
        history.state.stackRouter.position,
        app.shadowRoot.querySelectorAll('dialog.modal').length,
      ],
      expected,
    );
  const open = (hash) => context.browser.open(`${context.origin}/app.html${hash}`);
  afterEach(async () => assert.deepEqual(await run(() => problems), []));

  it('has a link in the list replace what is beside it, in history too', async () => {
    await open('#/');
    await click('One');
    await click('Related');
    await see('#/item/9', 3, 2, 0);
    await click('Two');
    await see('#/item/2', 2, 1, 0);
    await click('Filter');
    await see('#/filter', 3, 2, 1);
    await run(() => history.back());
    await see('#/item/2', 2, 1, 0);
  });

  for (const [path, modals, status] of [
    ['/write', 1, 'inactive'],
    ['/places', 0, 'active'],
  ]) {
    it(`keeps ${path} through history, a reload and a deep link`, async () => {
      const seeOpen = async () => {
        await see(`#${path}`, 2, 1, modals);
        // A covered page is not made again before it is needed.
        await context.browser.expect(() => app.get(0)?.dataset.stackStatus ?? 'inactive', status);
      };
      await open('#/');
      await see('#/', 1, 0, 0);
      await run((path) => void router.navigate(path), path);
      await seeOpen();
      await context.browser.reload();
      await seeOpen();
      await run(() => history.back());
      await see('#/', 1, 0, 0);
      await run(() => history.forward());
      await seeOpen();
      await open(`#${path}`);
      await context.browser.expect(() => app.currentItem?.dataset.stackStatus, 'active');
      await run(() => void app.back());
      await context.browser.find('One', 'a');
      await context.browser.expect(() => [location.hash, app.depth], ['#/', 1]);
    });
  }

  it('asks the detail before a link in the list replaces it, by mouse or keyboard', async () => {
    await open('#/');
    await click('One');
    await see('#/item/1', 2, 1, 0);
    await run(() => {
      window.asked = 0;
      app.currentItem.addEventListener(
        'beforeback',
        (event) => ++asked > 2 || event.preventDefault(),
      );
    });
    await click('Two');
    await context.browser.expect(() => asked, 1);
    await run(() => app.get(0).querySelectorAll('a')[1].focus());
    await context.browser.press('Enter');
    await context.browser.expect(() => asked, 2);
    await see('#/item/1', 2, 1, 0);
    await click('Two');
    await see('#/item/2', 2, 1, 0);
  });

  it("keeps a sheet's detent through Back and Forward, and through two reloads", async () => {
    await open('#/');
    await click('Filter');
    await see('#/filter', 2, 1, 1);
    await run(() => void app.push('#tall'));
    await context.browser.click('Height', '[part=handle]');
    await context.browser.expect(() => history.state.stackRouter.steps.at(-1).detent, 1);
    await run(() => history.back());
    await context.browser.expect(() => [app.depth, app.busy], [2, false]);
    await run(() => history.forward());
    for (let reloads = 0; reloads < 3; reloads++) {
      if (reloads) await context.browser.reload();
      await context.browser.expect(() => app.currentItem?.offsetHeight, 400);
    }
  });

  it('opens a deep link to a sheet over its parent, as high as the file that it loads', async () => {
    await open('#/filter');
    await context.browser.find('Filters', 'div');
    await context.browser.expect(
      () => [app.currentItem.offsetHeight, app.get(0).checkVisibility()],
      [220, true],
    );
    await context.browser.press('Escape');
    await context.browser.expect(() => [location.hash, app.depth], ['#/', 1]);
  });

  it("keeps a sheet's detent and the list's offset through a reload", async () => {
    await open('#/');
    await click('One');
    await see('#/item/1', 2, 1, 0);
    await run(() => void (app.get(0).scrollTop = 250));
    await context.browser.expect(() => history.state.stackRouter.steps[0].scroll, [[[], 0, 250]]);
    await context.browser.reload();
    await context.browser.expect(() => app.get(0).scrollTop, 250);
    await run(() => void app.push('#tall'));
    await context.browser.click('Height', '[part=handle]');
    await context.browser.expect(() => history.state.stackRouter.steps.at(-1).detent, 1);
    await context.browser.reload();
    await context.browser.expect(
      () => [app.currentItem.offsetHeight, app.get(0).scrollTop],
      [400, 250],
    );
  });

  it('says what to write for a link of hash mode that is followed in path mode', async () => {
    await context.browser.open(`${context.origin}/path/`);
    await click('One');
    const warnings = await run(() => problems.splice(0));
    assert.match(`${warnings}`, /"#\/item\/1" opens no route; link to ".*\/path\/item\/1"/);
  });

  for (const [mode, first, hrefOf] of [
    ['hash', '/app.html#/', (address) => `#${address}`],
    ['path', '/path/', (address) => `/path${address}`],
    ['site', '/site/', (address) => `/site${address}`],
  ]) {
    it(`with mark-links, marks the links to the address on show, in ${mode} mode`, async () => {
      const seeMarked = (...texts) =>
        context.browser.expect(
          () =>
            [menu, host.shadowRoot].flatMap((root) =>
              [...root.querySelectorAll('[aria-current]')].map(
                (link) => `${link.text} ${link.ariaCurrent}`,
              ),
            ),
          texts,
        );
      await context.browser.open(context.origin + first);
      await run(([home, seven]) => {
        document.body.insertAdjacentHTML(
          'afterbegin',
          `<nav id="menu"><a href="${home}">Start</a> <a href="${seven}" aria-current="page">Seventh</a> <a href="#">Top</a>
            <a href="${seven}?tab=2">Query</a> <a href="${seven}" aria-current="step">Own</a></nav><p id="host"></p>`,
        );
        host.attachShadow({ mode: 'open' });
        router.markLinks = true;
      }, ['/', '/item/7'].map(hrefOf));
      await seeMarked('Start page', 'Own step');
      await click('Seventh');
      await seeMarked('Seventh page', 'Own step');
      await run(
        (href) => void (host.shadowRoot.innerHTML = `<a href="${href}">Late</a>`),
        hrefOf('/item/7'),
      );
      await seeMarked('Seventh page', 'Own step', 'Late page');
      await run(() => history.back());
      await seeMarked('Start page', 'Own step');
      await run(() => void (router.markLinks = false));
      await seeMarked('Own step');
    });
  }

  it("keeps a descriptor's `present` through Forward and a reload", async () => {
    await open('#/');
    await context.browser.find('One');
    await run(() => void app.push({ item: '#note', present: 'dialog' }));
    await see('#/', 2, 1, 1);
    await run(() => history.back());
    await see('#/', 1, 0, 0);
    await run(() => history.forward());
    await see('#/', 2, 1, 1);
    await context.browser.reload();
    await see('#/', 2, 1, 1);
  });
});
