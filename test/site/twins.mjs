// Serves one site twice, with and without the script, and plays the same journey in both.
import assert from 'node:assert/strict';
import { text as readText } from 'node:stream/consumers';
import { listen, sendFile } from '../../demo/serve.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

/** Markup that says in the global `isCached` whether its document came from the back-forward cache. */
export const WATCH_CACHE = `<script>addEventListener('pageshow', (event) => (window.isCached = event.persisted))</script>`;

const CSS = `:root { --stack-duration: 30ms } a { white-space: nowrap } .tall { height: 2500px }
  stack-toolbar, stack-router { display: none } stack-toolbar:defined { display: flex; position: fixed; bottom: 0; right: 0; z-index: 1 }`;

/** A page in the site's layout. */
function layout(hasScript, title, content = '', parts = {}) {
  const { head = '', outside = '', router = '', routes = '', stack = '' } = parts;
  return `<!doctype html><html><head><meta charset="utf-8"><title>${title}</title>
    ${WATCH_PROBLEMS}${WATCH_CACHE}<link rel="stylesheet" href="/site.css">${head}
    ${hasScript ? '<script src="/dist/all.min.js"></script>' : ''}</head>
    <body>${outside}<stack-toolbar id="bar" for="app"></stack-toolbar>
    <stack-router id="router" for="app" mode="site" ${router}>${routes}</stack-router>
    <stack-view id="app" flow swipe-back ${stack}><div><h1>${title}</h1>${content}</div></stack-view></body></html>`;
}

/** What tells one request from another, and a script's from the browser's. */
export function describeRequest({ method, url, headers }, origin) {
  const referrer = headers.referer?.replace(origin, '');
  return `${method} ${url} from ${referrer} as ${headers['sec-fetch-mode']}`;
}

/** Navigations keep their order. The browser asks for a page's other files in any order. */
export function inComparableOrder(requests) {
  const isNavigation = (line) => line.includes(' as navigate');
  return [
    ...requests.filter(isNavigation),
    ...requests.filter((line) => !isNavigation(line)).sort(),
  ];
}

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
    site.requests.push(`${describeRequest(request, server.origin)} ${body}`.trim());
    const html = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };
    answer(url.pathname, {
      ...{ url, method, body, headers, send, hasScript },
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
    /** Runs a script that may leave the document, and so cannot answer. */
    start: (script, ...args) =>
      run((code, args) => void setTimeout((0, eval)(code), 0, ...args), `${script}`, args),
    go: (delta) => user.start((delta) => history.go(delta), delta),
    /** Waits for the heading on show and the address, or for a pattern of them, and returns them. */
    see: (expected) =>
      browser.expect(
        () => {
          const page = window.app?.currentItem ?? document;
          const isReady = document.readyState === 'complete' && !window.app?.busy && !page.ariaBusy;
          const address = location.href.slice(location.origin.length);
          return isReady && `${page.querySelector('h1').textContent} ${address}`;
        },
        expected.test ? (seen) => expected.test(seen) : expected,
      ),
    async open(path, expected) {
      await browser.open(site.origin + path);
      await user.see(expected);
    },
    async follow(text, expected) {
      await user.click(text);
      await user.see(expected);
    },
    async back(expected) {
      // Firefox merges this Back with a traversal that the router has under way.
      await user.expect(() => history.state?.stackRouter?.kind !== 'passing');
      await user.go(-1);
      return user.see(expected);
    },
    async type(text) {
      await user.click('', 'input[name=text]');
      await browser.type(text);
    },
    typed: () => run(() => document.querySelector('[name=text]').value),
  };
  return user;
}

/** Plays `journey` in one twin. Returns its result, and the requests that the server got. */
export async function play(browser, answer, journey, hasScript = true) {
  const site = await serveSite(hasScript, answer);
  try {
    const result = await journey(userOf(browser, site));
    assert.deepEqual(await browser.evaluate(() => window.problems ?? []), []);
    return { result, requests: inComparableOrder(site.requests) };
  } catch (error) {
    error.message = `${hasScript ? 'With' : 'Without'} the script: ${error.message}`;
    throw error;
  } finally {
    site.close();
  }
}

/** Asserts that `journey` gives the same result and the same requests in both twins, and returns them. */
export async function compare(browser, answer, journey) {
  const plain = await play(browser, answer, journey, false);
  assert.deepEqual(await play(browser, answer, journey), plain);
  return plain;
}

/** An `answer` for `serveSite`, from one for each path. */
export const routes = (table) => (path, server) =>
  (table[path] ?? (({ page }) => page('Missing', '', { status: 404 })))(server);

export const link = (href, text = href, more = '') => `<a href="${href}" ${more}>${text}</a> `;
export const FIELD = '<input name="text">';
export const TALL = '<div class="tall"></div>';
export const form = (action, more = '') =>
  `<form method="post" action="${action}" ${more}>${FIELD}<button>Send</button></form>`;
export const page = (title, content, parts) => (server) => server.page(title, content, parts);
