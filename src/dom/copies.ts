/** What the copies of this package on one page share. Only copies of one version share anything. */

/** That of package.json, which a test checks. */
export const VERSION = '0.2.0';

/** Marks our classes, and keys the state of the first copy. */
export const BRAND = Symbol.for('stack-view-element');

const own = Object.assign(new WeakMap<Node, unknown>(), {
  version: VERSION,
  values: new Map<string, unknown>(),
});
const first = ((globalThis as { [BRAND]?: typeof own })[BRAND] ??= own);

export const isVersionInUse = first.version === VERSION;
if (!isVersionInUse) {
  console.warn(
    `stack-view: version ${VERSION} is not used, since another version was loaded first; load only one.`,
  );
}

export const sharedByNode = isVersionInUse ? first : own;

/** The value that every copy has under `name`. The first to ask gives it. */
export function shared<Value>(name: string, initial: Value): Value {
  const { values } = sharedByNode;
  if (!values.has(name)) values.set(name, initial);
  return values.get(name) as Value;
}
