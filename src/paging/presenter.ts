import type { Sheet } from './sheet.js';

/** How a view shows its pages. The pager decides which is current and which are loaded. */
export interface Presenter {
  readonly root: HTMLElement;
  /** For `Presence`. */
  readonly sentinel: HTMLElement;
  readonly busy: boolean;
  /** The list of pages has changed. */
  arrange?(): void;
  /** A child has been added, or moved. */
  reseat?(child: Node): void;
  mount(sheet: Sheet): void;
  unmount(sheet: Sheet, item: HTMLElement): void;
  /** Makes `to` the page on show. Without `animate`, or once it is there, `busy` is false. */
  show(from: Sheet | undefined, to: Sheet, animate: boolean): void;
  /** Ends any motion now. */
  finish(): void;
}
