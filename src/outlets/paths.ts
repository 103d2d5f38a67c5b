export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** `path` up to and including its segment number `count`. */
export function firstSegments(path: string, count: number): string {
  return `/${segmentsOf(path).slice(0, count).join('/')}`;
}

/** Whether `path` is `outer`, or below it. */
export function isWithin(path: string, outer: string): boolean {
  return firstSegments(path, segmentsOf(outer).length) === firstSegments(outer, Infinity);
}

/** The path with the fewest segments, of those that need no params. */
export function shortestStatic(paths: string[]): string | undefined {
  return paths
    .filter((path) => !/[:*]/.test(path))
    .sort((a, b) => segmentsOf(a).length - segmentsOf(b).length)[0];
}
