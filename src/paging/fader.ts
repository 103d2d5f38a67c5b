import { INDEX_ATTRIBUTE } from '../lifecycle/attributes.js';
import { Presses } from '../motion/presses.js';
import { Runner } from '../motion/runner.js';
import { Stage } from '../motion/stage.js';
import { createMoves } from '../motion/transitions.js';
import type { Pager } from './pager.js';
import type { Presenter } from './presenter.js';
import type { Sheet } from './sheet.js';

/** Shows one page at a time, and cross-fades between them. */
export class Fader implements Presenter {
  readonly #stage = new Stage();
  readonly root = this.#stage.root;
  readonly sentinel = this.#stage.shield;
  readonly #runner: Runner;
  readonly #presses: Presses;
  #current?: HTMLElement;

  constructor(pager: Pager) {
    this.#runner = new Runner(pager.queue, (item) => this.#settle(item));
    this.#presses = new Presses(pager.view);
  }

  get busy(): boolean {
    return this.#runner.busy;
  }

  reseat(child: Node): void {
    this.#stage.reseat(child);
  }

  mount({ page }: Sheet): void {
    this.#stage.cover(page!.item, page!.index);
  }

  unmount(_sheet: Sheet, item: HTMLElement): void {
    this.#presses.cancelIn(item);
    this.#stage.drop(item);
  }

  show(from: Sheet | undefined, to: Sheet, animate: boolean): void {
    const exitItem = from?.page?.item ?? null;
    const enterItem = (this.#current = to.page!.item);
    this.#presses.capture();
    if (exitItem) this.#stage.showPassing(exitItem);
    this.#stage.showCurrent(enterItem);
    // A page that is still in sight stays beneath, and the one above it fades out instead.
    const operation = this.#runner.isMoving(enterItem) ? 'pop' : 'replace';
    if (operation === 'replace') this.#stage.setLayer(enterItem, 1);
    const preset = animate ? 'fade' : 'none';
    this.#runner.play(createMoves({ operation, exitItem, enterItem }, [preset], this.sentinel));
    this.#stage.setBusy(this.busy);
  }

  finish(): void {
    this.#runner.finishAll();
  }

  #settle(item: HTMLElement) {
    if (item === this.#current) this.#stage.setLayer(item, 0);
    else this.#stage.cover(item, Number(item.getAttribute(INDEX_ATTRIBUTE)));
    this.#stage.setBusy(this.busy);
  }
}
