import { badCall } from '../stack/errors.js';

export function isAllowed(url: URL, allowedOrigins: readonly string[] = []): boolean {
  return /^https?:/.test(url.protocol) && [location.origin, ...allowedOrigins].includes(url.origin);
}

/** The absolute form of an address that pages may be loaded from. */
export function checkUrl(method: string, source: string | URL, allowedOrigins?: readonly string[]) {
  const url = URL.parse(source, document.baseURI);
  if (url && isAllowed(url, allowedOrigins)) return url.href;
  throw badCall(
    method,
    `source "${source}" is not a same-origin http(s) URL`,
    'serve it from here, or list its origin in allowedOrigins',
  );
}
