import type { Operation } from '../checks/arguments.js';
import type { Descriptor, ItemList, Source, StackEntry } from './sources.js';
import type { PresetName, TransitionSlots } from './transitions.js';

/** The argument of `back()`. */
export interface BackOptions {
  /**
   * Goes back to this index of the view that you call it on, instead of by one step in the
   * innermost view.
   */
  toIndex?: number;
  /** The transition to play, in the place of a pop. */
  operation?: Operation;
}

/** What the stack, swipe and switch views have in common. */
export interface View extends HTMLElement {
  readonly currentItem: HTMLElement | null;
  readonly canGoBack: boolean;
  backKey?: boolean;
  back(options?: BackOptions): Promise<boolean>;
  get(index: number): HTMLElement | null;
}

/** Keys what an outlet does in place of the pop, once `beforeback` has agreed. It is not public. */
export const GO_BACK = Symbol.for('stack-view-element.back');

/** The public members of `<stack-view>` that the rest of the package uses. */
export interface Stack extends View, TransitionSlots {
  initialItem?: Source | Descriptor | ItemList | null;
  transition?: PresetName | null;
  keepAlive?: number | null;
  flow?: boolean;
  split?: boolean | number | string | null;
  swipeBack?: boolean;
  readonly depth: number;
  readonly busy: boolean;
  readonly finished: Promise<void>;
  [GO_BACK]?: (index: number) => Promise<boolean>;
  readonly currentTitle: string;
  readonly entries: readonly StackEntry[];
  clear(operation?: Operation): void;
  completeTransition(): void;
  pop(operation?: Operation): unknown;
  popToIndex(index: number, operation?: Operation): unknown;
  popToItem(item: Element, operation?: Operation): unknown;
  pushItems(items: ItemList, operation?: Operation): unknown;
  removeItem(index: number): unknown;
  replace(target: Element | null, items: ItemList, operation?: Operation): unknown;
  replaceCurrentItem(source: Descriptor): unknown;
}

/** Why a page could not be loaded. */
export type FailureReason =
  'network' | 'status' | 'type' | 'size' | 'timeout' | 'origin' | 'module';

/**
 * Every text of `<stack-page>`, of a sheet's handle and of pull to refresh. In a text, `{detail}` stands for the status
 * code, type, origin or message.
 */
export type PageStrings = Record<'loading' | 'retry' | FailureReason, string> &
  Partial<Record<'close' | 'resize' | 'refreshing' | 'refreshed' | 'notRefreshed', string>>;

/** Child indices from a page down to a scroller, where -1 steps into a shadow root; and its offsets. */
export type ScrollOffsets = [route: number[], left: number, top: number][];

/** One page of a swipe or switch view, loaded or not. */
export interface PageListing {
  readonly index: number;
  /** The child that the author wrote. */
  readonly declared: HTMLElement;
  readonly state?: { readonly item: HTMLElement };
}

/** These key what the controls and the router need of a swipe or switch view. They are not public. */
export const ENTRIES = Symbol.for('stack-view-element.entries');
export const SELECT = Symbol.for('stack-view-element.select');
export const START_OVER = Symbol.for('stack-view-element.start-over');

/** The members of `<swipe-view>` and `<switch-view>` that the rest of the package uses. */
export interface Paged extends View {
  readonly count: number;
  readonly currentIndex: number;
  backTo?: string | null;
  setCurrentIndex(index: number): boolean;
  readonly [ENTRIES]: readonly PageListing[];
  /** `prepare` is called once the page is loaded and sure to be shown. */
  [SELECT](index: number, animate: boolean, prepare?: () => void): boolean;
  /** Goes to the first page, and makes anew every page that can be. Nothing is asked. */
  [START_OVER](): void;
}
