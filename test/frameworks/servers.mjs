import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { freePort } from '../support/ports.mjs';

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
  for await (const [text] of on(child.stdout, 'data', { close: ['end'] }))
    if (/ready in|listening|nitro server built/i.test(text)) break;
  for (const stream of [child.stdout, child.stderr]) stream.resume();
  return { origin: `http://127.0.0.1:${PORT}`, close: () => child.kill() };
}

export const NEXT = 'node_modules/next/dist/bin/next';
