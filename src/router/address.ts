import { isSameDocument, originOf, withoutFragment } from '../dom/addresses.js';
import { parseUrl } from '../dom/support.js';
import { normalize } from './routes.js';

export type RouterMode = 'hash' | 'path' | 'site';

/** Translates between the browser's URLs and the app's addresses. */
export class AddressBook {
  /** What relative `page` URLs resolve against. In path mode the document's own URL keeps changing. */
  readonly pageBase: string;
  readonly #root?: URL;
  readonly #isSite: boolean;

  constructor(mode: RouterMode, base: string) {
    this.#isSite = mode === 'site';
    if (mode !== 'hash') this.#root = new URL(base.replace(/\/?$/, '/'), document.baseURI);
    const hasBaseElement = document.querySelector('base[href]');
    this.pageBase = this.#root && !hasBaseElement ? this.#root.href : document.baseURI;
  }

  get isPathMode(): boolean {
    return !!this.#root;
  }

  /** The path that tells this app from others on its origin. */
  get home(): string {
    return (this.#root ?? location).pathname.replace(/index\.html?$/, '');
  }

  /** The fragment, with its `#`, that follows the address in a URL or an address. */
  fragment(url: string | URL = location.href): string | undefined {
    const [, first, ...rest] = String(url).split('#');
    const isRoute = !this.#root && first?.startsWith('/');
    const fragment = (isRoute ? rest : [first, ...rest]).join('#');
    return fragment ? `#${fragment}` : undefined;
  }

  /** The address that `href` stands for, or undefined if it lies outside the app or is an anchor. */
  read(href: string = location.href): string | undefined {
    const url = new URL(href, location.href);
    return this.#root || isSameDocument(url) ? this.addressIn(url.href) : undefined;
  }

  /** The same, for a URL that this document has or is about to get. */
  addressIn(href: string): string | undefined {
    const url = new URL(href);
    const root = this.#root;
    if (!root) return /^(#\/|$)/.test(url.hash) ? normalize(url.hash.slice(1)) : undefined;
    if (originOf(url) !== originOf(root) || !`${url.pathname}/`.startsWith(root.pathname))
      return undefined;
    const below = url.pathname.slice(root.pathname.length);
    const path = this.#isSite ? below : below.replace(/^index\.html?$/, '');
    return normalize(`/${path}${url.search}`);
  }

  /** Like `read`, and also takes an address as it is. */
  resolve(url: string | URL): string | undefined {
    const text = String(url);
    const read = parseUrl(text, location.href) ? this.read(text) : undefined;
    if (!/^\/(?!\/)/.test(text)) return read;
    return (this.#root && read) || normalize(text);
  }

  href(address: string): string {
    const root = this.#root;
    return root
      ? originOf(root) + root.pathname + address.slice(1)
      : `${withoutFragment(location.href)}#${address}`;
  }
}
