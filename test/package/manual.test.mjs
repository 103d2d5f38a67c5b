import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { it } from 'node:test';
import { renderPage } from '../../demo/manual/markdown.mjs';
import { PAGES } from '../../demo/manual/pages.mjs';
import { run } from '../../src/build/pack.mjs';
import { readElements } from '../../src/build/public-names.mjs';
import { REFERENCE } from '../../src/build/reference/sections.mjs';

const read = (path) => readFileSync(path, 'utf8');
const blocks = PAGES.flatMap((page) => page.blocks);
const sections = Object.values(REFERENCE).flat();
const rows = sections.flatMap(({ tables = [] }) => tables.flatMap(({ rows }) => rows));
const source = readdirSync('src', { recursive: true })
  .filter((name) => /\.(ts|css)$/.test(name))
  .map((name) => read(`src/${name}`))
  .join('\n');
/** Events that stand in for the browser's, and the kinds that two views give their base class. */
const NO_EVENTS_OF_OURS = ['cancel', 'pointercancel', 'swipe', 'switch'];
const namesIn = (pattern) => [...new Set(source.match(pattern))];

it('the menu has every page', () => {
  const files = readdirSync('docs').filter((name) => name.endsWith('.md'));
  assert.deepEqual(
    PAGES.slice(1)
      .map(({ path }) => path)
      .sort(),
    ['CHANGELOG.md', ...files.map((name) => `docs/${name}`)].sort(),
  );
});

it('every link leads to a file in the package, and to a heading in it', () => {
  const [{ files }] = JSON.parse(run('npm', ['pack', '--dry-run', '--ignore-scripts', '--json']));
  const targets = new Set([
    ...files.map(({ path }) => path),
    ...PAGES.flatMap((page) =>
      renderPage(page).sections.map(({ anchor }) => `${page.path}#${anchor}`),
    ),
  ]);
  const links = PAGES.flatMap(({ path, text }) =>
    [...text.replace(/^```[^]*?^```/gm, '').matchAll(/\]\(([^):]+)\)/g)].map(([, url]) =>
      url.startsWith('#') ? path + url : posix.join(posix.dirname(path), url),
    ),
  );
  assert.ok(links.length > 50);
  assert.deepEqual(
    links.filter((link) => !targets.has(link)),
    [],
  );
});

it('every block of code is run by a test, or is the whole of a file that is', () => {
  const squeeze = (text) => text.replace(/\s+/g, '');
  const copied = [
    'demo/frameworks/angular/src/app.ts',
    'demo/frameworks/next/app/layout.tsx',
    'demo/frameworks/next/app/toolbar.tsx',
    'demo/frameworks/nuxt/app.vue',
    'demo/frameworks/tanstack/src/routes/__root.tsx',
    'demo/frameworks/sveltekit/src/routes/+layout.svelte',
    'test/fixtures/history-state-v3-tabs.json',
  ].map((path) => squeeze(read(path)));
  const isRun = ({ language, file, code }) =>
    ['sh', 'text'].includes(language) ||
    // test/unit-dom runs these.
    /\.(pw|test)\.js$/.test(file) ||
    copied.includes(squeeze(code)) ||
    blocks.some(({ steps, files }) => steps && files[file] === code);
  assert.deepEqual(
    blocks.filter((block) => !isRun(block)).map(({ id }) => id),
    [],
  );
});

