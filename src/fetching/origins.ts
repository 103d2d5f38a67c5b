import { badCall } from '../checks/errors.js';
import { parseUrl } from '../dom/support.js';
import type { SourceHost } from '../plugins/plugin.js';

/** The other origins that `host` allows, however they were spelled. */
export function originsOf(host: SourceHost): string[] {
  return [host.allowedOrigins ?? []].flat().flatMap((origin) => parseUrl(origin)?.origin ?? []);
}

export function isAllowed(url: URL, origins: readonly string[]): boolean {
  // In a `srcdoc` frame, the origin of `location` is null.
  return (
    /^https?:/.test(url.protocol) &&
    [globalThis.origin, location.origin, ...origins].includes(url.origin)
  );
}

/** The absolute form of an address that pages may be loaded from. */
export function checkUrl(method: string, source: string | URL, host: SourceHost): string {
  const url = parseUrl(source, document.baseURI);
  if (url && isAllowed(url, originsOf(host))) return url.href;
  throw badCall(
    method,
    `source "${source}" is not a same-origin http(s) URL`,
    'serve it from here, or list its origin in allowedOrigins',
  );
}
