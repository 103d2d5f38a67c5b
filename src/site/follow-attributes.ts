import { attributesOf } from '../dom/members.js';

/**
 * Gives `live` the attributes of `to` in place of those of `from`, which are two served versions of
 * it. What a script has set on it since stays.
 */
export function followAttributes(live: HTMLElement, from: HTMLElement, to: HTMLElement): void {
  for (const name of from.classList) if (!to.classList.contains(name)) live.classList.remove(name);
  for (const name of to.classList) if (!from.classList.contains(name)) live.classList.add(name);
  for (const name of new Set([...from.style, ...to.style])) {
    if (live.style.getPropertyValue(name) !== from.style.getPropertyValue(name)) continue;
    live.style.setProperty(
      name,
      to.style.getPropertyValue(name),
      to.style.getPropertyPriority(name),
    );
  }
  for (const { name } of [from, to].flatMap(attributesOf)) {
    const [before, after] = [from, to].map((version) => version.getAttribute(name));
    if (/^(class|style)$/.test(name) || before === after || live.getAttribute(name) !== before)
      continue;
    // A copy, since `setAttribute` refuses names that the parser takes, such as `@click`.
    if (after === null) live.removeAttribute(name);
    else live.setAttributeNode(to.getAttributeNode(name)!.cloneNode() as Attr);
  }
}
