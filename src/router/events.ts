import type { Answer } from '../api/events.js';

/** The URL matches no route. */
export class NotFoundEvent extends Event {
  constructor(
    /** The URL, from the app's root. */
    readonly url: string,
  ) {
    super('notfound');
  }
}

/** A route's page is about to be created. */
export class BeforeNavigateEvent extends Event {
  /** The route's URL, such as `/orders/7?tab=a`. */
  declare readonly url: string;
  /** The values of the path's `:name` segments, and of its `*`. */
  declare readonly params: Record<string, string>;
  /** The values in the URL's query. */
  declare readonly query: Record<string, string>;
  /** Aborts when a newer navigation takes over. */
  declare readonly signal: AbortSignal;
  /** Makes the router wait for `answer`, and open the page only if it is truthy. */
  declare readonly waitUntil: (answer: Answer) => void;
  /**
   * Opens another route instead. You can call it until every promise given to `waitUntil` has
   * settled.
   */
  declare readonly redirect: (url: string | URL) => void;

  constructor(details: Omit<BeforeNavigateEvent, keyof Event>) {
    super('beforenavigate', { cancelable: true });
    Object.assign(this, details);
  }
}
