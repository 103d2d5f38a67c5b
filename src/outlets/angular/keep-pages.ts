import { inject, Injector, type Provider } from '@angular/core';
import {
  BaseRouteReuseStrategy,
  Router,
  ROUTER_CONFIGURATION,
  RouteReuseStrategy,
  type ActivatedRouteSnapshot as Snapshot,
  type DetachedRouteHandle,
} from '@angular/router';
import type { Page } from './page.js';
import { Visits } from './visits.js';

/** What the strategy needs of an outlet. */
export interface Member {
  /** Its current page before the last navigation, and since. Unset if the location was not its own. */
  readonly former?: Page;
  readonly current?: Page;
  /** Whether a route lies inside it. */
  holds(route: Snapshot): boolean;
  /** Takes on the last visit, whose routes are below `root`. */
  follow(root: Snapshot): void;
}

/** Has the router set aside the routes of a page that it leaves, and take them up on its return. */
export class KeepPages extends BaseRouteReuseStrategy {
  /** Each comes after the outlets that it is in. */
  readonly members = new Set<Member>();
  readonly #injector = inject(Injector);
  readonly #options = inject(ROUTER_CONFIGURATION, { optional: true });
  #visits?: Visits;

  /** Made late, since the router needs its strategy first. */
  get visits(): Visits {
    return (this.#visits ??= new Visits(
      this.#injector.get(Router),
      this.#options?.canceledNavigationResolution === 'computed',
      () => this.#follow(this.#injector.get(Router).routerState.snapshot.root),
    ));
  }

  override shouldReuseRoute(next: Snapshot, former: Snapshot): boolean {
    // The router asks about the root first, once nothing can refuse the navigation.
    if (!next.parent) {
      this.visits.arrive(next);
      this.#follow(next);
    }
    const changesPage = this.#around(former).some((one) => one.former !== one.current);
    return !changesPage && super.shouldReuseRoute(next, former);
  }

  override shouldDetach(route: Snapshot): boolean {
    return this.#around(route).some(({ former, current }) => former && former !== current);
  }

  override store(route: Snapshot, handle: DetachedRouteHandle | null): void {
    const role = handle ? 'former' : 'current';
    this.#pageOf(route, role)?.keep(route.routeConfig!, handle);
  }

  override shouldAttach(route: Snapshot): boolean {
    return !!this.retrieve(route);
  }

  override retrieve(route: Snapshot): DetachedRouteHandle | null {
    return this.#pageOf(route, 'current')?.keptFor(route.routeConfig!) ?? null;
  }

  /** For `withExperimentalAutoCleanupInjectors()`, which would end the services of a covered page. */
  override shouldDestroyInjector(): boolean {
    return false;
  }

  #follow(root: Snapshot) {
    for (const member of this.members) member.follow(root);
  }

  #around(route: Snapshot) {
    return [...this.members].filter((member) => member.holds(route));
  }

  #pageOf(route: Snapshot, role: 'former' | 'current') {
    return this.#around(route).findLast((member) => member[role])?.[role];
  }
}

/** Add this to the app's providers. It takes the place of any `RouteReuseStrategy` of the app's own. */
export function provideStack(): Provider {
  return { provide: RouteReuseStrategy, useFactory: () => new KeepPages() };
}
