import * as core from '@angular/core';
import {
  ChildrenOutletContexts,
  NavigationEnd,
  PRIMARY_OUTLET,
  Router,
  RouteReuseStrategy,
} from '@angular/router';
import type { StackView } from '../../elements/stack-view.js';
import { outsideRouter } from '../errors.js';
import { gateKeyListeners } from '../key-listeners.js';
import type { ComponentDeclaration } from './declarations.js';
import { Junction } from './junction.js';
import { KeepPages } from './keep-pages.js';
import { Pages } from './pages.js';
import type { OutletInputs } from './routing.js';
import { runningPage } from './running-page.js';
import { isRefusal } from './visits.js';

function injectStrategy(): KeepPages {
  const strategy = core.inject(RouteReuseStrategy);
  if (strategy instanceof KeepPages) return strategy;
  throw outsideRouter('stack-view stackOutlet', "add provideStack() to the app's providers");
}

/** `<stack-view stackOutlet>`, in the place of `<router-outlet>`: shows the routes as its pages. */
export class StackOutlet implements core.OnInit {
  path?: OutletInputs['path'];
  parentOf?: OutletInputs['parentOf'];
  private readonly container!: core.ViewContainerRef;
  readonly #injector = core.inject(core.Injector);
  readonly #strategy = injectStrategy();

  ngOnInit(): void {
    gateKeyListeners(runningPage);
    core.runInInjectionContext(this.#injector, () => {
      const pages = new Pages(this.#strategy, this.container, this);
      this.#connect(pages);
      this.#join(pages);
    });
  }

  #connect(pages: Pages) {
    const destroyed = core.inject(core.DestroyRef);
    const { nativeElement } = core.inject<core.ElementRef<StackView>>(core.ElementRef);
    core.afterNextRender(() => destroyed.onDestroy(pages.outlet.connect(nativeElement)));
    const events = core.inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationEnd) pages.current?.settle();
      else if (isRefusal(event)) pages.outlet.refused();
    });
    destroyed.onDestroy(() => events.unsubscribe());
  }

  #join(pages: Pages) {
    const contexts = core.inject(ChildrenOutletContexts);
    const context = contexts.getOrCreateContext(PRIMARY_OUTLET);
    const junction = context.outlet instanceof Junction ? context.outlet : new Junction(context);
    contexts.onChildOutletCreated(PRIMARY_OUTLET, junction);
    const sets = [junction.members, this.#strategy.members];
    for (const members of sets) members.add(pages);
    core.inject(core.DestroyRef).onDestroy(() => {
      for (const members of sets) members.delete(pages);
      if (!junction.members.size && context.outlet === junction) context.outlet = null;
    });
    // The router may have got here before the outlet.
    if (!this.#strategy.visits.last) return;
    pages.follow(core.inject(Router).routerState.snapshot.root);
    if (pages.current && context.route) junction.activateWith(context.route, context.injector);
  }

  static ɵfac = (): StackOutlet => new StackOutlet();
  // The app's compiler reads this type, and its linker the literals below.
  static ɵcmp: core.ɵɵComponentDeclaration<
    StackOutlet,
    'stack-view[stackOutlet]',
    never,
    { path: { alias: 'path'; required: false }; parentOf: { alias: 'parentOf'; required: false } },
    Record<never, string>,
    never,
    never,
    true
  > = core.ɵɵngDeclareComponent({
    minVersion: '17.0.0',
    version: '21.2.0',
    ngImport: core,
    type: StackOutlet,
    isStandalone: true,
    selector: 'stack-view[stackOutlet]',
    inputs: { path: 'path', parentOf: 'parentOf' },
    host: { attributes: { ngSkipHydration: '' } },
    template: '<ng-container #pages />',
    isInline: true,
    viewQueries: [
      {
        propertyName: 'container',
        predicate: ['pages'],
        read: core.ViewContainerRef,
        first: true,
        descendants: true,
        static: true,
      },
    ],
  } as ComponentDeclaration);
}
