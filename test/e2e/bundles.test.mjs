import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { gzippedSize } from '../bench/audits.mjs';
import { bundleModule } from '../support/bundle.mjs';

// A ceiling is there so that growth is noticed. Raise one in a commit that says what for.
it('the core, bundled by esbuild with Lit, is at most 22000 bytes gzipped', async () => {
  const length = gzippedSize(await bundleModule(`import 'stack-view-element/core';`));
  assert.ok(length <= 22_000, `it is ${length}`);
});

for (const [file, ceiling] of Object.entries({
  'stack-view.min.js': 48_000,
  'all.min.js': 113_000,
  'documents.min.js': 3400,
})) {
  it(`${file} is at most ${ceiling} bytes gzipped`, () => {
    const length = gzippedSize(readFileSync(`dist/${file}`));
    assert.ok(length <= ceiling, `it is ${length}`);
  });
}

for (const name of ['stack-view', 'all']) {
  it(`${name}.min.js has a source map that leads to the TypeScript`, () => {
    const code = readFileSync(`dist/${name}.min.js`, 'utf8');
    const map = JSON.parse(readFileSync(`dist/${/sourceMappingURL=(.+)/.exec(code)[1]}`, 'utf8'));
    const lines = code.slice(0, code.indexOf('"busychange"')).split('\n');
    const found = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
    const source = map.sourcesContent[map.sources.indexOf(found.originalSource)];
    assert.match(found.originalSource, /^\.\.\/src\/.*\.ts$/);
    assert.match(source.split('\n')[found.originalLine], /'busychange'/);
  });
}

it('an app that imports neither /looks nor /refresh gets none of their code', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const bundle = (names) =>
    bundleModule(names.map((name) => `import 'stack-view-element${name.slice(1)}';`).join(''));
  const others = Object.keys(exports).filter(
    (name) =>
      /entries/.test(exports[name]) &&
      !/all|looks|refresh|react|vue|tanstack|next|nuxt|angular|svelte/.test(name),
  );
  const [without, both] = await Promise.all([bundle(others), bundle(['./looks', './refresh'])]);
  for (const text of ['Macintosh', '#0a84ff', '#9272f0', 'refresh-spin', 'Could not refresh'])
    assert.deepEqual([without.includes(text), both.includes(text)], [false, true], text);
});

it('Rollup drops what an app with the outlets does not use of React Router, and misses no name', async () => {
  const warnings = [];
  const build = await rollup({
    input: 'dist/lib/entries/react-router.js',
    external: ['react', 'react-dom', 'cookie', 'set-cookie-parser'],
    plugins: [nodeResolve()],
    onwarn: ({ code }) => warnings.push(code),
  });
  const [{ code }] = (await build.generate({})).output;
  const has = (name) => code.includes(`function ${name}(`);
  assert.deepEqual([has('useOutlet'), has('createStaticHandler')], [true, false]);
  assert.ok(!warnings.includes('MISSING_EXPORT'));
});
