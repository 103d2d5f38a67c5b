// Turns one page of the manual into HTML.
import highlighter from 'highlight.js/lib/common';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';

const LANGUAGES = { vue: 'html', svelte: 'html', text: 'plaintext' };

/** As GitHub makes them, so that one link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

const markdown = new MarkdownIt({ html: true }).use(anchor, { slugify, tabIndex: false });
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

rules.fence = (_tokens, _index, _options, blocks) => {
  const { id, language, file, code, isLive } = blocks.shift();
  const { value } = highlighter.highlight(code, { language: LANGUAGES[language] ?? language });
  const caption = file ? `<figcaption>${file}</figcaption>` : '';
  const listing = `<figure>${caption}<pre tabindex="0"><code>${value}</code></pre></figure>`;
  if (!isLive) return listing;
  const url = `examples/${id}/index.html`;
  return `<div class="example">${listing}<figure class="result">
    <figcaption>Result <a href="${url}" target="_blank">Open in a tab</a></figcaption>
    <iframe src="${url}" title="Example ${id}" loading="lazy"></iframe></figure></div>`;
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

/** The page's HTML, and its text under each heading. */
export function renderPage({ text, blocks }) {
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
  return { html: markdown.renderer.render(tokens, markdown.options, [...blocks]), sections };
}