it('every shell command names a script, a file and a setting that exist', () => {
  const { scripts } = JSON.parse(read('package.json'));
  const commands = blocks.filter(({ language }) => language === 'sh').map(({ code }) => code);
  const named = (pattern) => commands.join('').match(pattern);
  const tests = run('git', ['ls-files', 'test', '*.config.mjs', '.ci']).trim().split('\n');
  const settings = tests
    .filter((path) => path.endsWith('.mjs'))
    .map(read)
    .join('');
  const isFile = (glob) =>
    tests.some((path) => new RegExp(`^${glob.replace('*', '.*')}$`).test(path));
  assert.deepEqual(
    [
      ...named(/(?<=npm run )[\w:]+/g).filter((name) => !scripts[name]),
      ...named(/(test|\.ci)\/[\w/*.-]+/g).filter((glob) => !isFile(glob)),
      ...named(/[A-Z_]+(?==)/g).filter((name) => !settings.includes(`env.${name}`)),
    ],
    [],
  );
});

it('the landing page leads to headings that the manual has', () => {
  const targets = PAGES.flatMap((page) => [
    `${page.name}.html`,
    ...renderPage(page).sections.map(({ anchor }) => `${page.name}.html#${anchor}`),
  ]);
  const links = read('demo/index.html').match(/(?<=href="manual\/build\/)[^"]+/g);
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((link) => !targets.includes(link)),
    [],
  );
});

it('uses the words that web developers use', () => {
  const OURS = /\b(address(es)?|on show|in sight|fl(y|ies|ying|ights?)|tools?)\b/gi;
  const found = PAGES.filter(({ name }) => name !== 'architecture').flatMap(({ name, text }) =>
    (text.replace(/```[^]*?```|`.*?`/g, '').match(OURS) ?? []).map((word) => `${name}: ${word}`),
  );
  assert.deepEqual(found, []);
});

it('no example in HTML breaks a tag across lines', () => {
  const broken = blocks.filter(
    ({ language, code }) => language === 'html' && /<\/?[a-z][^>\n]*$/m.test(code),
  );
  assert.deepEqual(
    broken.map(({ id }) => id),
    [],
  );
});

for (const file of ['docs/reference.md', 'docs/llms.txt']) {
  it(`${file} names every attribute, custom property, event and event field in the source`, () => {
    const names = [
      ...namesIn(/(data-stack|--stack)(-[a-z]+)+/g),
      ...namesIn(/(?<=dataset\.)stack\w+/g).map(
        (name) => `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
      ),
      ...namesIn(/(?<=(super|new Event)\(')\w+/g).filter(
        (name) => !NO_EVENTS_OF_OURS.includes(name),
      ),
      ...namesIn(/(?<=export class )\w+Event(?= extends)/g).filter((name) => name !== 'ItemEvent'),
      ...namesIn(/^export class \w+Event extends[^]*?^}/gm).flatMap(
        (text) => text.match(/(?<=readonly )(?!type)\w+/g) ?? [],
      ),
      ...readElements().flatMap(({ attributes }) => attributes.map(({ name }) => name)),
    ];
    assert.ok(names.length > 100);
    const text = read(file);
    assert.deepEqual(
      names.filter((name) => !new RegExp(`\`${name}\\??\``).test(text)),
      [],
    );
  });
}

it('the reference describes everything that it names, and every parameter', () => {
  assert.deepEqual(
    rows.filter(({ description }) => !description).map(({ name }) => name),
    [],
  );
  const used = sections.flatMap(({ calls = [] }) =>
    calls.flatMap(({ signatures }) => signatures.flatMap(({ parameters }) => parameters)),
  );
  const [{ rows: described }] = sections.find(({ title }) => title === 'Parameters').tables;
  assert.deepEqual(described.map(({ name }) => name).sort(), [...new Set(used)].sort());
});

it('the reference defines every type of ours that it uses', () => {
  const used = [
    ...rows.map(({ type = '' }) => type),
    ...sections.flatMap(({ calls = [] }) =>
      calls.flatMap(({ signatures }) => signatures.map(({ text }) => text)),
    ),
  ].flatMap((text) => text.match(/\w+/g) ?? []);
  const defined = [...rows.map(({ name }) => name), ...sections.map(({ title }) => title)].map(
    (name) => name.match(/\w+/)[0],
  );
  const ours = namesIn(/(?<=export (type|interface) )\w+/g).filter((name) => used.includes(name));
  assert.ok(ours.length > 10);
  assert.deepEqual(
    ours.filter((name) => !defined.includes(name)),
    [],
  );
});

it('the reference has the default of every custom property that the styles give a plain one', () => {
  const defaults = [...source.matchAll(/var\((--stack-[\w-]+), ?([\w.]+|cubic-bezier\(.*?\))\)/g)];
  assert.ok(defaults.length > 3);
  const lacks = ([, name]) => rows.some((row) => row.name === name && !row.default);
  assert.deepEqual([...new Set(defaults.filter(lacks).map(([, name]) => name))], []);
});
