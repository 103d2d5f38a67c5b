import type { ComponentRef, EnvironmentInjector } from '@angular/core';
import {
  ChildrenOutletContexts,
  type ActivatedRoute,
  type Data,
  type OutletContext,
  type RouterOutletContract,
} from '@angular/router';
import type { Member } from './keep-pages.js';
import type { Page } from './page.js';

/** The one outlet that the router sees at a place. It leads to the current page, in whichever tab. */
export class Junction implements RouterOutletContract {
  readonly members = new Set<Member>();
  readonly supportsBindingToComponentInputs = true;
  readonly #context: OutletContext;
  #page?: Page;

  constructor(context: OutletContext) {
    this.#context = context;
  }

  get isActivated(): boolean {
    return !!this.#page?.outlet.isActivated;
  }

  get component(): object | null {
    return this.isActivated ? this.#page!.outlet.component : null;
  }

  get activatedRoute(): ActivatedRoute | null {
    return this.isActivated ? this.#page!.outlet.activatedRoute : null;
  }

  get activatedRouteData(): Data {
    return this.activatedRoute?.snapshot.data ?? {};
  }

  activateWith(route: ActivatedRoute, injector: EnvironmentInjector): void {
    this.#enter()?.fill(route, injector, this.#context.children);
  }

  attach(): void {
    this.#context.children = this.#enter()!.innerContexts;
  }

  /** The component stays in its page. The router would only hand it back to `attach`. */
  detach(): ComponentRef<unknown> {
    this.#leave();
    return null!;
  }

  deactivate(): void {
    this.#page?.empty();
    this.#leave();
  }

  #enter() {
    return (this.#page = [...this.members].find(({ current }) => current)?.current);
  }

  /** The outlets inside a page stay that page's. */
  #leave() {
    this.#page = undefined;
    this.#context.children = new ChildrenOutletContexts(this.#context.injector);
  }
}
