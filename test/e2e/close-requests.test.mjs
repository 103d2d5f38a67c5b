// Android's Back is a close request that is no key. Here Escape makes one, and the page hears no key.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';

const DIALOG = '<dialog><button>OK</button></dialog>';
const OVERLAYS = {
  dialog: `host.innerHTML = '${DIALOG}'; (window.overlay = host.firstChild).showModal()`,
  shadow: `host.attachShadow({ mode: 'open' }).innerHTML = '${DIALOG}';
    (window.overlay = host.shadowRoot.firstChild).showModal()`,
  popover: `host.innerHTML = '<p popover>Tip</p>'; (window.overlay = host.firstChild).showPopover()`,
};
const PAGES = { page: '', sheet: 'data-stack-present="sheet"' };

const pages = {};
for (const [overlay, open] of Object.entries(OVERLAYS)) {
  for (const [page, attribute] of Object.entries(PAGES)) {
    // All of it happens on load, as for a deep link, since a script from a test counts as a tap.
    pages[`/${overlay}-${page}`] = `<!doctype html>
      <script>addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)</script>
      <script src="/dist/all.min.js"></script>
      <stack-view id="app" back-key style="height: 300px">
        <p>List</p><section ${attribute}><div id="host"></div></section>
      </stack-view>
      <script>onload = () => requestAnimationFrame(() => { ${open}; fetch('/opened') })</script>`;
  }
}
let onOpened;
pages['/opened'] = (response) => onOpened(response.end());

inEachBrowser("Android's Back under back-key", pages, (context) => {
  const skip = context.name === 'webkit' && 'WebKit has no CloseWatcher';
  for (const path of Object.keys(pages).filter((path) => path !== '/opened')) {
    it(`closes an overlay that opened on load, and then the page (${path})`, { skip }, async () => {
      const { browser, origin } = context;
      const opened = new Promise((resolve) => (onOpened = resolve));
      await browser.open(origin + path);
      await opened;
      await browser.press('Escape');
      await browser.expect(() => overlay.matches('[open],:popover-open'), false);
      assert.equal(await browser.evaluate(() => app.depth), 2);
      // Focus leaves a closed dialog in the next frame.
      await browser.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      await browser.evaluate(() => new Promise((done) => setTimeout(done)));
      await browser.press('Escape');
      await browser.expect(() => app.depth, 1);
    });
  }
});
