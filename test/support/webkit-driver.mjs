import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { listen } from '../../demo/serve.mjs';
import { findBrowser, findCommand } from './find-browser.mjs';

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F8: '\uE038',
};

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
  const { origin, close: freePort } = await listen(() => {});
  freePort();
  const child = spawn(path, [`--port=${new URL(origin).port}`], {
    env: { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  });
  const stop = () => [child, server].forEach((started) => started.kill());
  process.once('exit', stop);

  const send = async (route, body, method = 'POST') => {
    const response = await fetch(origin + route, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; !(await send('/status', undefined, 'GET').catch(() => false)); tries++) {
    if (tries > 200) throw new Error('WebKitWebDriver did not start.');
    await pause(50);
  }
  const timeouts = { script: 3_600_000 };
  const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { timeouts } } });
  const command = (route, body = {}, method) => send(`/session/${sessionId}${route}`, body, method);
  const act = (type, actions) => command('/actions', { actions: [{ type, id: type, actions }] });
  const keyActions = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));

  const driver = {
    name: 'webkit',
    complaints: [],
    async open(url) {
      const { handle } = await command('/window/new', { type: 'window' });
      await command('/window', null, 'DELETE');
      await command('/window', { handle });
      await driver.resize(800, 600);
      await driver.goto(url);
    },
    goto: (url) => command('/url', { url }),
    reload: () => command('/refresh'),
    async evaluate(script, ...args) {
      const { value, error } = await command('/execute/async', {
        script: `const done = arguments[1];
          (async () => (${script})(...arguments[0]))().then(
            (value) => done({ value: JSON.stringify(value) }), (error) => done({ error: String(error) }));`,
        args: [args],
      });
      if (error) throw new Error(error);
      return value == null ? undefined : JSON.parse(value);
    },
    async resize(width, height) {
      const toolbarHeight = 40;
      await command('/window/rect', { x: 0, y: 0, width, height: height + toolbarHeight });
    },
    mouse(action, x, y) {
      const down = { type: 'pointerDown', button: 0 };
      const up = { type: 'pointerUp', button: 0 };
      const buttons = {
        move: [],
        down: [down],
        up: [up],
        click: [down, up],
        double: [down, up, down, up],
      };
      return act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        ...buttons[action],
      ]);
    },
    press: (...keys) =>
      act('key', [...keyActions('keyDown', keys), ...keyActions('keyUp', keys.reverse())]),
    async type(text) {
      for (const character of text) await driver.press(character);
    },
    screenshot: () => command('/screenshot', null, 'GET'),
    async close() {
      await command('', null, 'DELETE').catch(() => {});
      stop();
    },
  };
  return driver;
}
