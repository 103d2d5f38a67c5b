import type { Download } from './request.js';
import { isXml, parseMarkup } from './parse.js';

/** More than the standard's 1,024, since people put long comments first. */
const PRESCAN_BYTES = 4096;

const MARKS = { '\xef\xbb\xbf': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' };

function decoderFor(label?: string | null): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    // An unknown label counts as none.
    return undefined;
  }
}

function charsetIn(text?: string | null): string | undefined {
  return /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(text ?? '')?.[1];
}

/** The encoding that the start of a file names: in a `<meta>`, or else in an XML declaration. */
function declaredIn(head: string, isXml: boolean): TextDecoder | undefined {
  const metas = isXml ? [] : parseMarkup(head, 'text/html').querySelectorAll('meta');
  const labels = [...metas].map((meta) => {
    const isPragma = /^content-type$/i.test(meta.httpEquiv);
    return meta.getAttribute('charset') ?? (isPragma ? charsetIn(meta.content) : undefined);
  });
  labels.push(/^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1]);
  const decoder = labels.map(decoderFor).find(Boolean);
  // What could be read as ASCII is not UTF-16, whatever it says.
  if (decoder?.encoding.startsWith('utf-16')) return new TextDecoder();
  return decoder?.encoding === 'x-user-defined' ? new TextDecoder('windows-1252') : decoder;
}

/** Decodes by byte-order mark, else header, else declaration, else as UTF-8 or what browsers assume. */
export function decodeHtml({ url, contentType, bytes }: Download): {
  text: string;
  encoding: string;
} {
  const head = String.fromCharCode(...bytes.subarray(0, PRESCAN_BYTES));
  const marked = Object.entries(MARKS).find(([mark]) => head.startsWith(mark))?.[1];
  const decoder =
    decoderFor(marked) ??
    decoderFor(charsetIn(contentType)) ??
    declaredIn(head, isXml(contentType));
  const decode = (by = new TextDecoder()) => ({ text: by.decode(bytes), encoding: by.encoding });
  const decoded = decode(decoder);
  const { text } = decoded;
  // A stray byte among good UTF-8 does not make a file something else.
  if (decoder || !text.includes('\ufffd') || /[\x80-\ufffc]/.test(text)) return decoded;
  console.warn(
    `stack-view: ${url} is not UTF-8 and names no encoding, so it is read as windows-1252; add <meta charset>.`,
  );
  return decode(new TextDecoder('windows-1252'));
}
