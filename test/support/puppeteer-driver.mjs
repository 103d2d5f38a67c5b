import { createRequire } from 'node:module';
import puppeteer from 'puppeteer-core';
import { findBrowser, OLDEST } from './find-browser.mjs';

export function launchPuppeteer(name, args = []) {
  const { path, isShell, env } = findBrowser(name);
  const chromiumArgs = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    // A sideways drag that nothing takes would leave the test page.
    '--disable-features=OverscrollHistoryNavigation,TouchpadOverscrollHistoryNavigation',
    // The packaged shell has no sandbox helper, and root cannot use one.
    ...(isShell || process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(name === OLDEST ? ['--disable-gpu'] : []),
    ...args,
  ];
  // Today's Puppeteer cannot attach to that browser.
  const oldPuppeteer =
    name === OLDEST && createRequire(new URL('../oldest/', import.meta.url))('puppeteer-core');
  return (oldPuppeteer || puppeteer).launch({
    browser: name === 'firefox' ? 'firefox' : 'chrome',
    executablePath: path,
    headless: isShell && !oldPuppeteer ? 'shell' : true,
    env: { ...process.env, ...env },
    args: name === 'firefox' ? [] : chromiumArgs,
    // These would hide the limit on history writes, and what a background tab does.
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection', '--disable-extensions'],
    extraPrefsFirefox: {
      'dom.navigation.locationChangeRateLimit.count': 200,
      'dom.confirm_repost.testing.always_accept': true,
      'dom.w3c_touch_events.enabled': 1,
    },
    defaultViewport: { width: 800, height: 600 },
    protocolTimeout: 3_600_000,
  });
}

/** These save a third of the time that a new tab takes. The benchmark does without them. */
const THRIFTY = [
  '--disable-gpu',
  '--process-per-site',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
];

/** Drives Chromium or Firefox. See driver.mjs for the interface. */
export async function puppeteerDriver(name) {
  const browser = await launchPuppeteer(name, THRIFTY);
  let page, devtools, otherTab;
  const driver = {
    name,
    /** What pages have logged as errors or warnings since the last `open`. */
    complaints: [],
    async open(url) {
      const former = page;
      for (const type of ['pageerror', 'console']) former?.removeAllListeners(type);
      page = await browser.newPage();
      driver.complaints = [];
      page.on('pageerror', (error) => driver.complaints.push(error.message));
      page.on('console', (message) => {
        if (/error|warn/.test(message.type())) driver.complaints.push(message.text());
      });
      devtools = name !== 'firefox' ? await page.target().createCDPSession() : undefined;
      await page.goto(url);
      // Only now, so that the new tab gets its process, and the scripts that it has compiled.
      await former?.close();
    },
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    resize: (width, height) => page.setViewport({ width, height }),
    async mouse(action, x, y) {
      await page.mouse.move(x, y);
      if (action === 'down' || action === 'up') await page.mouse[action]();
      else if (action !== 'move')
        for (const clickCount of action === 'double' ? [1, 2] : [1]) {
          await page.mouse.down({ clickCount });
          await page.mouse.up({ clickCount });
        }
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.reverse()) await page.keyboard.up(key);
    },
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    close: () => browser.close(),

    // The rest is for Chromium only, except that Firefox prints too.
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    print: async () => Buffer.from(await page.pdf()).toString('latin1'),
    devtools: (method, params) => devtools.send(method, params),
    async setBackground(hidden) {
      if (hidden) otherTab = await browser.newPage();
      await (hidden ? otherTab : page).bringToFront();
      if (!hidden) await otherTab.close();
    },
  };
  return driver;
}
