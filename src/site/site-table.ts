import type { Descriptor, Present, StackEntry } from '../api/sources.js';
import type { Stack, View } from '../api/views.js';
import { isElement } from '../dom/tree.js';
import type { AddressBook } from '../router/address.js';
import { RouteTable } from '../router/route-table.js';
import type { Step } from '../router/state.js';
import { isUrl } from '../sources/kinds.js';

/** The routes of a server-rendered site: every address is one, and its page is that URL. */
export class SiteTable extends RouteTable {
  readonly #addresses: AddressBook;
  readonly #root: View;
  /** The address that the document was served for, and the page that it was served with. */
  readonly #served: { url?: string; page: HTMLElement | null };

  constructor(addresses: AddressBook, root: View) {
    const routes = [{ path: '/*', page: addresses.pageBase }];
    super(() => routes, addresses.pageBase);
    this.#addresses = addresses;
    this.#root = root;
    this.#served = { url: addresses.read(), page: root.currentItem };
  }

  override describe(entry: StackEntry): Partial<Step> {
    const { source } = entry;
    if (isUrl(source)) {
      const url = this.#addresses.read(new URL(source, document.baseURI).href);
      if (url) return { url };
    } else if (
      isElement(source) &&
      source === (this.#served.page ?? (this.#root as Stack).get(0))
    ) {
      return { url: this.#served.url };
    }
    return super.describe(entry);
  }

  override toDescriptor(step: Step, remembered?: Omit<StackEntry, 'item'>): Descriptor | undefined {
    if (!step.url) return super.toDescriptor(step, remembered);
    return {
      item: this.#addresses.href(step.url),
      properties: {},
      present: step.present as Present | undefined,
    };
  }

  /** To a server, `/docs` and `/docs/` are two pages, and the order of a query may matter. */
  override isSameAddress(a: string | undefined, b: string): boolean {
    return a === b;
  }

  override addressAfterRedirect(_address: string, file: string): string | undefined {
    return this.#addresses.read(file);
  }
}
