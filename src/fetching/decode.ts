/**
 * Turns a file's bytes into a document. `XMLHttpRequest` could do that in one call, but it follows a
 * redirect to any origin and makes live elements of what is in a `<noscript>`. Given the bytes as a
 * blob, it is refused under `connect-src 'self'`.
 */

import { isXml, parseFile } from './parse.js';
import type { Download } from './request.js';

/** A byte-order mark overrules `encoding`. With neither, the bytes are UTF-8. */
function readText(bytes: Blob, encoding?: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsText(bytes, encoding);
  });
}

function encodingNamed(label?: string | null): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    // An unknown label counts as none.
    return undefined;
  }
}

function charsetIn(contentType: string): string | undefined {
  return /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(contentType)?.[1];
}

function labelOf(meta: HTMLMetaElement): string | undefined {
  const isPragma = /^content-type$/i.test(meta.httpEquiv);
  return meta.getAttribute('charset') ?? (isPragma ? charsetIn(meta.content) : undefined);
}

/** As a browser does, it starts again if the file turns out to declare another encoding. */
export async function parseHtml({ url, contentType, bytes }: Download): Promise<Document> {
  const sent = encodingNamed(charsetIn(contentType));
  const text = await readText(bytes, sent);
  if (sent) return parseFile(text, contentType);

  const file = isXml(contentType) ? undefined : parseFile(text, contentType);
  const declared = [
    ...[...(file?.querySelectorAll('meta') ?? [])].map(labelOf),
    /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(text)?.[1],
  ]
    .map(encodingNamed)
    .find(Boolean);
  // What could be read as ASCII is not UTF-16, whatever it says.
  if (declared && !declared.startsWith('utf-'))
    return parseFile(await readText(bytes, declared), contentType);
  if (!declared && text.includes('\ufffd'))
    console.warn(`stack-view: ${url} is not UTF-8 and names no encoding; add <meta charset>.`);
  return file ?? parseFile(text, contentType);
}
