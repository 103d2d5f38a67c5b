/** The `data-stack-*` attributes. Nothing imports this file: the reference is generated from it. */

import type { Status } from './events.js';
import type { Present } from './sources.js';
import type { PresetName } from './transitions.js';

/** Attributes for a page. */
export interface PageAttributes {
  /** The title, for the toolbar, tabs, screen readers and `document.title`. */
  'data-stack-title': string;
  /** The preset that the page arrives and leaves with. With `documents.min.js`, put it on `<html>` or a link. */
  'data-stack-transition': PresetName;
  /** Shows the page as a sheet or a dialog, or with `full` over the whole window. It also works on a button or link that pushes a page. */
  'data-stack-present': Present;
  /**
   * The heights that a sheet can rest at, as CSS lengths or `auto`, with spaces between them.
   * @default 'auto'
   */
  'data-stack-detents': string;
  /**
   * The index of the height that a sheet rests at. The stack keeps it up to date.
   * @default 0
   */
  'data-stack-detent': number;
  /**
   * The index of the height from which a sheet is modal. Below it, the page beneath can be used.
   * @default 0
   */
  'data-stack-modal-from': number;
  /**
   * Says that the page has unsaved work. The browser then asks before the document is left or
   * reloaded, and the page is not unloaded while it is covered.
   */
  'data-stack-unsaved': boolean;
  /** Keeps the page painted while it is covered. */
  'data-stack-visible': boolean;
  /**
   * Marks a child of a split stack that is shown beside the list while no page is open there. It is
   * not a page.
   */
  'data-stack-placeholder': boolean;
  /**
   * In a swipe or switch view, when a template or a `<stack-page src>` is loaded.
   * @default 'lazy'
   */
  'data-stack-load': 'immediate' | 'lazy' | 'while-current' | 'nearby';
  /** The icon in `<stack-tabs>`: text, the URL of a one-colour image, or the `#id` of an element to copy. */
  'data-stack-icon': string;
  /** A counter in `<stack-tabs>`, or a dot if it is empty. */
  'data-stack-badge': string;
  /** In a list of tabs, a heading over the pages that have the same value. */
  'data-stack-group': string;
  /** In a list of tabs, a line above the page. */
  'data-stack-divider': boolean;
}

/** Attributes for a button or a link. */
export interface TriggerAttributes {
  /** Pushes this `#id`, URL or tag name, or else the link's `href`. */
  'data-stack-push': string;
  /** Works like `data-stack-push`, but the new page takes the place of the current one. */
  'data-stack-replace': string;
  /** Calls `back()` on the nearest view that can go back. With `root`, goes to its first page. */
  'data-stack-back': '' | 'root';
  /** The properties of the new page, as a JSON object. */
  'data-stack-properties': string;
  /** The id of the view to act on. Without it, that is the nearest one around the element. */
  'data-stack-for': string;
}

/** Attributes for any other element. */
export interface ContentAttributes {
  /** A key for a shared element transition. An element moves to the one with its key on the other page. */
  'data-stack-shared': string;
  /** Lets the audio and video in the element play on while its page is left. */
  'data-stack-keep-playing': boolean;
  /** On a page, or on a scroller in it: a pull down from the top fires `refresh` on the element. */
  'data-stack-refresh': boolean;
  /** On `<html>` or around a view: the platform whose motion and shapes to use. `auto` is `ios` on Apple's devices. */
  'data-stack-look': 'ios' | 'material' | 'auto';
  /** Keeps a swipe, a pull or a sheet's drag from starting on the element. */
  'data-stack-no-swipe': boolean;
  /** In a file that is loaded, marks the element to show in the place of `<main>`. */
  'data-stack-content': boolean;
}

/** Attributes that the library sets, for your CSS and tests to read. */
export interface StateAttributes {
  /** Whether a page is visible, or on its way in or out. */
  'data-stack-status': Status;
  /** A page's position in its view, from 0. */
  'data-stack-index': number;
}
