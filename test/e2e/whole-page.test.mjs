import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inflateSync } from 'node:zlib';
import { inEachBrowser } from '../support/e2e.mjs';

const TEXT = '<p>A paragraph of the page.</p>'.repeat(150);
const OTHER = `<section>${'<p>Another page.</p>'.repeat(400)}</section>`;
const LAYOUTS = {
  stack: `<stack-view style="height: 100dvh"><section>${TEXT}</section></stack-view>`,
  covering: `<stack-view style="height: 100dvh">${OTHER}<section>${TEXT}</section></stack-view>`,
  'stack-page': `<stack-view style="height: 100dvh"><stack-page>${TEXT}</stack-page></stack-view>`,
  swipe: `<swipe-view current-index="1" style="height: 100dvh">${OTHER}<section>${TEXT}</section></swipe-view>`,
  nested: `<switch-view style="height: 100dvh"><stack-view><section>${TEXT}</section></stack-view>${OTHER}</switch-view>`,
};
const shell = (body) => `<!doctype html><script src="/dist/all.min.js"></script>${body}`;
const pages = {
  '/div': shell(`<div>${TEXT}</div>`),
  '/article': shell(
    `<stack-view style="height: 200px"><section>${TEXT}</section></stack-view>${TEXT}`,
  ),
};
for (const [name, body] of Object.entries(LAYOUTS)) pages[`/${name}`] = shell(body);

function countSheets(pdf) {
  // Firefox compresses the objects that describe them.
  const packed = [...pdf.matchAll(/\/ObjStm[^]*?stream\r?\n([^]*?)endstream/g)];
  const text = pdf + packed.map(([, data]) => inflateSync(Buffer.from(data, 'latin1'))).join('');
  return text.match(/\/Type\s*\/Page\b/g).length;
}

inEachBrowser('a page that fills the window', pages, (context) => {
  async function open(name) {
    await context.browser.open(`${context.origin}/${name}`);
    await context.browser.expect(() => !!document.querySelector('[data-stack-status=active]'));
  }
  const sheets = async () => countSheets(await context.browser.print());

  for (const name of Object.keys(LAYOUTS)) {
    it(`scrolls by PageDown straight after load (${name})`, async () => {
      await open(name);
      await context.browser.press('PageDown');
      await context.browser.expect(() => {
        const item = [...document.querySelectorAll('[data-stack-status=active]')].at(-1);
        return item.firstElementChild.getBoundingClientRect().top < -200;
      });
    });

    // Firefox takes ten seconds to print.
    if (!context.isComplete && name !== 'covering') continue;
    it(
      `prints as many sheets as a div (${name})`,
      { skip: context.name === 'webkit' && 'its driver cannot print' },
      async () => {
        await context.browser.open(`${context.origin}/div`);
        const expected = await sheets();
        await open(name);
        assert.deepEqual([await sheets(), expected > 3], [expected, true]);
      },
    );
  }

  it('unlike one in an article, which leaves the keys to the document', async () => {
    await open('article');
    await context.browser.press('PageDown');
    await context.browser.expect(
      () => [scrollY > 200, document.querySelector('section').scrollTop],
      [true, 0],
    );
  });
});
