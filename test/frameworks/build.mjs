// Builds the apps in development mode, where frameworks report most, against the packed tarball.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const here = fileURLToPath(new URL('.', import.meta.url));

const compilers = {
  name: 'compilers',
  setup({ onLoad }) {
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compileSvelte(readFileSync(path, 'utf8'), { filename: path, dev: true }).js.code,
    }));
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const compilerOptions = { isCustomElement: (tag) => tag.includes('-') };
      const { descriptor } = parse(readFileSync(path, 'utf8'), {
        templateParseOptions: compilerOptions,
      });
      const { content } = compileScript(descriptor, {
        id: path,
        inlineTemplate: true,
        templateOptions: { compilerOptions },
      });
      return { contents: content, loader: 'ts' };
    });
  },
};

/** A plug-in that gives the file of `app` for each module that `filter` matches. */
export const standingIn = (app, filter) => ({
  name: 'standing-in',
  setup: ({ onResolve }) => onResolve({ filter }, () => ({ path: join(here, 'apps', app) })),
});

/** `alias` swaps packages for other versions of them, and `outdir` keeps such builds apart. */
export async function buildApps(
  forBrowser,
  forServer,
  { alias, outdir = 'build', plugins = [] } = {},
) {
  const shared = {
    absWorkingDir: here,
    bundle: true,
    alias,
    outdir,
    format: 'esm',
    plugins: [compilers, ...plugins],
  };
  const apps = (...names) => names.map((name) => `apps/${name}`);
  await build({
    ...shared,
    entryPoints: apps(...forBrowser),
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
  });
  await build({
    ...shared,
    entryPoints: apps(...forServer),
    platform: 'node',
    packages: 'external',
  });
}
