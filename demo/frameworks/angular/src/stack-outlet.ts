import {
  ApplicationRef,
  Component,
  createComponent,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  Injectable,
  Injector,
  viewChild,
  type ComponentRef,
  type ElementRef,
  type EnvironmentInjector,
  type OnInit,
} from '@angular/core';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  ChildrenOutletContexts,
  Router,
  RouteReuseStrategy,
  type ActivatedRouteSnapshot as Route,
  type DetachedRouteHandle,
  type RouterOutletContract,
} from '@angular/router';
import 'stack-view-element';

/** The pages beneath a deep link: `/orders/7` gets `/` and `/orders`. Adapt this to your routes. */
const parentsOf = (path: string) =>
  path
    .split('/')
    .slice(0, path === '/' ? 0 : -1)
    .map((_, end, parts) => parts.slice(0, end + 1).join('/') || '/');

const pathOf = (route: Route) => `/${route.pathFromRoot.flatMap(({ url }) => url).join('/')}`;
/** The outermost route that has a component is a page. */
const isPage = (route: Route) =>
  route.pathFromRoot.slice(1).find(({ component }) => component) === route;

/** TypeScript 5 has no types for the Navigation API. */
const browser = window as {
  navigation?: { entries(): { url: string }[]; currentEntry: { index: number } };
};

/** Has the router keep the pages that it leaves. */
@Injectable()
class KeepPages extends BaseRouteReuseStrategy {
  readonly kept = new Map<string, DetachedRouteHandle | null>();
  override shouldDetach = isPage;
  override shouldAttach = (route: Route) => !!this.retrieve(route);
  override retrieve = (route: Route) => (isPage(route) && this.kept.get(pathOf(route))) || null;
  override store = (route: Route, handle: DetachedRouteHandle | null) =>
    void this.kept.set(pathOf(route), handle);
  override shouldReuseRoute = (next: Route, former: Route) =>
    next.routeConfig === former.routeConfig && (!isPage(next) || pathOf(next) === pathOf(former));
}

/** Add this to the app's providers. */
export const provideStack = () => ({ provide: RouteReuseStrategy, useClass: KeepPages });

@Component({
  selector: 'stack-outlet',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  host: { style: 'display: contents' },
  template: '<stack-view #stack id="stack" swipe-back (beforeback)="goBack($event)" />',
})
export class StackOutlet implements RouterOutletContract, OnInit {
  private readonly stack = viewChild.required<ElementRef<HTMLElement>>('stack');
  private readonly injector = inject(Injector);
  private readonly router = inject(Router);
  private readonly contexts = inject(ChildrenOutletContexts);
  private readonly strategy = inject(RouteReuseStrategy) as KeepPages;
  private readonly pages: {
    path: string;
    href: string;
    element: HTMLElement;
    ref?: ComponentRef<object>;
  }[] = [];
  activatedRoute: ActivatedRoute | null = null;

  get isActivated() {
    return !!this.activatedRoute;
  }
  get component() {
    return this.pages.at(-1)?.ref?.instance ?? null;
  }
  get activatedRouteData() {
    return this.activatedRoute?.snapshot.data ?? {};
  }

  ngOnInit() {
    this.contexts.onChildOutletCreated('primary', this);
    const { route, injector } = this.contexts.getContext('primary')!;
    if (route) this.activateWith(route, injector);
  }

  activateWith(route: ActivatedRoute, environmentInjector: EnvironmentInjector) {
    const providers = [
      { provide: ActivatedRoute, useValue: route },
      { provide: ChildrenOutletContexts, useValue: this.contexts.getContext('primary')!.children },
    ];
    const elementInjector = Injector.create({ providers, parent: this.injector });
    const ref = createComponent<object>(route.snapshot.component!, {
      environmentInjector,
      elementInjector,
    });
    this.injector.get(ApplicationRef).attachView(ref.hostView);
    this.attach(ref, route);
    this.pages.at(-1)!.element.append(ref.location.nativeElement);
    this.pages.at(-1)!.element.addEventListener('removed', () => ref.destroy());
  }

  attach(ref: ComponentRef<object>, route: ActivatedRoute) {
    const path = pathOf(route.snapshot);
    const isNew = !this.pages.some((page) => page.path === path);
    for (const added of isNew ? [...(this.pages.length ? [] : parentsOf(path)), path] : []) {
      const element = this.stack().nativeElement.appendChild(document.createElement('div'));
      this.pages.push({ path: added, href: added, element });
    }
    while (this.pages.at(-1)!.path !== path) {
      const popped = this.pages.pop()!;
      this.strategy.kept.delete(popped.path);
      popped.element.remove();
    }
    this.pages.at(-1)!.ref = ref;
    this.activatedRoute = route;
  }

  /** The page stays in the stack, to be covered or popped. */
  detach() {
    const page = this.pages.at(-1)!;
    page.href = this.router.serializeUrl(this.router.lastSuccessfulNavigation()!.finalUrl!);
    this.activatedRoute = null;
    return page.ref!;
  }

  deactivate() {
    this.activatedRoute = null;
  }

  /** The router goes back, if its guards agree, and the stack follows. */
  goBack(event: Event) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const { href } = this.pages.at(-2)!;
    const before = browser.navigation?.entries()[browser.navigation.currentEntry.index - 1];
    if (before?.url === location.origin + href) history.back();
    else void this.router.navigateByUrl(href, { replaceUrl: true });
  }
}
