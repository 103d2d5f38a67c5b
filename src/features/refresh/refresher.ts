import type { Stack } from '../../api/views.js';
import { badCall, report } from '../../checks/errors.js';
import { statusOf } from '../../api/attributes.js';
import { childrenOf } from '../../dom/members.js';
import { tagOf, watchViews } from '../../dom/registry.js';
import { isElement, pathFrom } from '../../dom/tree.js';
import type { Drag, DragEnd } from '../../input/drags.js';
import { DOWN } from '../../input/direction.js';
import { texts } from '../../plugins/installed.js';
import { isInLeftPage, viewsAround } from '../../views/nesting.js';
import { mainScrollerIn } from '../../views/scrolling.js';
import { RefreshEvent } from './events.js';
import { PULL_PX, Spinner } from './spinner.js';

/** Where the content of `scroller` starts, which is under any toolbar at its top. */
function areaOf(scroller: Element) {
  const { top, left, width } = scroller.getBoundingClientRect();
  const [first] = childrenOf(scroller);
  const isBar = tagOf(first) === 'stack-toolbar';
  return { top: isBar ? first!.getBoundingClientRect().bottom : top, left, width };
}

/** The pulls on one element with `data-stack-refresh`. */
export class Refresher implements Drag {
  readonly direction = DOWN;
  readonly length = 1;
  readonly #element: HTMLElement;
  /** The spinner of the latest pull. Work that is done after its page was left has none. */
  #spinner?: Spinner;
  #watching?: AbortController;
  #state: 'idle' | 'pulling' | 'refreshing' = 'idle';
  #distance = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  begin(): boolean {
    const element = this.#element;
    const body = tagOf(element) === 'stack-page' && element.shadowRoot?.getElementById('body');
    const scroller = mainScrollerIn([element]) ?? (body || element);
    // The finger may be on a header, outside what scrolls.
    if (scroller.scrollTop >= 1) return false;
    // This pull does nothing, but is kept from the browser, which would reload the document.
    if (this.#state === 'refreshing') return true;
    this.#end();
    const page = pathFrom(element).filter(isElement).find(statusOf);
    if (!page) return false;
    const spinner = (this.#spinner = new Spinner(page, areaOf(scroller)));
    const onChange = () => {
      if (!statusOf(page) || !page.isConnected || isInLeftPage(page)) this.#end();
      // A swipe back moves the page from under it.
      else spinner.setHidden(viewsAround(page).some((view) => (view as Stack).busy));
    };
    watchViews(page.ownerDocument, onChange, (this.#watching = new AbortController()).signal);
    this.#state = 'pulling';
    return true;
  }

  follow(distance: number): void {
    if (this.#state === 'pulling') this.#spinner!.follow((this.#distance = distance));
  }

  release({ isCancelled }: DragEnd): void {
    if (this.#state !== 'pulling') return;
    if (!isCancelled && this.#distance >= PULL_PX) return void this.#refresh(this.#spinner!);
    this.#state = 'idle';
    this.#spinner!.retract();
  }

  async #refresh(spinner: Spinner) {
    this.#state = 'refreshing';
    spinner.spin();
    spinner.announce(texts.refreshing ?? 'Refreshing');
    const results = await Promise.allSettled(this.#fire());
    const failures = results.filter((result) => result.status === 'rejected');
    if (this.#spinner === spinner) {
      this.#state = 'idle';
      spinner.retract();
      spinner.announce(
        failures.length
          ? (texts.notRefreshed ?? 'Could not refresh')
          : (texts.refreshed ?? 'Refreshed'),
      );
    }
    for (const { reason } of failures) report(reason);
  }

  /** Returns the work that listeners have asked it to wait for. */
  #fire(): PromiseLike<unknown>[] {
    const work: PromiseLike<unknown>[] = [];
    const event = new RefreshEvent((promise) => {
      if (event.eventPhase === Event.NONE)
        throw badCall('waitUntil', 'the event is over', 'call it before the first await');
      work.push(promise);
    });
    this.#element.dispatchEvent(event);
    return work;
  }

  #end() {
    this.#watching?.abort();
    this.#spinner?.remove();
    this.#spinner = undefined;
    this.#state = 'idle';
  }
}
