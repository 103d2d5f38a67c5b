import { isIconUrl } from '../api/attributes.js';
import { withoutFragment } from '../dom/addresses.js';
import { attributesOf, matches } from '../dom/members.js';
import { parseUrl } from '../dom/support.js';
import { isUrl } from '../sources/kinds.js';
import { resolveCssUrls } from './css-urls.js';
import { isShadowTemplate } from './shadow-roots.js';
import { trustedUrl } from './trusted.js';

/** The elements on which each attribute is an address. On a component, `href` and `src` are too. */
const URL_ATTRIBUTES: Record<string, string> = {
  href: '*',
  src: '*',
  action: 'form',
  formaction: 'button,input',
  poster: 'video',
  data: 'object',
  cite: 'blockquote,q,del,ins',
  background: 'table,thead,tbody,tfoot,tr,td,th',
};
const SOURCE_ATTRIBUTE = /^(data-stack-(push|replace)|initial-item)$/;
const OTHER_ATTRIBUTES =
  'style ping srcset imagesrcset initial-item data-stack-icon data-stack-push data-stack-replace';
/** Matches all that `resolveAttributes` may change. Most of a page's elements are not among them. */
const MAY_HOLD_URL = [...Object.keys(URL_ATTRIBUTES), ...OTHER_ATTRIBUTES.split(' ')]
  .map((name) => `[*|${name}]`)
  .join();
/** The address of one image candidate, and its descriptor. */
const SRCSET_URL = /([^\s,]\S*[^\s,]|[^\s,])([^,]*)/g;

function holdsUrl(element: Element, attribute: string, value: string): boolean {
  if (attribute === 'data-stack-icon') return isIconUrl(value);
  if (SOURCE_ATTRIBUTE.test(attribute)) return isUrl(value) && !/^(true|false)$/.test(value);
  return Object.hasOwn(URL_ATTRIBUTES, attribute) && matches(element, URL_ATTRIBUTES[attribute]!);
}

/** An address with nothing in it that a template engine would take for a blank to fill in. */
const PLAIN_ADDRESS = /^(?!.*__)(?!.*%(?![\da-f]{2}))[^{}[\]<>$@:*|\\]*$/is;

interface Origin {
  /** The file's address, and what its links resolve against. */
  url: string;
  base: string;
}

/** Makes the URLs under `root` absolute, and removes what must not act in another document. */
export function rebase(root: ParentNode, origin: Origin, isTemplate = false): void {
  const { url, base } = origin;
  const resolve = (text: string) => {
    const isRelative =
      /^\s*(?!data:)[^\s#]/i.test(text) && (!isTemplate || PLAIN_ADDRESS.test(text));
    return (isRelative && parseUrl(text, base)?.href) || text;
  };

  for (const unwanted of root.querySelectorAll('script,noscript,noframes,base,meta[http-equiv]'))
    unwanted.remove();
  for (const element of root.querySelectorAll(`${MAY_HOLD_URL},template,style,form`)) {
    if (element instanceof HTMLTemplateElement)
      rebase(element.content, origin, isTemplate || !isShadowTemplate(element));
    resolveAttributes(element, resolve);
    // An empty address means the file.
    if (matches(element, ':is(a,area)[href=""]'))
      element.setAttribute('href', withoutFragment(base));
    if (matches(element, 'form:not([action]),form[action=""]')) element.setAttribute('action', url);
    if (matches(element, '[formaction=""]')) element.setAttribute('formaction', url);
    if (element.localName === 'style')
      element.textContent = resolveCssUrls(element.textContent, resolve);
  }
}

/** Replaces each address in the attributes of `element` with what `resolve` makes of it. */
export function resolveAttributes(element: Element, resolve: (url: string) => string): void {
  for (const attribute of attributesOf(element)) {
    const { localName: name } = attribute;
    let { value } = attribute;
    if (holdsUrl(element, name, value)) value = resolve(value);
    else if (name === 'style') value = resolveCssUrls(value, resolve);
    else if (name === 'ping') value = value.replace(/\S+/g, resolve);
    else if (/^(image)?srcset$/.test(name))
      value = value.replace(
        SRCSET_URL,
        (_, source: string, rest: string) => resolve(source) + rest,
      );
    if (value === attribute.value) continue;
    if (matches(element, 'object,embed') && /^(data|src)$/.test(name))
      element.setAttribute(name, trustedUrl(value));
    else attribute.value = value;
  }
}
