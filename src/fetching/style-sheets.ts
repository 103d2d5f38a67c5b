import { matches } from '../dom/members.js';

const BLOCKING = `link[rel~=stylesheet i][href]:not([href=""],[disabled],[rel~=alternate i],
  [type]:not([type="text/css" i]))`;

/** A sheet that is this slow is left to arrive when it does. */
const PATIENCE_MS = 10_000;

/** Whether the browser would wait for `node` before it shows anything. */
export function isBlockingSheet(node: Node): boolean {
  return matches(node, BLOCKING) || (matches(node, 'style') && /@import/.test(node.textContent!));
}

/** Resolves when these sheets, which have just been connected, have loaded or failed. */
export function whenSheetsLoaded(sheets: Node[]): Promise<unknown> {
  const settled = (sheet: Node) =>
    new Promise((resolve) => {
      for (const type of ['load', 'error']) sheet.addEventListener(type, resolve);
      setTimeout(resolve, PATIENCE_MS);
    });
  return Promise.all(sheets.map(settled));
}
