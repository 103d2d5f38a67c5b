/** What site mode has found out in this tab. It is kept in `sessionStorage`, and nothing depends on it. */

const PREFIX = 'stack-view-site-';
const MAX_ADDRESSES = 200;

function read(name: string): string[] | undefined {
  try {
    const list: unknown = JSON.parse(sessionStorage.getItem(PREFIX + name)!);
    return Array.isArray(list) ? (list as string[]) : undefined;
  } catch {
    return undefined;
  }
}

function write(name: string, list: string[]) {
  try {
    sessionStorage.setItem(PREFIX + name, JSON.stringify(list));
  } catch {
    // Storage is blocked, or full.
  }
}

/** A short stand-in, since an address or an inline script may hold a secret. FNV-1a. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function wasTheBrowsers(key: string): boolean {
  return !!read('addresses')?.includes(digest(key));
}

export function noteAsTheBrowsers(key: string): void {
  write('addresses', [...(read('addresses') ?? []), digest(key)].slice(-MAX_ADDRESSES));
}

/** Whether a page with these scripts has all that an earlier one had, and more. If not, they count as the layout's. */
export function exceedsLayout(scripts: string[], isTypical: boolean): boolean {
  const own = new Set(scripts.map(digest));
  const layout = read('layout');
  if (layout?.every((script) => own.has(script))) return layout.length < own.size;
  if (isTypical) write('layout', [...own]);
  return false;
}

/** The result tells whether the storage has been cleared since. */
export function watchForClearing(): () => boolean {
  write('mark', []);
  const isMarked = !!read('mark');
  return () => isMarked && !read('mark');
}
