import { INDEX_ATTRIBUTE, STATUS_ATTRIBUTE } from '../api/attributes.js';
import { LifecycleEvent, type LifecycleType, type Status } from '../api/events.js';
import { attempt } from '../checks/errors.js';
import { refreshViewsIn } from '../dom/registry.js';
import { followerOf } from '../views/follower.js';
import type { PageScroll } from './page-scroll.js';

/** From each status, the next one and the event that announces it. */
const CYCLE: Record<Status, [Status, LifecycleType]> = {
  inactive: ['activating', 'activating'],
  activating: ['active', 'activated'],
  active: ['deactivating', 'deactivating'],
  deactivating: ['inactive', 'deactivated'],
};

/** The events that lead from `status` to `target`. */
export function eventsBetween(status: Status, target: Status): LifecycleType[] {
  const [next, type] = CYCLE[status];
  return status === target ? [] : [type, ...eventsBetween(next, target)];
}

/** A loaded item of any view: its attributes and its cycle of events. */
export class ItemState {
  index = -1;
  status: Status = 'inactive';
  /** Where focus was when the item was covered. */
  opener?: HTMLElement;
  /** Set for an item that was made again, until it is on show at its predecessor's offsets. */
  pendingScroll?: PageScroll;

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
      const [status, type] = CYCLE[this.status];
      this.item.setAttribute(STATUS_ATTRIBUTE, (this.status = status));
      // A page that is cut short on its way in passes through this too.
      if (type === 'activated' && target === 'active')
        attempt(() => followerOf(this.view)?.arriving());
      this.#fire(type);
      refreshViewsIn(this.item);
    }
  }

  startLeaving(): void {
    if (this.status !== 'inactive') this.moveTo('deactivating');
  }

  /** Ends the item's life in this view. The caller detaches the item afterwards. */
  end(): void {
    this.moveTo('inactive');
    this.item.removeAttribute(STATUS_ATTRIBUTE);
    this.item.removeAttribute(INDEX_ATTRIBUTE);
    this.#fire('removed');
  }

  #fire(type: LifecycleType) {
    const { item, view } = this;
    const reachesView = view.contains(item);
    item.dispatchEvent(new LifecycleEvent(type, this, { bubbles: reachesView }));
    // Its owner took the item away, but listeners on the view still count on every event.
    if (!reachesView) view.dispatchEvent(new LifecycleEvent(type, this));
  }
}
