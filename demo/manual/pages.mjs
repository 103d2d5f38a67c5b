// Reads the manual's Markdown: its menu, its pages, and the examples in them.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const BLOCK = /^```(\w*) ?(\S*)\n([^]*?)^```\n(?:\n<!-- try: (.*) -->)?/gm;

/** A block with steps to try is an example. It has the named blocks before it as its other files. */
function blocksIn(text, page) {
  const files = {};
  return [...text.matchAll(BLOCK)].map(([, language, given, code, steps], index) => {
    const file = given || (language === 'html' ? 'index.html' : undefined);
    if (file) files[file] = code;
    const id = `${page}-${index + 1}`;
    // An app for a bundler starts at main, and any other at index.html.
    const isLive = !!steps && !file?.startsWith('main.');
    const markup = files['index.html'] ?? '';
    return {
      id,
      language,
      file,
      code,
      steps,
      isLive,
      files: { ...files },
      hasRouter: markup.includes('<stack-router'),
      loadsDocuments: /documents\.min|mode="site"|href="\?/.test(markup),
      isWide: / split[ >]/.test(markup),
    };
  });
}

function readPage(path) {
  const text = readFileSync(path, 'utf8');
  const name = path === 'README.md' ? 'index' : basename(path, '.md');
  return { path, name, text, blocks: blocksIn(text, name) };
}

const home = readPage('README.md');

/** The groups of links at the end of the README. */
export const MENU = home.text
  .split('\n## Manual\n')[1]
  .split('\n### ')
  .slice(1)
  .map((group) => ({
    heading: group.split('\n')[0],
    links: [...group.matchAll(/^- \[(.*?)\]\((.*?)\)/gm)].map(([, label, path]) => ({
      label,
      page: readPage(path),
    })),
  }));

export const PAGES = [home, ...MENU.flatMap(({ links }) => links.map(({ page }) => page))];
