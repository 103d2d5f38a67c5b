import type { TemplateResult } from 'lit';
import type { Properties } from '../checks/arguments.js';
import type { Transition } from './transitions.js';

/** A module whose default export is a source. */
export interface PageModule {
  /** What to make the page from. */
  default: Source;
}

/** Anything that can become a page. */
export type Source =
  | Element
  | string
  | URL
  | TemplateResult
  | PromiseLike<PageModule>
  | (new () => HTMLElement)
  | ((properties: never) => Element | TemplateResult | PromiseLike<PageModule>);

/** The ways to show a page over the window: as a sheet, as a dialog, or filling all of it. */
export type Present = 'sheet' | 'dialog' | 'full';

/** A source together with the settings of its page. */
export interface Descriptor<S extends Source = Source> {
  /** What to make the page from. */
  item: S;
  /** Assigned to the page before it is connected. */
  properties?: PropertiesOf<S>;
  /** Discards an element when it leaves, instead of putting it back where it was found. */
  destroyOnPop?: boolean;
  /** Plays no transition, unless the call names an operation. */
  immediate?: boolean;
  /** Makes a push replace the current page. */
  replace?: boolean;
  /** How this page arrives and departs. */
  transition?: Transition;
  /** Shows the page as a modal. Needs `stack-view-element/sheets`. */
  present?: Present;
}

/** Sources and descriptors; a source may be followed by its properties. */
export type ItemList = readonly (Source | Descriptor | Properties | undefined)[];

type KnownItem<S> = S extends HTMLTemplateElement
  ? never
  : S extends HTMLElement
    ? S
    : S extends new () => infer Item
      ? Item
      : S extends keyof HTMLElementTagNameMap & `${string}-${string}`
        ? HTMLElementTagNameMap[S]
        : never;

/** The element that a source of type `S` becomes. Where `S` does not tell, it is `HTMLElement`. */
export type ItemOf<S> = [KnownItem<S>] extends [never]
  ? S extends ((properties: never) => infer Item extends HTMLElement)
    ? Item
    : HTMLElement
  : KnownItem<S>;

/** The properties that a source of type `S` accepts. Where `S` does not tell, it accepts any. */
export type PropertiesOf<S> = S extends (properties: infer Given) => unknown
  ? unknown extends Given
    ? Properties
    : Given
  : HTMLElement extends ItemOf<S>
    ? Properties
    : S extends HTMLElement
      ? Partial<S> & Properties
      : Partial<ItemOf<S>>;

/** One entry of `stack.entries`. It is the same object for as long as the entry is in the stack. */
export interface StackEntry {
  /** `null` while the entry is not loaded. */
  readonly item: HTMLElement | null;
  /** What the page is made from. */
  readonly source: Source;
  /** The properties that it was pushed with. */
  readonly properties: Properties | undefined;
}
