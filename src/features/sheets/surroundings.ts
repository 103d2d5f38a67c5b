import { hasFocusIn } from '../../display/focus.js';
import { ARIA_MODAL } from '../../display/overlays.js';
import { contains, focus, matches } from '../../dom/members.js';
import { pathFrom, windowOf } from '../../dom/tree.js';
import { Barriers } from './barriers.js';
import {
  floatersIn,
  hasOverlayRole,
  isEmptyLiveRegion,
  isNotice,
  outsideOf,
  partsOf,
  showsSomething,
  takesRoom,
  type Floater,
} from './floaters.js';
import { Inertness } from './inertness.js';
import { Raised } from './raised.js';

/** Only the uppermost sheet has a hold on the document. */
const inertness = new Inertness();
const raised = new Raised();

/**
 * Sorts all that is outside an open sheet. What was on show as it opened is beneath it, and inert.
 * What floats up afterwards, such as a UI kit's menu or toast, is above it. A modal `<dialog>`
 * cannot do this, since it makes everything outside it inert.
 */
export class Surroundings {
  readonly #item: HTMLElement;
  /** The floaters that were there first, each with whether it has been on show ever since. */
  #earlier?: Map<HTMLElement, boolean>;
  #above: HTMLElement[] = [];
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
    const update = () => {
      if (signal.aborted) return;
      this.#update();
      // Its own changes are no news.
      observer.takeRecords();
    };
    const observer = new MutationObserver((records) => {
      if (records.every((record) => this.#changesNothing(record))) return;
      update();
      // A component renders its shadow root later, where nothing is observed.
      frame ??= requestAnimationFrame(() => ((frame = undefined), update()));
    });
    for (const root of new Set(pathFrom(item).map((node) => node.getRootNode())))
      observer.observe(root, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => observer.disconnect());
    windowOf(item).addEventListener('resize', update, { signal });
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

  #update() {
    const outside = outsideOf(this.#item);
    const floaters = outside.flatMap(floatersIn);
    this.#keepTrackOfEarlier(floaters.map(({ element }) => element));
    const former = this.#above;
    const above = (this.#above = floaters
      .filter((floater) => former.includes(floater.element) || this.#belongsAbove(floater))
      .map(({ element }) => element)
      .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1)));

    const holders = new Set(above.flatMap(pathFrom));
    const beneath = (element: HTMLElement): HTMLElement[] => {
      if (above.includes(element) || isEmptyLiveRegion(element)) return [];
      if (holders.has(element)) return partsOf(element).flatMap(beneath);
      // What shows nothing yet has to be able to take focus the moment that it does.
      return takesRoom(element) ? [element] : [];
    };
    inertness.set(outside.flatMap(beneath));
    raised.set(above);
    if (this.popups.length) this.#barriers.putBack();
    else this.#barriers.lift();

    // A modal that was inert as it opened has not been able to take focus.
    const modal = above.find((one) => !former.includes(one) && matches(one, ARIA_MODAL));
    if (modal && !hasFocusIn(modal)) focus(modal, { preventScroll: true });
  }

  #keepTrackOfEarlier(floaters: HTMLElement[]) {
    const earlier = (this.#earlier ??= new Map(floaters.map((one) => [one, !isNotice(one)])));
    for (const [element, wasOnShow] of earlier) {
      if (!floaters.includes(element)) earlier.delete(element);
      else if (wasOnShow && !showsSomething(element)) earlier.set(element, false);
    }
  }

  #belongsAbove({ element, isPortal }: Floater): boolean {
    const wasOnShow = this.#earlier?.get(element);
    if (wasOnShow !== undefined) return !wasOnShow && showsSomething(element);
    // The app's layout may render a bar of its own again.
    return isPortal || hasOverlayRole(element);
  }
}
