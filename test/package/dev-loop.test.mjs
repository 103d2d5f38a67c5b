import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, it } from 'node:test';
import { startDriver } from '../support/driver.mjs';
import { withHelpers } from '../support/e2e.mjs';

// In a copy, since these tests edit the source and build it.
const copy = mkdtempSync(join(tmpdir(), 'stack-view-'));
const filter = (path) =>
  !/^(node_modules|frameworks|framework-mode|unit-dom)$/.test(basename(path));
const COPIED = `src demo test docs README.md CHANGELOG.md package.json tsconfig.json
  web-test-runner.config.mjs`;
for (const name of COPIED.split(/\s+/)) cpSync(name, join(copy, name), { recursive: true, filter });
// Not a link, since the test server gives out nothing that lies outside its root.
cpSync('node_modules', join(copy, 'node_modules'), {
  recursive: true,
  filter: (path) => !/sparticuz|\.cache/.test(path),
});
after(() => rmSync(copy, { recursive: true }));

/** Starts a script. The result waits for the next output that matches a pattern. */
function start(test, ...args) {
  const env = { ...process.env, PORT: '0', BROWSERS: 'chromium', NODE_TEST_CONTEXT: undefined };
  const child = spawn(process.execPath, args, { cwd: copy, env });
  test.after(() => child.kill());
  const output = on(child.stdout, 'data', { close: ['end'] });
  return async (pattern) => {
    for (let chunk; !(chunk = await output.next()).done;) {
      const found = pattern.exec(chunk.value);
      if (found) return found[0];
    }
    assert.fail(`It ended without printing ${pattern}`);
  };
}

const limit = { timeout: 120_000 };

it('npm run dev reloads an open demo with the code that was saved', limit, async (test) => {
  const address = await start(test, 'demo/dev.mjs')(/http:\S+/);
  const browser = withHelpers(await startDriver('chromium'));
  test.after(() => browser.close());
  await browser.open(`${address}playground/`);
  await browser.find('', '[data-stack-status=active]');
  appendFileSync(join(copy, 'src/entries/all.ts'), 'Object.assign(window, { isEdited: true });');
  await browser.expect(() => window.isEdited);
});

it('npm test runs one file alone, and with --watch again after a save', limit, async (test) => {
  const file = 'test/saved.test.js';
  appendFileSync(join(copy, file), `it('sees the edit', () => void window.edit.length);`);
  const waitFor = start(test, 'test/run.mjs', '--watch', file);
  const totals = /\d+ passed, \d+ failed(?=\n)/;
  assert.equal(await waitFor(totals), '0 passed, 1 failed');
  appendFileSync(join(copy, 'src/entries/all.ts'), `Object.assign(window, { edit: 'a' });`);
  assert.equal(await waitFor(totals), '1 passed, 0 failed');
  await waitFor(/Waiting/);
});
