// A run of plain characters is one repetition. One for each would overflow the stack on a data URL.
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'`;
const BARE = String.raw`[^)\\\s"']*(?:\\(?:[\da-f]{1,6}\s?|[^])[^)\\\s"']*)*`;
/** What comes before a string that is an address: `@import`, or the start of an option of `image-set()`. */
const BEFORE_ADDRESS = String.raw`@import\s*|image-set\(\s*|(?:\d(?:x|dppx|dpi|dpcm)|\btype\([^)]*\))\s*,\s*`;

/** Comments and other strings are matched too, so that what is in them is passed over. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?\*/|\burl\(\s*(${STRING}|${BARE})\s*\)|(${BEFORE_ADDRESS})(${STRING})|${STRING}`,
  'gi',
);

function unescape(token: string): string {
  const text = /^["']/.test(token) ? token.slice(1, -1) : token;
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, other?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : other!,
  );
}

/** Replaces each address in a style sheet with what `resolve` makes of it. */
export function resolveCssUrls(css: string, resolve: (url: string) => string): string {
  return css.replace(TOKEN, (token, url?: string, before?: string, string?: string) => {
    const address = unescape(url ?? string ?? '');
    const resolved = resolve(address);
    if (resolved === address) return token;
    return url ? `url(${JSON.stringify(resolved)})` : before! + JSON.stringify(resolved);
  });
}
