import type { View } from '../../api/views.js';
import { fragmentOf, isSameDocument } from '../../dom/addresses.js';
import { contains, idOf, matches } from '../../dom/members.js';
import { parseUrl } from '../../dom/support.js';
import { isElement } from '../../dom/tree.js';
import { isInInactivePage } from '../../views/nesting.js';

const REFERENCES = ['for', 'popovertarget', 'commandfor', 'form'];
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

/** Lends `page` the ids that `used` refers to, until the browser has acted on `event`. */
function lendIds(page: Element, used: Element, event: Event) {
  const find = (selector: string) => [
    ...(used.getRootNode() as ParentNode).querySelectorAll(selector),
  ];
  const anchor = anchorOf(used);
  const withhold = (elements: Element[], attribute: string, value: string) => {
    for (const element of elements.filter(isInInactivePage)) {
      element.removeAttribute(attribute);
      void actedOn(event, anchor).then(() => element.setAttribute(attribute, value));
    }
  };
  // A form is sent with the fields that name it, whatever sends it.
  const fields = matches(used, 'button,input') ? find('[form]') : [];
  const formOf = (field: Element) => field.getAttribute('form');
  const ids = REFERENCES.map((attribute) => used.getAttribute(attribute));
  for (const id of new Set([...ids, anchor && fragmentOf(anchor), ...fields.map(formOf)])) {
    const all = id ? find('[id]').filter((element) => idOf(element) === id) : [];
    const own = all.findIndex((element) => contains(page, element) && !isInInactivePage(element));
    if (own < 0 || all.length < 2) continue;
    withhold(all.slice(0, own), 'id', id!);
    withhold(
      fields.filter((field) => formOf(field) === id),
      'form',
      id!,
    );
  }
}

/** For labels, buttons, fields and anchors, for the length of a click or a press of Enter. */
export function lendIdsOnUse(view: View, signal: AbortSignal): void {
  const onUse = (event: Event) => {
    const path = event.composedPath().filter(isElement);
    const page = path.find((element) => element.parentNode === view);
    if (!page) return;
    for (const element of path.slice(0, path.indexOf(page) + 1)) {
      if (matches(element, 'label,button,input,a,area')) lendIds(page, element, event);
    }
  };
  const options = { capture: true, signal };
  view.addEventListener('click', onUse, options);
  // This is the event on which a field sends its form.
  view.addEventListener('keypress', (event) => event.key === 'Enter' && onUse(event), options);
}
