import type { Answer } from '../api/events.js';

/** The address matches no route. */
export class NotFoundEvent extends Event {
  constructor(
    /** The address, from the app's root. */
    readonly url: string,
  ) {
    super('notfound');
  }
}

/** A route's page is about to be created. */
export class BeforeNavigateEvent extends Event {
  /** The route's address, such as `/orders/7?tab=a`. */
  declare readonly url: string;
  /** The values of the path's `:name` segments, and of its `*`. */
  declare readonly params: Record<string, string>;
  /** The values in the address's query. */
  declare readonly query: Record<string, string>;
  /** Aborts when a newer navigation takes over. */
  declare readonly signal: AbortSignal;
  /** Delays the page until `answer` is in. Anything but a truthy answer refuses. */
  declare readonly waitUntil: (answer: Answer) => void;
  /** Opens another route instead. It may be called until every answer is in. */
  declare readonly redirect: (url: string | URL) => void;

  constructor(details: Omit<BeforeNavigateEvent, keyof Event>) {
    super('beforenavigate', { cancelable: true });
    Object.assign(this, details);
  }
}
