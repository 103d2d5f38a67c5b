// A static file server for the demo and the tests. It listens on loopback only.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveSite, SITE } from './site/site.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const MANUAL = '/demo/manual/build/index.html';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Answers with the file at the URL path `path` below `root`. Dot files are not served. */
export async function sendFile(response, path, root = ROOT) {
  try {
    const name = decodeURIComponent(path).replace(/\/$/, '/index.html');
    if (/[/\\]\./.test(name)) throw new Error('hidden');
    const body = await readFile(join(root, name));
    response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? 'text/plain' }).end(body);
  } catch (error) {
    if (error.code === 'EISDIR')
      response.writeHead(302, { location: `./${path.split('/').at(-1)}/` }).end();
    else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
}

/** Starts a server. `handle` gets the parsed URL, the response and the request. */
export function listen(handle, port = 0) {
  const server = createServer((request, response) =>
    handle(new URL(`http://127.0.0.1${request.url}`), response, request),
  );
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () =>
      resolve({
        origin: `http://127.0.0.1:${server.address().port}`,
        close() {
          server.close();
          server.closeAllConnections();
        },
      }),
    );
  });
}

export function serveDemo(url, response, request) {
  if (url.pathname === '/') return response.writeHead(302, { location: '/demo/' }).end();
  if (url.pathname.startsWith(SITE)) return serveSite(url, response, request);
  return sendFile(response, url.pathname);
}

/** Listens on the port in `PORT`, or 8000, or any that is free, and prints the address. */
export async function startDemo(handle) {
  const { origin } = await listen(handle, Number(process.env.PORT ?? 8000)).catch(() =>
    listen(handle),
  );
  console.log(`\nThe demo is at ${origin}/demo/`);
  if (existsSync(join(ROOT, MANUAL))) console.log(`The manual is at ${origin}${MANUAL}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await startDemo(serveDemo);
