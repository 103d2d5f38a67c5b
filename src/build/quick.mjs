// Builds dist/ with esbuild, for `npm run dev` and single tests. It checks no types and writes no typings.
import { copyFileSync, readdirSync, readFileSync, watch } from 'node:fs';
import { build } from 'esbuild';
import { shareTrustedTypesPolicy } from './lit-policy.mjs';

/** An editor's save is often several writes. */
const SETTLE_MS = 50;

const litPolicy = {
  name: 'lit-policy',
  setup: (bundler) =>
    bundler.onLoad({ filter: /lit-html\.js$/ }, ({ path }) => ({
      contents: shareTrustedTypesPolicy(readFileSync(path, 'utf8'), 'src').code,
    })),
};

/** Rejects if the source has an error, which esbuild has printed by then. */
export async function buildQuickly() {
  const sources = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))
    .map((name) => `src/${name}`);
  const scripts = sources.flatMap((path) => {
    const name = /([\w-]+)\.script\.ts$/.exec(path)?.[1];
    return name ? [{ in: path, out: `${name}.min` }] : [];
  });
  const shared = { target: 'es2022', sourcemap: true, logLevel: 'error' };
  await Promise.all([
    build({ ...shared, entryPoints: sources, outdir: 'dist/lib', outbase: 'src' }),
    build({
      ...shared,
      entryPoints: scripts,
      outdir: 'dist',
      bundle: true,
      // The package's `sideEffects` names the files in dist, not their sources.
      ignoreAnnotations: true,
      plugins: [litPolicy],
    }),
  ]);
  copyFileSync('src/stack-view.css', 'dist/stack-view.css');
}

/** Builds after each save in `folders`, and then calls `onBuilt`, unless the source has an error. */
export function rebuildOnSave(folders, onBuilt = () => {}) {
  let timer;
  let building = Promise.resolve();
  const rebuild = () => (building = building.then(buildQuickly).then(onBuilt, () => {}));
  const onSave = () => {
    clearTimeout(timer);
    timer = setTimeout(rebuild, SETTLE_MS);
  };
  // One watcher a folder: on Linux, Node's recursive one loses a file that is saved by renaming.
  for (const folder of folders.flatMap(foldersIn)) watch(folder, onSave);
}

function foldersIn(folder) {
  const inner = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !/^(node_modules|\.)/.test(entry.name),
  );
  return [folder, ...inner.flatMap(({ name }) => foldersIn(`${folder}/${name}`))];
}
