// Serves one site twice, with and without the script, and plays the same journey in both.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { listen, sendFile } from '../../demo/serve.mjs';

/** A page in the site's layout. */
export function layout(hasScript, title, content = '', parts = {}) {
  const { root = '', head = '', body = '', outside = '', router = '' } = parts;
  return `<!doctype html><html ${root}><head><meta charset="utf-8"><title>${title}</title>
    <link rel="stylesheet" href="/site.css">${head}${hasScript ? '<script src="/dist/all.min.js"></script>' : ''}</head>
    <body ${body}>${outside}<stack-router for="app" mode="site" ${router}></stack-router>
    <stack-view id="app" flow swipe-back><main><h1>${title}</h1>${content}</main></stack-view></body></html>`;
}

/** Whether site mode has sent a request, and not the browser. */
export const isFetch = ({ headers }) => /q=0\.1$/.test(headers.accept);

const CSS = ':root { --stack-duration: 30ms } a { white-space: nowrap } .tall { height: 2500px }';

/** `answer` gets the path, and what is needed to answer it. */
export async function serveSite(hasScript, answer) {
  const site = { hasScript, requests: [], state: {} };
  const server = await listen(async (url, response, request) => {
    const { method, headers } = request;
    const send = (status, more, body) => void response.writeHead(status, more).end(body);
    if (url.pathname.startsWith('/dist/')) return sendFile(response, url.pathname);
    if (url.pathname === '/favicon.ico') return send(204);
    if (url.pathname === '/site.css') return send(200, { 'content-type': 'text/css' }, CSS);
    const body = await readText(request).catch(() => '');
    if (!/\.(css|js|png)$/.test(url.pathname)) {
      site.requests.push({
        line: `${method} ${request.url} ${body.length > 200 ? body.length : body}`.trim(),
        referrer: headers.referer?.replace(server.origin, ''),
        isFetch: isFetch(request),
      });
    }
    const html = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };
    answer(url.pathname, {
      ...{ url, method, body, headers, response, send, hasScript },
      state: site.state,
      redirect: (status, location, more) => send(status, { location, ...more }),
      html: (text, more) => send(200, { ...html, ...more }, text),
      page: (title, content, parts = {}) =>
        send(
          parts.status ?? 200,
          { ...html, ...parts.headers },
          layout(hasScript, title, content, parts),
        ),
    });
  });
  return Object.assign(site, server);
}

/**
 * Takes out the two requests that docs/site.md says site mode adds: the one for a copy of its own
 * document, and the one that finds an address to be the browser's.
 */
export function withoutStatedExtras(requests) {
  const kept = [];
  const documents = new Set();
  for (const request of requests) {
    const { line, isFetch, referrer } = request;
    const isFromItself = !referrer || line === `GET ${referrer}`;
    if (isFetch && isFromItself && documents.delete(line)) continue;
    if (!isFetch && line.startsWith('GET')) {
      // There may be two, since a browser tries again after a dropped connection.
      while (kept.at(-1)?.isFetch && kept.at(-1).line === line) kept.pop();
      documents.add(line);
    }
    kept.push(request);
  }
  return kept;
}

/** What a test can do in a site, whichever twin it is. */
export function userOf(browser, site) {
  const run = (...args) => browser.evaluate(...args);
  const user = {
    site,
    browser,
    run,
    click: (...args) => browser.click(...args),
    expect: (...args) => browser.expect(...args),
    until: (condition) => browser.expect(() => 0, condition),
    go: (delta) => run((delta) => void setTimeout(() => history.go(delta)), delta),
    /** Waits for the heading on show, and the address. */
    see: (expected) =>
      browser.expect(() => {
        const page = window.app?.currentItem ?? document;
        const isReady = document.readyState === 'complete' && !window.app?.busy && !page.ariaBusy;
        const address = location.href.slice(location.origin.length);
        return isReady && `${page.querySelector('h1').textContent} ${address}`;
      }, expected),
    async open(path, expected) {
      await browser.open(site.origin + path);
      await user.see(expected);
      await run(() => void (window.isFirstDocument = true));
    },
    async follow(text, expected) {
      await user.click(text);
      await user.see(expected);
    },
    async type(text) {
      await user.click('', 'input[name=text]');
      await browser.type(text);
    },
    typed: () =>
      run(() => (window.app?.currentItem ?? document).querySelector('[name=text]').value),
    /** The name and size of the file that a click on `text` saves. Chromium only. */
    async download(text) {
      const downloadPath = mkdtempSync(join(tmpdir(), 'stack-view-'));
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await user.click(text);
      const saved = () => readdirSync(downloadPath).find((name) => !/^\.|crdownload$/.test(name));
      await user.until(
        () =>
          !!saved() &&
          existsSync(join(downloadPath, saved())) &&
          readdirSync(downloadPath).length === 1,
      );
      const result = [saved(), readFileSync(join(downloadPath, saved())).length];
      rmSync(downloadPath, { recursive: true });
      return result;
    },
  };
  return user;
}

/**
 * Asserts that `journey` returns the same in both twins, and that their servers got the same
 * requests: all of them, or with `onlyPosts` those that change something. `isLive` is whether the
 * script is to have kept its first document, so that stepping aside cannot pass for working.
 * `isScriptOnly` is for where the browser alone is no measure, and the journey asserts what is right.
 */
export async function compare(browser, answer, journey, { isLive, onlyPosts, isScriptOnly } = {}) {
  const results = [];
  for (const hasScript of isScriptOnly ? [true] : [false, true]) {
    const site = await serveSite(hasScript, answer);
    try {
      const result = await journey(userOf(browser, site));
      const requests = withoutStatedExtras(site.requests)
        .filter(({ line }) => !onlyPosts || line.startsWith('POST'))
        .map(({ line, referrer }) => `${line} from ${referrer}`);
      results.push({ result, requests });
      if (hasScript && isLive !== undefined)
        assert.equal(
          await browser.evaluate(() => !!window.isFirstDocument && !!window.app),
          isLive,
          'is live',
        );
    } catch (error) {
      error.message = `${hasScript ? 'With' : 'Without'} the script: ${error.message}`;
      throw error;
    } finally {
      site.close();
    }
  }
  assert.deepEqual(results.at(-1), results[0]);
  return results[0].result;
}

/** An `answer` for `serveSite`, from one for each path. */
export const routes = (table) => (path, server) =>
  (table[path] ?? (({ page }) => page('Missing', '', { status: 404 })))(server);

export const link = (href, text = href, more = '') => `<a href="${href}" ${more}>${text}</a> `;
export const FIELD = '<input name="text">';
export const form = (action, button = '<button>Send</button>', more = '') =>
  `<form method="post" action="${action}" ${more}>${FIELD}${button}</form>`;
export const page = (title, content, parts) => (server) => server.page(title, content, parts);
export const file =
  (type, body, headers) =>
  ({ send }) =>
    send(200, { 'content-type': type, ...headers }, body);
