// npm run dev: serves the demos, and after each save builds again and reloads the open pages.
import { readFile } from 'node:fs/promises';
import { buildQuickly, rebuildOnSave } from '../src/build/quick.mjs';
import { buildManual } from './manual/build.mjs';
import { serveDemo, startDemo } from './serve.mjs';

const BUILDS = '/builds';
// Only while the page is on show, since a browser opens at most six connections to a server.
const RELOADER = `;(() => {
  let source, seen;
  const listen = () => {
    source?.close();
    if (document.hidden || top !== self) return;
    source = new EventSource('${BUILDS}');
    source.onmessage = ({ data }) => (seen ??= data) === data || location.reload();
  };
  addEventListener('visibilitychange', listen);
  listen();
})();`;

const listeners = new Set();
let builtAt = Date.now();
const tell = (response) => response.write(`data: ${builtAt}\n\n`);

await buildQuickly();
// The landing page links to it.
buildManual('demo/manual/build');
rebuildOnSave(['src', 'demo'], () => {
  builtAt = Date.now();
  listeners.forEach(tell);
});

await startDemo(async (url, response, request) => {
  if (url.pathname === BUILDS) {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.on('close', () => listeners.delete(response));
    listeners.add(response);
    return tell(response);
  }
  const isScript = /^\/dist\/[\w-]+\.min\.js$/.test(url.pathname);
  const script = isScript && (await readFile(`.${url.pathname}`, 'utf8').catch(() => ''));
  if (!script) return serveDemo(url, response, request);
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(script + RELOADER);
});
