import { withoutFragment } from '../dom/addresses.js';
import { LoadFailure, withTimeout } from './failure.js';
import { freshnessOf } from './freshness.js';
import { isAllowed } from './origins.js';
import { isHtmlType, readBody, send, type Download } from './request.js';

/** How many preloaded files wait for their push; older ones are forgotten. */
const MAX_WAITING = 32;

interface SharedRequest {
  result: Promise<Download>;
  controller: AbortController;
  users: number;
  /** The time from which the file is too old for a new page. Unset until it has come. */
  staleAt?: number;
}

const requests = new Map<string, SharedRequest>();

/** No later page gets a file that has been asked for so far. */
export function forgetDownloads(): void {
  requests.clear();
}

export function isModuleUrl(url: string): boolean {
  return /\.m?js$/i.test(new URL(url).pathname);
}

async function fetchFile(address: string, origins: readonly string[], signal: AbortSignal) {
  const { response, url, contentType } = await send(address, {
    signal,
    ...(origins.length && { mode: 'cors' }),
    ...(isModuleUrl(address) && { headers: { accept: '*/*' } }),
  });
  if (!isAllowed(new URL(url), origins)) throw new LoadFailure('origin', url);
  if (!response.ok) throw new LoadFailure('status', response.status);
  if (!isModuleUrl(address) && contentType && !isHtmlType(contentType)) {
    throw new LoadFailure('type', contentType);
  }
  const staleAt = Date.now() + freshnessOf(response.headers);
  return { url, contentType, staleAt, bytes: await readBody(response) };
}

/**
 * Fetches a file, sharing one request among all who ask meanwhile. It is aborted when every
 * `signal` has been. Without a signal this is a preload, and the file waits for one page to use it,
 * for as long as it is fresh.
 */
export function download(
  address: string,
  origins: readonly string[],
  signal?: AbortSignal,
): Promise<Download> {
  const url = withoutFragment(address);
  const key = [...origins, url].join(' ');
  const controller = new AbortController();
  if (Date.now() >= (requests.get(key)?.staleAt ?? Infinity)) requests.delete(key);
  const request: SharedRequest = requests.get(key) ?? {
    controller,
    users: 0,
    result: withTimeout(fetchFile(url, origins, controller.signal)).then(
      (file) => {
        request.staleAt = file.staleAt;
        if (Date.now() >= file.staleAt) forget();
        return file;
      },
      (error: unknown) => {
        drop();
        throw error;
      },
    ),
  };
  function forget() {
    if (requests.get(key) === request) requests.delete(key);
  }
  function drop() {
    request.controller.abort();
    forget();
  }

  requests.set(key, request);
  if (requests.size > MAX_WAITING) requests.delete([...requests.keys()][0]!);
  request.users++;
  signal?.addEventListener('abort', () => --request.users || drop());
  return request.result.finally(() => signal && !signal.aborted && drop());
}
