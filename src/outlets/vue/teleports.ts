import { getCurrentInstance, onUnmounted } from 'vue';
import { contains, matches } from '../../dom/members.js';
import { KIT_OVERLAY } from '../../dom/overlays.js';
import { findIn } from '../../dom/search.js';
import { isElement } from '../../dom/tree.js';
import { pagesAround } from '../../left-pages/standing.js';
import { EXIT_MS, openOverlaysIn } from '../open-overlays.js';
import type { Outlet } from '../outlet.js';
import type { OutletPage } from '../pages.js';
import { teleportedNodes } from './internals.js';

/** Returns how to undo it. */
function hide(element: HTMLElement): () => void {
  const { style } = element;
  const former = [style.getPropertyValue('display'), style.getPropertyPriority('display')] as const;
  style.setProperty('display', 'none', 'important');
  // `v-show` may have had its own say since.
  return () => style.getPropertyPriority('display') && style.setProperty('display', ...former);
}

/** Vue edits beside an element through its parent, so all that is in the holder comes back. */
function takeOut(element: HTMLElement): () => void {
  const [marker, holder] = [new Comment(), new DocumentFragment()];
  element.replaceWith(marker);
  holder.append(element);
  return () => marker.replaceWith(holder);
}

/** Whether a Teleport may have added something. It keeps its place in its target by an empty text. */
function mayBeTeleport({ target, addedNodes }: MutationRecord): boolean {
  if (!matches(target, 'head,body,body>*,[id]') || ![...addedNodes].some(isElement)) return false;
  return [...target.childNodes].some(({ nodeValue }) => nodeValue === '');
}

const watching = new Set<Teleports>();
let observer: MutationObserver | undefined;

/** A left page goes on rendering. One observer serves all, so that depth adds nothing to a change. */
function watchDocument() {
  observer ??= new MutationObserver((records) => {
    const hasNew = records.some(
      (record) => !pagesAround(record.target).length && mayBeTeleport(record),
    );
    // A modal that was there all along shows by its lock on <body> or <html>.
    const mayBeLocked = records.some(({ type }) => type === 'attributes');
    if (hasNew) for (const teleports of watching) teleports.hideAll();
    else if (mayBeLocked) for (const teleports of watching) teleports.checkLater();
  });
  observer.observe(document, { subtree: true, childList: true });
  for (const element of [document.documentElement, document.body])
    observer.observe(element, { attributeFilter: ['class', 'style'] });
}

/** Keeps what a left page has rendered elsewhere in the document out of it. */
class Teleports {
  readonly #page: Element;
  readonly #find: () => Node[];
  readonly #onStuck: () => void;
  /** For each element that is out of the way, how to bring it back. */
  readonly #undos = new Map<HTMLElement, () => void>();
  #timer?: number;

  /** `onStuck` is called if an overlay of the page stays open. */
  constructor(page: Element, find: () => Node[], onStuck: () => void) {
    this.#page = page;
    this.#find = find;
    this.#onStuck = onStuck;
    if (!watching.size) watchDocument();
    watching.add(this);
    this.hideAll();
  }

  end(): void {
    clearTimeout(this.#timer);
    watching.delete(this);
    if (!watching.size) observer?.disconnect();
    for (const undo of this.#undos.values()) undo();
    this.#undos.clear();
  }

  hideAll(): void {
    // A toolbar sees to the page's tools.
    const isNew = (element: HTMLElement) =>
      !this.#undos.has(element) &&
      !contains(this.#page, element) &&
      !matches(element.parentNode, '[slot=tools]');
    for (const element of this.#find().filter(isElement).filter(isNew))
      this.#undos.set(element, (element.parentNode === document.head ? takeOut : hide)(element));
    this.checkLater();
  }

  checkLater(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.hasOpenOverlay) this.#onStuck();
    }, EXIT_MS);
  }

  get hasOpenOverlay(): boolean {
    const isOpen = (element: HTMLElement) => {
      if (!element.isConnected || !findIn(element, KIT_OVERLAY).length) return false;
      this.#undos.get(element)!();
      const open = openOverlaysIn(element, true);
      this.#undos.set(element, hide(element));
      return open.length > 0;
    };
    return openOverlaysIn(this.#page, false).length > 0 || [...this.#undos.keys()].some(isOpen);
  }
}

/** Keeps a page's Teleports out of the document while it is left. */
export function manageTeleports<Location>(props: {
  outlet: Outlet<Location>;
  page: OutletPage<Location>;
}): void {
  const instance = getCurrentInstance()!;
  const { outlet } = props;
  const { id } = props.page;
  let teleports: Teleports | undefined;
  const unsubscribe = outlet.subscribe(() => {
    const { element } = outlet.handleOf(id);
    const isBack = outlet.isInSight(id);
    if (isBack && teleports?.hasOpenOverlay) outlet.remake(id);
    if (isBack || !props.page.isMounted) teleports = void teleports?.end();
    else if (element?.parentNode)
      teleports ??= new Teleports(
        element,
        () => teleportedNodes(instance.subTree),
        () => void outlet.unmountLeft(id),
      );
  });
  onUnmounted(() => (unsubscribe(), teleports?.end()));
}
