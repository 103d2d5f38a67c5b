/** Reads from a document what the decision needs to know of it. */

import { isOn } from '../api/attributes.js';
import { attributesOf, childrenOf } from '../dom/members.js';
import { parseUrl } from '../dom/support.js';
import { decodeHtml } from '../fetching/decode.js';
import { baseOf } from '../fetching/html.js';
import { parseFile } from '../fetching/parse.js';
import { isRunnable } from '../fetching/scripts.js';
import { isItemChild } from '../views/children.js';
import type { ServerAnswer } from './answers.js';
import type { PageFacts } from './decide.js';
import { exceedsLayout } from './memory.js';
import { noncesIn, protectionsOf } from './protections.js';

/** An answer that is a page with the site's stack in it. */
export interface PageFile {
  answer: ServerAnswer;
  file: Document;
  facts: PageFacts & { needsNonce: boolean };
  /** The style sheets that its policy allows by a nonce. */
  withNonce: HTMLElement[];
  /** It answers a POST directly, and is shown at the form's address. */
  isPosted?: boolean;
}

/** The scripts under `root` that have to run, in its templates too. */
function scriptsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('script,template')].flatMap((element) => {
    if (element instanceof HTMLTemplateElement) return scriptsIn(element.content);
    const isNeeded =
      !element.hasAttribute('nomodule') && !isOn(element.getAttribute('data-stack-ignore'));
    return element.localName === 'script' && isRunnable(element) && isNeeded ? element : [];
  });
}

export function hasScripts(root: ParentNode): boolean {
  return scriptsIn(root).length > 0;
}

/** Names each script of `file` by its address, or else by its text. */
export function scriptsOf(file: Document, base: string): string[] {
  const handlers = [file.documentElement, file.body ?? file.documentElement]
    .flatMap(attributesOf)
    .filter(({ name }) => name.startsWith('on'));
  return [
    ...scriptsIn(file).map((script) => {
      const src = script.getAttribute('src') ?? script.getAttribute('href');
      return src === null ? script.textContent.trim() : (parseUrl(src, base)?.href ?? src);
    }),
    ...handlers.map(({ name, value }) => `${name}="${value}"`),
  ].filter(Boolean);
}

export function metaOf(file: Document, selector: string): string {
  const metas = [...file.querySelectorAll<HTMLMetaElement>(`meta[${selector} i]`)];
  return metas.map(({ content }) => content).join();
}

export function readProtections(answer: ServerAnswer, file: Document): PageFacts['protections'] {
  const policy = metaOf(file, 'http-equiv=content-security-policy');
  return protectionsOf(answer.headers, { policy, referrer: metaOf(file, 'name=referrer') });
}

export function noncesOf(answer: ServerAnswer, file: Document): string[] {
  const meta = metaOf(file, 'http-equiv=content-security-policy');
  return noncesIn(`${answer.headers.get('content-security-policy')} ${meta}`);
}

export function itemIn(file: Document, stackId: string): Element | undefined {
  const stack = file.getElementById(stackId);
  return childrenOf(stack).findLast((child) => isItemChild(stack!, child));
}

/** Undefined unless the answer is HTML with an item in a stack of this id. */
export function readPageFile(answer: ServerAnswer, stackId: string): PageFile | undefined {
  if (!answer.isHtml) return undefined;
  const { text, encoding } = decodeHtml(answer);
  let file: Document;
  try {
    file = parseFile(text, answer.contentType);
  } catch {
    // The browser has a page of its own for broken XHTML.
    return undefined;
  }
  const item = itemIn(file, stackId);
  if (!item) return undefined;

  const scripts = scriptsOf(file, baseOf(file, answer.url));
  const nonces = noncesOf(answer, file);
  const withNonce = [...file.querySelectorAll<HTMLElement>('style[nonce],link[nonce]')].filter(
    (sheet) => nonces.includes(sheet.getAttribute('nonce')!),
  );
  const target = file.querySelector('base[target]')?.getAttribute('target');
  const facts = {
    scripts,
    hasScriptInItem: hasScripts(item),
    hasScriptsBeyondLayout: exceedsLayout(scripts, answer.status === 200),
    settings: [file.compatMode, encoding, target].join(),
    protections: readProtections(answer, file),
    needsNonce: withNonce.length > 0,
  };
  return { answer, file, facts, withNonce };
}
