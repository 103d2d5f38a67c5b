/** Shows a POST's answer that is no page of the stack, and cannot be asked for again. */

import { decodeHtml } from '../fetching/decode.js';
import { LoadFailure } from '../fetching/failure.js';
import { isXml, parseFile } from '../fetching/parse.js';
import { trustedHtml } from '../fetching/trusted.js';
import type { ServerAnswer } from './answers.js';
import type { OwnDocument } from './own-document.js';
import { noncesOf, readProtections } from './page-file.js';
import { differences, framingOf, sourcesOf } from './protections.js';

/** The protections that only a header can give. */
const HEADER_ONLY = /^(cross-origin|permissions|feature)/;

function metaTag(attribute: string, name: string, content: string): string {
  const meta = document.createElement('meta');
  meta.setAttribute(attribute, name);
  meta.content = content;
  return meta.outerHTML;
}

/** Fills the document with a frame in which nothing runs, and that has an origin of its own. */
function showSealed(markup: string, title: string, allowsLinks: boolean) {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', allowsLinks ? 'allow-top-navigation-by-user-activation' : '');
  frame.srcdoc = trustedHtml(`<base target="_top">${markup}`);
  frame.title = document.title = title;
  frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0';
  document.body.append(frame);
}

/**
 * Writes the answer over this document, whose own policy stays in force beside the answer's. `stop`
 * is called first. It throws if the browser would not have shown the answer.
 */
export function becomeDocument(answer: ServerAnswer, own: OwnDocument, stop: () => void): void {
  let { text } = decodeHtml(answer);
  const file = parseFile(text, answer.contentType);
  const theirs = readProtections(answer, file);
  const ours = own.facts.served!.protections;
  if (top !== self && framingOf(theirs).trim() && framingOf(theirs) !== framingOf(ours))
    throw new LoadFailure('origin', answer.url);

  const lacking = differences(theirs, ours).filter((name) => theirs[name]);
  const isSandboxed = sourcesOf(theirs, 'sandbox').length > 0;
  // Read as HTML, what is text in XML could run.
  const isSealed =
    isSandboxed || isXml(answer.contentType) || lacking.some((name) => HEADER_ONLY.test(name));
  const headerIfLacking = (name: string) =>
    (lacking.includes(name) && answer.headers.get(name)) || '';
  const policies = headerIfLacking('content-security-policy').split(',').filter(Boolean);
  const referrer = headerIfLacking('referrer-policy').split(',').at(-1)!.trim();
  text = [
    file.compatMode === 'CSS1Compat' ? '<!doctype html>' : '',
    // A <meta> may not have these, and the browser would say so.
    ...policies
      .map((policy) => policy.replace(/(^|;)\s*(frame-ancestors|report-uri|sandbox)\b[^;]*/gi, ''))
      .map((policy) => metaTag('http-equiv', 'Content-Security-Policy', policy)),
    referrer && metaTag('name', 'referrer', referrer),
    answer.headers.has('refresh')
      ? metaTag('http-equiv', 'refresh', answer.headers.get('refresh')!)
      : '',
    text,
  ].join('');
  // This document's policy knows only its own nonce. A nonce is random, so it stands for nothing else.
  const { nonce } = own;
  if (nonce) for (const theirs of noncesOf(answer, file)) text = text.replaceAll(theirs, nonce);

  stop();
  history.pushState(null, '', answer.url);
  document.open();
  // The entries behind this one were the stack's, which is gone.
  addEventListener('popstate', ({ state }) => {
    if (state) location.reload();
  });
  document.write(trustedHtml(isSealed ? '<!doctype html><body>' : text));
  if (isSealed) showSealed(text, file.title, !isSandboxed);
  document.close();
}
