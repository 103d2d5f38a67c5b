/** Matching addresses to routes. No DOM. An address here is a path from the app's root, with its query. */

export interface RoutePattern {
  /** Segments are literal, `:name`, or a last `*` for the rest. */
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

/** Bad percent-encoding is kept as it was typed. */
function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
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
    else if (decode(part) !== segment) return undefined;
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
  const { pathname, searchParams } = parse(url);
  const segments = segmentsOf(pathname).map(decode);
  const looseness = (route: Route) =>
    isCatchAll(route) ? 1000 - segmentsOf(route.path).length : route.path.split('/:').length;
  for (const route of [...routes].sort((a, b) => looseness(a) - looseness(b))) {
    const params = matchPath(route.path, segments);
    if (params)
      return { route, url: normalize(url), params, query: Object.fromEntries(searchParams) };
  }
  return undefined;
}

/** The address for a path, or undefined if `params` lacks something that it needs. */
export function fillPath(path: string, params: unknown, query?: unknown): string | undefined {
  const values = Object(params) as Record<string, unknown>;
  const segments: string[] = [];
  for (const part of segmentsOf(path)) {
    const value = part.startsWith(':') ? values[part.slice(1)] : decode(part);
    if (part === '*' || (typeof value !== 'string' && typeof value !== 'number')) return undefined;
    segments.push(encodeURIComponent(value));
  }
  const search = new URLSearchParams(Object.entries(Object(query) as Strings));
  return normalize(`${segments.join('/')}?${search}`);
}

/** The addresses that a deep link opens, bottom first. A loop of parents is cut. */
export function parentChain<Route extends RoutePattern>(
  routes: readonly Route[],
  top: Match<Route>,
): string[] {
  const chain = new Map<Route, string>();
  let match: Match<Route> | undefined = top;
  while (match && !chain.has(match.route)) {
    chain.set(match.route, match.url);
    const { parent }: Route = match.route;
    const url: string | undefined = parent ? fillPath(parent, match.params) : undefined;
    match = url ? matchRoute(routes, url) : undefined;
  }
  return [...chain.values()].reverse();
}
