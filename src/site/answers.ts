import { failOnNetwork, isHtmlType, readBody, send, type Download } from '../fetching/request.js';
import { watchForClearing } from './memory.js';

/** What a server answered. */
export interface ServerAnswer extends Download {
  status: number;
  headers: Headers;
  isRedirected: boolean;
  isAttachment: boolean;
  /** Whether it is HTML for the browser to show. */
  isHtml: boolean;
  /** Whether it, or a redirect on the way, had `Clear-Site-Data`. */
  clearsSite: boolean;
}

/**
 * Sends one request, and like the browser waits for as long as it takes. Of a GET, only HTML within
 * the limit of size is read, since the browser can fetch anything else itself.
 */
export async function ask(
  address: string,
  signal: AbortSignal,
  init: RequestInit = {},
): Promise<ServerAnswer> {
  signal.throwIfAborted();
  const request = new AbortController();
  signal.addEventListener('abort', () => request.abort(), { signal: request.signal });
  // No browser shows a script a redirect's headers, and Chromium hides that one always.
  const wasCleared = watchForClearing();
  try {
    const { response, ...file } = await send(address, { ...init, signal: request.signal });
    const { status, headers, redirected: isRedirected } = response;
    // Any type but `inline` means to save it.
    const isAttachment = /^(?!inline\s*(;|$))[^\s=;]+\s*(;|$)/i.test(
      headers.get('content-disposition') ?? '',
    );
    const isHtml = isHtmlType(file.contentType) && !isAttachment && !isEmptyStatus(status);
    let bytes: Uint8Array = new Uint8Array();
    if (init.method === 'POST')
      bytes = new Uint8Array(await response.arrayBuffer().catch(failOnNetwork));
    else if (isHtml) bytes = await readBody(response);
    const clearsSite = headers.has('clear-site-data') || wasCleared();
    return { ...file, bytes, status, headers, isRedirected, isAttachment, isHtml, clearsSite };
  } finally {
    request.abort();
  }
}

/** Whether the browser would stay on the page that it is on. */
export function isEmptyStatus(status: number): boolean {
  return status === 204 || status === 205;
}

export function isNoStore({ headers }: ServerAnswer): boolean {
  return /\bno-store\b/i.test(headers.get('cache-control') ?? '');
}

/** Whether `url` answers with a redirect. One to another origin otherwise looks like a failure. */
export async function redirects(url: string, signal: AbortSignal): Promise<boolean> {
  const { status } = await ask(url, signal, { redirect: 'manual' }).catch(() => ({ status: -1 }));
  return status === 0;
}
