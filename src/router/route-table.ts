import type { TemplateResult } from 'lit';
import type { Descriptor, PageModule, Present, Source, StackEntry } from '../api/sources.js';
import { originOf } from '../dom/addresses.js';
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
  searchParamsOf,
  type Match,
  type RoutePattern,
} from './routes.js';
import type { Step } from './state.js';
import { urlOf } from './steps.js';
import { storable, trustworthy } from './stored-properties.js';
import type { Page } from './tree.js';

/** What a route's page is given. */
export interface RouteProperties {
  /** The values of the path's `:name` segments, and of its `*`. */
  params: Record<string, string>;
  /** The URL's query, with the last value of each name. */
  query: Record<string, string>;
  /** The URL's query, with every value. */
  searchParams: URLSearchParams;
}

/** A source. If it is a function, that is given the `RouteProperties`. */
export type RoutePage =
  | Exclude<Source, (properties: never) => unknown>
  | ((properties: RouteProperties) => Element | TemplateResult | PromiseLike<PageModule>)
  // For one that names a narrower type. A second call signature would leave the first untyped.
  | CallableFunction;

/** One of the router's `routes`. A `<stack-route>` has the same fields as attributes. */
export interface Route extends RoutePattern {
  /** What to make the page from. */
  page: RoutePage;
  /** The id of the stack that the page opens in. */
  stack?: string | null;
  /** Shows the page as a modal. */
  present?: Present | null;
}

/** Translates between stack entries and steps, by the app's routes. */
export class RouteTable {
  readonly #read: () => readonly Route[];
  readonly #pageBase: string;
  readonly #idsIn: (page: Route['page']) => string[] | undefined;

  /** `idsIn` gives the ids in a page, if that is a template. */
  constructor(
    read: () => readonly Route[],
    pageBase: string,
    idsIn: (page: Route['page']) => string[] | undefined = () => undefined,
  ) {
    this.#read = read;
    this.#pageBase = pageBase;
    this.#idsIn = idsIn;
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
    return parentChain(
      top,
      (match) => this.parentOf(match),
      ({ route }) => route.path,
    );
  }

  parentOf({ route: { parent }, params }: Match<Route>): Match<Route> | undefined {
    return this.match(parent ? fillPath(parent, params) : undefined);
  }

  /** The ids of the stacks that routes open in, and that are known to come with the page of `route`. */
  stacksIn({ page }: Route): string[] {
    const named = new Set(this.routes.map(({ stack }) => stack));
    return this.#idsIn(page)?.filter((id) => named.has(id)) ?? [];
  }

  /** The route whose page has this stack in it. If no template does, it may be the root's. */
  holderOf(stack: string): Match<Route> | undefined {
    const others = this.routes.filter((route) => route.stack !== stack);
    const holder =
      others.find(({ page }) => this.#idsIn(page)?.includes(stack)) ??
      others.find(({ path, page }) => path === '/' && !this.#idsIn(page));
    return holder && this.match(fillPath(holder.path, {}));
  }

  /** `url` less its query, if its path has no params either. */
  withoutValues(url: string | undefined): string | undefined {
    const { route, params = {} } = this.match(url) ?? {};
    return route && !Object.keys(params).length ? url!.split('?')[0] : undefined;
  }

  /** What an empty stack opens: its first route that needs no params. */
  homeOf(stack: string | undefined): Match<Route> | undefined {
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
    const file = new URL(url);
    const { pathname, search } = file;
    for (const { path, page } of this.routes) {
      const pattern = isUrl(page) && new URL(page, this.#pageBase);
      const isThere = pattern && originOf(pattern) === originOf(file);
      const params = isThere && matchPage(pattern.pathname, pathname);
      const address = params && fillPath(path, params, new URLSearchParams(search));
      if (address) return isSamePath(address, from) ? undefined : address;
    }
    return undefined;
  }

  /** What there is to store of an entry that the app has pushed itself. */
  describe({ source, properties }: StackEntry): Partial<Step> {
    const { params, query, searchParams, ...others } = properties ?? {};
    for (const route of this.routes) {
      const url =
        this.isPageOf(route, source, params) && fillPath(route.path, params, searchParams ?? query);
      if (url && this.match(url)?.route.path === route.path)
        return { url, properties: storable(others).properties };
    }
    if (isUrl(source)) source = new URL(source, document.baseURI).href;
    if (typeof source !== 'string') return {};
    const stored = storable(properties);
    return stored.isWhole ? { source, properties: stored.properties } : {};
  }

  canMake({ step: { url, source, isLost }, pushed }: Page): boolean {
    return !isLost && !!(url ? this.match(url) : (source ?? pushed));
  }

  /** How to push a step, if it can be. `remembered` is how it was pushed, if that was since the load. */
  toDescriptor(step: Step, remembered?: Page['pushed']): Descriptor | undefined {
    const properties = remembered ? { ...remembered.properties } : trustworthy(step.properties);
    const present = step.present as Present | undefined;
    if (!step.url) {
      const item = step.source ?? remembered?.source;
      return item ? { item, properties, present } : undefined;
    }
    // Only a declared route can give the source, and the address reaches only the properties of a route.
    const match = this.match(step.url);
    if (!match) return undefined;
    const { route, params } = match;
    return {
      item: this.#pageOf(route, params),
      properties: { ...properties, params, ...queryProperties(step.url) },
      present: route.present ?? present,
    };
  }

  #pageOf({ page }: Route, params: unknown): Source {
    return isUrl(page)
      ? new URL(fillPage(String(page), params), this.#pageBase).href
      : (page as Source);
  }
}

export function queryProperties(url: string): Omit<RouteProperties, 'params'> {
  return { query: queryOf(url), searchParams: searchParamsOf(url) };
}
