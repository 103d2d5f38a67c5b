import { titleOf, withAttribute } from '../api/attributes.js';
import { appendAll, attributesOf, contains, matches } from '../dom/members.js';
import { STYLES } from '../dom/search.js';
import { parseUrl } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { rebase } from './rebase.js';
import { attachShadowRoots } from './shadow-roots.js';

export interface Content {
  title?: string;
  /** The address after redirects. */
  url?: string;
  /** These go in first, and the rest waits for them to load. */
  styles?: Node[];
  nodes: Node[];
  /** What the content inherits in its file. */
  language?: { lang?: string; dir?: string };
}

function toDiv(element: Element): Element {
  const div = element.ownerDocument.createElement('div');
  for (const attribute of attributesOf(element))
    div.setAttributeNode(element.removeAttributeNode(attribute));
  appendAll(div, element.childNodes);
  element.replaceWith(div);
  return div;
}

/** Puts `nodes` in an element with no box, so that selectors with the classes of `around` still match. */
function withClassesOf(around: Element[], nodes: Node[], page: Element): Node[] {
  const classesOn = (elements: Element[]) => elements.flatMap(({ classList }) => [...classList]);
  const present = classesOn(pathFrom(page).filter(isElement));
  const classes = classesOn(around).filter((name) => !present.includes(name));
  if (!classes.length) return nodes;
  const wrapper = document.createElement('div');
  wrapper.className = classes.join(' ');
  wrapper.style.setProperty('display', 'contents', 'important');
  const slotted = nodes.filter((node) => matches(node, '[slot]'));
  appendAll(
    wrapper,
    nodes.filter((node) => !slotted.includes(node)),
  );
  return [wrapper, ...slotted];
}

/** The first match that its markup does not hide, or else the first: a script may have shown it. */
function findShown(file: Document, selector: string): Element | undefined {
  const hides = (node: Node) =>
    matches(node, '[hidden],dialog:not([open])') || (node as HTMLElement).style?.display === 'none';
  const found = [...file.querySelectorAll(selector)];
  return found.find((element) => !pathFrom(element).some(hides)) ?? found[0];
}

/** What the addresses in `file`, which came from `url`, resolve against. */
function baseOf(file: Document, url: string): string {
  const base = file.querySelector('base[href]')?.getAttribute('href') ?? '';
  return parseUrl(base, url)?.href ?? url;
}

/** Makes the nodes of `file` fit to be moved into this document. */
export function prepare(file: Document, url: string): Document {
  rebase(file, { url, base: baseOf(file, url) });
  attachShadowRoots(file);
  return file;
}

/**
 * The nodes that `page` shows of `file`, which came from `url`: its main content. If it has this
 * document's layout, that is the page in the stack with `stackId`.
 */
export function contentOf(file: Document, url: string, page: Element, stackId?: string): Content {
  let main =
    findShown(file, withAttribute('data-stack-content')) ??
    (stackId ? file.getElementById(stackId)?.firstElementChild : undefined) ??
    findShown(file, 'main:not([hidden])') ??
    file.body;
  // A document has one main landmark.
  if (main.localName === 'main' && page.closest('main')) main = toDiv(main);
  // Linking the app's own sheet again would restyle every page. Another page's may go at any time.
  const nameOf = (sheet: HTMLLinkElement) => sheet.href ?? sheet.textContent;
  const appSheets = [...document.head.querySelectorAll<HTMLLinkElement>(STYLES)].map(nameOf);
  const styles = [...file.querySelectorAll<HTMLLinkElement>(STYLES)].filter(
    (sheet) => !contains(main, sheet) && !appSheets.includes(nameOf(sheet)),
  );
  // Only children of the page can fill its slots.
  const body =
    main === file.body ? main.childNodes : [main, ...main.querySelectorAll(':scope>[slot]')];
  // The parser puts a fragment's leading templates in the head.
  const templates = [...file.querySelectorAll('template')].filter((t) => !contains(main, t));
  const around = pathFrom(main === file.body ? main : main.parentNode).filter(isElement);
  const inherited = (name: string) =>
    around.map((outer) => outer.getAttribute(name)).find(Boolean) ?? undefined;
  return {
    url,
    title: file.title || titleOf(main),
    styles,
    nodes: [...templates, ...withClassesOf(around, [...body], page)],
    language: { lang: inherited('lang') ?? inherited('xml:lang'), dir: inherited('dir') },
  };
}
