// Builds and runs the manual's examples that need a bundler.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { PAGES } from '../../demo/manual/pages.mjs';
import { run } from '../../src/build/pack.mjs';
import { inEachBrowser, itOnce } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import { tryExample } from '../support/try-example.mjs';

const HERE = 'test/frameworks';
const FOLDER = 'build/manual';
await installOnce(HERE);
const { buildApps } = await import('./build.mjs');

const examples = PAGES.flatMap(({ blocks }) => blocks).filter(
  ({ steps, isLive }) => steps && !isLive,
);
await makeOnce('manual', async () => {
  rmSync(`${HERE}/${FOLDER}`, { recursive: true, force: true });
  mkdirSync(`${HERE}/${FOLDER}`, { recursive: true });
  writeFileSync(
    `${HERE}/${FOLDER}/tsconfig.json`,
    '{ "extends": "../../tsconfig.json", "include": ["*/*.ts", "*/*.tsx", "*/*.vue"] }',
  );
  for (const { id, file, files, code } of examples) {
    const source = `${HERE}/${FOLDER}/${id}`;
    mkdirSync(source, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(`${source}/${name}`, text);
    // Angular's own build would compile the template ahead of time.
    if (code.includes('@angular'))
      writeFileSync(`${source}/${file}`, `import '@angular/compiler';\n${code}`);
    await buildApps([`../${FOLDER}/${id}/${file}`], [], { outdir: `${FOLDER}/${id}/out` });
  }
});

itOnce("the manual's TypeScript examples have no type errors", () => {
  assert.equal(run('node', ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', FOLDER], HERE), '');
});

/** The element that the framework's own starter has for the app. */
function rootOf(id) {
  const { code } = examples.find((example) => example.id === id);
  if (code.includes('@angular')) return '<app-root></app-root>';
  return `<div id="${code.includes('react-dom') ? 'root' : 'app'}"></div>`;
}

const pages = {
  // The apps have their routes at the root.
  '/start': (response, _, url) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${WATCH_PROBLEMS}
      <script>history.replaceState(null, '', '/')</script>${rootOf(url.search.slice(1))}
      <script type="module" src="/${HERE}/${FOLDER}/${url.search.slice(1)}/out/main.js"></script>`),
};

inEachBrowser("the manual's framework examples", pages, (context) => {
  for (const { id, steps } of examples) {
    it(`${id}: ${steps}`, async () => {
      await context.browser.open(`${context.origin}/start?${id}`);
      await tryExample(context.browser, steps);
      await context.browser.expect(() => problems, []);
    });
  }
});
