import assert from 'node:assert/strict';
import { it } from 'node:test';
import { sumOf } from '../../dist/lib/outlets/history-moves.js';

for (const [moves, action, from, skipsEntries = false] of [
  ['', 'pop'],
  ['push /a', 'push'],
  ['replace /a', 'replace'],
  ['push /logout, replace /login', 'push', '/logout'],
  ['pop /mail, replace /in, replace /login', 'pop', '/mail'],
  ['replace /mail, replace /login', 'replace', '/mail'],
  ['push /slow, push /b', 'push', undefined, true],
  ['push /slow, pop /a', 'pop', undefined, true],
]) {
  it(`"${moves}" is a ${action}`, () => {
    const list = [...moves.matchAll(/(\w+) (\/\w+)/g)].map(([, action, path]) => ({
      action,
      path,
    }));
    assert.deepEqual(sumOf(list), { action, redirect: from && { from }, skipsEntries });
  });
}
