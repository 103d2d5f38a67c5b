import { LoadFailure } from './failure.js';

const ACCEPT_HTML = 'text/html,application/xhtml+xml;q=0.9,*/*;q=0.1';
const MAX_BYTES = 10 * 1024 * 1024;

export interface Download {
  /** The address after redirects. */
  url: string;
  contentType: string;
  bytes: Blob;
}

export function isHtmlType(contentType: string): boolean {
  return /^(text\/html|application\/xhtml)/i.test(contentType);
}

function failOnNetwork(error: unknown): never {
  throw new LoadFailure('network', error);
}

/** Sends a request, by default for HTML from this origin. Resolves once the headers are in. */
export async function send(
  address: string,
  init: RequestInit,
): Promise<Omit<Download, 'bytes'> & { response: Response }> {
  const headers = { accept: ACCEPT_HTML, ...init.headers };
  // In same-origin mode a redirect elsewhere fails before that server is contacted.
  const request = fetch(address, { mode: 'same-origin', ...init, headers });
  const response = await request.catch(failOnNetwork);
  const contentType = response.headers.get('content-type') ?? '';
  return { response, url: response.url || address, contentType };
}

export async function readBody(response: Response): Promise<Blob> {
  // Counted as it arrives: Content-Length can be missing, or the size before decompression.
  const reader = response.body?.getReader();
  const readChunk = async () => (await reader?.read().catch(failOnNetwork))?.value;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk; (chunk = await readChunk()); chunks.push(chunk)) {
    if ((size += chunk.length) > MAX_BYTES) throw new LoadFailure('size');
  }
  return new Blob(chunks);
}
