// The manual as a site, from a plain file server in a folder of its own.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { buildManual } from '../../demo/manual/build.mjs';
import { PAGES } from '../../demo/manual/pages.mjs';
import { sendFile } from '../../demo/serve.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { watching } from '../support/problems.mjs';
import { tryExample } from '../support/try-example.mjs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
buildManual(folder);
after(() => rmSync(folder, { recursive: true }));

const pages = {
  '/host/'(response, url) {
    const path = url.slice('/host'.length);
    return sendFile(path.startsWith('/examples/') ? watching(response) : response, path, folder);
  },
};

inEachBrowser("the manual's examples", pages, (context) => {
  for (const { id, steps } of PAGES.flatMap(({ blocks }) => blocks).filter(
    ({ isLive }) => isLive,
  )) {
    it(`${id}: ${steps}`, async () => {
      await context.browser.open(`${context.origin}/host/examples/${id}/index.html`);
      await tryExample(context.browser, steps);
      await context.browser.expect(() => window.problems, []);
    });
  }
});

inEachBrowser("the manual's site", pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const see = (...expected) =>
    context.browser.expect(
      () =>
        !manualPages.busy && [
          manualPages.currentItem.querySelector('h1').textContent,
          document.querySelector('nav [aria-current]')?.text ?? '',
        ],
      expected,
    );

  it('navigates from its menu and its search, and back', async () => {
    await context.browser.open(`${context.origin}/host/index.html`);
    await context.browser.click('Menu', 'header button');
    await context.browser.click('Install', 'nav a');
    await see('Install', 'Install');
    await context.browser.click('Search', 'input');
    await context.browser.type('vitest');
    await context.browser.click('Test with Vitest', '#results a');
    await see('How-to', 'How-to');
    await context.browser.expect(() => {
      const { top } = document.getElementById('test-with-vitest').getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
    await run(() => void setTimeout(() => history.back()));
    await see('Install', 'Install');
  });

  it("finds a reader's own words, by keys alone, while the index is still loading", async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/host/install.html`);
    await run(() => {
      query.value = 'login';
      query.dispatchEvent(new Event('input'));
      query.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    });
    await browser.expect(() => location.hash.includes('sign'));
    await browser.click('Search', 'input');
    for (const [words, heading] of [
      ['auth', 'Require a sign-in'],
      ['swiping', 'Choose where a swipe can start'],
    ]) {
      await run(() => query.select());
      await browser.type(words);
      await browser.find(heading, '#results a');
    }
    for (const key of ['ArrowDown', 'ArrowDown']) await browser.press(key);
    await browser.expect(() => document.activeElement === results.querySelectorAll('a')[1]);
  });

  it("keeps its examples' history out of the reader's, and has room for a split view", async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/host/tutorial.html`);
    await browser.resize(1280, 800);
    const length = await run(() => {
      window.frame = document.querySelector('.wide iframe');
      frame.scrollIntoView();
      return history.length;
    });
    const inFrame = () => {
      const stack = frame.contentDocument.getElementById('stack');
      return [
        stack.depth,
        stack.matches(':state(split)'),
        frame.parentNode.querySelector('output').value,
        history.length,
      ];
    };
    await browser.expect(inFrame, (seen) => seen[0] === 1);
    await run(() => frame.contentDocument.querySelector('nav a').click());
    await browser.expect(inFrame, [2, true, '#/notes/0', length]);
    await run(() => frame.parentNode.querySelector('button').click());
    await browser.expect(inFrame, (seen) => seen[0] === 1 && seen[3] === length);
  });

  it('has a reference that is short on a phone, and whose types and headings are links', async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/host/install.html`);
    await browser.resize(390, 800);
    await browser.goto(`${origin}/host/reference.html`);
    await browser.expect(() => document.documentElement.scrollHeight < 10_000);
    await browser.click('<stack-view>', 'article li a');
    await browser.click('Descriptor', 'td code a');
    await browser.find('Makes a push replace', 'td');
    await browser.expect(() => document.querySelector(':target a').hash, '#descriptor');
  });

  it('stays where the reader is while they type in its search', async () => {
    await context.browser.open(`${context.origin}/host/stack.html`);
    await see('Push and pop pages', 'Push and pop pages');
    await run(() => scrollTo(0, 1000));
    await context.browser.click('Search', 'input');
    await context.browser.type('vitest');
    await context.browser.find('Test with Vitest', '#results a');
    assert.equal(await run(() => Math.round(scrollY)), 1000);
  });
});

inEachBrowser("the manual's pages", pages, (context) => {
  const skip = context.name !== 'chromium' && 'needs the DevTools protocol';
  for (const [width, scheme] of [
    [390, 'dark'],
    [1280, 'light'],
  ]) {
    it(`pass axe and fit ${width}px, in ${scheme} mode`, { skip }, async () => {
      const { browser, origin } = context;
      await browser.open(`${origin}/host/index.html`);
      await browser.resize(width, 800);
      await browser.devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-color-scheme', value: scheme }],
      });
      // Every page has the same styles, and a phone is where one may not fit.
      for (const { name } of width < 500 || process.env.LONG ? PAGES : PAGES.slice(0, 3)) {
        await browser.goto(`${origin}/host/${name}.html`);
        const problems = await browser.evaluate(async (source) => {
          (0, eval)(source);
          const { violations } = await axe.run({ preload: false, iframes: false });
          const boxes = [...document.querySelectorAll('html, .table, pre')];
          return [
            Math.max(...boxes.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)),
            ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          ];
        }, AXE);
        assert.deepEqual(problems, [0], name);
      }
    });
  }
});
