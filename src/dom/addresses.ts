export function withoutFragment(url: string): string {
  return url.split('#')[0]!;
}

/** Like `url.origin`, which is "null" for a scheme such as `capacitor:`. */
export function originOf({ protocol, host }: URL | Location): string {
  return `${protocol}//${host}`;
}

export function isSameDocument(url: URL): boolean {
  return withoutFragment(url.href) === withoutFragment(location.href);
}

/** Bad percent-encoding is kept as it was typed. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The id that a URL's `hash` names. */
export function fragmentOf(hash: string): string {
  return percentDecode(hash.slice(1));
}

/** Tells texts apart without holding them: their 32-bit FNV-1a hash. A short one could be guessed. */
export function digest(text: string): number {
  return [...text].reduce(
    (hash, sign) => Math.imul(hash ^ sign.charCodeAt(0), 16777619),
    0x811c9dc5,
  );
}
