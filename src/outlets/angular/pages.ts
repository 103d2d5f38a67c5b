import { Location } from '@angular/common';
import { afterNextRender, inject, Injector, NgZone, type ViewContainerRef } from '@angular/core';
import {
  ActivatedRoute,
  PRIMARY_OUTLET,
  Router,
  type ActivatedRouteSnapshot as Snapshot,
} from '@angular/router';
import { Outlet } from '../outlet.js';
import { PageHandle } from '../page-handle.js';
import { emptyState, renderedPages, visit, type OutletState } from '../pages.js';
import { backPath } from '../way-back.js';
import type { KeepPages, Member } from './keep-pages.js';
import { Page } from './page.js';
import { routingFor, type OutletInputs } from './routing.js';
import { sleepWhileLeft } from './sleep.js';

/** The pages of one outlet. Make it in the outlet's injection context. */
export class Pages implements Member {
  former?: Page;
  current?: Page;
  readonly outlet: Outlet<string>;
  readonly #injector = inject(Injector);
  readonly #router = inject(Router);
  readonly #around = inject(ActivatedRoute).routeConfig;
  readonly #outerPage = inject(PageHandle, { optional: true }) ?? undefined;
  readonly #strategy: KeepPages;
  readonly #container: ViewContainerRef;
  readonly #inputs: OutletInputs;
  readonly #pages = new Map<number, Page>();
  #state = emptyState<string>();

  constructor(strategy: KeepPages, container: ViewContainerRef, inputs: OutletInputs) {
    this.#strategy = strategy;
    this.#container = container;
    this.#inputs = inputs;
    const [zone, location] = [inject(NgZone), inject(Location)];
    this.outlet = new Outlet<string>({
      around: this.#outerPage,
      update: (change) => this.#render(change(this.#state)),
      go: (delta) => location.historyGo(delta),
      open: (url, replaceUrl) =>
        void zone.run(() => this.#router.navigateByUrl(url, { replaceUrl })),
      home: () => this.#routingAt(this.#router.routerState.snapshot.root).home(),
    });
  }

  holds({ pathFromRoot }: Snapshot): boolean {
    const start = pathFromRoot.findIndex(({ routeConfig }) => routeConfig === this.#around) + 1;
    const below = start ? pathFromRoot.slice(start) : [];
    // A named outlet beside this one is not its business.
    const page = below.find(({ component }) => component) ?? below.at(-1);
    return page?.outlet === PRIMARY_OUTLET;
  }

  follow(root: Snapshot): void {
    const routing = this.#routingAt(root);
    // Another page of the outer outlet may have the same layout.
    if (this.#outerPage?.isCurrent === false) routing.routeOf = () => undefined;
    const state = visit(this.#state, this.#strategy.visits.last!, routing, backPath);
    this.outlet.markCurrent(state);
    this.#render(state);
    this.former = this.current;
    this.current = state.isOwner ? this.#pages.get(state.pages.at(-1)!.id) : undefined;
    if (this.former !== this.current) this.former?.hold();
    // It has to be rendered before the stack shows it.
    this.current?.frame.hostView.reattach();
  }

  #routingAt(root: Snapshot) {
    return routingFor(this.#router, root, this.#around, this.#inputs);
  }

  #render(state: OutletState<string>) {
    this.#state = state;
    const rendered = renderedPages(state);
    for (const [id, page] of this.#pages) {
      if (rendered.some((one) => one.id === id)) continue;
      this.#pages.delete(id);
      page.frame.destroy();
    }
    for (const { id, isMounted } of rendered) {
      const page = this.#pages.get(id) ?? this.#create(id);
      if (!isMounted) page.empty();
    }
    afterNextRender(() => this.outlet.show(this.#state), { injector: this.#injector });
  }

  #create(id: number) {
    const page = new Page(id, this.outlet, this.#container);
    this.#pages.set(id, page);
    // A server renders nothing that is left, and never gets to this.
    const { frame } = page;
    afterNextRender(() => sleepWhileLeft(id, this.outlet, frame), { injector: frame.injector });
    return page;
  }
}
