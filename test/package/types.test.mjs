import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';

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
