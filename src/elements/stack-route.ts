import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { Present, Source } from '../api/sources.js';
import { setTag } from '../dom/registry.js';

/**
 * One route of the `<stack-router>` around it.
 *
 * @tag stack-route
 */
export class StackRoute extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    path: {},
    page: {},
    parent: {},
    stack: {},
    present: {},
  };

  /**
   * The path, from the app's root. `:name` matches any one segment, and a `*` at the end matches
   * the rest.
   */
  declare path: string;
  /** The source of the page. It gets `params` and `query`. A `:name` in a URL is filled from the params. */
  declare page: Source;
  /** The path that a deep link opens beneath this one. It may use the same `:name`s. */
  declare parent?: string | null;
  /** The id of the stack that the page opens in. By default, the outermost visible one. */
  declare stack?: string | null;
  /** Shows the page as a `sheet` or `dialog`. Needs `stack-view-element/sheets`. */
  declare present?: Present | null;

  constructor() {
    super();
    setTag(this, 'stack-route');
  }
}
