import { Location } from '@angular/common';
import * as core from '@angular/core';
import {
  ChildrenOutletContexts,
  PRIMARY_OUTLET,
  Router,
  RouterOutlet,
  type ActivatedRoute,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';
import type { Outlet } from '../outlet.js';
import { PageHandle } from '../page-handle.js';
import type { ComponentDeclaration } from './declarations.js';
import { holdInnerOutlets } from './inner-outlets.js';
import { OWNER, renderersOf, setRunning } from './running-page.js';

/** The element of a page. Angular's own outlet in it makes the route's component, and binds its inputs. */
class Frame implements core.DoCheck, core.AfterViewChecked {
  outlet!: RouterOutlet;
  readonly #owner = core.inject(OWNER);

  ngDoCheck() {
    setRunning(this.#owner);
  }

  ngAfterViewChecked() {
    setRunning(undefined);
  }

  static ɵfac = () => new Frame();
  static ɵcmp = core.ɵɵngDeclareComponent({
    minVersion: '17.0.0',
    version: '21.2.0',
    ngImport: core,
    type: Frame,
    isStandalone: true,
    selector: 'div',
    template: '<router-outlet />',
    isInline: true,
    dependencies: [{ kind: 'directive', type: RouterOutlet, selector: 'router-outlet' }],
    viewQueries: [
      {
        propertyName: 'outlet',
        predicate: RouterOutlet,
        first: true,
        descendants: true,
        static: true,
      },
    ],
  } as ComponentDeclaration);
}

/** The app's service behind the page's gate. What is set on it is set on the service. */
function gated<Service extends object>(
  handle: PageHandle,
  service: Service,
  methods: (keyof Service)[],
) {
  const set = (_gate: Service, name: PropertyKey, value: unknown) =>
    Reflect.set(service, name, value);
  return new Proxy(handle.gate(service, methods), { set });
}

/** One page of an outlet, with the routes that the router has set aside in it. */
export class Page {
  readonly frame: core.ComponentRef<Frame>;
  readonly #contexts: ChildrenOutletContexts;
  readonly #kept = new Map<Route, DetachedRouteHandle>();
  #releaseOutlets?: () => void;

  constructor(id: number, outlet: Outlet<string>, container: core.ViewContainerRef) {
    const { injector: parent } = container;
    const handle = outlet.handleOf(id);
    // A listener that outlives its component fires, as it does under the plain router.
    const owner = () => !this.outlet.isActivated || outlet.isAwake(id);
    this.#contexts = new ChildrenOutletContexts(parent.get(core.EnvironmentInjector));
    const providers = [
      { provide: PageHandle, useValue: handle },
      { provide: OWNER, useValue: owner },
      { provide: ChildrenOutletContexts, useValue: this.#contexts },
      {
        provide: core.RendererFactory2,
        useValue: renderersOf(owner, parent.get(core.RendererFactory2)),
      },
      {
        provide: Router,
        useValue: gated(handle, parent.get(Router), ['navigate', 'navigateByUrl']),
      },
      {
        provide: Location,
        useValue: gated(handle, parent.get(Location), [
          'back',
          'forward',
          'historyGo',
          'go',
          'replaceState',
        ]),
      },
    ];
    this.frame = container.createComponent(Frame, {
      injector: core.Injector.create({ providers, parent }),
    });
    handle.attach(this.frame.location.nativeElement);
  }

  get outlet(): RouterOutlet {
    return this.frame.instance.outlet;
  }

  /** Where the outlets inside the page make themselves known to the router. */
  get innerContexts(): ChildrenOutletContexts {
    return this.#contexts.getOrCreateContext(PRIMARY_OUTLET).children;
  }

  fill(
    route: ActivatedRoute,
    injector: core.EnvironmentInjector,
    innerContexts: ChildrenOutletContexts,
  ): void {
    this.empty();
    this.#contexts.getOrCreateContext(PRIMARY_OUTLET).children = innerContexts;
    this.outlet.activateWith(route, injector);
  }

  empty(): void {
    this.settle();
    this.outlet.deactivate();
  }

  keep(route: Route, handle: DetachedRouteHandle | null): void {
    if (!handle) this.#kept.delete(route);
    else if (this.outlet.isActivated) this.#kept.set(route, handle);
  }

  keptFor(route: Route): DetachedRouteHandle | undefined {
    return this.#kept.get(route);
  }

  /** Call before the router leaves the page. */
  hold(): void {
    if (this.outlet.isActivated)
      this.#releaseOutlets = holdInnerOutlets(this.outlet.activatedRoute, this.innerContexts);
  }

  /** Call when the router is back. It drops the routes that the router did not return to. */
  settle(): void {
    this.#kept.clear();
    this.#releaseOutlets?.();
    this.#releaseOutlets = undefined;
  }
}
