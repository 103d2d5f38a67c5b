import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import MagicString from 'magic-string';
import { shareTrustedTypesPolicy } from './src/build/lit-policy.mjs';

const emptyDist = {
  name: 'empty-dist',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
};

/** Replaces each match in `code`, and keeps the source map true. */
function rewrite(code, pattern, replace) {
  const edited = new MagicString(code).replace(pattern, replace);
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
}

const squeezeCss = (css) =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>/!]) ?/g, '$1')
    .replaceAll(': ', ':')
    .replace(/\b0\./g, '.')
    .replaceAll(';}', '}')
    .trim();

/** Takes comments and indentation out of `css` and `html` templates, which no minifier would. */
const squeezeTemplates = {
  name: 'squeeze-templates',
  transform: (code, id) =>
    id.endsWith('.styles.ts')
      ? rewrite(code, /css ?`([^`]*)`/g, (_, css) => `css\`${squeezeCss(css)}\``)
      : rewrite(code, /(?<=[>}])\n\s+(?=<|\$\{)/g, ''),
};

/** Lets the bundles' source maps lead through dist/lib to the TypeScript. */
const readSourceMaps = {
  name: 'read-source-maps',
  load: (id) =>
    id.startsWith(resolve('dist'))
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
};

const litPolicy = {
  name: 'lit-policy',
  transform: (code, id) =>
    id.endsWith('lit-html.js') ? shareTrustedTypesPolicy(code, 'dist/lib') : null,
};

const copyStylesheet = {
  name: 'copy-stylesheet',
  generateBundle() {
    const source = readFileSync('src/stack-view.css');
    this.emitFile({ type: 'asset', fileName: 'stack-view.css', source });
  },
};

const SVELTE = 'outlets/sveltekit';

/** The app's own build compiles these. */
const copySvelteFiles = {
  name: 'copy-svelte-files',
  generateBundle() {
    for (const name of readdirSync(`src/${SVELTE}`).filter((name) => name.endsWith('.svelte'))) {
      const fileName = `${SVELTE}/${name}`;
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/${fileName}`) });
    }
  },
};

const modules = {
  input: [
    ...readdirSync('src/entries').map((file) => `src/entries/${file}`),
    // Only a Svelte file uses all of this one.
    `src/${SVELTE}/in-page.ts`,
  ],
  // The Svelte files are imported by the relative paths that they have in the source.
  makeAbsoluteExternalsRelative: false,
  onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
  external: [/^(@?lit|react|vue|@tanstack|next|@angular|svelte|[#$]\w+)\b/, /\.svelte$/],
  output: {
    dir: 'dist/lib',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Rollup drops the directive that this entry has.
    banner: ({ name }) => (name === 'entries/next' ? "'use client';" : ''),
    sourcemap: true,
    // The TypeScript plug-in counts its paths from one folder too deep.
    sourcemapPathTransform: (path) => path.slice('../'.length),
  },
  plugins: [
    emptyDist,
    typescript({ outDir: 'dist/lib', noEmitOnError: true, inlineSources: true }),
    squeezeTemplates,
    copySvelteFiles,
  ],
};

const LIT_LICENCE = '/*! Includes Lit, (c) Google LLC, BSD-3-Clause */';

const script = (name, banner, ...plugins) => ({
  input: `dist/lib/entries/${name}.script.js`,
  output: {
    file: `dist/${name}.min.js`,
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    banner,
  },
  plugins: [
    nodeResolve({ browser: true }),
    readSourceMaps,
    litPolicy,
    terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: /^!/, ascii_only: true } }),
    ...plugins,
  ],
});

export default [
  modules,
  script('stack-view', LIT_LICENCE, copyStylesheet),
  script('all', LIT_LICENCE),
  script('documents', ''),
];
