import { withoutFragment } from '../dom/addresses.js';
import { matches } from '../dom/members.js';
import type { ServerAnswer } from './answers.js';
import { signsOut, type SiteRequest } from './requests.js';

const LIFETIME_MS = 10_000;
/** A pointer that only passes over a link does not count. */
const DWELL_MS = 50;
const MAX_WAITING = 8;

/** What marks a link that does something, in HTML, Rails, Turbo and their like. */
const ACTS =
  '[rel~=nofollow i],[data-method],[data-remote],[data-confirm],[data-turbo-method],[data-turbo-confirm]';

export function mayPrefetch(request: SiteRequest): boolean {
  return !matches(request.origin, ACTS) && !signsOut(request);
}

/** Answers that wait for a click. */
export class Prefetched {
  readonly #answers = new Map<
    string,
    { answer: Promise<ServerAnswer | undefined>; time: number }
  >();

  has(url: URL): boolean {
    const waiting = this.#answers.get(withoutFragment(url.href));
    return !!waiting && performance.now() - waiting.time < LIFETIME_MS;
  }

  put(url: URL, asked: Promise<ServerAnswer>): void {
    // A server may refuse a prefetch and still answer a click.
    const answer = asked.then(
      (given) => (given.status === 200 ? given : undefined),
      () => undefined,
    );
    this.#answers.delete(withoutFragment(url.href));
    this.#answers.set(withoutFragment(url.href), { answer, time: performance.now() });
    if (this.#answers.size > MAX_WAITING) this.#answers.delete([...this.#answers.keys()][0]!);
  }

  /** Any visit may change what the server would say, so it outdates the rest. */
  take(url: URL): Promise<ServerAnswer | undefined> | undefined {
    const waiting = this.has(url) ? this.#answers.get(withoutFragment(url.href)) : undefined;
    this.clear();
    return waiting?.answer;
  }

  clear(): void {
    this.#answers.clear();
  }
}

/** Calls `onIntent` with a link that is pressed, or that a pointer rests on. */
export function listenForIntent(onIntent: (link: HTMLElement) => void, signal: AbortSignal): void {
  let timer: number | undefined;
  const listener = (event: PointerEvent) => {
    clearTimeout(timer);
    const link = event.composedPath().find((node) => matches(node, 'a[href]')) as
      HTMLElement | undefined;
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    if (!link || connection?.saveData || event.type === 'pointerout') return;
    if (event.type === 'pointerdown') onIntent(link);
    else timer = setTimeout(() => signal.aborted || onIntent(link), DWELL_MS);
  };
  for (const type of ['pointerover', 'pointerout', 'pointerdown'] as const) {
    addEventListener(type, listener, { signal, passive: true });
  }
}
