import { puppeteerDriver } from './puppeteer-driver.mjs';
import { webkitDriver } from './webkit-driver.mjs';

/**
 * Starts a browser. Every driver has `open(url)` (in a new tab, with a new history), `goto(url)`,
 * `reload()`, `evaluate(fn, ...args)`, `resize(width, height)`, `mouse(action, x, y)`,
 * `press(...keys)`, `type(text)`, `screenshot()` (a PNG in base64) and `close()`. Input is real, not
 * dispatched by script. WebKit gives an automated session no console, so its driver has no `complaints`.
 */
export function startDriver(name) {
  return name === 'webkit' ? webkitDriver() : puppeteerDriver(name);
}
