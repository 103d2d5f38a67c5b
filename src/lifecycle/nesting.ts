/** How views find each other, through shadow roots and whatever order they are defined in. */

export const STATUS_ATTRIBUTE = 'data-stack-status';

export interface View extends HTMLElement {
  readonly currentItem: HTMLElement | null;
}

/** The part of `<stack-view>` that nesting needs. */
export interface NestedStack extends View {
  readonly depth: number;
}

interface Links {
  /** The connected views at or below a node, each with the function that re-checks it. */
  views: Map<View, () => void>;
  /** Called when one of those views has changed. */
  watchers: Set<() => void>;
  /** Set on a toolbar and its tools: what is in them counts as being in this element. */
  standsFor?: HTMLElement;
}

/** Marks our classes, and keys the state that two bundles on one page must share. */
export const BRAND = Symbol.for('stack-view-element');

const links = ((globalThis as { [BRAND]?: WeakMap<Node, Links> })[BRAND] ??= new WeakMap());

export function linksOf(node: Node): Links {
  let found = links.get(node);
  if (!found) links.set(node, (found = { views: new Map(), watchers: new Set() }));
  return found;
}

export function isStack(node: unknown): node is NestedStack {
  return (node as Element | null)?.localName === 'stack-view';
}

export function isView(node: unknown): node is View {
  return /^(stack|swipe|switch)-view$/.test((node as Element | null)?.localName ?? '');
}

export function statusOf(node: Node | null): string | null | undefined {
  return (node as Element | null)?.getAttribute?.(STATUS_ATTRIBUTE);
}

/** `node` and all that is around it, nearest first, through slots and shadow roots. */
export function pathFrom(node: Node | null): Node[] {
  const path: Node[] = [];
  while (node) {
    path.push(node);
    const parent: Node | null = node instanceof ShadowRoot ? node.host : node.parentNode;
    // A view's own slots are of no interest, and asking for one makes the browser assign them all.
    node = (!isView(parent) && (node as Element).assignedSlot) || parent;
  }
  return path;
}

/** The stacks around `node`, nearest first. */
export function stacksAround(node: Node | null): NestedStack[] {
  return pathFrom(node)
    .flatMap((step): Node[] => {
      const home = links.get(step)?.standsFor;
      return home ? pathFrom(home) : step === node ? [] : [step];
    })
    .filter(isStack);
}

export function refreshViewsIn(item: Element): void {
  for (const refresh of [...(links.get(item)?.views.values() ?? [])]) refresh();
}

export function notifyWatchers(path: Node[]): void {
  for (const node of path) links.get(node)?.watchers.forEach((watcher) => watcher());
}

/** `view` if it is a stack, and the active stacks inside its current item; innermost first. */
export function activeStacks(view: View): NestedStack[] {
  const item = view.currentItem;
  const inner = [...((item && links.get(item)?.views.keys()) ?? [])].filter(
    (candidate) =>
      statusOf(candidate.currentItem)?.startsWith('activ') &&
      !pathFrom(candidate).some((node) => statusOf(node) === 'deactivating'),
  );
  return [...inner.sort((a, b) => pathFrom(b).length - pathFrom(a).length), view].filter(isStack);
}

/** The stack that a way back from `view` would pop. */
export function backTarget(view: View): NestedStack | undefined {
  return activeStacks(view).find((stack) => stack.depth > 1);
}

/** Looks an id up in the tree of `from`, then in the document. */
export function findById(from: Element, id: string): HTMLElement | null {
  const root = from.getRootNode() as ParentNode;
  return id ? (root.querySelector(`#${CSS.escape(id)}`) ?? document.getElementById(id)) : null;
}
