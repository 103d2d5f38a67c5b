/** Whether a page is visible, or on its way in or out. */
export type Status = 'inactive' | 'activating' | 'active' | 'deactivating';
export type LifecycleType = 'activating' | 'activated' | 'deactivating' | 'deactivated' | 'removed';
/** What an operation did to the stack. */
export type StackAction = 'push' | 'pop' | 'replace' | 'clear' | 'insert' | 'remove' | 'reorder';

interface Subject {
  readonly item: HTMLElement;
  readonly index: number;
  readonly view: HTMLElement;
}

/** An event about one page. It bubbles to the page's own view and stops there. */
export class ItemEvent extends Event {
  /** The page that the event is about. */
  declare readonly item: HTMLElement;
  /** The page's index. If the page has left, this is the last index that it had. */
  declare readonly index: number;
  /** The view that the page is in. */
  declare readonly view: HTMLElement;

  constructor(type: string, { item, index, view }: Subject, init: EventInit = {}) {
    super(type, { bubbles: true, ...init });
    Object.assign(this, { item, index, view });
  }
}

/** The type of `activating`, `activated`, `deactivating`, `deactivated` and `removed`. */
export class LifecycleEvent extends ItemEvent {
  declare readonly type: LifecycleType;
}

/** What a `beforeback` or `beforenavigate` listener answers. A truthy value lets the user go on. */
export type Answer = boolean | PromiseLike<unknown>;

/** Asks a page whether the user may leave it. */
export class BeforeBackEvent extends ItemEvent {
  /** Makes the view wait for `answer`, and go back only if it is truthy. */
  declare readonly waitUntil: (answer: Answer) => void;

  constructor(subject: Subject, waitUntil: (answer: Answer) => void, init?: EventInit) {
    super('beforeback', subject, { cancelable: true, ...init });
    this.waitUntil = waitUntil;
  }
}

/** The query of a route's page has changed, while the page stays. */
export class QueryChangeEvent extends ItemEvent {
  constructor(
    subject: Subject,
    /** The new query. */
    readonly query: Record<string, string>,
    init?: EventInit,
  ) {
    super('querychange', subject, init);
  }
}

/** A `<stack-page>`, or a template page of a swipe or switch view, has its content in place. */
export class PageLoadEvent extends Event {
  constructor(
    /** The URL that the content came from, after redirects. A promise or template has none. */
    readonly url?: string,
  ) {
    super('pageload', { bubbles: true });
  }
}

/** Follows each operation that changed the stack. */
export class StackChangeEvent extends Event {
  /** What the operation was. */
  declare readonly action: StackAction;
  /** The current page before the operation. */
  declare readonly from: HTMLElement | null;
  /** The current page after it. */
  declare readonly to: HTMLElement | null;
  /** The number of entries after it. */
  declare readonly depth: number;

  constructor(change: Pick<StackChangeEvent, 'action' | 'from' | 'to' | 'depth'>) {
    super('stackchange');
    Object.assign(this, change);
  }
}

export const ITEM_EVENT_TYPES = [
  'activating',
  'activated',
  'deactivating',
  'deactivated',
  'removed',
  'beforeback',
  'querychange',
] as const;

/** Keeps an outer page from mistaking the events of `view`'s pages for its own. */
export function containItemEvents(view: HTMLElement): void {
  const stop = (event: Event) => {
    if ((event as ItemEvent).view === view) event.stopPropagation();
  };
  for (const type of ITEM_EVENT_TYPES) view.addEventListener(type, stop);
}

/** Listens to one event of `view`'s own pages, before they can stop it. */
export function onItemEvent(
  view: HTMLElement,
  type: LifecycleType,
  listener: (item: HTMLElement) => void,
  signal: AbortSignal,
): void {
  const onEvent = (event: ItemEvent) => event.view === view && listener(event.item);
  view.addEventListener(type, onEvent, { capture: true, signal });
}
