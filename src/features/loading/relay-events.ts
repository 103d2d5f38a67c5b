import { indexOf, statusOf } from '../../api/attributes.js';
import {
  BeforeBackEvent,
  ITEM_EVENT_TYPES,
  LifecycleEvent,
  QueryChangeEvent,
  type ItemEvent,
} from '../../api/events.js';
import { eventsBetween } from '../../display/item-state.js';
import { isView } from '../../views/nesting.js';

/** Gives `content` the events of the page around it, starting with those it has missed. */
export function relayEvents(page: HTMLElement, content: HTMLElement, signal: AbortSignal): void {
  // The view has heard these from the page already.
  const init = { bubbles: false };
  const relay = (event: ItemEvent) => {
    if (event.item !== page) return;
    let copy: Event = new LifecycleEvent(event.type, event, init);
    if (event.type === 'beforeback') {
      copy = new BeforeBackEvent(event, (event as BeforeBackEvent).waitUntil, init);
    } else if (event.type === 'querychange') {
      const { query } = event as QueryChangeEvent;
      Object.assign(content, { query, searchParams: Reflect.get(page, 'searchParams') as unknown });
      copy = new QueryChangeEvent(event, query, init);
    }
    if (!content.dispatchEvent(copy)) event.preventDefault();
  };

  const view = page.parentNode;
  const missed = eventsBetween('inactive', statusOf(page) ?? 'inactive');
  // A handler may navigate; what follows from that waits its turn.
  const backlog: ItemEvent[] = [];
  let isCaughtUp = false;
  const listener = (event: Event) =>
    isCaughtUp ? relay(event as ItemEvent) : backlog.push(event as ItemEvent);
  for (const type of ITEM_EVENT_TYPES) page.addEventListener(type, listener, { signal });
  if (isView(view)) {
    const index = indexOf(page);
    backlog.push(...missed.map((type) => new LifecycleEvent(type, { item: page, index, view })));
  }
  for (const event of backlog) relay(event);
  isCaughtUp = true;
}
