// Misbehaves on request, for the loading tests. Each URL may carry an `id` to count and hold it by.
import { EventEmitter, once } from 'node:events';
import { listen } from '../../demo/serve.mjs';

const counts = new Map();
const happened = new Set();
const events = new EventEmitter();
let otherServer;

const note = (name) => {
  happened.add(name);
  events.emit(name);
};
const until = (name) => happened.has(name) || once(events, name);

export async function servePage({ pathname, searchParams }, response) {
  const {
    id,
    body = '<p>Loaded</p>',
    hex,
    type = 'text/html',
    ...options
  } = Object.fromEntries(searchParams);
  const headers = {
    'content-type': type,
    ...JSON.parse(options.headers ?? '{ "cache-control": "no-store" }'),
    'access-control-allow-origin': '*',
  };
  const answer = (text) => response.writeHead(200, headers).end(String(text));

  if (pathname.endsWith('/count')) return answer(counts.get(id) ?? 0);
  if (pathname.endsWith('/release')) return answer(note(`release ${id}`));
  if (pathname.endsWith('/until')) return answer(await until(`${options.event} ${id}`));
  if (pathname.endsWith('/other-origin'))
    return answer((await (otherServer ??= listen(servePage))).origin);

  counts.set(id, (counts.get(id) ?? 0) + 1);
  note(`request ${id}`);
  response.on('close', () => response.writableEnded || note(`abort ${id}`));
  if ('hold' in options) await until(`release ${id}`);
  if (options.redirect)
    return response.writeHead(302, { ...headers, location: options.redirect }).end();
  const fails = counts.get(id) <= Number(options.failures ?? Infinity);
  if (options.status && fails) return response.writeHead(Number(options.status), headers).end('No');
  if ('cut' in options) {
    response.writeHead(200, { ...headers, 'content-length': 100_000 });
    return response.write('<p>Half'.padEnd(4000), () => response.destroy());
  }
  if (options.size)
    return response.writeHead(200, headers).end(Buffer.alloc(Number(options.size), ' '));
  response.writeHead(200, headers).end(hex ? Buffer.from(hex, 'hex') : body);
}

export async function stopPageServer() {
  (await otherServer)?.close();
}
