import { trustedHtml } from './trusted.js';

/** Stands in for `noscript`. Like it in a browser that runs scripts, it holds only text. */
const STAND_IN = /(?<=<\/?)noframes \ue000/g;

export function isXml(contentType: string): boolean {
  return /^application\/xhtml/i.test(contentType);
}

export function parseMarkup(text: string, type: DOMParserSupportedType): Document {
  return new DOMParser().parseFromString(trustedHtml(text), type);
}

/** Parses a file as a browser that runs scripts would. `DOMParser` acts as one that does not. */
export function parseFile(text: string, contentType: string): Document {
  const xml = isXml(contentType) && parseMarkup(text, 'application/xhtml+xml');
  if (xml && xml.body && !xml.querySelector('parsererror')) return xml;
  return parseMarkup(text.replace(/(?<=<\/?)(?=noscript[\s/>])/gi, 'noframes \ue000'), 'text/html');
}

/** Gives back the text in which `parseFile` took something for a tag that was none. */
export function withoutStandIns(text: string): string {
  return text.replace(STAND_IN, '');
}

/** Turns `<template shadowrootmode>` into shadow roots, which `DOMParser` does not. */
export function attachShadowRoots(root: ParentNode): void {
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode]')) {
    try {
      const shadow = template.parentElement!.attachShadow({
        mode: template.getAttribute('shadowrootmode')!.toLowerCase() as ShadowRootMode,
        delegatesFocus: template.hasAttribute('shadowrootdelegatesfocus'),
      });
      template.remove();
      shadow.append(template.content);
      attachShadowRoots(shadow);
    } catch {
      // Where no shadow root can be, it stays a template.
    }
  }
}
