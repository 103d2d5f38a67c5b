/** The attributes that give an element a name, and those that refer to one. */

import { plainName } from '../../dom/aliases.js';
import { contains, idOf, matches } from '../../dom/members.js';
import { findIn } from '../../dom/search.js';

/** Names meet only within one space. A fragment and `window` look ids and names up together. */
type Space = 'element' | 'radio' | 'details' | 'frame';

export type Key = `${Space} ${string}`;

export const nameIn = (key: Key) => key.slice(key.indexOf(' ') + 1);

export const RADIO = 'input[type=radio]';

/** The elements whose `name` the document shares. Any other field's belongs to its form. */
const NAMED: [Space, selector: string][] = [
  ['radio', RADIO],
  ['element', 'a,map,form,img,embed,object'],
  ['details', 'details'],
  ['frame', 'iframe'],
];

/** Where the names are in an attribute's value. */
const WHOLE = /.+/gs;
const LIST = /\S+/g;
const FRAGMENT = /(?<=^#).+/g;
const URLS = /(?<=url\(["']?#)[^"')]+/g;

type Reference = [space: Space, pattern: RegExp, selector?: string];

const SVG_LINKS = 'use,textPath,mpath,feImage,pattern,linearGradient,radialGradient';

const each = (attributes: string, ...reference: Reference) =>
  attributes.split(/\s+/).map((attribute) => [attribute, reference] as const);

const REFERENCES = new Map([
  ...each('form list popovertarget commandfor interestfor data-stack-for', 'element', WHOLE),
  ...each(
    `for headers itemref aria-activedescendant aria-controls aria-describedby aria-details
    aria-errormessage aria-flowto aria-labelledby aria-owns`,
    'element',
    LIST,
  ),
  ...each('usemap', 'element', FRAGMENT),
  ...each('href xlink:href', 'element', FRAGMENT, SVG_LINKS),
  ...each('fill stroke clip-path mask filter marker-start marker-mid marker-end', 'element', URLS),
  ...each('target formtarget', 'frame', WHOLE),
]);

export const HOLDERS = '[id],[name]';
export const REFERRERS = [...REFERENCES]
  .map(([attribute, [, , selector]]) => selector ?? `[${attribute}]`)
  .join();

export function canHaveAlias(attribute: string): boolean {
  return attribute === 'id' || attribute === 'name' || REFERENCES.has(attribute);
}

function spaceOfName(element: Element): Space | undefined {
  return NAMED.find(([, selector]) => matches(element, selector))?.[0];
}

/** Not by `radio.form`, which knows no id before the page is connected. */
function hasFormIn(page: Element, radio: Element): boolean {
  const id = radio.getAttribute('form');
  if (id) return findIn(page, 'form').some((form) => idOf(form) === plainName(id));
  const form = radio.closest('form');
  return !!form && contains(page, form);
}

/** The names that `element` has. */
export function keysOf(element: Element, page: Element): Key[] {
  const [id, name] = [idOf(element), element.getAttribute('name')];
  const space = name && spaceOfName(element);
  const keys: Key[] = id ? [`element ${id}`] : [];
  if (space && !(space === 'radio' && hasFormIn(page, element)))
    keys.push(`${space} ${plainName(name)}`);
  return keys;
}

function referenceIn(element: Element, attribute: string): Reference | undefined {
  const reference = REFERENCES.get(attribute);
  const [space, , selector] = reference ?? [];
  // A label names one id, which may have a space in it.
  if (attribute === 'for' && element.localName === 'label') return [space!, WHOLE];
  return !selector || matches(element, selector) ? reference : undefined;
}

/** The names that `element` refers to. */
export function keysUsedBy(element: Element): Key[] {
  return element.getAttributeNames().flatMap((attribute) => {
    const [space, pattern] = referenceIn(element, attribute) ?? [];
    const names = (pattern && element.getAttribute(attribute)!.match(pattern)) ?? [];
    return names.map((name): Key => `${space!} ${plainName(name)}`);
  });
}

/** Gives the suffix that is due for a name, which may be none. `isOwn` is false for a reference. */
export type Suffixes = (key: Key, isOwn: boolean) => string;

/** How `value` is to be spelt in an attribute of `element`. */
export function spell(
  element: Element,
  attribute: string,
  value: string,
  suffixOf: Suffixes,
): string {
  const ownSpace = attribute === 'id' ? 'element' : attribute === 'name' && spaceOfName(element);
  const [space, pattern] = ownSpace ? [ownSpace, WHOLE] : (referenceIn(element, attribute) ?? []);
  if (!pattern) return value;
  return value.replace(pattern, (found) => {
    const name = plainName(found);
    return name + suffixOf(`${space!} ${name}`, !!ownSpace);
  });
}

export function setSuffixes(element: Element, suffixOf: Suffixes): void {
  for (const attribute of element.getAttributeNames().filter(canHaveAlias)) {
    const value = element.getAttribute(attribute)!;
    const due = spell(element, attribute, value, suffixOf);
    if (due === value) continue;
    element.setAttribute(attribute, due);
    // Only Firefox renames a frame with its attribute.
    const frame =
      attribute === 'name' && (element as HTMLIFrameElement).contentDocument?.defaultView;
    if (frame && frame.name === value) frame.name = due;
  }
}

/** A frame that shows another origin keeps the name that it has. */
export function canBeRenamed(element: Element): boolean {
  const { contentWindow, contentDocument } = element as HTMLIFrameElement;
  return !contentWindow || !!contentDocument;
}
