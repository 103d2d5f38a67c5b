// Other tests rely on these to fail.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { complaintsIn, WATCH_PROBLEMS } from '../support/problems.mjs';

const PAGE = `<p hidden>Unseen</p><script>
    console.log('A remark'); console.warn('A warning'); console.error('An error');
    throw new Error('A throw');
  </script>`;
const pages = { '/plain': PAGE, '/watched': WATCH_PROBLEMS + PAGE };

inEachBrowser('the driver', pages, (context) => {
  it("reports a page's warnings and errors", async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/plain`);
    if (!browser.complaints) {
      await assert.rejects(complaintsIn(browser), /problems/);
      await browser.open(`${origin}/watched`);
    }
    const complaints = await complaintsIn(browser);
    await browser.expect(
      () => 0,
      () => complaints.length >= 3,
    );
    assert.deepEqual(
      complaints.map((text) => /An? \w+/.exec(text)[0]),
      ['A warning', 'An error', 'A throw'],
    );
  });

  it('takes neither an error for an answer, nor hidden text for text on show', async (test) => {
    const { browser, origin } = context;
    await browser.open(`${origin}/plain`);
    const { patience } = browser;
    test.after(() => (browser.patience = patience));
    browser.patience = 0;
    await assert.rejects(
      browser.expect(
        () => missing,
        () => true,
      ),
      /missing/,
    );
    await assert.rejects(browser.find('Unseen'), /Unseen/);
  });
});
