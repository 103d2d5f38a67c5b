/** Turns `<template shadowrootmode>` into shadow roots, which `DOMParser` does not. */

import { appendAll, attributesOf } from '../dom/members.js';
import { trustedHtml } from './trusted.js';

const OPTIONS = ['mode', 'delegatesfocus', 'clonable', 'serializable'];

/** `attachShadow` would not refuse these a second root. */
const twins = new WeakSet<Element>();

/** The markup of `template`'s content, unless parsing that again would give anything else. */
function stableMarkupOf(template: HTMLTemplateElement): string | undefined {
  const copy = template.cloneNode() as HTMLTemplateElement;
  const markup = template.innerHTML;
  copy.innerHTML = trustedHtml(markup);
  return copy.content.isEqualNode(template.content) && copy.innerHTML === markup
    ? markup
    : undefined;
}

/**
 * A component may call `attachShadow()` again only on a root that a parser has made. So its host
 * gives way to a twin that has one. Returns whether that could be done.
 */
function attachByParser(host: Element, template: HTMLTemplateElement, isOpen: boolean): boolean {
  // A closed root cannot be filled afterwards.
  const markup = isOpen ? '' : stableMarkupOf(template);
  if (markup === undefined || !/^[a-z][\w.]*-[\w.-]*$/.test(host.localName)) return false;
  const options = OPTIONS.filter((name) => template.hasAttribute(`shadowroot${name}`))
    .map((name) => `shadowroot${name}=${isOpen ? 'open' : 'closed'}`)
    .join(' ');
  const html = trustedHtml(`<${host.localName}><template ${options}>${markup}</template>`);
  const twin = Document.parseHTMLUnsafe?.(html).body.firstElementChild;
  if (!twin || twin.firstChild) return false;
  twins.add(twin);
  host.replaceWith(twin);
  template.remove();
  for (const attribute of attributesOf(host))
    twin.setAttributeNode(host.removeAttributeNode(attribute));
  appendAll(twin, host.childNodes);
  twin.shadowRoot?.append(template.content);
  if (twin.shadowRoot) attachShadowRoots(twin.shadowRoot);
  return true;
}

export function isShadowTemplate(element: Element): element is HTMLTemplateElement {
  const mode = element instanceof HTMLTemplateElement && element.getAttribute('shadowrootmode');
  // XML has no such thing.
  return /^(open|closed)$/i.test(mode || '') && element.tagName === 'TEMPLATE';
}

export function attachShadowRoots(root: ParentNode): void {
  for (const template of [...root.querySelectorAll('template')].filter(isShadowTemplate)) {
    const host = template.parentElement;
    if (twins.has(host!)) continue;
    const mode = template.getAttribute('shadowrootmode')!.toLowerCase() as ShadowRootMode;
    try {
      const delegatesFocus = template.hasAttribute('shadowrootdelegatesfocus');
      const shadow = host!.attachShadow({ mode, delegatesFocus });
      if (attachByParser(host!, template, mode === 'open')) continue;
      template.remove();
      shadow.append(template.content);
      attachShadowRoots(shadow);
    } catch {
      // Where no shadow root can be, or there is one already, it stays a template.
    }
  }
}
