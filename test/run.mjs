// Builds, runs the tests, and prints one line of totals.
// docs/contributing.md has the arguments.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { parseArgs } from 'node:util';
import { buildQuickly, rebuildOnSave } from '../src/build/quick.mjs';
import { listSuites } from './suites.mjs';
import { browserNames } from './support/find-browser.mjs';
import { freePort } from './support/ports.mjs';
import { runSuites } from './support/run-suites.mjs';

/** These test the sizes, source maps or typings, which only the real build gets right. */
const NEEDS_REAL_BUILD = /test[/\\](package|frameworks|e2e[/\\]bundles)\b/;
/** A file of whole-page tests that takes longer than this has hung, and fails. */
const FILE_LIMIT_MS = 20 * 60_000;

const { values: flags, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { all: { type: 'boolean' }, watch: { type: 'boolean' }, built: { type: 'boolean' } },
});
const totals = { passed: 0, failed: 0, skipped: 0 };

function countSuite({ tests = [], suites = [] } = {}) {
  for (const test of tests) totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
  suites.forEach(countSuite);
}

async function runComponentTests(files) {
  const { defaultReporter, startTestRunner } = await import('@web/test-runner');
  const reporters = [defaultReporter({ reportTestProgress: false })];
  const runner = await startTestRunner({
    config: { reporters, port: Number(await freePort()) },
    argv: files.flatMap((file) => ['--files', file]),
    autoExitProcess: false,
  });
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  for (const session of runner.sessions.all()) {
    countSuite(session.testResults);
    totals.failed += session.errors.length;
  }
  if (!passed) totals.failed ||= 1;
}

async function runNodeTests(files) {
  const results = run({ files, timeout: FILE_LIMIT_MS });
  results.on('test:pass', ({ skip, details }) => {
    if (details.type !== 'suite') totals[skip ? 'skipped' : 'passed']++;
  });
  results.on('test:fail', ({ details }) => {
    if (details.error.failureType !== 'subtestsFailed') totals.failed++;
  });
  const report = results.compose(new spec());
  report.pipe(process.stdout);
  await finished(report);
}

async function runSuite() {
  for (const counts of await runSuites(listSuites(browserNames, flags.all))) {
    for (const kind of Object.keys(totals)) totals[kind] += counts[kind];
  }
}

async function runChosen() {
  const inBrowser = chosen.filter((file) => file.endsWith('.js'));
  const inNode = chosen.filter((file) => file.endsWith('.mjs'));
  if (inBrowser.length) await runComponentTests(inBrowser);
  if (inNode.length) await runNodeTests(inNode);
}

const needsRealBuild = !chosen.length || chosen.some((file) => NEEDS_REAL_BUILD.test(file));
const build = () =>
  needsRealBuild ? execSync('npm run build', { stdio: 'inherit' }) : buildQuickly();

/** Each run has a process of its own. Saves during a run lead to one more. */
async function watchChosen() {
  let isRunning = false;
  let isOutdated = false;
  const runAgain = async () => {
    isOutdated = true;
    if (isRunning) return;
    for (isRunning = true; isOutdated;) {
      isOutdated = false;
      const args = [process.argv[1], '--built', ...chosen];
      await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
      console.log('\nWaiting for a save in src or test.');
    }
    isRunning = false;
  };
  await buildQuickly();
  rebuildOnSave(['src', 'test'], () => void runAgain());
  await runAgain();
}

function refuse(message) {
  console.error(message);
  process.exit(1);
}

for (const file of chosen) {
  if (!/\.test\.m?js$/.test(file) || !existsSync(file)) refuse(`${file} is not a test file.`);
}
if (flags.watch) {
  if (needsRealBuild) refuse('--watch takes test files that do not need the real build.');
  await watchChosen();
} else {
  if (!flags.built) await build();
  await (chosen.length ? runChosen() : runSuite());
  const skipped = totals.skipped ? `, ${totals.skipped} skipped` : '';
  // The test runner can leave a handle open, which would keep this process alive.
  process.stdout.write(`${totals.passed} passed, ${totals.failed} failed${skipped}\n`, () =>
    process.exit(totals.failed || !(totals.passed + totals.skipped) ? 1 : 0),
  );
}
