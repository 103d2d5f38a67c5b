import type { Descriptor, Present, Source, StackEntry } from '../api/sources.js';
import { idOf } from '../dom/members.js';
import { isElement } from '../dom/tree.js';
import { isUrl } from '../sources/kinds.js';
import { parentChain } from './parent-chain.js';
import {
  fillPage,
  fillPath,
  isSamePath,
  matchPage,
  matchRoute,
  queryOf,
  type Match,
  type RoutePattern,
} from './routes.js';
import type { Step } from './state.js';
import { urlOf } from './steps.js';
import { storable, trustworthy } from './stored-properties.js';

/** One of the router's `routes`. A `<stack-route>` has the same fields as attributes. */
export interface Route extends RoutePattern {
  /** What to make the page from. */
  page: Source;
  /** The id of the stack that the page opens in. */
  stack?: string | null;
  /** Shows the page as a modal. */
  present?: Present | null;
}

/** Translates between stack entries and steps, by the app's routes. */
export class RouteTable {
  readonly #read: () => readonly Route[];
  readonly #pageBase: string;

  constructor(read: () => readonly Route[], pageBase: string) {
    this.#read = read;
    this.#pageBase = pageBase;
  }

  get routes(): readonly Route[] {
    return this.#read();
  }

  match(url: string | undefined, fragment?: string): Match<Route> | undefined {
    const match = url === undefined ? undefined : matchRoute(this.routes, url);
    return match && { ...match, fragment };
  }

  /** The address that `steps` ask for. Without routes there is none, and the URL is left alone. */
  addressOf(steps: readonly Step[]): string | undefined {
    return this.routes.length ? urlOf(steps) : undefined;
  }

  /** Whether a page stays the same when other code changes its address from `a` to `b`. */
  isSamePage(a: string | undefined, b: string): boolean {
    return isSamePath(a, b);
  }

  /** `top` over its parents, bottom first. */
  withParents(top: Match<Route>): Match<Route>[] {
    const parentOf = ({ route: { parent }, params }: Match<Route>) =>
      this.match(parent ? fillPath(parent, params) : undefined);
    return parentChain(top, parentOf, ({ route }) => route.path);
  }

  /** What an empty stack opens: its first route that needs no params. */
  homeOf(stack: string): Match<Route> | undefined {
    const routes = this.routes.filter((route) => stack && route.stack === stack);
    return this.match(routes.map(({ path }) => fillPath(path, {})).find(Boolean));
  }

  /** Whether `source` is the page of `route`, in any of the ways to name it. */
  isPageOf(route: Route, source: Source, params?: unknown): boolean {
    const nameOf = (page: Source) => {
      if (isUrl(page)) return new URL(page, document.baseURI).href;
      const id = isElement(page) && idOf(page);
      return id ? `#${id}` : page;
    };
    return nameOf(this.#pageOf(route, params)) === nameOf(source);
  }

  /** The address for the page at `from`, whose file has redirected to `url`, if that is another route's. */
  addressAfterRedirect(from: string, url: string): string | undefined {
    const { origin, pathname, search } = new URL(url);
    for (const { path, page } of this.routes) {
      const pattern = isUrl(page) && new URL(page, this.#pageBase);
      const params = pattern && pattern.origin === origin && matchPage(pattern.pathname, pathname);
      const address = params && fillPath(path, params, queryOf(`/${search}`));
      if (address) return isSamePath(address, from) ? undefined : address;
    }
    return undefined;
  }

  /** What there is to store of an entry that the app has pushed itself. */
  describe({ source, properties }: StackEntry): Partial<Step> {
    const { params, query, ...others } = properties ?? {};
    for (const route of this.routes) {
      const url = this.isPageOf(route, source, params) && fillPath(route.path, params, query);
      if (url && this.match(url)?.route.path === route.path)
        return { url, properties: storable(others) };
    }
    if (isUrl(source)) source = new URL(source, document.baseURI).href;
    return typeof source === 'string' ? { source, properties: storable(properties) } : {};
  }

  /** How to push a step, if it can be. `remembered` is how it was pushed, if that was since the load. */
  toDescriptor(step: Step, remembered?: Omit<StackEntry, 'item'>): Descriptor | undefined {
    const properties = remembered ? { ...remembered.properties } : trustworthy(step.properties);
    const present = step.present as Present | undefined;
    if (!step.url) {
      const item = step.source ?? remembered?.source;
      return item ? { item, properties, present } : undefined;
    }
    // Only a declared route can give the source, and the address reaches only these two properties.
    const match = this.match(step.url);
    if (!match) return undefined;
    const { route, params, query } = match;
    return {
      item: this.#pageOf(route, params),
      properties: { ...properties, params, query },
      present: route.present ?? present,
    };
  }

  #pageOf({ page }: Route, params: unknown): Source {
    return isUrl(page) ? new URL(fillPage(String(page), params), this.#pageBase).href : page;
  }
}
