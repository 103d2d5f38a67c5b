// Runs suites side by side, each in a process of its own, and says how long each took.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAIN_BROWSER } from './find-browser.mjs';

/** A suite waits for frames and timers about as long as it works. */
const LANES = Number(process.env.LANES ?? Math.ceil(availableParallelism() * 1.5));
const TOTALS = /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/m;

async function runSuite({ name, browser, files }, RUN_FOLDER) {
  const start = Date.now();
  const env = { ...process.env, RUN_FOLDER, MAIN_BROWSER, BROWSERS: browser };
  const child = spawn(process.execPath, ['test/run.mjs', '--built', ...files], { env });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  const [passed = 0, failed = 0, skipped = 0] = TOTALS.exec(output)?.slice(1) ?? [];
  // A process that crashes has failed, whatever it has counted.
  const counts = { passed: +passed, failed: +failed || Number(status !== 0), skipped: +skipped };
  if (counts.failed) console.log(output.replace(TOTALS, ''));
  const seconds = `${Math.round((Date.now() - start) / 1000)}`.padStart(4);
  console.log(`${seconds} s  ${counts.failed ? '✖' : '✔'} ${name}, ${counts.passed} tests`);
  return counts;
}

/** Returns the counts of each suite. */
export async function runSuites(suites) {
  const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
  const waiting = suites.values();
  const results = [];
  const lane = async () => {
    for (const suite of waiting) results.push(await runSuite(suite, folder));
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  rmSync(folder, { recursive: true });
  return results;
}
