// Builds the manual as static files. The library has to be built first.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { escapeHtml, renderPage } from './markdown.mjs';
import { MENU, PAGES } from './pages.mjs';

const COPIED = [
  ...['all', 'stack-view', 'documents'].map((name) => `dist/${name}.min.js`),
  'docs/demo.png',
  'docs/llms.txt',
  'demo/icons/logo.svg',
  'demo/manual/manual.css',
  'demo/manual/manual.js',
  'demo/manual/search.js',
  'demo/manual/own-history.js',
];

const OWN_HISTORY = '<script src="../../own-history.js"></script>';

function menuFor(current) {
  const item = ({ label, page }) =>
    `<li><a href="${page.name}.html"${page.name === current ? ' aria-current="page"' : ''}>${label}</a></li>`;
  return MENU.map(
    ({ heading, links }) => `<p>${heading}</p><ul>${links.map(item).join('')}</ul>`,
  ).join('\n');
}

const layout = (name, title, html) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="logo.svg">
<link rel="stylesheet" href="manual.css">
<script src="all.min.js"></script>
<script src="manual.js" type="module"></script>
<script src="search.js" type="module"></script>
<script type="speculationrules">
  { "prefetch": [{ "where": { "selector_matches": "a" }, "eagerness": "moderate" }] }
</script>
<header data-stack-shared="header">
  <button id="open-menu">Menu</button>
  <a href="index.html">stack-view</a>
  <a id="demos" href="../../index.html">Demos</a>
  <div role="search">
    <input id="query" type="search" placeholder="Search" aria-label="Search the manual" autocomplete="off">
    <div id="results" hidden><p role="status"></p><ul></ul></div>
  </div>
</header>
<div id="columns">
  <stack-drawer data-stack-shared="menu" docked label="Menu"><nav aria-label="Manual">${menuFor(name)}</nav></stack-drawer>
  <main>
    <stack-view id="manualPages" flow><article>${html}</article></stack-view>
  </main>
</div>
<stack-router for="manualPages" mode="site" base="./"></stack-router>
</html>
`;

export function buildManual(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  rmSync(folder, { recursive: true, force: true });
  const index = PAGES.flatMap((page) => {
    const { html, sections } = renderPage(page);
    const title = sections[0].heading;
    write(`${page.name}.html`, layout(page.name, title, html));
    for (const { id, files, hasRouter } of page.blocks.filter(({ isLive }) => isLive)) {
      // One copy of each bundle serves every example. A static host may name no encoding.
      for (const [name, code] of Object.entries(files)) {
        const text = code.replace(/(?<=src=")(?=[\w-]+\.min\.js")/g, '../../');
        write(`examples/${id}/${name}`, name.endsWith('.html') ? `\uFEFF${text}` : text);
        if (hasRouter && name === 'index.html')
          write(
            `examples/${id}/framed.html`,
            `\uFEFF${text.replace('<script', `${OWN_HISTORY}$&`)}`,
          );
      }
    }
    return sections.map(({ anchor, ...section }) => ({
      id: `${page.name}.html#${anchor}`,
      title,
      ...section,
    }));
  });
  write('search.json', JSON.stringify(index));
  write('minisearch.js', readFileSync('node_modules/minisearch/dist/es/index.js'));
  for (const path of COPIED) cpSync(path, join(folder, basename(path)));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) buildManual('demo/manual/build');
