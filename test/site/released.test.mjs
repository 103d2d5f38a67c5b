// The two sites that the manual of version 0.1 shows, as it shows them.
import { it } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { tryExample } from '../support/try-example.mjs';

const pages = {
  '/old/': (response, path) =>
    sendFile(
      response,
      path.endsWith('all.min.js')
        ? '/dist/all.min.js'
        : path.replace('old', 'test/fixtures/site-0.1'),
    ),
};

inEachBrowser('a site that follows the manual of version 0.1', pages, (context) => {
  async function play(site, steps) {
    await context.browser.open(`${context.origin}/old/${site}/index.html`);
    await tryExample(context.browser, steps);
  }

  it('keeps what was typed in the page before', () =>
    play(
      'layout',
      "click Search | type lamp | click Prices | see Everything is free | back | check document.querySelector('input').value === 'lamp'",
    ));

  it('sets up each page with its script', () =>
    play(
      'script',
      'click Legal notes | see Copyright 20 | check app.depth === 1 && app.canGoBack',
    ));
});
