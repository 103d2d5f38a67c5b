import { SourceMap } from 'node:module';
import { rollup } from 'rollup';
import { script } from '../../rollup.config.mjs';
import { gzippedSize } from './audits.mjs';

/** Our transforms make no source maps. Knowing the file is enough here, so none is needed. */
const withoutMap = (plugin) => ({
  ...plugin,
  transform(...args) {
    const code = plugin.transform?.apply(this, args);
    return code && { code, map: null };
  },
});

function partOf(file = '') {
  if (file.includes('/lit-html/')) return 'lit-html';
  if (file.includes('node_modules')) return "Lit's base classes";
  return /lib\/(\w+\/)/.exec(file)?.[1] ?? 'entries/';
}

/** For Lit and each folder of the source: the gzipped bytes saved by cutting its code from a bundle. */
export async function sizeProfile(name) {
  const { input, output, plugins } = script(name);
  const build = await rollup({ input, plugins: plugins.map(withoutMap) });
  const [{ code, map }] = (await build.generate({ ...output, sourcemap: 'hidden' })).output;
  const sourceMap = new SourceMap(JSON.parse(map.toString()));
  const characters = code.split('\n').flatMap((line, row) =>
    [...`${line}\n`].map((text, column) => ({
      text,
      part: partOf(sourceMap.findEntry(row, column).originalSource),
    })),
  );
  const without = (cut) => characters.map(({ text, part }) => (part === cut ? '' : text)).join('');
  const whole = gzippedSize(code);
  const savings = [...new Set(characters.map(({ part }) => part))].map((part) => [
    part,
    whole - gzippedSize(without(part)),
  ]);
  return Object.fromEntries(savings.sort((a, b) => b[1] - a[1]));
}
