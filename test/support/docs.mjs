import { readdirSync, readFileSync } from 'node:fs';

export const DOCS = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every fenced example in the manual. */
export const EXAMPLES = DOCS.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(
    ([, language, code], index) => ({ name: `${file} #${index + 1}`, language, code }),
  ),
);
