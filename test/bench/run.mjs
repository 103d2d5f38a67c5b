// npm run bench [workload…]: see docs/performance.md.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { run } from '../../src/build/pack.mjs';
import { bundleModule } from '../support/bundle.mjs';
import { startDriver } from '../support/driver.mjs';
import { growthOver, gzippedSize, workDuringTransition } from './audits.mjs';
import { costAtRest } from './at-rest.mjs';
import { inTurns, sampleChromium, sampleLag } from './samples.mjs';
import { bundle, LIBRARIES, serveContenders, startSession } from './session.mjs';
import { sizeProfile } from './sizes.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
/** What the work costs with no library. These are no peers. */
const FLOORS = ['by-hand', 'browser'];
const OURS = [
  'stack-view',
  'with-history',
  'swipe-view',
  'site-mode',
  'documents',
  'sheet',
  'framed',
  'notch',
  'notch-sideways',
  'full',
];
/** The ways in, which are measured against the first. */
const APPS = ['app-element', 'app-router', 'app-react', 'app-tanstack', 'app-vue'];
const IN_APPS = ['appPushLag', 'appPushStall', 'appPopLag', 'appPopStall'];
/** What a phone adds, beside a peer. */
const ON_PHONES = ['framed', 'notch', 'notch-sideways', 'full', 'framework7'];
const STACKS = [
  'stack-view',
  'framework7',
  'ion-nav',
  'ons-navigator',
  'view-transitions',
  'by-hand',
];
const SWIPERS = ['swipe-view', 'swiper', 'embla'];
const TIMED = [
  'pushLag',
  'popLag',
  'pushFirstFrame',
  'pushLongestFrame',
  'popFirstFrame',
  'popLongestFrame',
  'pushStall',
  'deepStall',
  'popStall',
  'twinPushLag',
  'twinPopLag',
];
const PAIRS = {
  backLag: ['with-history', 'framework7-history'],
  linkFirstFrame: ['site-mode', 'documents', 'browser', 'turbo'],
  sheetFirstFrame: ['sheet', 'vaul'],
};
const ENGINES = ['chromium', 'firefox', 'webkit'];

run('node', ['src/build/install.mjs', 'test/bench']);
const args = process.argv.slice(2);
const isIn = (chosen) => (name) => !chosen.length || chosen.includes(name);
const wants = isIn(args.filter((name) => !ENGINES.includes(name)));
const wantsEngine = isIn(args.filter((name) => ENGINES.includes(name)));
const takesPart = isIn(process.env.CONTENDERS?.split(',') ?? []);
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

async function compare(all, workloads, sample, rounds = ROUNDS) {
  const contenders = all.filter(takesPart);
  if (workloads.length) printRow('work', ...contenders, 'fastest peer ÷ ours');
  for (const workload of workloads) {
    const results = await inTurns(contenders, rounds, (name) => sample(name, workload));
    const mediansOf = (test) =>
      results.filter((_, index) => test(contenders[index])).map(({ median }) => median);
    const fastest = Math.min(...mediansOf((name) => ![...OURS, ...FLOORS].includes(name)));
    const ratios = mediansOf((name) => OURS.includes(name)).map((ours) =>
      fastest && ours && fastest < Infinity ? (fastest / ours).toFixed(2) : '',
    );
    printRow(workload, ...results.map(({ text }) => text), ratios.join(', '));
  }
}

async function compareTimes(sample, rounds) {
  await compare(STACKS, TIMED.filter(wants), sample, rounds);
  await compare(ON_PHONES, ['pushLag', 'popLag'].filter(wants), sample, rounds);
  for (const [workload, pair] of Object.entries(PAIRS))
    await compare(pair, [workload].filter(wants), sample, rounds);
  await compare(APPS, IN_APPS.filter(wants), sample, rounds);
}

async function runInChromium() {
  const session = await startSession();
  const sample = (name, workload) => sampleChromium(session, name, workload);
  console.log(`${session.version}, ${cpus().length} × ${cpus()[0].model}`);
  await compare(STACKS, ['small', 'back', 'animated', 'rested', 'pressLag'].filter(wants), sample);
  await compareTimes(sample);
  await compare(SWIPERS, ['open', 'turn'].filter(wants), sample);

  const own = {
    keepAlive: ['stack-view', 'withoutKeepAlive', 'withKeepAlive'],
    depth: ['stack-view', 'depth10', 'depth9990'],
    twinDepth: ['stack-view', 'twinsAt2', 'twinsAt200'],
    linkDepth: ['router', 'linkAt10', 'linkAt1000'],
  };
  for (const [name, [contender, ...workloads]] of Object.entries(own)) {
    if (!wants(name)) continue;
    const [first, second] = await inTurns(workloads, ROUNDS, (workload) =>
      sample(contender, workload),
    );
    printRow(
      workloads.join(', '),
      first.text,
      second.text,
      (second.median / first.median).toFixed(2),
    );
  }
  if (wants('frames')) {
    for (const preset of ['slide', 'fade', 'zoom', 'lift'])
      console.log(`one second of ${preset}:`, await workDuringTransition(session, preset));
  }
  if (wants('leaks')) console.log('growth over 10,000 pairs:', await growthOver(session, 10_000));
  await session.close();
}

console.log('ms: median (first to third quartile)\n');
if (wantsEngine('chromium')) await runInChromium();
if (wantsEngine('chromium') && wants('idle')) {
  for (const hasSpinner of [false, true]) {
    console.log(`at rest${hasSpinner ? ', over a spinner' : ''}:`, await costAtRest(hasSpinner));
  }
}

for (const engine of ['firefox', 'webkit'].filter(wantsEngine)) {
  if (![...TIMED, ...IN_APPS, ...Object.keys(PAIRS)].some(wants)) continue;
  const [server, driver] = [await serveContenders(), await startDriver(engine)];
  console.log(`\n${engine}, at full speed`);
  await compareTimes(
    (name, workload) => sampleLag(driver, `${server.origin}/${name}`, workload),
    1,
  );
  await driver.close();
  server.close();
}

if (wants('size')) {
  const sizeOf = async (...entries) =>
    gzippedSize(
      await bundleModule(entries.map((entry) => `import 'stack-view-element/${entry}';`).join('')),
    );
  const core = await sizeOf('core');
  console.log(`core: ${core} bytes gzipped`);
  for (const entry of ['gestures', 'sheets', 'split', 'shared', 'looks', 'refresh'])
    console.log(`${entry} adds ${(await sizeOf('core', entry)) - core}`);
  for (const name of ['stack-view', 'all']) {
    const size = gzippedSize(readFileSync(`dist/${name}.min.js`));
    console.log(`${name}.min.js: ${size} bytes gzipped`, sizeProfile(name));
  }
  for (const library of LIBRARIES)
    console.log(`${library}: ${gzippedSize(await bundle(library))} bytes gzipped, without its CSS`);
}
