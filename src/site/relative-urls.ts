import { parseUrl } from '../dom/support.js';
import { resolveAttributes } from '../fetching/rebase.js';

/** What reads its address later. A frame, a video or a sheet has read it, and would load again. */
const READS_LATER = `a[href],area[href],form[action],[formaction],img[loading=lazy],link[rel~=icon i],
  link[rel=manifest i],[data-stack-push],[data-stack-replace]`;

/** Makes absolute the addresses that meant one thing at `from`, and would mean another at `to`. */
export function pinRelativeUrls(from: string, to: string): void {
  // The browser keeps what a <base> meant when the document loaded.
  if (from === to || document.querySelector('base[href]')) return;
  const pin = (text: string) => {
    // These mean the page on show, as they do in any page of the layout.
    if (/^\s*([#?]|$)/.test(text)) return text;
    const meant = parseUrl(text, from)?.href;
    return meant && meant !== parseUrl(text, to)?.href ? meant : text;
  };
  for (const element of document.querySelectorAll(READS_LATER)) resolveAttributes(element, pin);
}
