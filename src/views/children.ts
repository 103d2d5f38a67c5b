import { matches } from '../dom/members.js';

export const PLACEHOLDER = "[data-stack-placeholder]:not([data-stack-placeholder='false'])";
export const NEVER_ITEM = `template,script,style,link,${PLACEHOLDER}`;

export function isItemChild(view: Element, node: Element): boolean {
  return node.parentNode === view && !matches(node, `${NEVER_ITEM},[hidden]`);
}

/** Markup is upgraded one element at a time, and a page must be ready to hear its first event. */
export function upgrade(child: Element): void {
  if (!matches(child, ':defined')) customElements.upgrade(child);
}

/**
 * Whether the parser may still add to `view`, because nothing follows it yet. While the document
 * is being parsed at all, `onParsed` is called when that is over.
 */
export function waitsForParser(view: Element, onParsed: () => void): boolean {
  if (document.readyState !== 'loading') return false;
  document.addEventListener('readystatechange', onParsed, { once: true });
  let node: Node | null = view;
  while (node && !node.nextSibling) node = node.parentNode;
  return view.isConnected && !node;
}

/** Whether the parser has stopped for a script that is running, which may use all that came before it. */
export function isParserAtScript(): boolean {
  const script = document.currentScript as HTMLScriptElement | null;
  return !!script && !(script.src && script.async);
}

/** Whether the parser may be in the middle of a `<template>`, which would then be copied in part. */
export function isParsingTemplate(): boolean {
  if (document.readyState !== 'loading' || isParserAtScript()) return false;
  let node: Node = document;
  while (node.lastChild) node = node.lastChild;
  return matches(node, 'template');
}
