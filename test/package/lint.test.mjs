import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { ESLint } from 'eslint';
import { run } from '../../src/build/pack.mjs';

const eslint = new ESLint();

/** The messages of one rule, for a source file with `line` added to it. */
async function complaints(rule, filePath, line) {
  const [{ messages }] = await eslint.lintText(`${readFileSync(filePath)}${line}\n`, { filePath });
  return messages.filter(({ ruleId }) => ruleId?.endsWith(rule)).map(({ message }) => message);
}

it('lint refuses an import cycle, even one of types', (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const lint = () => run('npm', ['run', 'lint:cycles', '--', join(folder, 'a.ts')]);
  writeFileSync(join(folder, 'a.ts'), `import './b.js';`);
  writeFileSync(join(folder, 'b.ts'), 'export {};');
  lint();
  writeFileSync(join(folder, 'b.ts'), `import type { A } from './a.js';`);
  assert.throws(lint, /a\.ts -> .*b\.ts/);
});

it('lint keeps features out of the core, and the core out of features', async () => {
  const imports = {
    'src/stack/entry.ts': '../features/loading/plugin.js',
    'src/features/gestures/plugin.ts': '../../stack/entry.js',
    'src/features/triggers/plugin.ts': '../gestures/plugin.js',
  };
  for (const [file, path] of Object.entries(imports))
    assert.equal((await complaints('no-restricted-imports', file, `import '${path}';`)).length, 1);
});

it('lint refuses a test that returns early', async () => {
  const line = `it('a', () => { if (Math.random()) return; assert.fail(); });`;
  const found = await complaints('no-restricted-syntax', 'test/e2e/router.test.mjs', line);
  assert.equal(found.length, 1);
});

it('lint refuses what the oldest browsers lack, unless the code copes without it', async () => {
  const lines = {
    "URL.parse('a');": 1,
    'document.body.checkVisibility();': 1,
    'document.body.checkVisibility?.();': 0,
    'new Intl.Segmenter(); requestIdleCallback(() => {});': 2,
    "document.body.ariaLabel = 'a'; document.querySelector('a:has(b)');": 2,
    'css`\n  text-wrap: balance;`;': 1,
  };
  for (const [line, count] of Object.entries(lines))
    assert.equal(
      (await complaints('browser-floor', 'src/display/modal.styles.ts', line)).length,
      count,
      line,
    );
});
