// An unpacked extension gives Chromium a scheme other than http(s), as a WebView has.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { copyFileSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { findBrowser } from '../support/find-browser.mjs';
import { launchPuppeteer } from '../support/puppeteer-driver.mjs';

const FILES = {
  'manifest.json': JSON.stringify({ manifest_version: 3, name: 'App', version: '1' }),
  'index.html': `<!doctype html><script src="all.min.js"></script>
    <stack-router for="app" mode="path">
      <stack-route path="/" page="./home.html"></stack-route>
      <stack-route path="/help" page="./help.js"></stack-route>
    </stack-router>
    <stack-view id="app" style="height: 20rem"></stack-view>`,
  'home.html': '<main><a href="/help">Help</a></main>',
  'terms.html': '<title>Terms</title><main>Pay within a month</main>',
  'help.js': `export default () => Object.assign(document.createElement('p'), { textContent: 'Ask us' });`,
};

/** Chromium makes an extension's id from its folder. */
const idOf = (folder) =>
  [...createHash('sha256').update(folder).digest('hex').slice(0, 32)]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 16)))
    .join('');

const skip = findBrowser('chromium').isShell && 'The headless shell loads no extensions';

it('files, modules and routes load under chrome-extension:', { skip }, async (test) => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stack-view-')));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  copyFileSync('dist/all.min.js', join(folder, 'all.min.js'));
  const browser = await launchPuppeteer('chromium', [`--load-extension=${folder}`]);
  test.after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const page = await browser.newPage();
  const origin = `chrome-extension://${idOf(folder)}`;
  await page.goto(`${origin}/index.html`);
  const shows = (text) =>
    page.waitForFunction(
      (text) => document.querySelector('[data-stack-status=active]')?.textContent.includes(text),
      {},
      text,
    );
  await shows('Help');
  await page.click('a');
  await shows('Ask us');
  assert.equal(await page.evaluate(() => location.href), `${origin}/help`);
  await page.evaluate(() => void document.querySelector('stack-view').push('./terms.html'));
  await shows('Pay within a month');
});
