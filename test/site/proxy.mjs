import { request as forward } from 'node:http';
import { listen } from '../../demo/serve.mjs';
import { describeRequest } from './twins.mjs';

/** Stands before the server on a local `port`, and notes in `requests` all but those for the library. */
export async function recordRequests(port) {
  const requests = [];
  const server = await listen((url, response, request) => {
    const { method, headers } = request;
    if (url.pathname === '/favicon.ico') return response.writeHead(204).end();
    if (!/\/(all|documents)\.min\.js$/.test(url.pathname))
      requests.push(describeRequest(request, server.origin));
    const options = { host: '127.0.0.1', port, path: request.url, method, headers };
    const onward = forward(options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  return { ...server, requests };
}
