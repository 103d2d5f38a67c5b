import { holdInert } from '../dom/inert.js';
import { contains, matches } from '../dom/members.js';
import { isOverlay, KIT_OVERLAY } from '../dom/overlays.js';
import { findIn } from '../dom/search.js';
import { isRendered } from '../dom/support.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { sendEscape, veil } from '../left-pages/overlays.js';

/** Longer than the exit of a UI kit's modal, which keeps its locks until that is over. */
const EXIT_MS = 450;

/** The overlays in `node` that are open, though we may be hiding them. */
function openOverlaysIn(node: Element): Element[] {
  return findIn(node, KIT_OVERLAY).filter(
    (element) => isRendered(element) && !element.closest('[aria-hidden=true]'),
  );
}

/** Whether `overlay` seems to be keeping the user from `page`. */
function locks(overlay: Element, page: Element): boolean {
  const { pointerEvents, overflowY } = getComputedStyle(document.body);
  return (
    pointerEvents === 'none' ||
    pathFrom(page.parentNode).some((node) => matches(node, '[aria-hidden=true],[inert]')) ||
    (overflowY === 'hidden' && isOverlay(overlay, 'kit-modal'))
  );
}

/** Keeps what a covered page has rendered elsewhere in the document out of sight and out of the way. */
export class Portals {
  readonly #page: Element;
  readonly #find: () => Node[];
  readonly #onStuck: () => void;
  /** For each element that is hidden, how to show it again. */
  readonly #hidden = new Map<Element, () => void>();
  readonly #asked = new Set<Element>();
  #timer?: number;

  /** `onStuck` is called if a modal of the page will not close, and so goes on locking the app. */
  constructor(page: Element, find: () => Node[], onStuck: () => void) {
    this.#page = page;
    this.#find = find;
    this.#onStuck = onStuck;
  }

  /** Call again whenever the page may have rendered more. */
  hide(): void {
    // A toolbar sees to the page's tools.
    const isElsewhere = (node: Element) =>
      !contains(this.#page, node) && !matches(node.parentNode, '[slot=tools]');
    const elements = this.#find().filter(isElement).filter(isElsewhere);
    // Only its own library can take a modal's locks off, so it is asked to close.
    const overlays = elements.flatMap(openOverlaysIn).filter((open) => !this.#asked.has(open));
    for (const overlay of overlays.reverse()) {
      this.#asked.add(overlay);
      sendEscape(overlay);
    }
    for (const element of elements) if (!this.#hidden.has(element)) this.#hideOne(element);
    if (!overlays.length) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const open = [...this.#hidden.keys()].flatMap(openOverlaysIn);
      if (open.some((overlay) => locks(overlay, this.#page))) this.#onStuck();
    }, EXIT_MS);
  }

  show(): void {
    clearTimeout(this.#timer);
    for (const show of this.#hidden.values()) show();
    this.#hidden.clear();
    this.#asked.clear();
  }

  #hideOne(element: HTMLElement) {
    const unveil = veil(element);
    const letGo = holdInert(element);
    this.#hidden.set(element, () => {
      unveil();
      letGo();
    });
  }
}
