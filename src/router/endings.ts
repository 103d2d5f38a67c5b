import { navigationApi } from '../dom/navigation-api.js';
import { navigationTiming } from '../dom/ready.js';
import { readSession, writeSession } from '../dom/session.js';
import type { AddressBook } from './address.js';
import { newStep, type RouterState, type Step } from './state.js';
import { lostStep, mapSteps, withoutEnded } from './steps.js';

/** More pages than a browser keeps entries. */
const MAX_ENDED = 100;

interface Notes extends Pick<RouterState, 'resetAt' | 'ended'> {
  resetPath: string;
}

/**
 * Knows what history must not bring back: the pages that the app has ended, and all from before a
 * reset. No script can change an entry that it is not at, so each is checked on arrival. The current
 * entry carries this over a reload, and `sessionStorage` to the app's other documents in the tab.
 */
export class Endings {
  /** Where the last reset led. An entry from before it opens this. */
  resetPath = '/';
  readonly #key: string;
  /** Whether another document of the app may have entries behind this one's. */
  readonly #hasEarlierLoad: boolean;
  /** Only `expectsEarlierEntry` needs a note of a load in which nothing has ended. */
  readonly #notesEachLoad: boolean;
  #isJustReset = false;
  #resetAt = 0;
  #ended = new Set<string>();

  constructor({ home, isPathMode }: AddressBook, signal: AbortSignal) {
    // An origin may have several apps.
    this.#key = `router ${home}`;
    this.#notesEachLoad = !isPathMode && !navigationApi();
    const isNoted = 'resetPath' in (readSession<Notes>(this.#key) ?? {});
    this.#hasEarlierLoad = this.#notesEachLoad && isNoted && navigationTiming()?.type !== 'reload';
    this.catchUp();
    // As late as can be, since an app that signs out often clears the storage.
    addEventListener('pagehide', this.#save, { signal });
    signal.addEventListener('abort', this.#save);
    for (const type of ['click', 'keydown'])
      addEventListener(type, () => (this.#isJustReset = false), { capture: true, signal });

    // Firefox gives a cached document an old copy of the storage. A message has such a one dropped.
    let channel: BroadcastChannel | undefined;
    const listen = () => ((channel = new BroadcastChannel(this.#key)).onmessage = () => {});
    addEventListener('pagehide', ({ persisted }) => persisted && listen(), { signal });
    addEventListener('pageshow', () => channel?.close(), { signal });
  }

  /** What to store in each entry. */
  get notes(): Pick<RouterState, 'resetAt' | 'ended'> {
    return { resetAt: this.#resetAt || undefined, ended: [...this.#ended].join(' ') || undefined };
  }

  /** Takes in what other documents have noted. Returns whether one of them has made a reset. */
  catchUp(): boolean {
    const before = this.#resetAt;
    const notes = readSession<Notes>(this.#key) ?? {};
    this.learn(notes);
    if (notes.resetAt === this.#resetAt) this.resetPath = String(notes.resetPath ?? '/');
    return this.#resetAt > before;
  }

  learn({ resetAt = 0, ended }: Partial<Notes> = {}): void {
    if (resetAt > this.#resetAt) [this.#resetAt, this.#ended] = [resetAt, new Set()];
    if (resetAt === this.#resetAt && ended) this.end(String(ended).split(' '));
  }

  end(ids: string[]): void {
    this.#ended = new Set([...this.#ended, ...ids].slice(-MAX_ENDED));
  }

  reset(url: string): void {
    this.learn({ resetAt: Math.max(Date.now(), this.#resetAt + 1) });
    // A query may hold a secret.
    this.resetPath = url.split('?')[0]!;
    this.#save();
    this.#isJustReset = true;
    const channel = new BroadcastChannel(this.#key);
    channel.postMessage('reset');
    channel.close();
  }

  /**
   * In hash mode, WebKit shows Back to an earlier document's entry as a new fragment with no state.
   * If the user has done nothing in the page since the reset, such a fragment is taken for that.
   */
  get expectsEarlierEntry(): boolean {
    return this.#isJustReset && this.#hasEarlierLoad;
  }

  isFromBeforeReset({ resetAt = 0 }: RouterState): boolean {
    return resetAt < this.#resetAt;
  }

  /** Whether `state` has, or once had, a page that is not to come back. */
  isOutdated(state: RouterState): boolean {
    return this.isFromBeforeReset(state) || state.steps.some(({ id }) => this.#ended.has(id));
  }

  isClean(state: RouterState): boolean {
    const isOld = this.isFromBeforeReset(state);
    const holdsEnded = ({ id, isLost }: Step) => !isLost && (isOld || this.#ended.has(id));
    return !state.steps.some(holdsEnded) && !(isOld && state.aside);
  }

  /** `state` with nothing left of those pages. */
  clean(state: RouterState): RouterState {
    if (!this.isFromBeforeReset(state))
      return mapSteps(state, (steps) => withoutEnded(steps, this.#ended));
    const { version, position, resetAt } = state;
    return { version, position, resetAt, kind: 'passing', steps: [lostStep(newStep({}))] };
  }

  readonly #save = () => {
    this.catchUp();
    if (this.#resetAt || this.#ended.size || this.#notesEachLoad)
      writeSession(this.#key, { ...this.notes, resetPath: this.resetPath });
  };
}
