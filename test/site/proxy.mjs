import { request as forward } from 'node:http';
import { listen } from '../../demo/serve.mjs';
import { isFetch } from './twins.mjs';

/** Stands before the server on a local `port`, and notes in `requests` all that is not for a static file. */
export async function recordRequests(port, isStatic) {
  const requests = [];
  const server = await listen((url, response, request) => {
    const { method, headers } = request;
    if (url.pathname === '/favicon.ico') return response.writeHead(204).end();
    if (!isStatic.test(url.pathname))
      requests.push({
        line: `${method} ${request.url}`,
        isFetch: isFetch(request),
        referrer: headers.referer?.replace(server.origin, ''),
      });
    const options = { host: '127.0.0.1', port, path: request.url, method, headers };
    const onward = forward(options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  return { ...server, requests };
}
