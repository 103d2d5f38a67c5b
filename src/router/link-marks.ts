import { rootsIn } from '../dom/search.js';
import { parseUrl } from '../dom/support.js';
import type { AddressBook } from './address.js';

const CURRENT = 'aria-current';

/** Keeps `aria-current="page"` on the links to the address on show, and off the app's other links. */
export class LinkMarks {
  readonly #addresses: AddressBook;
  readonly #changes = new MutationObserver(() => this.#markSoon());
  readonly #marked = new Set<Element>();
  #address?: string;
  #frame?: number;

  constructor(addresses: AddressBook) {
    this.#addresses = addresses;
  }

  /** With no address, it stops and takes its marks off. */
  follow(address: string | undefined): void {
    if (address === this.#address) return;
    this.#address = address;
    this.#mark();
    // A component on the new page has yet to render.
    if (address) this.#markSoon();
  }

  #markSoon() {
    if (this.#frame !== undefined) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#mark();
    });
  }

  #mark() {
    this.#changes.disconnect();
    const former = new Set(this.#marked);
    this.#marked.clear();
    for (const root of this.#address ? rootsIn(document.documentElement) : []) {
      this.#changes.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
      for (const link of root.querySelectorAll('a[href]')) {
        const address = this.#addressOf(link);
        const mark = link.getAttribute(CURRENT);
        // Any other value, such as "step", is the app's.
        if (!address || (mark !== null && mark !== 'page')) continue;
        if (address === this.#address) this.#marked.add(link);
        // A server may have marked it for the page that it served.
        else if (mark) former.add(link);
      }
    }
    for (const link of former) {
      if (!this.#marked.has(link) && link.getAttribute(CURRENT) === 'page')
        link.removeAttribute(CURRENT);
    }
    for (const link of this.#marked)
      if (!link.hasAttribute(CURRENT)) link.setAttribute(CURRENT, 'page');
  }

  /** A link to a place in a page is no link to the page. */
  #addressOf(link: Element): string | undefined {
    const href = link.getAttribute('href')!;
    const url = href !== '#' && parseUrl(href, link.baseURI);
    return url && !this.#addresses.fragment(url) ? this.#addresses.read(url.href) : undefined;
  }
}
