import { parseUrl } from '../dom/support.js';
import type { ServerAnswer } from './answers.js';

/** Seconds, and then perhaps an address, which may follow `url=` and be in quotes. */
const DIRECTIVE = /^\s*(\d+)[\d.]*(?:$|[\s;,]+(?:url\s*=\s*)?(?:(["'])(.*?)(?:\2|$)|(.*)))/is;
/** A timer that is given more fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** A server's wish to have its page give way to another, or load again. */
export interface Refresh {
  delay: number;
  /** Unset for the page itself. */
  url?: URL;
}

/** What the header asks for, or else a `<meta>` of `file`. */
export function refreshOf(answer: ServerAnswer, file: Document): Refresh | undefined {
  const meta = file.querySelector('meta[http-equiv=refresh i]')?.getAttribute('content');
  const [, seconds, , quoted, bare] =
    DIRECTIVE.exec(answer.headers.get('refresh') || meta || '') ?? [];
  const delay = Number(seconds) * 1000;
  const address = quoted ?? bare;
  const url = address ? parseUrl(address, answer.url) : undefined;
  const isValid = !address || /^https?:$/.test(url?.protocol ?? '');
  return isValid && delay <= MAX_DELAY_MS ? { delay, url } : undefined;
}
