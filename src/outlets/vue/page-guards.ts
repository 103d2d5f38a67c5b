import type { NavigationGuard, RouteLocationNormalized, RouteRecordNormalized } from 'vue-router';
import type { PageHandle } from '../page-handle.js';
import { optionsOf, registryOf } from './internals.js';

type Skips = (instance: unknown, to: RouteLocationNormalized, runLate: () => void) => boolean;

/** `guard`, except that it lets a navigation pass unasked if `skips` says so. */
export function unless(skips: Skips, guard: NavigationGuard): NavigationGuard {
  const gated: NavigationGuard = function (this: undefined, to, from, next) {
    if (!skips(this, to, () => void guard.call(this, to, from, () => {})))
      return guard.call(this, to, from, next);
    if (guard.length > 2) next();
  };
  // The router goes by this to tell whether a guard answers through `next`.
  return Object.defineProperty(gated, 'length', { value: guard.length });
}

const originals = new WeakMap<object, RouteRecordNormalized>();

/** The router's own record for one that a page has been given. */
export function originalOf(record: RouteRecordNormalized): RouteRecordNormalized {
  return originals.get(record) ?? record;
}

/** A set that says when it has changed. */
class WatchedSet<Value> extends Set<Value> {
  onChange?: () => void;

  override add(value: Value): this {
    super.add(value);
    this.onChange?.();
    return this;
  }

  override delete(value: Value): boolean {
    const had = super.delete(value);
    this.onChange?.();
    return had;
  }
}

/**
 * The router keeps one instance and one set of guards for each route, and a stack can hold several
 * pages of a route. So each page has records of its own, which the router sees while it is current.
 */
export class PageGuards {
  readonly #page: PageHandle;
  readonly #wouldCover: (to: RouteLocationNormalized) => boolean;
  readonly #onInstance: () => void;
  readonly #records = new Map<RouteRecordNormalized, RouteRecordNormalized>();
  /** How to take back all that the router has been shown. */
  #withdrawals: (() => void)[] = [];
  /** The update guards that were not asked about a navigation, since it seemed to cover the page. */
  #skipped: { to: RouteLocationNormalized; run: () => void }[] = [];

  constructor(
    page: PageHandle,
    wouldCover: (to: RouteLocationNormalized) => boolean,
    onInstance: () => void,
  ) {
    this.#page = page;
    this.#wouldCover = wouldCover;
    this.#onInstance = onInstance;
  }

  recordFor(record: RouteRecordNormalized): RouteRecordNormalized {
    let own = this.#records.get(record);
    if (own) return own;
    const guards = () => Object.assign(new WatchedSet(), { onChange: this.update });
    const instances = new Proxy(
      {},
      {
        set: (target, name, instance: object | null) => {
          Reflect.set(target, name, instance);
          this.update();
          if (instance) this.#onInstance();
          return true;
        },
      },
    );
    own = Object.assign(Object.create(record) as RouteRecordNormalized, {
      // So that the router takes the two for the same.
      aliasOf: record.aliasOf ?? record,
      leaveGuards: guards(),
      updateGuards: guards(),
      instances,
    });
    this.#records.set(record, own);
    originals.set(own, record);
    return own;
  }

  /** Shows the router the page's guards and instances, or takes them back. */
  readonly update = (): void => {
    this.withdraw();
    if (!this.#page.isCurrent) return;
    for (const [record, own] of this.#records) {
      const [shared, held] = [registryOf(record), registryOf(own)];
      const lend = (set: Set<NavigationGuard>, guard: NavigationGuard) => {
        set.add(guard);
        this.#withdrawals.push(() => set.delete(guard));
      };
      for (const guard of held.leaveGuards) lend(shared.leaveGuards, guard);
      for (const guard of held.updateGuards)
        lend(
          shared.updateGuards,
          unless((_, to, run) => this.#skips(to, run), guard),
        );
      for (const [name, instance] of Object.entries(held.instances)) {
        shared.instances[name] = instance;
        this.#withdrawals.push(
          () => shared.instances[name] === instance && (shared.instances[name] = null),
        );
        this.#gateOption(record.components?.[name]);
      }
    }
  };

  withdraw(): void {
    for (const withdraw of this.#withdrawals.splice(0).reverse()) withdraw();
  }

  /** Call when the page has got a location. A guard's redirect with `replace` may have kept it after all. */
  arrive(location: RouteLocationNormalized): void {
    for (const { to, run } of this.#skipped.splice(0)) if (to.fullPath === location.fullPath) run();
  }

  /** Runs what `beforeRouteEnter` has left for the page's instances, as a return to a kept one does. */
  reenter(): void {
    for (const own of this.#records.values()) {
      const { instances, enterCallbacks } = registryOf(own);
      for (const [name, instance] of Object.entries(instances))
        if (instance)
          for (const callback of enterCallbacks[name]?.splice(0) ?? []) callback(instance);
    }
  }

  /** A page that is about to be covered is not updated: it would load what the next page is to show. */
  #skips(to: RouteLocationNormalized, run: () => void): boolean {
    if (!this.#wouldCover(to)) return false;
    this.#skipped = [...this.#skipped.filter((skipped) => skipped.to === to), { to, run }];
    return true;
  }

  /** The router calls `beforeRouteUpdate` straight from the component, so it is wrapped there for now. */
  #gateOption(component: unknown) {
    const options = optionsOf(component);
    const guard = options?.beforeRouteUpdate;
    if (!guard) return;
    const gated = unless((_, to, run) => this.#skips(to, run), guard);
    Reflect.set(options, 'beforeRouteUpdate', gated);
    this.#withdrawals.push(
      () => options.beforeRouteUpdate === gated && Reflect.set(options, 'beforeRouteUpdate', guard),
    );
  }
}
