const PROPERTY = 'adoptedStyleSheets';

/**
 * Keeps `sheet` in the document, though the site may assign `adoptedStyleSheets`. The browser reads
 * the opt-in before it fires any event, and a Content-Security-Policy may forbid a `<style>`.
 */
export function adoptForGood(sheet: CSSStyleSheet): void {
  const get = () => Reflect.get(Document.prototype, PROPERTY, document);
  const adopt = () => void (get().includes(sheet) || get().push(sheet));
  const set = (sheets: CSSStyleSheet[]) => {
    Reflect.set(Document.prototype, PROPERTY, sheets, document);
    adopt();
  };
  Object.defineProperty(document, PROPERTY, { get, set, configurable: true });
  adopt();
  // The list can also be emptied in place.
  for (const type of ['DOMContentLoaded', 'pointerdown']) addEventListener(type, adopt, true);
}
