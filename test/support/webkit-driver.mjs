import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder, Key } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findBrowser, findCommand } from './find-browser.mjs';
import { freePort } from './ports.mjs';

/** Selenium writes ArrowLeft as ARROW_LEFT. */
const keyOf = (name) =>
  (name.length > 1 && Key[name.replace(/\B[A-Z]/g, '_$&').toUpperCase()]) || name;

async function startDisplay() {
  if (!findCommand('Xvfb')) throw new Error('WebKit needs Xvfb (on Debian: apt-get install xvfb).');
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(server.stdout, 'data');
  return { server, display: `:${String(number).trim()}` };
}

/** Drives WebKitGTK over WebDriver. See driver.mjs for the interface. */
export async function webkitDriver() {
  const { path } = findBrowser('webkit');
  const { server, display } = await startDisplay();
  const port = await freePort();
  const child = spawn(path, [`--port=${port}`], {
    env: { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  });
  const stop = () => [child, server].forEach((started) => started.kill());
  process.once('exit', stop);

  const origin = `http://127.0.0.1:${port}`;
  await waitForServer(origin, 30_000);
  const session = await new Builder()
    .usingServer(origin)
    .withCapabilities({
      browserName: 'MiniBrowser',
      timeouts: { script: 3_600_000 },
    })
    .build();
  const actions = () => session.actions({ async: true });

  const driver = {
    name: 'webkit',
    async open(url) {
      const former = await session.getWindowHandle();
      await session.switchTo().newWindow('window');
      const opened = await session.getWindowHandle();
      await session.switchTo().window(former);
      await session.close();
      await session.switchTo().window(opened);
      await driver.resize(800, 600);
      await driver.goto(url);
    },
    async goto(url) {
      await session.get(url);
      // In a new window, that may return before the document has loaded.
      const isLoaded =
        "return document.URL !== 'about:blank' && document.readyState === 'complete'";
      if (url !== 'about:blank')
        await session.wait(() => session.executeScript(isLoaded).catch(() => false), 30_000);
    },
    reload: () => session.navigate().refresh(),
    async evaluate(script, ...args) {
      const { value, error } = await session.executeAsyncScript(
        `const done = arguments[1];
        (async () => (${script})(...JSON.parse(arguments[0])))().then(
          (value) => done({ value: JSON.stringify(value) }), (error) => done({ error: String(error) }));`,
        JSON.stringify(args),
      );
      if (error) throw new Error(error);
      return value == null ? undefined : JSON.parse(value);
    },
    async resize(width, height) {
      const toolbarHeight = 40;
      await session
        .manage()
        .window()
        .setRect({ x: 0, y: 0, width, height: height + toolbarHeight });
    },
    mouse(action, x, y) {
      const moved = actions().move({ x: Math.round(x), y: Math.round(y), duration: 0 });
      const method = { down: 'press', up: 'release', click: 'click', double: 'doubleClick' }[
        action
      ];
      return (method ? moved[method]() : moved).perform();
    },
    press(...names) {
      const sequence = actions();
      for (const name of names) sequence.keyDown(keyOf(name));
      for (const name of names.reverse()) sequence.keyUp(keyOf(name));
      return sequence.perform();
    },
    async type(text) {
      for (const character of text) await driver.press(character);
    },
    screenshot: () => session.takeScreenshot(),
    async close() {
      await session.quit().catch(() => {});
      stop();
    },
  };
  return driver;
}
