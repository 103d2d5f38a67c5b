import { afterNavigate } from '$app/navigation';
import { page } from '$app/state';
import { getContext, setContext } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import type { Stack } from '../../api/views.js';
import { scrollOf } from '../../display/page-scroll.js';
import { Outlet } from '../outlet.js';
import type { PageHandle, StackPageOptions } from '../page-handle.js';
import {
  emptyState,
  renderedPages,
  visit,
  withoutContent,
  type OutletPage,
  type OutletState,
} from '../pages.js';
import { backPath } from '../way-back.js';
import { open } from './internals.js';
import { hrefOf, routingFor, type OutletProps } from './routing.js';
import { Stills } from './stills.js';
import { watchVisits } from './visits.js';

const currentIdOf = ({ isOwner, pages }: OutletState<string>) =>
  isOwner ? pages.at(-1)!.id : undefined;

/** The pages of one outlet. Make it while that component is set up. */
export class Pages {
  readonly stills = new Stills();
  readonly #outlet: Outlet<string>;
  /** How to take back the options that outlive a page's components, for as long as its still does. */
  readonly #lateUndos = new Map<number, (() => void)[]>();
  /** For each page, the way back of the outlet in it, which is made anew with the page's content. */
  readonly #innerStates = new Map<number, OutletState<string>>();
  #state = emptyState<string>();
  /** What stays on show until SvelteKit renders the navigation, so that both change at once. */
  #held?: { url: URL; state: OutletState<string> };
  #rerender?: () => void;
  readonly #track = createSubscriber((update) => {
    this.#rerender = update;
    return () => (this.#rerender = undefined);
  });

  constructor(files: string[], readProps: () => OutletProps) {
    const outer = getContext<Pages>(Pages);
    const outerId = outer && currentIdOf(outer.#state)!;
    const inherited = outer && outer.#innerStates.get(outerId!);
    if (inherited) this.#state = { ...withoutContent(inherited), isOwner: false };
    this.#outlet = new Outlet<string>({
      around: outer?.currentHandle,
      update: (change) => this.#set(change(this.#state)),
      go: (delta) => history.go(delta),
      // It settles after the router has arrived, or once `beforeNavigate` has refused.
      open: (href, replace) => void open(href, replace).finally(this.#outlet.refused),
      home: () => readProps().path && hrefOf(readProps().path!),
    });
    setContext(Pages, this);
    watchVisits((arrival, target) => {
      const former = this.#state;
      const next = visit(former, arrival, routingFor(files, target, readProps()), backPath);
      this.#held =
        former.records.length && target.url !== page.url
          ? { url: page.url, state: this.state }
          : undefined;
      this.#change(this.currentId, currentIdOf(next));
      this.#outlet.markCurrent(next);
      this.#set(next);
      if (outer && next.isOwner) outer.#innerStates.set(outerId!, next);
    });
    afterNavigate(() => (this.#held = undefined));
  }

  /** This and the next two are reactive. */
  get state(): OutletState<string> {
    this.#track();
    return page.url === this.#held?.url ? this.#held.state : this.#state;
  }

  get rendered(): OutletPage<string>[] {
    return renderedPages(this.state);
  }

  get currentId(): number | undefined {
    return currentIdOf(this.state);
  }

  get currentHandle(): PageHandle {
    return this.#outlet.handleOf(currentIdOf(this.#state)!);
  }

  readonly connect = (stack: Stack): (() => void) => this.#outlet.connect(stack);

  attacherOf(id: number): (element: Element) => void {
    return this.#outlet.handleOf(id).attach;
  }

  show(state: OutletState<string>): void {
    this.#outlet.show(state);
    const mounted = renderedPages(state).flatMap(({ id, isMounted }) => (isMounted ? id : []));
    this.stills.keepOnly(mounted);
    for (const id of this.#innerStates.keys())
      if (!this.#state.pages.some((page) => page.id === id)) this.#innerStates.delete(id);
    for (const [id, undos] of this.#lateUndos) {
      if (mounted.includes(id) && id !== currentIdOf(state)) continue;
      this.#lateUndos.delete(id);
      undos.forEach((undo) => undo());
    }
  }

  /** Gives the current page `options`. Returns how to take them back. */
  configure(handle: PageHandle, options: StackPageOptions): () => void {
    const id = currentIdOf(this.#state)!;
    const undo = handle.configure(options);
    return () =>
      handle.isCurrent
        ? undo()
        : this.#lateUndos.set(id, [...(this.#lateUndos.get(id) ?? []), undo]);
  }

  #change(formerId: number | undefined, nextId: number | undefined) {
    if (formerId === nextId) return;
    const [former, next] = [formerId, nextId].map((id) => id && this.#outlet.handleOf(id).element);
    if (former) this.stills.take(formerId!, former);
    if (next) scrollOf(next).save();
  }

  #set(state: OutletState<string>) {
    if (state === this.#state) return;
    this.#state = state;
    this.#rerender?.();
  }
}
