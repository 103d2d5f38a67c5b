/** How views and their controls hear of each other, whichever bundle each came from. */

import { sharedByNode } from './copies.js';

/** Where a stack's way back leads on from its first page. */
export interface WayOut {
  isOpen(): boolean;
  /** Resolves to whether it went. */
  go(): Promise<boolean>;
}

/** Gives a view's new children their slots. */
export interface Arrivals {
  /** `child` is about to be inserted. */
  expect(child: Element): void;
  /** Children may have been inserted. */
  catchUp(): void;
}

/** Where a page comes from, and where the page beneath it goes. `side` is -1 right-to-left. */
export type Poses = (side: number) => [Keyframe, Keyframe];

interface Links {
  /** The connected views at or below a node, each with the function that re-checks it. */
  views: Map<HTMLElement, () => void>;
  /** Called when one of those views has changed. */
  watchers: Set<() => void>;
  /** Set on a view. While it is running, calls to the view have to wait. */
  queue?: { readonly running: boolean };
  /** Set on a view. */
  arrivals?: Arrivals;
  /** Set on a child of a view, or on what is about to be one. */
  slot?: HTMLSlotElement;
  /** Set on a toolbar and its tools: what is in them counts as being in this element. */
  standsFor?: HTMLElement;
  /** Set on a stack whose entries each have an offset in what scrolls around it. */
  scrollsDocument?: boolean;
  /** Set on the stack of a router in site mode. */
  wayOut?: WayOut;
  /** Set on an item while it is shown as a sheet, a dialog or a full page. */
  isPresented?: boolean;
  /** Set on a presented item that leaves sideways, and so can be swiped back. */
  slidesOut?: boolean;
  /** Set on a view whose presets move otherwise, by their names. */
  poses?: Partial<Record<string, Poses>>;
  /** Set on a stack while its first item stays beside the rest. */
  isSplit?: boolean;
  /** Set on an outlet's stack, which unmounts a page whose library has left a modal open. */
  unmountsPages?: boolean;
  /** Set on an element that `holdInert` has made inert. */
  inertHolds?: { count: number; wasInert: boolean };
  /** Which of our elements this is, even as a subclass under another tag. */
  tag?: string;
}

const links = sharedByNode as WeakMap<Node, Links>;

/** The links of `node`, to write to. The readers below create none. */
export function linksOf(node: Node): Links {
  let found = links.get(node);
  if (!found) links.set(node, (found = { views: new Map(), watchers: new Set() }));
  return found;
}

export function setTag(element: HTMLElement, tag: string): void {
  linksOf(element).tag = tag;
}

/** The tag that `node` counts as. Before an element is defined, that is its own. */
export function tagOf(node: unknown): string {
  return links.get(node as Node)?.tag ?? (node as Element | null)?.localName ?? '';
}

export function viewsIn(node: Node): HTMLElement[] {
  return [...(links.get(node)?.views.keys() ?? [])];
}

export function refreshViewsIn(node: Node): void {
  // A copy, because a view that is refreshed registers again.
  for (const refresh of [...(links.get(node)?.views.values() ?? [])]) refresh();
}

export function isChanging(view: Node): boolean {
  return !!links.get(view)?.queue?.running;
}

export function arrivalsAt(view: Node): Arrivals | undefined {
  return links.get(view)?.arrivals;
}

export function assignedTo(child: Node): HTMLSlotElement | undefined {
  return links.get(child)?.slot;
}

export function isPresented(item: Node | null): boolean {
  return !!links.get(item!)?.isPresented;
}

export function isSplit(view: Node): boolean {
  return !!links.get(view)?.isSplit;
}

export function isSiteStack(view: Node): boolean {
  return !!links.get(view)?.wayOut;
}

/** The way back from the first page of `view`, if there is one just now. */
export function openWayOut(view: Node): WayOut | undefined {
  const wayOut = links.get(view)?.wayOut;
  return wayOut?.isOpen() ? wayOut : undefined;
}

export function standsFor(node: Node): HTMLElement | undefined {
  return links.get(node)?.standsFor;
}

/** Calls `watcher` after each change of a view at or below `node`. */
export function watchViews(node: Node, watcher: () => void, signal?: AbortSignal): void {
  const { watchers } = linksOf(node);
  watchers.add(watcher);
  signal?.addEventListener('abort', () => watchers.delete(watcher));
}

export function notifyWatchers(path: Node[]): void {
  for (const node of path) links.get(node)?.watchers.forEach((watcher) => watcher());
}
