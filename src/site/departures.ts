import { matches } from '../dom/members.js';
import { navigationApi } from '../dom/navigation-api.js';

/** A navigation that starts later than this after a click or submit has another cause. */
export const CAUSE_MS = 1000;

interface Request {
  event: Event;
  time: number;
  from: string;
  /** Unset for a form. */
  to?: string;
}

/** Watches how the user leaves a history entry. It changes nothing. */
export class Departures {
  /** Whether the last `popstate` was for a new fragment, and not for Back or Forward. */
  wasNewFragment = false;
  /** Whether that fragment is known to have an entry of its own. */
  wasPushedFragment = false;
  #request?: Request;
  #navigationType?: string;
  #length = history.length;

  constructor(signal: AbortSignal) {
    const options = { capture: true, signal };
    const note = (event: Event, to?: string) =>
      void (this.#request = { event, to, from: location.href, time: Date.now() });
    const onClick = (event: Event) => {
      const link = event.composedPath().find((node) => matches(node, 'a[href],area[href]'));
      if (link) note(event, (link as HTMLAnchorElement).href);
    };
    addEventListener('click', onClick, options);
    addEventListener('submit', note, options);
    addEventListener('popstate', () => this.#onPopState(), options);
    // Only Back or Forward leads to a document that has been left.
    addEventListener('pagehide', () => (this.#navigationType = 'traverse'), options);
    addEventListener('pageshow', ({ persisted }) => persisted && this.noteEntry(), options);
    navigationApi()?.addEventListener(
      'navigate',
      ({ navigationType }) => (this.#navigationType = navigationType),
      { signal },
    );
  }

  /** When the user last asked for another history entry, by a link or a form. */
  get pushTime(): number | undefined {
    const { event, time, from, to } = this.#request ?? {};
    return event?.isTrusted && !event.defaultPrevented && from !== to ? time : undefined;
  }

  /** Call when an entry has been added. */
  noteEntry(): void {
    this.#request = undefined;
    this.#length = history.length;
  }

  #onPopState() {
    const { event, time = 0, to } = this.#request ?? {};
    const isByLink =
      to === location.href && !event!.defaultPrevented && Date.now() - time < CAUSE_MS;
    const type = this.#navigationType;
    this.wasNewFragment =
      isByLink || (type ? type !== 'traverse' : history.length !== this.#length);
    this.wasPushedFragment = isByLink && !!this.pushTime;
    this.#navigationType = undefined;
    this.noteEntry();
  }
}
