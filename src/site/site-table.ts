import { isOn, PRESENT_ATTRIBUTE } from '../api/attributes.js';
import type { Descriptor, StackEntry } from '../api/sources.js';
import type { Stack } from '../api/views.js';
import { isModuleUrl } from '../fetching/download.js';
import type { AddressBook } from '../router/address.js';
import { RouteTable, type Route } from '../router/route-table.js';
import type { Step } from '../router/state.js';
import { addressedStep } from '../router/steps.js';
import type { Page } from '../router/tree.js';
import { isUrl } from '../sources/kinds.js';

/** Beside the declared routes, gives an address to the server's page, and to a file pushed over it. */
export class SiteTable extends RouteTable {
  readonly #addresses: AddressBook;
  readonly #stack: Stack;
  readonly #served: { entry?: StackEntry; step: Partial<Step> };

  constructor(
    readRoutes: () => readonly Route[],
    addresses: AddressBook,
    stack: Stack,
    served: Partial<Step>,
  ) {
    super(readRoutes, addresses.pageBase);
    this.#addresses = addresses;
    this.#stack = stack;
    this.#served = { entry: stack.entries[0], step: served };
  }

  override describe(entry: StackEntry): Partial<Step> {
    if (entry === this.#served.entry) return this.#served.step;
    const step = super.describe(entry);
    const { properties } = step;
    const source = isUrl(entry.source) && new URL(entry.source, document.baseURI).href;
    // A reload makes the file at the address the whole document, which suits only a page of the site.
    const isPage =
      !step.url &&
      !!source &&
      !isModuleUrl(source) &&
      !isOn(entry.item?.getAttribute(PRESENT_ATTRIBUTE)) &&
      this.#stack.entries.includes(entry);
    const url = isPage && this.#addresses.read(source);
    return url ? { url, fragment: this.#addresses.fragment(source), properties } : step;
  }

  override toDescriptor(step: Step, remembered?: Page['pushed']): Descriptor | undefined {
    const { url } = step;
    const isFile = url && !this.match(url);
    return super.toDescriptor(
      isFile ? { ...step, url: undefined, source: this.#addresses.href(url) } : step,
      remembered,
    );
  }

  override canMake(page: Page): boolean {
    return (!!page.step.url && !page.step.isLost) || super.canMake(page);
  }

  override addressOf(steps: readonly Step[]): string | undefined {
    return addressedStep(steps)?.url;
  }

  /** The site's own scripts may give a page any address. */
  override isSamePage(): boolean {
    return true;
  }

  override addressAfterRedirect(_address: string, file: string): string | undefined {
    return this.#addresses.read(file);
  }
}
