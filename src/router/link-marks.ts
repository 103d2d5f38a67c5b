import { matches } from '../dom/members.js';
import { rootsIn } from '../dom/search.js';
import { parseUrl } from '../dom/support.js';
import { isElement } from '../dom/tree.js';
import type { AddressBook } from './address.js';

const CURRENT = 'aria-current';
const LINK = 'a[href]';

/** Keeps `aria-current="page"` on the links to the address on show, and off the app's other links. */
export class LinkMarks {
  readonly #addresses: AddressBook;
  readonly #changes = new MutationObserver((records) => this.#note(records));
  readonly #marked = new Set<Element>();
  /** The elements that have come or changed since the last frame. */
  readonly #unread = new Set<Element>();
  /** Parsing the URLs of a large menu would hold up each navigation. */
  readonly #known = new WeakMap<Element, { href: string; address?: string }>();
  #address?: string;

  constructor(addresses: AddressBook) {
    this.#addresses = addresses;
  }

  /** With no address, it stops and takes its marks off. */
  follow(address: string | undefined): void {
    if (address === this.#address) return;
    this.#address = address;
    this.#changes.disconnect();
    this.#unread.clear();
    for (const link of [...this.#marked]) this.#mark(link);
    if (!address) return;
    this.#read(document.documentElement);
    // A component on the new page has yet to render.
    this.#readSoon(document.documentElement);
  }

  #note(records: MutationRecord[]) {
    for (const { type, target, addedNodes } of records) {
      const changed = type === 'attributes' ? [target] : [...addedNodes];
      for (const element of changed.filter(isElement)) this.#readSoon(element);
    }
  }

  #readSoon(element: Element) {
    if (!this.#unread.size) requestAnimationFrame(this.#readUnread);
    this.#unread.add(element);
  }

  readonly #readUnread = () => {
    for (const link of this.#marked) if (!link.isConnected) this.#mark(link);
    for (const element of this.#unread) if (element.isConnected) this.#read(element);
    this.#unread.clear();
  };

  #read(element: Element) {
    if (matches(element, 'a')) this.#mark(element);
    for (const root of rootsIn(element)) {
      if (root !== element || root === document.documentElement)
        this.#changes.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
      for (const link of root.querySelectorAll(LINK)) this.#mark(link);
    }
  }

  #mark(link: Element) {
    const mark = link.getAttribute(CURRENT);
    const wasMarked = this.#marked.delete(link);
    // Any other value, such as "step", is the app's.
    if (mark !== null && mark !== 'page') return;
    const address = link.isConnected ? this.#addressOf(link) : undefined;
    if (address && address === this.#address) {
      this.#marked.add(link);
      if (!mark) link.setAttribute(CURRENT, 'page');
    } else if (mark && (address || wasMarked)) {
      // A server may have marked it for the page that it served.
      link.removeAttribute(CURRENT);
    }
  }

  /** A link to a place in a page is no link to the page. */
  #addressOf(link: Element): string | undefined {
    const href = link.getAttribute('href') ?? '#';
    // What such a link leads to does not depend on the page on show.
    const isFixed = href[0] === '/' || (href.startsWith('#/') && !this.#addresses.isPathMode);
    const known = this.#known.get(link);
    if (isFixed && known?.href === href) return known.address;
    const url = href !== '#' && parseUrl(href, link.baseURI);
    const isPage = url && !this.#addresses.fragment(url);
    const address = isPage ? this.#addresses.read(url.href) : undefined;
    this.#known.set(link, { href, address });
    return address;
  }
}
