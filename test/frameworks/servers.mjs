import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { listen, sendFile } from '../../demo/serve.mjs';
import { freePort } from '../support/ports.mjs';
import { watching } from '../support/problems.mjs';

process.env.NEXT_TELEMETRY_DISABLED = process.env.NUXT_TELEMETRY_DISABLED = '1';

/** Starts a server of the framework's own. `PORT` among the arguments stands for its port. */
export async function startServer(cwd, ...args) {
  const PORT = await freePort();
  const env = { ...process.env, HOST: '127.0.0.1', PORT };
  const child = spawn(
    process.execPath,
    args.map((arg) => (arg === 'PORT' ? PORT : arg)),
    { cwd, env },
  );
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  for await (const [text] of on(child.stdout, 'data', { close: ['end'] })) {
    if (!/ready in|listening|nitro server built|Local\S*:/i.test(text)) continue;
    child.stdout.resume();
    return { origin: `http://127.0.0.1:${PORT}`, close: () => child.kill() };
  }
  throw new Error(`The server in ${cwd} has not started.\n${errors}`);
}

/** Serves a single-page app's files. `answers` has a function for each path of an API. */
export const serveFiles = (folder, answers = {}) =>
  listen(({ pathname }, response) => {
    if (answers[pathname]) return answers[pathname](response);
    const isFile = pathname.includes('.') && existsSync(folder + pathname);
    return sendFile(watching(response), isFile ? pathname : '/index.html', resolve(folder));
  });

export const VITE = 'node_modules/vite/bin/vite.js';
export const NEXT = 'node_modules/next/dist/bin/next';
