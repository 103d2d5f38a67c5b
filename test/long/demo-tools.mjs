// What the tests of the demos share. They serve the demos from a sub-path.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { serveSite, SITE } from '../../demo/site/site.mjs';
import { complaintsIn, watching } from '../support/problems.mjs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
export const SUB_PATH = '/some/where';
export const pages = {
  [SITE]: (response, _path, url) => serveSite(url, watching(response), response.req),
  [`${SUB_PATH}/`]: (response, path) => sendFile(watching(response), path.slice(SUB_PATH.length)),
};

export function toolsFor(context) {
  const chromiumOnly = { skip: context.name !== 'chromium' && 'needs the DevTools protocol' };
  const click = (...args) => context.browser.click(...args);
  const press = (...keys) => context.browser.press(...keys);
  const expect = (...args) => context.browser.expect(...args);
  const seeTitle = (title) => context.browser.find(title, '[part=title]');

  async function open(app) {
    await context.browser.open(`${context.origin}${SUB_PATH}/demo/index.html`);
    await context.browser.evaluate(() => localStorage.clear());
    if (app) {
      await click(app, 'nav a');
      await expect(
        () => document.readyState === 'complete' && /demo\/\w+\//.test(location.pathname),
      );
    }
  }

  async function expectAccessible(rules = {}) {
    await context.browser.find('', 'body');
    await context.browser.evaluate((source) => void (window.axe ?? (0, eval)(source)), AXE);
    const violations = await context.browser.evaluate(
      async (rules) =>
        (await axe.run({ preload: false, rules })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html}`,
        ),
      rules,
    );
    assert.deepEqual(violations, []);
  }

  afterEach(async () => {
    assert.deepEqual(await complaintsIn(context.browser), []);
  });

  /** Opens a URL of the app that is open, as a link from outside would. */
  async function openAt(hash) {
    const url = await context.browser.evaluate(() => location.origin + location.pathname);
    await context.browser.goto(`${context.origin}${SUB_PATH}/demo/source.html`);
    await context.browser.goto(url + hash);
  }

  /** A split view follows a resize in the frame after it. */
  async function resize(width, height) {
    await context.browser.resize(width, height);
    await context.browser.find('', 'body');
    await context.browser.evaluate(async () => {
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    });
  }

  /** Whether nothing makes a page, or the document, wider than it is meant to be. */
  const expectToFit = () =>
    expect(() =>
      [document.documentElement, ...document.querySelectorAll('[data-stack-status=active]')].every(
        (page) =>
          (page.scroller ?? page).scrollWidth <= page.clientWidth || page.matches('swipe-view'),
      ),
    );

  return {
    chromiumOnly,
    click,
    press,
    expect,
    seeTitle,
    open,
    openAt,
    expectAccessible,
    expectToFit,
    resize,
  };
}
