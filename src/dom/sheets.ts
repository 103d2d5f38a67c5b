/** The style sheets of our shadow roots. A sheet serves one document, and a host can move to another. */

import type { ReactiveElement } from '@lit/reactive-element';

/** Each host's sheets, under whatever stands for them, as they are in the document that loaded us. */
const sheetsOf = new WeakMap<Element, Map<object, CSSStyleSheet>>();
/** The copies that serve a host in another document. */
const copiesOf = new WeakMap<Element, CSSStyleSheet[]>();

function copyFor({ defaultView }: Document, { cssRules }: CSSStyleSheet): CSSStyleSheet {
  const copy = new defaultView!.CSSStyleSheet();
  copy.replaceSync([...cssRules].map(({ cssText }) => cssText).join(''));
  return copy;
}

/** Call when `host` is connected: WebKit may have missed what happened to its sheets meanwhile. */
export function renewSheets(host: Element): void {
  const { ownerDocument, shadowRoot } = host;
  const adopted = shadowRoot?.adoptedStyleSheets;
  if (!adopted || !ownerDocument.defaultView) return;
  let ours = [...(sheetsOf.get(host)?.values() ?? [])];
  const former = copiesOf.get(host) ?? ours;
  const others = adopted.filter((sheet) => !former.includes(sheet));
  if (ownerDocument === document) copiesOf.delete(host);
  else copiesOf.set(host, (ours = ours.map((sheet) => copyFor(ownerDocument, sheet))));
  adopted.splice(0);
  adopted.push(...ours, ...others);
}

/** Adds a style sheet to one element's shadow root. */
export function adoptSheet(host: Element, sheet?: CSSStyleSheet, key: object = sheet!): void {
  const sheets = sheetsOf.get(host) ?? new Map<object, CSSStyleSheet>();
  if (!sheet || sheets.has(key)) return;
  sheetsOf.set(host, sheets.set(key, sheet));
  if (host.ownerDocument === document) host.shadowRoot?.adoptedStyleSheets?.push(sheet);
  else renewSheets(host);
}

/** Gives `host` rules of its own, in place of those that `owner` gave it before. */
export function setRules(host: Element, owner: object, rules: string): void {
  // A DOM for unit tests has no such sheets.
  if (!host.shadowRoot?.adoptedStyleSheets) return;
  if (!sheetsOf.get(host)?.has(owner)) adoptSheet(host, new CSSStyleSheet(), owner);
  sheetsOf.get(host)!.get(owner)!.replaceSync(rules);
  if (host.ownerDocument !== document) renewSheets(host);
}

/** Adds rules to a tree that is not ours. Returns how to take them away again. */
export function addRules(root: Document | ShadowRoot, rules: string): () => void {
  const { defaultView } = root.ownerDocument ?? root;
  const sheet = new defaultView!.CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** An element's `createRenderRoot`. Lit's own, which is `create`, can serve only this document. */
export function createStyledRoot<Root>(host: ReactiveElement, create: () => Root): Root {
  const { elementStyles, shadowRootOptions } = host.constructor as typeof ReactiveElement;
  const isHere = host.ownerDocument === document;
  const root = isHere ? create() : (host.attachShadow(shadowRootOptions) as Root);
  const sheets = elementStyles.flatMap((style) =>
    'styleSheet' in style ? (style.styleSheet ?? []) : style,
  );
  sheetsOf.set(host, new Map(sheets.map((sheet) => [sheet, sheet])));
  if (!isHere) renewSheets(host);
  return root;
}
