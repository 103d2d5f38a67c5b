import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inOldBrowsersToo } from '../support/e2e.mjs';

const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
after(() => rmSync(folder, { recursive: true }));

const script = (name, attributes = '') =>
  `<script ${attributes} src="${pathToFileURL(`dist/${name}.min.js`)}"></script>`;
const LOG = `<script>log = []; for (const type of ['activated', 'busychange', 'error']) addEventListener(type, (e) => log.push(type + ' ' + (e.message ?? e.target.id)), true)</script>`;
// The script between the children makes the parser hand them over in two batches.
const BODY = `<stack-view id="stack" style="height: 300px">
  <section id="a">A</section><script>0</script>
  <section id="b"><button data-stack-push="#next">Next</button></section>
  <template id="next"><section id="c">C</section></template>
</stack-view>`;

const STRICT =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; require-trusted-types-for 'script'; trusted-types stack-view";
const typed = (type, body, headers) => (response) =>
  response.writeHead(200, { 'content-type': type, ...headers }).end(body);
const pages = {
  '/strict': typed(
    'text/html',
    `<!doctype html><script src="/watch.js"></script><script src="/dist/all.min.js"></script><script src="/dist/all.min.js"></script>
    <stack-router for="stack"></stack-router><stack-toolbar for="stack"></stack-toolbar>
    <stack-view id="stack"><swipe-view id="pages"><p data-stack-icon="/test/fixtures/site/más páginas/dot.svg"><a href="/next.html" data-stack-push>Next</a></p></swipe-view></stack-view>
    <stack-tabs for="pages"></stack-tabs><stack-indicator for="pages"></stack-indicator><stack-drawer></stack-drawer>`,
    { 'content-security-policy': STRICT, 'content-type': 'text/html; charset=utf-8' },
  ),
  '/watch.js': typed(
    'text/javascript',
    `violations = []; addEventListener('securitypolicyviolation', (e) => violations.push(e.effectiveDirective))`,
  ),
  '/next.html': '<title>&lt;img src=x></title><a href="module.js" data-stack-push>Module</a>',
  '/module.js': typed(
    'text/javascript',
    `export default () => Object.assign(document.createElement('a'), { textContent: 'Missing', onclick: () => stack.push('/<b>.html') })`,
  ),
  '/late-template': `<!doctype html><script src="/dist/stack-view.min.js"></script><stack-view id="stack" initial-item="#home"></stack-view><p></p><script>stack.depth</script><template id="home"><p>Home</p></template>`,
  '/taken': `<!doctype html><script>customElements.define('stack-view', class extends HTMLElement {}); onerror = (text) => (message = text)</script><script src="/dist/stack-view.min.js"></script>`,
};

inOldBrowsersToo('from a script tag', pages, (context) => {
  async function openFromDisk(html) {
    const file = join(folder, 'page.html');
    writeFileSync(file, html);
    await context.browser.open(pathToFileURL(file).href);
  }

  const placements = {
    'in the head': script('stack-view') + BODY,
    deferred: script('stack-view', 'defer') + BODY,
    'at the end': BODY + script('stack-view'),
    'loaded twice': script('stack-view') + BODY + script('stack-view'),
    'followed by all.min.js': script('stack-view') + BODY + script('all'),
  };
  for (const [name, html] of Object.entries(placements)) {
    it(`works from disk with the script ${name}`, async () => {
      const { browser } = context;
      await openFromDisk(`<!doctype html>${LOG}${html}`);
      await browser.expect(() => [log, stack instanceof StackView], [['activated b'], true]);
      await browser.click('Next');
      await browser.expect(() => stack.entries.map(({ item }) => item.id), ['a', 'b', 'c']);
    });
  }

  it("runs the README's first example", async () => {
    const [, html] = /```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'));
    await openFromDisk(html.replace('all.min.js', pathToFileURL('dist/all.min.js')));
    await context.browser.click('About');
    await context.browser.click('Back');
    await context.browser.find('About', 'button');
  });

  it('nests views that come from two bundles', async () => {
    await openFromDisk(
      `<!doctype html>${script('stack-view')}${script('all')}<switch-view id="view">${BODY}<p>Other</p></switch-view>`,
    );
    await context.browser.expect(() => view.canGoBack);
    await context.browser.evaluate(() => view.setCurrentIndex(1));
    await context.browser.expect(() => b.dataset.stackStatus, 'inactive');
  });

  it('waits for an initial item that the parser has not reached', async () => {
    await context.browser.open(`${context.origin}/late-template`);
    await context.browser.find('Home', 'stack-view p');
  });

  it("says so when the tag is another library's", async () => {
    await context.browser.open(`${context.origin}/taken`);
    assert.match(await context.browser.evaluate(() => message), /already defined by other code/);
  });

  it('breaks no strict Content-Security-Policy with Trusted Types', async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/strict`);
    await browser.click('Next');
    await browser.find('<img src=x>', '[part=title]');
    await browser.click('Module');
    await browser.click('Missing');
    await browser.find('404', '[part=error]');
    // One violation on purpose shows that they are reported, and comes after any other.
    await browser.evaluate(
      () =>
        void document.head.append(
          Object.assign(document.createElement('style'), { textContent: 'p{}' }),
        ),
    );
    await browser.expect(() => violations.map((name) => name.slice(0, 9)), ['style-src']);
  });
});
