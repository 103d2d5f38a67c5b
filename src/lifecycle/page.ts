import { refreshViewsIn } from '../dom/registry.js';
import { INDEX_ATTRIBUTE, STATUS_ATTRIBUTE } from './attributes.js';
import { ITEM_EVENT_TYPES, LifecycleEvent, type Status } from './events.js';

/** The statuses in order. `ITEM_EVENT_TYPES` starts with the event that follows each. */
const CYCLE: readonly Status[] = ['inactive', 'activating', 'active', 'deactivating'];

/** The events that lead from inactive to `status`. */
export function eventsUpTo(status: Status): string[] {
  return ITEM_EVENT_TYPES.slice(0, CYCLE.indexOf(status));
}

/** A loaded item of any view: its attributes and its cycle of events. */
export class Page {
  index = -1;
  status: Status = 'inactive';

  constructor(
    readonly view: HTMLElement,
    readonly item: HTMLElement,
    index: number,
  ) {
    item.setAttribute(STATUS_ATTRIBUTE, this.status);
    this.setIndex(index);
  }

  setIndex(index: number): void {
    if (index !== this.index) this.item.setAttribute(INDEX_ATTRIBUTE, `${(this.index = index)}`);
  }

  /** Walks the cycle to `target`, skipping no step. */
  moveTo(target: Status): void {
    while (this.status !== target) {
      const step = CYCLE.indexOf(this.status);
      this.status = CYCLE[(step + 1) % CYCLE.length]!;
      this.item.setAttribute(STATUS_ATTRIBUTE, this.status);
      this.#fire(ITEM_EVENT_TYPES[step]!);
      refreshViewsIn(this.item);
    }
  }

  startLeaving(): void {
    if (this.status !== 'inactive') this.moveTo('deactivating');
  }

  /** Ends the page's life in this view. The caller detaches the item afterwards. */
  end(): void {
    this.moveTo('inactive');
    this.item.removeAttribute(STATUS_ATTRIBUTE);
    this.item.removeAttribute(INDEX_ATTRIBUTE);
    this.#fire('removed');
  }

  #fire(type: string) {
    const { item, view } = this;
    const reachesView = view.contains(item);
    item.dispatchEvent(new LifecycleEvent(type, this, { bubbles: reachesView }));
    // Its owner took the item away, but listeners on the view still count on every event.
    if (!reachesView) view.dispatchEvent(new LifecycleEvent(type, this));
  }
}
