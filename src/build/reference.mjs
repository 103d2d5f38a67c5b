// Writes docs/reference.md and docs/llms.txt from the same data.
import { readFileSync, writeFileSync } from 'node:fs';
import { slugify } from './reference/slugs.mjs';
import { REFERENCE } from './reference/sections.mjs';

const oneLine = (text = '') => text.replace(/\s+/g, ' ');
const code = (text) => (text ? `\`${oneLine(text)}\`` : '');
const DETAILS = { attribute: 'Attribute', type: 'Type', default: 'Default' };

function asTable({ kind, rows }) {
  const keys = Object.keys(DETAILS).filter((key) => rows.some((row) => row[key]));
  const headings = [kind, ...keys.map((key) => DETAILS[key]), 'Description'];
  const cells = rows.map((row) => [
    ...['name', ...keys].map((key) => code(row[key])),
    oneLine(row.description),
  ]);
  return [headings, headings.map(() => '---'), ...cells]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function asList({ kind, rows }) {
  const lineOf = (row) => {
    const details = Object.keys(DETAILS).flatMap((key) =>
      row[key] ? `${key} ${code(row[key])}` : [],
    );
    return `- ${kind} ${code(row.name)}${details.length ? ` (${details.join(', ')})` : ''}: ${oneLine(row.description)}`;
  };
  return rows.map(lineOf).join('\n');
}

function render(renderTable, separator) {
  const renderCall = ({ signatures, description }) =>
    `- ${[...signatures.map(({ text }) => code(text)), oneLine(description)].join(separator)}`;
  return Object.entries(REFERENCE).flatMap(([chapter, sections]) => [
    `## ${chapter}`,
    ...sections.flatMap(({ title, text, tables = [], calls = [] }) => {
      const [first, ...rest] = tables.filter(({ rows }) => rows.length).map(renderTable);
      return [`### ${title}`, text, first, calls.map(renderCall).join('\n'), ...rest];
    }),
  ]);
}

const write = (path, blocks) => writeFileSync(path, `${blocks.filter(Boolean).join('\n\n')}\n`);
const TERMS =
  'A **view** is a `<stack-view>`, `<swipe-view>` or `<switch-view>`. It shows one **page** at a time, and the names in the API call a page an **item**. An **entry** is a place in a view, which is **unloaded** until its page has been made. A **source** is anything that a stack can make a page from. A **preset** is a built-in animation.';

const linkTo = (title) => `[${title}](#${slugify(title)})`;
const contents = Object.entries(REFERENCE)
  .map(
    ([chapter, sections]) =>
      `- **${chapter}:** ${sections.map(({ title }) => linkTo(title)).join(', ')}`,
  )
  .join('\n');

write('docs/reference.md', [
  '# API reference',
  `${TERMS} A property with no default starts unset. [Install](install.md) lists the file or import that has each element. \`npm run build\` generates this page from the source.`,
  contents,
  ...render(asTable, '\\\n  '),
]);

const readme = readFileSync('README.md', 'utf8');
const guides = [...readme.split('\n## Manual\n')[1].matchAll(/^- (\[.*?\])\(docs\/(.*?)\): (.*)/gm)]
  .filter(([, , file]) => file !== 'reference.md')
  .map(([, title, file, about]) => `- ${title}(${file}): ${about}`);
write('docs/llms.txt', [
  '# stack-view-element',
  `> ${oneLine(readme.split('\n\n')[1])}`,
  `The package is not on npm, and \`stack-view\` there is someone else's. ${TERMS}`,
  '## Guides',
  guides.join('\n'),
  ...render(asList, '\n  '),
]);
