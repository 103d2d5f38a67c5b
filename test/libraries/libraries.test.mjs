// Each scene runs in a plain <div> too, with the same expectations, and then through navigation.
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { bundleModule } from '../support/bundle.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { run as runCommand } from '../../src/build/pack.mjs';
import { makeOnce } from '../support/make-once.mjs';
import { HOSTS, MODULES, SCENES } from './scenes.mjs';

await makeOnce('libraries', () => runCommand('node', ['src/build/install.mjs', 'test/libraries']));

function watch() {
  window.errors = [];
  window.clicks = 0;
  addEventListener(
    'error',
    ({ message }) => /ResizeObserver/.test(message) || errors.push(message),
  );
  // The libraries ignore input until their own motion is over.
  window.isOpen = false;
  for (const type of [
    'shown.bs.modal',
    'shown.bs.offcanvas',
    'shown.bs.dropdown',
    'sl-after-show',
    'wa-after-show',
  ])
    addEventListener(type, () => (window.isOpen = true), true);
  for (const type of [
    'hidden.bs.modal',
    'hidden.bs.offcanvas',
    'hidden.bs.dropdown',
    'sl-after-hide',
    'wa-after-hide',
  ])
    addEventListener(type, () => (window.isOpen = false), true);
}

const pages = { '/fragment': '<b>Fetched</b>' };
for (const [name, imports] of Object.entries(MODULES)) {
  const code = await bundleModule(
    imports.map((path) => `import '${path}';`).join(''),
    'test/libraries',
  );
  pages[`/built/${name}.js`] = (response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
}
for (const [scene, { head, content }] of Object.entries(SCENES)) {
  for (const [host, wrap] of Object.entries(HOSTS)) {
    pages[`/${scene}/${host}`] = `<!doctype html><script>(${watch})()</script>${head}
      <script src="/dist/all.min.js"></script><body style="margin: 0">${wrap(content)}`;
  }
}

inEachBrowser('libraries', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const click = (...args) => context.browser.click(...args);
  const expectOpen = (open) =>
    expect(() => [isOpen, isOpen || !!document.querySelector('[class*=-backdrop]')], [open, open]);
  const atRest = (id) => expect((id) => window[id].dataset.stackStatus ?? 'active', 'active', id);

  for (const [host] of context.sample(HOSTS, 'stack-view')) {
    // It shows a page as the swipe view does, but for the scrolling.
    if (host === 'switch-view' && !process.env.LONG) continue;
    const isView = host !== 'div';

    async function open(scene) {
      await context.browser.open(`${context.origin}/${scene}/${host}`);
      await run(() => enter());
      await atRest('first');
    }

    /** The second page takes a click, and nothing is left over it or locked. */
    async function expectFree(wasModal) {
      await atRest('second');
      if (wasModal) await expectOpen(false);
      await expect(() => getComputedStyle(document.body).overflow, 'visible');
      await click('Second page');
      await expect(() => [clicks, isOpen], [1, false]);
      await run(() => comeBack());
      await atRest('first');
    }

    async function goAwayAndBack() {
      if (!isView) return;
      await run(() => leave());
      await expectFree();
    }

    async function tryOverlay(opener, isModal) {
      for (const close of [() => click('Dismiss'), () => context.browser.press('Escape')]) {
        await click(opener);
        await expectOpen(true);
        await close();
        await expectOpen(false);
        await atRest('first');
      }
      if (!isView) return;
      await click(opener);
      await expectOpen(true);
      await (isModal ? click('Onward') : run(() => leave()));
      await expectFree(isModal);
      await click(opener);
      await expectOpen(true);
      await click('Dismiss');
      await expectOpen(false);
    }

    describe(`in a ${host}`, () => {
      afterEach(async () => assert.deepEqual(await run(() => errors), []));

      for (const widget of ['modal', 'offcanvas', 'dropdown']) {
        it(`Bootstrap's ${widget} opens and closes`, async () => {
          await open('bootstrap');
          assert.equal(await run(() => first.scrollWidth - first.clientWidth), 0);
          await tryOverlay(`Open ${widget}`, widget !== 'dropdown');
        });
      }

      for (const [scene, prefix] of [
        ['shoelace', 'sl'],
        ['webawesome', 'wa'],
      ]) {
        it(`a ${scene} dialog opens and closes, in a scrolled page`, async () => {
          await open(scene);
          await tryOverlay('Open dialog', true);
        });

        it(`a ${scene} select takes Escape and a choice`, async () => {
          await open(scene);
          const openSelect = async () => {
            await click('', '[part~=combobox]');
            await expectOpen(true);
          };
          await openSelect();
          await context.browser.press('Escape');
          await expectOpen(false);
          await atRest('first');
          if (isView) await openSelect();
          await goAwayAndBack();
          await openSelect();
          await click('Large', `${prefix}-option`);
          await expect(() => select.value, 'l');
        });
      }

      it('a Leaflet map knows its size from the start, and takes a click', async () => {
        await open('leaflet');
        assert.deepEqual(await run(() => [firstSize.x, firstSize.y]), [600, 400]);
        await goAwayAndBack();
        await context.browser.mouse('click', 300, 200);
        await context.browser.find('Here it is', '.leaflet-popup');
      });

      it("Tailwind's preflight leaves the page its box and its scrolling", async () => {
        await open('tailwind');
        await click('Last');
        await goAwayAndBack();
        assert.deepEqual(
          await run(() => [
            first.offsetWidth,
            first.offsetHeight,
            first.scrollTop + 400 - first.scrollHeight,
          ]),
          [600, 400, 0],
        );
      });

      it('a virtual list keeps its place, with few rows', async () => {
        await open('virtualizer');
        await run(() => {
          list.renderItem = (index) =>
            Object.assign(document.createElement('div'), {
              textContent: `Row ${index}`,
              style: 'height: 40px; width: 100%',
            });
          list.items = [...Array(5000).keys()];
        });
        await expect(() => first.scrollHeight, 200_000);
        await run(() => void (first.scrollTop = 40_000));
        const seeRow = () =>
          expect(
            () => document.elementFromPoint(50, 20).textContent,
            (text) => /^Row (999|1000)$/.test(text),
          );
        await seeRow();
        await goAwayAndBack();
        await seeRow();
        assert.ok((await run(() => list.childElementCount)) < 200);
      });

      it('htmx swaps content, also while the page is being left', async () => {
        await open('htmx');
        await run(() => htmx.process(first));
        if (isView) await run(() => void (first.onclick = () => leave()));
        await click('Fetch');
        if (isView) await expectFree();
        await context.browser.find('Fetched', '#answer b');
      });
    });
  }
});
