/**
 * How a page is kept ready. It goes by what hiding a page costs in an engine, which no feature test tells.
 * - `invisible`: WebKit lays a hidden page out again, so a ready one never loses its layout.
 *   `visibility` is quicker there than `inert`, which its find-in-page ignores.
 * - `inert`: Chromium hides a page for nothing, but has to paint it again. That is done at rest.
 * - none: Firefox shows a hidden page sooner than it lifts `inert`.
 */
export type Readiness = 'invisible' | 'inert';

export function readinessHere(): Readiness | undefined {
  const { vendor } = navigator;
  if (vendor?.startsWith('Apple')) return 'invisible';
  // Before version 124, which brought this method, Chromium's find-in-page ignores `inert` too.
  return vendor && 'setHTMLUnsafe' in Element.prototype ? 'inert' : undefined;
}
