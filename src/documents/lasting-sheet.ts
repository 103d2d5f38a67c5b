const PROPERTY = 'adoptedStyleSheets';

/**
 * Keeps `sheet` in the document, though the site may assign `adoptedStyleSheets`. The browser reads
 * the opt-in before it fires any event, and a Content-Security-Policy may forbid a `<style>`.
 */
export function adoptForGood(sheet: CSSStyleSheet): void {
  const read = () => Reflect.get(Document.prototype, PROPERTY, document);
  const adopt = () => void (read().includes(sheet) || read().push(sheet));
  // The list can also be emptied in place, and the first frame may come before any event.
  const get = () => (queueMicrotask(adopt), read());
  const set = (sheets: CSSStyleSheet[]) => {
    Reflect.set(Document.prototype, PROPERTY, sheets, document);
    adopt();
  };
  Object.defineProperty(document, PROPERTY, { get, set, configurable: true });
  adopt();
  // The site may have kept the list, and emptied it since.
  addEventListener('pointerdown', adopt, true);
}
