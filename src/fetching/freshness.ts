/** How long a response is used if its headers do not say. */
const DEFAULT_MS = 10_000;

/** For how many more milliseconds a response that has just come may be used. */
export function freshnessOf(headers: Headers): number {
  const [control, expires, vary] = ['cache-control', 'expires', 'vary'].map(
    (name) => headers.get(name) ?? '',
  ) as [string, string, string];
  // No script sees every cookie change, so such a file is left to the browser's own cache.
  if (/no-store|no-cache/i.test(control) || /cookie|authorization|\*/i.test(vary)) return 0;
  const maxAge = /\bmax-age="?(\d+)/i.exec(control)?.[1];
  if (!maxAge && !expires) return DEFAULT_MS;
  const sent = Date.parse(headers.get('date') ?? '') || Date.now();
  const lifetime = maxAge ? Number(maxAge) * 1000 : Date.parse(expires) - sent || 0;
  // The browser's cache adds no Age for the time that it has had the file.
  const age = Math.max(Number(headers.get('age')) * 1000 || 0, Date.now() - sent - 1000);
  return lifetime - age;
}
