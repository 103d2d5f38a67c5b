import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

/** The messages of one rule, for a source file with `line` added to it. */
async function complaints(rule, filePath, line) {
  const [{ messages }] = await eslint.lintText(`${readFileSync(filePath)}${line}\n`, { filePath });
  return messages.filter(({ ruleId }) => ruleId?.endsWith(rule)).map(({ message }) => message);
}

it('lint refuses an import circle, even one of types', async () => {
  const line = `import type { Entry } from './parts.js';`;
  assert.deepEqual(await complaints('no-import-circles', 'src/stack/entry.ts', line), [
    'Import circle: src/stack/parts.ts → src/stack/entry.ts',
  ]);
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
