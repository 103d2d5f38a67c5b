import { badCall } from '../checks/errors.js';
import { originOf } from '../dom/addresses.js';
import { parseUrl } from '../dom/support.js';
import type { SourceHost } from '../plugins/plugin.js';

/** The other origins that `host` allows, however they were spelled. */
export function originsOf(host: SourceHost): string[] {
  return [host.allowedOrigins ?? []]
    .flat()
    .flatMap((origin) => parseUrl(origin) ?? [])
    .map(originOf);
}

export function isAllowed(url: URL, origins: readonly string[]): boolean {
  // In a `srcdoc` frame, `location` has no origin.
  return !!url.host && [globalThis.origin, originOf(location), ...origins].includes(originOf(url));
}

/** The absolute form of an address that pages may be loaded from. */
export function checkUrl(method: string, source: string | URL, host: SourceHost): string {
  const url = parseUrl(source, document.baseURI);
  if (url && isAllowed(url, originsOf(host))) return url.href;
  throw badCall(
    method,
    `source "${source}" is not a same-origin URL`,
    'serve it from here, or list its origin in allowedOrigins',
  );
}
