import { statusOf } from '../../api/attributes.js';
import type { View } from '../../api/views.js';
import { fragmentOf, isSameDocument } from '../../dom/addresses.js';
import { matches } from '../../dom/members.js';
import { isRendered, parseUrl } from '../../dom/support.js';
import { isElement, pathFrom } from '../../dom/tree.js';
import { isInInactivePage, isView } from '../../views/nesting.js';
import { inTheWay } from './in-the-way.js';

const REFERENCES = ['for', 'popovertarget', 'commandfor'];
/** A link that opens elsewhere changes no hash here. */
const LINK_PATIENCE_MS = 500;

/** The hash that `link` goes to, if it stays in this document. */
function anchorOf(link: Element): string | undefined {
  const href = link.getAttribute('href');
  const url = href && parseUrl(href, link.baseURI);
  return url && isSameDocument(url) ? url.hash : undefined;
}

/** Resolves once the browser has acted on `event`, which Firefox does for a link in a later task. */
async function actedOn(event: Event, anchor?: string): Promise<unknown> {
  const followed =
    anchor &&
    anchor !== location.hash &&
    new Promise((resolve) => {
      addEventListener('hashchange', resolve, { once: true });
      setTimeout(resolve, LINK_PATIENCE_MS);
    });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return event.defaultPrevented || followed;
}

/** Whether `node` is in a page that is not on show, or in a child that has been popped. */
function isOutOfUse(node: Node): boolean {
  const isPopped = (child: Element) =>
    isView(child.parentNode) && !statusOf(child) && !isRendered(child);
  return isInInactivePage(node) || pathFrom(node).filter(isElement).some(isPopped);
}

const isInUse = (node: Node) => !isOutOfUse(node);

function isContested(namesakes: Element[]): boolean {
  return namesakes.some(isOutOfUse) && namesakes.some(isInUse);
}

/** Clears the way to the elements that `used` refers to, until the browser has acted on `event`. */
function lendIds(used: Element, event: Event) {
  const root = used.getRootNode() as ParentNode;
  const anchor = anchorOf(used);
  const find = (attribute: string, value: string, tag = '') =>
    [...root.querySelectorAll(`${tag}[${attribute}]`)].filter(
      (element) => element.getAttribute(attribute) === value,
    );
  const withhold = (elements: Element[], attribute: string, value: string) => {
    for (const element of elements.filter(isOutOfUse)) {
      element.removeAttribute(attribute);
      void actedOn(event, anchor).then(() => element.setAttribute(attribute, value));
    }
  };
  const fragment = anchor && fragmentOf(anchor);
  // A form is sent with the fields that name it, whatever sends it.
  const fields = matches(used, 'button,input') ? [...root.querySelectorAll('[form]')] : [];
  const forms = fields.map((field) => field.getAttribute('form'));
  const ids = REFERENCES.map((name) => used.getAttribute(name));
  for (const id of new Set([...ids, fragment, ...forms])) {
    const holders = id ? find('id', id) : [];
    if (!isContested(holders)) continue;
    withhold(inTheWay(holders, isInUse), 'id', id!);
    // They would join the form that is left.
    withhold(find('form', id!), 'form', id!);
  }
  if (fragment) withhold(inTheWay(find('name', fragment, 'a'), isInUse), 'name', fragment);
}

function onUse(event: Event) {
  if (event instanceof KeyboardEvent && event.key !== 'Enter') return;
  for (const node of event.composedPath()) {
    if (matches(node, 'label,button,input,a,area')) lendIds(node as Element, event);
  }
}

/** For labels, buttons, fields and anchors, for the length of a click or a press of Enter. */
export function lendIdsOnUse(view: View): void {
  // On the root, since a toolbar holds a page's tools. Adding it again does nothing.
  // `keypress` is the event on which a field sends its form.
  for (const type of ['click', 'keypress']) view.getRootNode().addEventListener(type, onUse, true);
}
