import { LoadFailure } from './failure.js';
import { trustedHtml } from './trusted.js';

export function isXml(contentType: string): boolean {
  return /^application\/xhtml/i.test(contentType);
}

function parseMarkup(text: string, type: DOMParserSupportedType): Document {
  return new DOMParser().parseFromString(trustedHtml(text), type);
}

/** Where `pattern` next matches in `text`, or else its end. */
function indexFrom(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** Tells whether the parser of `file` has opened a `<noscript>` since it was last asked. */
function watchNoscripts(file: Document): () => boolean {
  let hasOpened = false;
  const look = (records: MutationRecord[]) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof HTMLTemplateElement) observe(node.content);
      // One that has been ended has a comment in it, and is only being moved.
      hasOpened ||=
        node instanceof HTMLElement && node.localName === 'noscript' && !node.firstChild;
    }
  };
  const observer = new MutationObserver(look);
  const observe = (root: ParentNode) => {
    observer.observe(root, { childList: true, subtree: true });
    for (const { content } of root.querySelectorAll('template')) if (content) observe(content);
  };
  observe(file);
  return () => {
    look(observer.takeRecords());
    const answer = hasOpened;
    hasOpened = false;
    return answer;
  };
}

/**
 * To a browser that runs scripts, a `<noscript>` holds only text. A parser that is safe to use runs
 * none, and would make live elements of that text. So it is fed piece by piece, and is not given
 * what follows a `<noscript>` that it has opened.
 */
function parseWithoutNoscripts(text: string): Document {
  const file = document.implementation.createHTMLDocument();
  file.open();
  const hasOpenedNoscript = watchNoscripts(file);
  let at = 0;
  const writeUpTo = (end: number) => file.write(trustedHtml(text.slice(at, (at = end))));
  while (at < text.length) {
    writeUpTo(indexFrom(text, /<noscript/gi, at));
    hasOpenedNoscript();
    // That may be no tag at all, and if it is one, any `>` may end it.
    do writeUpTo(indexFrom(text, />/g, at) + 1);
    while (at < text.length && !hasOpenedNoscript());
    if (at < text.length) file.write(trustedHtml('<!---->'));
    at = indexFrom(text, /<\/noscript[\t\n\f\r />]/gi, at);
  }
  file.close();
  return file;
}

/** Parses a file into the elements that a browser would make of it. Nothing in it runs or loads. */
export function parseFile(text: string, contentType: string): Document {
  if (!isXml(contentType))
    return /<noscript/i.test(text) ? parseWithoutNoscripts(text) : parseMarkup(text, 'text/html');
  const file = parseMarkup(text, 'application/xhtml+xml');
  // Read as HTML instead, what is text in XML could run.
  if (!file.body || file.querySelector('parsererror'))
    throw new LoadFailure('type', 'broken XHTML');
  return file;
}
