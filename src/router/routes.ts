/** Matching addresses to routes. No DOM. An address here is a path from the app's root, with its query. */

import { percentDecode } from '../dom/addresses.js';

export interface RoutePattern {
  /**
   * The path, from the app's root. `:name` matches any one segment, and a `*` at the end matches
   * the rest.
   */
  path: string;
  /** The path of the route that a deep link puts beneath this one. It may use the same `:name`s. */
  parent?: string | null;
}

export type Strings = Record<string, string>;

export interface Match<Route> {
  route: Route;
  url: string;
  params: Strings;
  query: Strings;
  /** With its `#`. */
  fragment?: string;
}

function parse(url: string): URL {
  return new URL(`http://app/${url.replace(/^\//, '')}`);
}

/** The one spelling of an address that comparisons use. */
export function normalize(url: string): string {
  const { pathname, search } = parse(url);
  return pathname + search;
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** A lone surrogate, as in text that was cut, becomes U+FFFD. `encodeURIComponent` would throw. */
function encode(text: string | number): string {
  return encodeURIComponent(`${text}`.replace(/\p{Surrogate}/gu, '\ufffd'));
}

export function searchParamsOf(url: string): URLSearchParams {
  return new URLSearchParams(parse(url).search);
}

export function queryOf(url: string): Strings {
  return Object.fromEntries(searchParamsOf(url));
}

/** `url` less the names in its query that `before` has and `after` lacks. */
export function withoutNamesRemoved(url: string, before: string, after: string): string {
  const [kept, remaining] = [parse(url), searchParamsOf(after)];
  for (const name of searchParamsOf(before).keys())
    if (!remaining.has(name) && kept.searchParams.has(name)) kept.searchParams.delete(name);
  return kept.pathname + kept.search;
}

/** Whether two addresses have the same path, however its slashes and escapes are spelled. */
export function isSamePath(a?: string, b?: string): boolean {
  const spell = (url: string) => JSON.stringify(segmentsOf(parse(url).pathname).map(percentDecode));
  return a !== undefined && b !== undefined && spell(a) === spell(b);
}

export function isSameAddress(a: string | undefined, b: string): boolean {
  const spell = (url: string) => JSON.stringify([...parse(url).searchParams].sort());
  return isSamePath(a, b) && spell(a!) === spell(b);
}

/** Fills each `:name` in the URL of a route's page. A value cannot leave its segment. */
export function fillPage(page: string, params: unknown): string {
  const values = Object(params) as Strings;
  const fill = (segment: string) => {
    const filled = segment.replace(/:([a-z_]\w*)/gi, (text, name: string) =>
      Object.hasOwn(values, name) ? encode(values[name]!) : text,
    );
    // Even escaped once, dots would mean the folder above.
    return filled !== segment && /^(\.|%2e){1,2}$/i.test(filled)
      ? filled.replace(/\.|%2e/gi, '%252E')
      : filled;
  };
  return page.replace(/[^/?#]+/g, fill);
}

/** The params with which `fillPage` would turn the path `page` into `path`, if there are any. */
export function matchPage(page: string, path: string): Strings | undefined {
  const parts = page.split(/:([a-z_]\w*)/i);
  const escape = (text: string) => text.replace(/[^\w/]/g, '\\$&');
  const pattern = parts.map((part, index) => (index % 2 ? '([^/]+)' : escape(part))).join('');
  const values = new RegExp(`^${pattern}$`).exec(path)?.slice(1);
  return (
    values &&
    Object.fromEntries(values.map((value, index) => [parts[2 * index + 1]!, percentDecode(value)]))
  );
}

function matchPath(path: string, segments: string[]): Strings | undefined {
  const parts = segmentsOf(path);
  const params: [string, string][] = [];
  for (const [index, part] of parts.entries()) {
    const segment = segments[index];
    if (part === '*')
      return Object.fromEntries([...params, ['*', segments.slice(index).join('/')]]);
    if (segment === undefined) return undefined;
    if (part.startsWith(':')) params.push([part.slice(1), segment]);
    else if (percentDecode(part) !== segment) return undefined;
  }
  return parts.length === segments.length ? Object.fromEntries(params) : undefined;
}

export function isCatchAll({ path }: RoutePattern): boolean {
  return path.endsWith('*');
}

/** The best route for `url`: `*` comes last, and fewer `:name`s come first. */
export function matchRoute<Route extends RoutePattern>(
  routes: readonly Route[],
  url: string,
): Match<Route> | undefined {
  const { pathname } = parse(url);
  const segments = segmentsOf(pathname).map(percentDecode);
  const looseness = (route: Route) =>
    isCatchAll(route) ? 1000 - segmentsOf(route.path).length : route.path.split('/:').length;
  for (const route of [...routes].sort((a, b) => looseness(a) - looseness(b))) {
    const params = matchPath(route.path, segments);
    if (params) return { route, url: normalize(url), params, query: queryOf(url) };
  }
  return undefined;
}

/** The address for a path, or undefined if `params` lacks something that it needs. */
export function fillPath(path: string, params: unknown, query?: unknown): string | undefined {
  const values = Object(params) as Record<string, unknown>;
  const segments: string[] = [];
  for (const part of segmentsOf(path)) {
    const value = part.startsWith(':') ? values[part.slice(1)] : percentDecode(part);
    if (part === '*' || (typeof value !== 'string' && typeof value !== 'number')) return undefined;
    segments.push(encode(value));
  }
  const search = new URLSearchParams(
    query instanceof URLSearchParams ? query : Object.entries(Object(query) as Strings),
  );
  return normalize(`${segments.join('/')}?${search}`);
}
