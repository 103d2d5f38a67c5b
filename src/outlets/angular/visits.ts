import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  PRIMARY_OUTLET,
  type ActivatedRouteSnapshot,
  type Event,
  type Router,
} from '@angular/router';
import type { Visit } from '../pages.js';
import { pathAt, pathOf } from './routing.js';

const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;

/** Whether the router has stayed where it was, and is on its way nowhere. */
export const isRefusal = (event: Event): boolean =>
  event instanceof NavigationError ||
  event instanceof NavigationSkipped ||
  (event instanceof NavigationCancel &&
    event.code !== Redirect &&
    event.code !== SupersededByNewNavigation);

/** Tells how the router has come to each location. */
export class Visits {
  /** The location on show. */
  last?: Visit<string>;
  readonly #router: Router;
  /** The key of each history entry, by the navigation that last wrote it. */
  readonly #keys = new Map<number, string>();
  #count = 0;
  /** The first path that was asked for since the router was last at rest. */
  #asked?: string;
  #hasPopped = false;
  #restoredId?: number;

  /** `onOverwritten` is called when the router has put the location on show into another entry. */
  constructor(router: Router, restoresHistory: boolean, onOverwritten: () => void) {
    this.#router = router;
    if (router.lastSuccessfulNavigation()) this.#stay();
    router.events.subscribe((event) => {
      if (event instanceof NavigationStart) return this.#start(event);
      const isOverwritten = isRefusal(event) && this.#hasPopped && !restoresHistory;
      if (!isRefusal(event) && !(event instanceof NavigationEnd)) return;
      this.#asked = undefined;
      this.#hasPopped = false;
      if (!isOverwritten || !this.last) return;
      this.#stay();
      onOverwritten();
    });
  }

  /** Call when the router is about to show `root`. */
  arrive(root: ActivatedRouteSnapshot): void {
    const { id, trigger, extras, finalUrl } = this.#router.currentNavigation()!;
    const [path, location] = [pathAt(root), this.#router.serializeUrl(finalUrl!)];
    const addsEntry =
      !extras.replaceUrl && !extras.skipLocationChange && location !== this.last?.location;
    const action =
      !this.last || (this.#hasPopped && !addsEntry) ? 'pop' : addsEntry ? 'push' : 'replace';
    const key = (trigger === 'popstate' && this.#keys.get(this.#restoredId!)) || `${++this.#count}`;
    this.#keys.set(id, key);
    // A guard may also redirect by a navigation of its own, which supersedes the first.
    const redirect = this.#asked && this.#asked !== path ? { from: this.#asked } : undefined;
    this.last = { key, path, location, action, redirect, skipsEntries: this.#hasPopped };
  }

  #start({ url, navigationTrigger, restoredState }: NavigationStart) {
    const { children } = this.#router.parseUrl(url).root;
    this.#asked ??= pathOf(children[PRIMARY_OUTLET]?.segments ?? []);
    this.#hasPopped ||= navigationTrigger === 'popstate';
    this.#restoredId = restoredState?.navigationId;
  }

  /** Takes the router's location for one in an entry of which nothing is known. */
  #stay() {
    const { url: location, routerState } = this.#router;
    const key = `${++this.#count}`;
    this.#keys.set(this.#router.lastSuccessfulNavigation()!.id, key);
    this.last = { key, location, path: pathAt(routerState.snapshot.root), action: 'pop' };
  }
}
