import {
  css,
  ReactiveElement,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import { isOn } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { checkChoice } from '../checks/arguments.js';
import { badArgument, badCall, report } from '../checks/errors.js';
import { ViewFinder } from '../controls/view-finder.js';
import { setState, shareInternals } from '../dom/internals.js';
import { afterScripts } from '../dom/ready.js';
import { tagOf } from '../dom/registry.js';
import { AddressBook, type RouterMode } from '../router/address.js';
import { Endings } from '../router/endings.js';
import { modes } from '../router/parts.js';
import type { Route } from '../router/route-table.js';
import { Router } from '../router/router.js';

/** A document has one history. */
let isHistoryTaken = false;

let hasWarned = false;

function warnOfMissingSite() {
  if (!hasWarned) console.warn(`stack-view: mode="site" needs import 'stack-view-element/site'.`);
  hasWarned = true;
}

/**
 * Keeps a view, the views in it and the browser's history in step.
 *
 * @tag stack-router
 * @cssstate pending - A `beforenavigate` listener is deciding.
 * @fires {BeforeNavigateEvent} beforenavigate - A route's page is about to be created. Cancelable.
 * @fires {NotFoundEvent} notfound - The URL that was loaded or typed matches no route.
 */
export class StackRouter extends ReactiveElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;
  static override properties: PropertyDeclarations = {
    for: {},
    mode: {},
    base: {},
    markLinks: { attribute: 'mark-links', converter: isOn },
    routes: { attribute: false },
  };

  /** The id of a stack, swipe or switch view. */
  declare for?: string;
  /**
   * The form of the URL. `hash` works on any static host, `path` needs a server that answers
   * every route with the app, and `site` is for server-rendered pages.
   */
  declare mode: RouterMode;
  /** In path and site mode, the path that the app is served from. */
  declare base: string;
  /** Keeps `aria-current="page"` on the links to the current URL. */
  declare markLinks: boolean;
  /** Routes that you set from a script. They add to any `<stack-route>` children. */
  declare routes: readonly Route[];

  readonly #finder = new ViewFinder<View>(this, ['stack-view', 'swipe-view', 'switch-view']);
  readonly #internals = shareInternals(this);
  #running?: { router: Router; view: View; controller: AbortController };

  constructor() {
    super();
    this.mode = 'hash';
    this.base = '/';
    this.markLinks = false;
    this.routes = [];
  }

  /**
   * Opens the route for `url` on top of the stack. With `replace`, its page takes the place of the
   * current one. With `back`, it pops to the nearest page beneath that has this URL, and
   * replaces the current page if there is none. In site mode, the browser loads a URL that matches no route.
   */
  navigate(url: string | URL, options: { replace?: boolean; back?: boolean } = {}): void {
    const { replace, back } = options;
    this.#routerFor('navigate').navigate(url, { replace, back });
  }

  /**
   * Empties every stack and tab, and opens `url` as a deep link does. Nothing from before comes back
   * by Back, Forward or a reload. Call it when the user signs out.
   */
  reset(url: string | URL): void {
    this.#routerFor('reset').reset(url);
  }

  /**
   * Merges strings into the query of `page`, or else of the current page, and rewrites its URL
   * in place. `null` removes one.
   */
  setQuery(values: Record<string, string | null | undefined>, page?: Element): void {
    this.#routerFor('setQuery').setQuery(values, page);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const view = this.#finder.resolve();
    const getsFirstRoutes = (changed.get('routes') as Route[] | undefined)?.length === 0;
    const isRebased = !!(changed.get('mode') || changed.get('base'));
    if (view !== this.#running?.view || getsFirstRoutes || isRebased) this.#stop();
    if (changed.has('markLinks')) this.#running?.router.markLinks();
    if (view && !this.#running) afterScripts(() => this.#start());
  }

  #routerFor(method: string): Router {
    this.#start();
    const router = this.#running?.router;
    if (!router) throw badCall(method, 'the router has no stack', 'connect it and check its "for"');
    return router;
  }

  #readRoutes(): Route[] {
    const elements = [...this.querySelectorAll('*')].filter((e) => tagOf(e) === 'stack-route');
    const declared = elements.map((element) => {
      const { path, page, parent, stack, present } = element as Partial<Route>;
      const read = (name: string) => element.getAttribute(name);
      return {
        path: path ?? read('path'),
        page: page ?? read('page'),
        parent: parent ?? read('parent'),
        stack: stack ?? read('stack'),
        present: present ?? read('present'),
      };
    });
    return [...declared, ...this.routes] as Route[];
  }

  #start() {
    const view = this.#finder.resolve();
    if (this.#running || !view) return;
    const method = 'stack-router';
    if (isHistoryTaken) throw badCall(method, 'another router is running', 'use one per document');
    const isSound = (route: Route) => typeof route.path === 'string' && !!route.page;
    const unsound = this.#readRoutes().find((route) => !isSound(route));
    if (unsound) report(badArgument(method, 'a route', unsound.path, 'both a path and a page'));

    const mode = checkChoice<RouterMode>(method, 'mode', this.mode ?? undefined, [
      'hash',
      'path',
      'site',
    ]);
    if (mode === 'site' && !modes.site) return warnOfMissingSite();
    const addresses = new AddressBook(mode ?? 'hash', this.base ?? '/');
    const controller = new AbortController();
    const readRoutes = () => this.#readRoutes().filter(isSound);
    const settings = {
      element: this,
      root: view,
      addresses,
      endings: new Endings(addresses, controller.signal),
      readRoutes,
      signal: controller.signal,
      setPending: (isPending: boolean) => setState(this.#internals, 'pending', isPending),
    };
    const router = new Router(settings, mode === 'site' ? modes.site!(settings) : undefined);
    this.#running = { router, view, controller };
    isHistoryTaken = true;
    router.start();
  }

  #stop() {
    if (!this.#running) return;
    this.#running.controller.abort();
    this.#running = undefined;
    isHistoryTaken = false;
  }
}
