import assert from 'node:assert/strict';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { startDriver } from '../support/driver.mjs';
import { withHelpers } from '../support/e2e.mjs';
import { browserNames } from '../support/find-browser.mjs';
import { pack, run } from '../../src/build/pack.mjs';

const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
const tarball = pack(folder);
after(() => rmSync(folder, { recursive: true }));

/** A folder with the files as they are now, committed or not. */
function copyProject(name) {
  const copy = join(folder, name);
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter(Boolean)) cpSync(file, join(copy, file));
  return copy;
}

function gitUrl() {
  const repository = copyProject('repository');
  const git = (...args) =>
    run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], repository);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

it('a fresh clone builds the same files as it is packed, which an install from git relies on', () => {
  const clone = copyProject('clone');
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
  const filesIn = (cwd, ...more) =>
    JSON.parse(run('npm', ['pack', '--dry-run', '--json', ...more], cwd))[0].files.map(
      ({ path }) => path,
    );
  assert.deepEqual(filesIn(clone), filesIn('.', '--ignore-scripts'));
});

it('publint finds nothing', () => {
  assert.match(run('npx', ['publint', '--strict', tarball]), /All good/);
});

it('the types resolve for every ES module consumer', () => {
  const notModules = [
    'dist/stack-view.min.js',
    'dist/all.min.js',
    'dist/documents.min.js',
    'dist/stack-view.css',
  ];
  const options = [
    '--profile',
    'esm-only',
    '--format',
    'json',
    '--exclude-entrypoints',
    ...notModules,
  ];
  // Through a file, since it exits before a pipe has taken all of this.
  const report = join(folder, 'types.json');
  run('sh', ['-c', `npx attw "$@" > "$0"`, report, tarball, ...options]);
  const { types, entrypoints, problems } = JSON.parse(readFileSync(report, 'utf8')).analysis;
  assert.ok(types && entrypoints['./all']);
  assert.deepEqual(
    problems.filter(({ resolutionKind }) => !['node10', 'node16-cjs'].includes(resolutionKind)),
    [],
  );
});

it('installs beside any version of a framework or its router', () => {
  const app = join(folder, 'other-versions');
  const versions = { react: 18, 'react-dom': 18, 'react-router': 8, vue: 2, 'vue-router': 5 };
  const dependencies = {};
  for (const [name, major] of Object.entries(versions)) {
    mkdirSync(join(app, name), { recursive: true });
    writeFileSync(
      join(app, name, 'package.json'),
      JSON.stringify({ name, version: `${major}.0.0` }),
    );
    dependencies[name] = `file:${name}`;
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify({ dependencies }));
  run('npm', ['install', '--prefer-offline', '--strict-peer-deps', tarball], app);
  assert.match(run('npm', ['ls', '--all'], app), /stack-view-element@/);
});

/** Runs the command that `page` gives, with `actual` in the place of its made-up path. */
function installAsTold(page, placeholder, actual, app) {
  const commands = readFileSync(page, 'utf8').match(/^npm install \S+/gm);
  const [command, ...args] = commands.find((line) => line.endsWith(` ${placeholder}`)).split(' ');
  run(command, [...args.with(-1, actual), '--prefer-offline'], app);
}

for (const [origin, install] of Object.entries({
  'a tarball': (app) =>
    installAsTold('docs/install.md', `/path/to/${basename(tarball)}`, tarball, app),
  'a git URL': (app) => installAsTold('README.md', 'git+file:///path/to/clone', gitUrl(), app),
})) {
  const skip =
    origin === 'a git URL' && !process.env.LONG && 'it installs every tool again; set LONG=1';
  describe(`installed in an empty folder from ${origin}`, { skip }, () => {
    const app = join(folder, origin.replaceAll(' ', '-'));
    let browser;
    before(async () => {
      mkdirSync(app);
      writeFileSync(join(app, 'package.json'), '{}');
      install(app);
      browser = withHelpers(await startDriver(browserNames[0]));
    });
    after(() => browser?.close());

    async function expectToWork(script) {
      const html = readFileSync('README.md', 'utf8').match(/```html\n([^]*?)```/)[1];
      writeFileSync(join(app, 'index.html'), html.replace('all.min.js', script));
      await browser.open(pathToFileURL(join(app, 'index.html')).href);
      await browser.click('About');
      await browser.find('Back', 'button');
    }

    async function bundle(source) {
      writeFileSync(join(app, 'main.js'), source);
      const build = await rollup({
        input: join(app, 'main.js'),
        plugins: [nodeResolve({ browser: true })],
      });
      return (await build.write({ file: join(app, 'bundle.js'), format: 'iife' })).output[0].code;
    }
    const classesIn = (code) =>
      [...code.matchAll(/class (\w+(?:View|Page|Router?|Tabs|Toolbar|Indicator|Drawer)) extends/g)]
        .map(([, name]) => name)
        .sort();

    it('runs from a script tag', () =>
      expectToWork('node_modules/stack-view-element/dist/all.min.js'));

    it('runs through a bundler, which leaves out the elements that are not imported', async () => {
      assert.deepEqual(classesIn(await bundle(`import 'stack-view-element/stack-drawer';`)), [
        'StackDrawer',
      ]);
      assert.deepEqual(
        classesIn(
          await bundle(
            `import { StackView } from 'stack-view-element/classes'; window.a = StackView;`,
          ),
        ),
        ['StackView'],
      );
      assert.deepEqual(classesIn(await bundle(`import 'stack-view-element';`)), [
        'StackPage',
        'StackView',
      ]);
      await bundle(`import 'stack-view-element/all';`);
      await expectToWork('bundle.js');
    });
  });
}
