import { hasFocusIn } from '../../display/focus.js';
import { childrenOf, contains, focus, matches } from '../../dom/members.js';
import { KIT_MODAL } from '../../dom/overlays.js';
import { isElement, pathFrom, windowOf } from '../../dom/tree.js';
import { Barriers } from './barriers.js';
import {
  floatersAt,
  floatersIn,
  hasOverlayRole,
  isEmptyLiveRegion,
  isInPortal,
  isNotice,
  outsideOf,
  partsOf,
  showsSomething,
  takesRoom,
} from './floaters.js';
import { Inertness } from './inertness.js';
import { Raised } from './raised.js';

/** Only the uppermost sheet has a hold on the document. */
const inertness = new Inertness();
const raised = new Raised();

/** What shows nothing yet has to be able to take focus the moment that it does. */
const needsInert = (part: HTMLElement) => !isEmptyLiveRegion(part) && takesRoom(part);

/**
 * Sorts all that is outside an open sheet. What was on show as it opened is beneath it, and inert.
 * What floats up afterwards, such as a UI kit's menu or toast, is above it. A modal `<dialog>`
 * cannot do this, since it makes everything outside it inert.
 */
export class Surroundings {
  readonly #item: HTMLElement;
  /** The floaters that were there first, each with whether it has been on show ever since. */
  #earlier?: Map<HTMLElement, boolean>;
  #floaters: HTMLElement[] = [];
  #above: HTMLElement[] = [];
  /** The largest parts of the document that hold nothing that is above, and whether each is inert. */
  #parts = new Map<Node, boolean>();
  #watching?: AbortController;
  readonly #barriers: Barriers;

  constructor(item: HTMLElement, frame: HTMLElement) {
    this.#item = item;
    this.#barriers = new Barriers(frame);
  }

  /** What is above the sheet, apart from toasts. */
  get popups(): HTMLElement[] {
    return this.#above.filter((element) => !isNotice(element));
  }

  /** Whether `node` is in something that is above the sheet. */
  isAbove(node: Node): boolean {
    return pathFrom(node).some((around) => this.#above.includes(around as HTMLElement));
  }

  hold(): void {
    if (this.#watching) return;
    const { signal } = (this.#watching = new AbortController());
    const item = this.#item;
    let frame: number | undefined;
    let recent: MutationRecord[] = [];
    const update = (records?: MutationRecord[]) => {
      if (signal.aborted) return;
      this.#update(records);
      // Its own changes are no news.
      observer.takeRecords();
    };
    const observer = new MutationObserver((all) => {
      const records = all.filter((record) => !this.#changesNothing(record));
      if (!records.length) return;
      update(records);
      recent = recent.concat(records);
      // A component renders its shadow root later, where nothing is observed.
      frame ??= requestAnimationFrame(() => ((frame = undefined), update(recent.splice(0))));
    });
    for (const root of new Set(pathFrom(item).map((node) => node.getRootNode())))
      observer.observe(root, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => observer.disconnect());
    windowOf(item).addEventListener('resize', () => update(), { signal });
    update();
  }

  letGo(): void {
    if (!this.#watching) return;
    this.#watching.abort();
    this.#watching = undefined;
    if (this.popups.length) inertness.releaseUnderModal();
    else inertness.set([]);
    raised.set((this.#above = []));
    this.#barriers.putBack();
  }

  /** The pages of the sheet's own stack are not looked at, nor the inside of what is above. */
  #changesNothing({ target }: MutationRecord): boolean {
    const stack = this.#item.parentNode as Element;
    return [stack, ...this.#above].some((holder) => holder !== target && contains(holder, target));
  }

  /** Looks at what `records` have changed, or without them at everything. */
  #update(records?: MutationRecord[]) {
    const floaters = (this.#floaters = this.#findFloaters(records));
    this.#keepTrackOfEarlier(floaters);
    const former = this.#above;
    const above = (this.#above = floaters
      .filter((floater) => former.includes(floater) || this.#belongsAbove(floater))
      .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1)));
    const isSame = above.length === former.length && above.every((one) => former.includes(one));
    if (!records || !isSame || records.some((record) => this.#upsetsParts(record)))
      this.#makeRestInert();
    raised.set(above);
    if (this.popups.length) this.#barriers.putBack();
    else this.#barriers.lift();

    // A modal that was inert as it opened has not been able to take focus.
    const modal = above.find((one) => !former.includes(one) && matches(one, KIT_MODAL));
    if (modal && !hasFocusIn(modal)) focus(modal, { preventScroll: true });
  }

  #findFloaters(records?: MutationRecord[]): HTMLElement[] {
    const item = this.#item;
    if (!records) return outsideOf(item).flatMap(floatersIn);
    const marked = records.flatMap(({ type, target }) => (type === 'attributes' ? target : []));
    const changed = [...marked, ...records.flatMap(({ addedNodes }) => [...addedNodes])];
    // A component may show more by its children, and a menu by the state of the button before it.
    const hosts = records.flatMap(({ target }) => childrenOf((target as Element).shadowRoot));
    const next = marked.flatMap((node) => (node as Element).nextElementSibling ?? []);
    const deep = [...new Set([...changed, ...hosts])].filter(isElement);
    const shallow = [...new Set([...this.#floaters, ...next])].filter(isElement);
    return [
      ...new Set([
        ...deep.flatMap((element) => floatersAt(element, item, true)),
        ...shallow.flatMap((element) => floatersAt(element, item, false)),
      ]),
    ];
  }

  #makeRestInert() {
    const above = this.#above;
    const holders = new Set(above.flatMap(pathFrom));
    const split = (element: HTMLElement): HTMLElement[] =>
      above.includes(element)
        ? []
        : holders.has(element)
          ? partsOf(element).flatMap(split)
          : [element];
    const parts = outsideOf(this.#item).flatMap(split);
    this.#parts = new Map(parts.map((part) => [part, needsInert(part)]));
    inertness.set(parts.filter((part) => this.#parts.get(part)));
  }

  #upsetsParts({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    const part = pathFrom(target).find((node) => this.#parts.has(node));
    if (!isElement(part))
      return type === 'attributes' || [...addedNodes, ...removedNodes].some(isElement);
    const isInert = this.#parts.get(part);
    return needsInert(part) !== isInert || (isInert && !part.hasAttribute('inert'));
  }

  #keepTrackOfEarlier(floaters: HTMLElement[]) {
    const earlier = (this.#earlier ??= new Map(floaters.map((one) => [one, !isNotice(one)])));
    for (const [element, wasOnShow] of earlier) {
      if (!floaters.includes(element)) earlier.delete(element);
      else if (wasOnShow && !showsSomething(element)) earlier.set(element, false);
    }
  }

  #belongsAbove(element: HTMLElement): boolean {
    const wasOnShow = this.#earlier?.get(element);
    if (wasOnShow !== undefined) return !wasOnShow && showsSomething(element);
    // The app's layout may render a bar of its own again.
    return hasOverlayRole(element) || isInPortal(element);
  }
}
