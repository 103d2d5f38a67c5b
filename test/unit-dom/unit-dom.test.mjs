import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { PAGES } from '../../demo/manual/pages.mjs';
import { listen, sendFile } from '../../demo/serve.mjs';
import { installPacked, run } from '../../src/build/pack.mjs';
import { findBrowser } from '../support/find-browser.mjs';

const HERE = 'test/unit-dom';
installPacked(HERE);

for (const environment of ['jsdom', 'happy-dom']) {
  it(`every element renders and navigates under Vitest with ${environment}`, () => {
    const args = ['node_modules/vitest/vitest.mjs', 'run', '--no-color', '--project', environment];
    assert.match(run('node', args, HERE), /Tests +\d+ passed \(/);
  });
}

describe("the manual's own tests", () => {
  const folder = `${HERE}/manual`;
  const { blocks } = PAGES.find(({ name }) => name === 'how-to');
  before(() => {
    mkdirSync(folder, { recursive: true });
    // The first example is the app that is tested.
    for (const [name, code] of Object.entries({ ...blocks.at(-1).files, ...blocks[0].files }))
      writeFileSync(`${folder}/${name}`, code);
    cpSync('dist/all.min.js', `${folder}/all.min.js`);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('pass under Vitest', () => {
    writeFileSync(`${folder}/vitest.config.mjs`, 'export default {};');
    const args = ['../node_modules/vitest/vitest.mjs', 'run', '--no-color'];
    assert.match(run('node', args, folder), /Tests +1 passed \(1\)/);
  });

  it('pass under Playwright', async (test) => {
    const server = await listen(({ pathname }, response) => sendFile(response, pathname, folder));
    test.after(() => server.close());
    const { path: executablePath, env } = findBrowser('chromium');
    const use = { baseURL: server.origin, launchOptions: { executablePath } };
    writeFileSync(
      `${folder}/playwright.config.mjs`,
      `export default ${JSON.stringify({ testMatch: '*.pw.js', outputDir: 'results', use })};`,
    );
    const args = ['../node_modules/@playwright/test/cli.js', 'test', '--reporter=line'];
    const { stdout } = await promisify(execFile)('node', args, {
      cwd: folder,
      env: { ...process.env, ...env },
    });
    assert.match(stdout, /1 passed/);
  });
});
