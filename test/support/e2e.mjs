import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { listen, sendFile } from '../../demo/serve.mjs';
import { startDriver } from './driver.mjs';
import { browserNames, isMainBrowser, OLDEST } from './find-browser.mjs';

const SILENCE_MS = 8000;

/** Runs in the page: finds what a user could see and press, through shadow roots. */
async function locate(selector, text) {
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? all(element.shadowRoot) : []),
    ]);
  // A document that is arriving takes no clicks, and says so only from its first frame on.
  if (Symbol.for('stack-view-element.documents') in window) {
    await new Promise(requestAnimationFrame);
    if (document.documentElement.matches(':active-view-transition')) return null;
  }
  const elements = all(document);
  const isMoving = elements.some(
    (element) =>
      element.busy === true ||
      /ing$/.test(element.dataset?.stackStatus ?? '') ||
      element
        .getAnimations()
        .some(
          (animation) => animation.constructor === Animation && animation.playState !== 'finished',
        ),
  );
  // Style sheets that are still to come would move things too.
  if (isMoving || document.readyState !== 'complete') return null;
  for (const element of elements) {
    const name = `${element.ariaLabel ?? ''} ${element.textContent}`;
    if (
      !element.matches(selector) ||
      !name.includes(text) ||
      // Every ancestor has the text too, even if it is hidden.
      (selector === '*' &&
        [...element.children].some((child) => child.textContent.includes(text))) ||
      !element.checkVisibility() ||
      element.closest('[data-stack-status=inactive]')
    )
      continue;
    // Bootstrap says by a timer that a modal is in place, which is too soon if frames come late.
    const movesIt = (animation) =>
      animation instanceof CSSTransition && animation.effect.target.contains(element);
    if (document.getAnimations().some(movesIt)) return null;
    const centre = () => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return [left + width / 2, top + height / 2];
    };
    const before = `${centre()}`;
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const point = centre();
    // A CSS transition may still be bringing it in.
    const isInView = point[0] >= 0 && point[0] < innerWidth;
    if (!isInView && selector !== '*') return null;
    if (`${point}` === before) return point;
    // Firefox scrolls back to the caret in the frame after typing.
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    return `${centre()}` === `${point}` ? point : null;
  }
  return null;
}

/** Adds to a driver what whole-page tests need. */
export function withHelpers(driver) {
  driver.patience = Number(process.env.PATIENCE_MS ?? 40_000);
  /** Asks the page until it gives `expected`. The page may be between documents meanwhile. */
  driver.expect = async (script, expected = true, ...args) => {
    const start = Date.now();
    for (;;) {
      // WebKit never answers a question that was put to a document as it was being left.
      const silence = pause(SILENCE_MS, null, { ref: false }).then(() => assert.fail('No answer'));
      try {
        const actual = await Promise.race([driver.evaluate(script, ...args), silence]);
        if (typeof expected === 'function')
          assert.ok(expected(actual), `${args}: ${JSON.stringify(actual)}`);
        else assert.deepEqual(actual, expected);
        return actual;
      } catch (error) {
        if (Date.now() - start >= driver.patience) throw error;
      }
      // Asking takes CPU from what is being waited for.
      await pause(Math.min(15 + (Date.now() - start) / 8, 200));
    }
  };
  const { reload } = driver;
  /** In Firefox, a write to history meanwhile is taken for the end of the reload. */
  driver.reload = async () => {
    await driver.evaluate(() => void (window.isReloading = true));
    await reload();
    await driver.expect(() => !window.isReloading && document.readyState === 'complete');
  };
  driver.find = (text, selector = '*') => driver.expect(locate, Array.isArray, selector, text);
  driver.click = async (text, selector = 'a,button,label') =>
    driver.mouse('click', ...(await driver.find(text, selector)));
  return driver;
}

/**
 * Declares a suite once for each browser. `pages` maps a URL path to its HTML, or to a function
 * that answers; any other path is a file of the project.
 */
export function inEachBrowser(
  title,
  pages,
  declare,
  names = browserNames.filter((name) => name !== OLDEST),
) {
  for (const name of names) {
    describe(`${title} (${name})`, () => {
      const isComplete = isMainBrowser(name) || !!process.env.LONG;
      const context = {
        name,
        /** Whether this browser runs every case, and not only those that may differ by engine. */
        isComplete,
        /** The entries of `cases` that this browser runs: all, or else those with these keys. */
        sample: (cases, ...keys) =>
          isComplete
            ? Object.entries(cases)
            : keys.map((key) => [key, cases[key] ?? assert.fail(key)]),
      };
      let server;
      before(async () => {
        server = await listen((url, response) => {
          const { pathname } = url;
          if (pathname === '/favicon.ico') return response.writeHead(204).end();
          const page = Object.entries(pages).find(([path]) =>
            path.endsWith('/') ? pathname.startsWith(path) : pathname === path,
          )?.[1];
          if (typeof page === 'function') return page(response, pathname, url);
          return page
            ? response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page)
            : sendFile(response, pathname);
        });
        context.origin = server.origin;
        context.browser = withHelpers(await startDriver(name));
      });
      after(async () => {
        await context.browser?.close();
        server.close();
      });
      declare(context);
    });
  }
}

/** The same, and in the oldest Chromium too if this run has it. */
export const inOldBrowsersToo = (title, pages, declare) =>
  inEachBrowser(title, pages, declare, browserNames);

/** Declares a test that needs no browser, in a file that each browser runs. */
export function itOnce(title, test) {
  if (browserNames.some(isMainBrowser)) it(title, test);
}
