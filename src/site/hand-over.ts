/** Gives the browser what is not ours. */

import { percentDecode } from '../dom/addresses.js';
import type { ServerAnswer } from './answers.js';

export function explain(url: URL | string, reason: string): void {
  console.debug(`stack-view: ${url} is left to the browser, because ${reason}.`);
}

/** Has the browser follow a link whose click has been cancelled. */
export function loadInBrowser(url: URL, referrerPolicy: string, replace?: boolean): void {
  // Only a link can have a referrer policy of its own.
  if (replace && !referrerPolicy) return location.replace(url);
  const link = document.createElement('a');
  Object.assign(link, { href: url.href, referrerPolicy, target: '_self' }).click();
}

/** A header's bytes come as Latin-1. Browsers read a file name as UTF-8 if it can be. */
function decodeBytes(text: string, encoding = 'utf-8'): string {
  try {
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}

function fileNameOf({ headers, url }: ServerAnswer): string {
  const parameters = headers
    .get('content-disposition')
    ?.matchAll(/([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;]*))/g);
  const given = new Map<string, string>();
  for (const [, name, quoted, bare] of parameters ?? [])
    given.set(name!.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare!.trim());
  const [encoding, , escaped] = given.get('filename*')?.split("'") ?? [];
  const toByte = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  if (escaped) return decodeBytes(escaped.replace(/%([\da-f]{2})/gi, toByte), encoding);
  return percentDecode(
    decodeBytes(given.get('filename') || new URL(url).pathname.split('/').at(-1)!),
  );
}

/** Types that a browser shows, and that can run no script. */
const SHOWN = /^(application\/(pdf|json)|text\/plain|image\/(?!svg)|audio\/|video\/|$)/i;

export function isShownFile({ isAttachment, contentType }: ServerAnswer): boolean {
  return !isAttachment && SHOWN.test(contentType);
}

/** Gives the user a file that was the answer to a POST, and so cannot be asked for again. */
export function handOverFile(answer: ServerAnswer): void {
  const isShown = isShownFile(answer);
  // Of a list of types, the browser would go by the last.
  const type = isShown
    ? answer.contentType.split(',')[0] || 'text/plain'
    : 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([answer.bytes as Uint8Array<ArrayBuffer>], { type }));
  if (!isShown) link.download = fileNameOf(answer);
  link.click();
}
