import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { DOCS, EXAMPLES } from '../support/docs.mjs';

/** Type-checks files as if they were in test/types, where the package can import itself. */
function problemsIn(sources) {
  const files = new Map(
    Object.entries(sources).map(([name, text]) => [resolve('test/types', name), text]),
  );
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(resolve(path)) || ts.sys.fileExists(path);
  return ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host)),
    host,
  );
}

it('the types infer items, and refuse bad calls', () => {
  assert.equal(problemsIn({ 'api.ts': readFileSync('test/types/api.ts', 'utf8') }), '');
});

it("the manual's scripts type-check", () => {
  const scripts = EXAMPLES.filter(({ language }) => language === 'ts');
  assert.ok(scripts.length > 5);
  const given = `import type { StackRouter, StackView as View } from 'stack-view-element/all';
    declare global {
      const stack: View, router: StackRouter, page: HTMLElement, StackView: typeof View;
      class OrderPage extends HTMLElement { orderId: number }
    }`;
  const sources = Object.fromEntries(
    scripts.map(({ name, code }) => [`${name.replace(/\W+/g, '-')}.ts`, code]),
  );
  assert.equal(
    problemsIn({ ...sources, 'given.ts': given, 'settings.ts': 'export default OrderPage' }),
    '',
  );
});

it("the manual's other examples are excerpts of tested files", () => {
  const squeeze = (text) => text.replace(/\s+/g, '');
  const folders = ['test/frameworks/apps', 'demo/frameworks/react', 'demo/frameworks/vue'];
  const apps = folders.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
  const copied = [
    'angular/src/stack-outlet.ts',
    'next/app/stack.tsx',
    'next/app/layout.tsx',
    'tanstack/src/StackOutlet.tsx',
    'sveltekit/src/lib/Stack.svelte',
  ].map((path) => `demo/frameworks/${path}`);
  const tested = [...apps, ...copied, 'test/fixtures/history-state-v2.json'].map((path) =>
    squeeze(readFileSync(path, 'utf8')),
  );
  const excerpts = EXAMPLES.filter(
    ({ language }) => !['ts', 'html', 'sh', 'text'].includes(language),
  );
  const strays = excerpts.filter(
    ({ code }) => !tested.some((text) => text.includes(squeeze(code))),
  );
  assert.deepEqual(
    strays.map(({ name }) => name),
    [],
  );
});

it("the manual's links lead somewhere", () => {
  const links = DOCS.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, path]) =>
      join(dirname(file), path),
    ),
  );
  assert.deepEqual(
    links.filter((path) => !existsSync(path)),
    [],
  );
  assert.deepEqual(
    DOCS.slice(1).filter((file) => !links.includes(join(file))),
    [],
  );
});

it('each page for users opens with an example that a test runs', () => {
  const opensWithOne = (file) =>
    /^# .*\n\n(.+\n){0,3}\n?```(html|tsx)\n/.test(readFileSync(file, 'utf8'));
  assert.deepEqual(
    DOCS.filter((file) => !opensWithOne(file)),
    ['docs/architecture.md', 'docs/performance.md', 'docs/reference.md'],
  );
});
