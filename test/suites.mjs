// Which files run in which browsers. A suite is one process: some files, in one browser.
import { readdirSync } from 'node:fs';
import { isMainBrowser, OLDEST } from './support/find-browser.mjs';

const [FIREFOX, WEBKIT] = ['firefox', 'webkit'];
const ENGINES = [FIREFOX, WEBKIT];
const EVERY = [...ENGINES, OLDEST];

/**
 * Each row has the browsers that run some files besides the main one, and how those files' paths in
 * test/ start. A file belongs to the first row that it matches, and rows start in this order, so the
 * slow come first. With LONG=1, Firefox and WebKit run every row but those with `null`.
 * The last row takes the rest.
 */
const ROWS = [
  [[], 'frameworks/kits frameworks/own-routers'],
  [[WEBKIT], 'frameworks/outlets'],
  [[], 'frameworks/real-apps frameworks/outlet-suite site/django long/ stack/'],
  [null, 'package/ unit-dom/ e2e/resources e2e/schemes'],
  [[], 'presentation/no-jumps model/paged-model phone/nesting'],
  [ENGINES, 'input/ items/ lifecycle/ paging/ loading/'],
  [EVERY, 'presentation/ model/ motion/'],
  [ENGINES, 'controls/ pages/'],
  [ENGINES, 'left-pages/ phone/'],
  [EVERY, 'e2e/router. e2e/script-tag'],
  [[WEBKIT], 'e2e/loaded-files router/endings site/navigating site/way-back'],
  [[], 'e2e/router-tabs router/ site/pushing libraries/'],
  [[WEBKIT, OLDEST], 'documents/'],
  [ENGINES, 'e2e/drivers e2e/streaming e2e/whole-page frameworks/placement frameworks/twin-pages'],
  [[WEBKIT], 'e2e/router-presentation'],
  [null, 'logic/ e2e/bundles'],
  [[], ''],
];

const rowOf = (file) =>
  ROWS.find(([, starts]) => starts.split(' ').some((start) => file.startsWith(start)));

/** What `npm test` runs without --all. */
const QUICK = /\.js$|^(logic|e2e)\//;

/** What --all leaves to LONG=1, to keep CI short. Each has a quicker relative, or tests no shipped code. */
const LONG_ONLY = `package/dev-loop long/router-walk site/django frameworks/demos
  frameworks/real-apps frameworks/framework-mode`.split(/\s+/);

function testFiles() {
  const inFolder = ({ name: folder }) =>
    readdirSync(`test/${folder}`)
      .filter((name) => /\.test\.m?js$/.test(name))
      .map((name) => `${folder}/${name}`);
  return readdirSync('test', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(inFolder);
}

function nameOf(files) {
  const folders = new Set(files.map((file) => file.split('/')[0]));
  return files.length === 1 ? files[0].split('.')[0] : [...folders].join(', ');
}

export function listSuites(browsers, isAll) {
  const files = testFiles().filter((file) =>
    isAll ? process.env.LONG || !LONG_ONLY.includes(file.split('.')[0]) : QUICK.test(file),
  );
  return ROWS.flatMap((row) => {
    const [others] = row;
    const runsIn = others ? [...others, ...(process.env.LONG ? ENGINES : [])] : [];
    const own = files.filter((file) => rowOf(file) === row);
    // Files that run in the browser share it, and each of the others starts its own.
    const inBrowser = own.filter((file) => file.endsWith('.js'));
    const groups = [
      inBrowser,
      ...own.filter((file) => file.endsWith('.mjs')).map((file) => [file]),
    ];
    return browsers
      .filter((browser) => isMainBrowser(browser) || runsIn.includes(browser))
      .flatMap((browser) =>
        groups
          .filter((group) => group.length)
          .map((group) => ({
            name: `${nameOf(group)} (${browser})`,
            browser,
            files: group.map((file) => `test/${file}`),
          })),
      );
  });
}
