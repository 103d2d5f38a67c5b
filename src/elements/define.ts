import { BRAND, isVersionInUse } from '../dom/copies.js';

/** Registers an element. A second copy of this package is harmless; a stranger's tag is not. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!isVersionInUse) return;
  const existing = customElements.get(tag);
  if (!existing) customElements.define(tag, Object.assign(element, { [BRAND]: true }));
  else if (!(BRAND in existing) && !(existing.prototype instanceof element)) {
    throw new Error(`stack-view: <${tag}> is already defined by other code.`);
  }
}
