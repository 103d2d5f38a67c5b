// Turns one page of the manual into HTML.
import highlighter from 'highlight.js/lib/common';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { slugify } from '../../src/build/reference/slugs.mjs';

const LANGUAGES = { vue: 'html', svelte: 'html', text: 'plaintext' };

const markdown = new MarkdownIt({ html: true }).use(anchor, {
  slugify,
  tabIndex: false,
  permalink: anchor.permalink.headerLink({ class: 'permalink' }),
});
const { rules } = markdown.renderer;
export const { escapeHtml } = markdown.utils;

/** The site has every file in one folder. */
const flatten = (url) =>
  /^(\w+:|#)/.test(url)
    ? url
    : url
        .replace(/^(docs|\.\.)\//, '')
        .replace('README.md', 'index.md')
        .replace(/\.md\b/, '.html');

for (const [rule, attribute] of Object.entries({ link_open: 'href', image: 'src' })) {
  const render = rules[rule] ?? ((...args) => markdown.renderer.renderToken(...args));
  rules[rule] = (tokens, index, ...rest) => {
    tokens[index].attrSet(attribute, flatten(tokens[index].attrGet(attribute)));
    return render(tokens, index, ...rest);
  };
}

// The only HTML in the manual is comments for the tests.
rules.html_block = () => '';
// What scrolls sideways has to be reachable by keyboard.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';

const HISTORY_BAR = `<span><button aria-label="The example's Back">←</button>
  <button aria-label="The example's Forward">→</button> <output aria-label="The example's URL"></output></span>`;

function resultOf({ id, hasRouter, loadsDocuments }) {
  const link = `<a href="examples/${id}/index.html" target="_blank">Open in a tab</a>`;
  // In a frame, each document would add an entry to the reader's own history.
  if (loadsDocuments)
    return `<figure class="result"><figcaption>This example needs a tab of its own. ${link}</figcaption></figure>`;
  return `<figure class="result"><figcaption>${hasRouter ? HISTORY_BAR : 'Result'} ${link}</figcaption>
    <iframe src="examples/${id}/${hasRouter ? 'framed' : 'index'}.html" title="Example ${id}" loading="lazy"></iframe></figure>`;
}

rules.fence = (_tokens, _index, _options, { blocks }) => {
  const block = blocks.shift();
  const { language, file, code, isLive, isWide } = block;
  const { value } = highlighter.highlight(code, { language: LANGUAGES[language] ?? language });
  const caption = file ? `<figcaption>${file}</figcaption>` : '';
  const listing = `<figure>${caption}<pre><code>${value}</code></pre></figure>`;
  return isLive
    ? `<div class="example${isWide ? ' wide' : ''}">${listing}${resultOf(block)}</div>`
    : listing;
};

rules.code_inline = (tokens, index, _options, { types }) => {
  const { content, meta } = tokens[index];
  const linked = (name) => (types.has(name) ? `<a href="#${types.get(name)}">${name}</a>` : name);
  const code = escapeHtml(content);
  return `<code>${meta?.mayLink ? code.replace(/\b[A-Z]\w+/g, linked) : code}</code>`;
};

const wordsOf = ({ children }) =>
  children.map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');

/** Gives each cell the heading of its column, which the layout for a phone shows in the cell. */
function nameCells(tokens) {
  let headings = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') headings.push(wordsOf(tokens[index + 1]));
    const heading = token.type === 'td_open' && headings[column++];
    if (heading) token.attrSet('data-column', heading);
  }
}

/** The anchor of each type that the reference defines, by a heading or by a row of its last table. */
function typesIn(tokens) {
  const types = new Map();
  let anchor;
  for (const [index, { type, children }] of tokens.entries()) {
    if (type !== 'inline') continue;
    const before = tokens[index - 1];
    const codes = children.filter((child) => child.type === 'code_inline');
    if (before.type === 'heading_open') anchor = before.attrGet('id');
    const defines =
      before.type === 'heading_open'
        ? wordsOf(tokens[index]) === codes[0]?.content
        : anchor === 'other-types' && tokens[index - 2].type === 'tr_open';
    if (defines && codes[0]) types.set(codes[0].content.replace('<S>', ''), anchor);
    const isInLink =
      before.type === 'heading_open' || children.some((child) => child.type === 'link_open');
    if (!defines && !isInLink) for (const code of codes) code.meta = { mayLink: true };
  }
  return types;
}

/** Lets a reader on a phone open the reference one section at a time. */
const foldSections = (html) =>
  html.replace(
    /(<\/h3>)([^]*?)(?=<h[23]|$)/g,
    '$1<details open><summary>Details</summary>$2</details>',
  );

/** The page's HTML, and its text under each heading. */
export function renderPage({ name, text, blocks }) {
  const tokens = markdown.parse(text, {});
  const sections = [];
  nameCells(tokens);
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const words = wordsOf(token);
    const before = tokens[index - 1];
    if (before.type === 'heading_open')
      sections.push({ anchor: before.attrGet('id'), heading: words, text: '' });
    else sections.at(-1).text += `${words} `;
  }
  const isReference = name === 'reference';
  const types = isReference ? typesIn(tokens) : new Map();
  const html = markdown.renderer.render(tokens, markdown.options, { blocks: [...blocks], types });
  return { html: isReference ? foldSections(html) : html, sections };
}
