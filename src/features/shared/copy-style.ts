/** Logical properties repeat the physical ones. */
const NOT_COPIED =
  /^(--|animation|transition|view-trans|content|interactivity)|(^|-)(inline|block|start|end)(-|$)/;

/** Makes an element look as another does, with no style sheet. */
export function copyStyle(from: CSSStyleDeclaration, { style }: ElementCSSInlineStyle): void {
  for (const name of from)
    if (!NOT_COPIED.test(name)) style.setProperty(name, from.getPropertyValue(name));
}
