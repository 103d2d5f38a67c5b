import { attempt } from '../checks/errors.js';
import { drawers } from '../dom/drawers.js';
import { navigationTiming } from '../dom/ready.js';
import { plugins } from '../plugins/installed.js';
import { isStack } from '../views/nesting.js';
import { emptyViews } from './empty-views.js';
import { NotFoundEvent } from './events.js';
import type { Follower } from './follower.js';
import type { Navigations } from './navigations.js';
import { canOpen } from './open-route.js';
import type { RouterParts } from './parts.js';
import type { Route } from './route-table.js';
import { fillPath, type Match } from './routes.js';
import { newStep, type RouterState } from './state.js';
import { addressedStep } from './steps.js';
import { stepsOf, treeOf } from './tree-steps.js';
import { isTabs, shownViews } from './tree.js';

/** Gives the views their first pages: on load, and after a reset. */
export class Opener {
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  readonly #follower: Follower;
  readonly #isSite: boolean;

  constructor(parts: RouterParts, navigations: Navigations, follower: Follower, isSite: boolean) {
    const { endings, signal } = (this.#parts = parts);
    this.#navigations = navigations;
    this.#follower = follower;
    this.#isSite = isSite;
    // This document may have waited in the back-forward cache while another was reset.
    const catchUp = () => endings.catchUp() && this.#followReset();
    addEventListener('pageshow', catchUp, { capture: true, signal });
  }

  /** Opens what the history entry holds, or else what the address says. */
  start(): void {
    const { root, history, endings, turns, read } = this.#parts;
    const { state } = history;
    if (state && endings.isFromBeforeReset(state)) return this.#followReset();
    if (state?.steps.length && (!this.#isSite || root.currentItem)) return this.#reload(state);
    // In site mode the server has opened the address already.
    if (this.#isSite) return;
    // Pages in the markup, other than the first, have no history entries to return to.
    const { views } = read();
    const stacks = views.every(isStack) ? views : [];
    turns.write(() => stacks.forEach((stack) => stack.popToIndex(0, 'immediate')));
    this.openAddress();
  }

  /** Leaves nothing of the pages so far, and opens `match` as a deep link. */
  startOver(match: Match<Route> | undefined): void {
    const { root, history, records, turns, schedule } = this.#parts;
    this.#navigations.abort();
    for (const plugin of plugins) plugin.forgetPreloads?.();
    for (const drawer of drawers.open) drawer.close();
    turns.write(() => {
      // At once, since a guard may take its time.
      history.showAddress([newStep({ url: match?.url, fragment: match?.fragment })]);
      emptyViews(root);
      records.forgetAll();
      this.#follower.startOver();
      if (match) this.#openDeepLink(match);
      else if (!this.#isSite) this.#showSomething();
    });
    schedule();
  }

  /** Opens the browser's address as a deep link. */
  openAddress(): void {
    const { addresses, element, root, table, turns, read } = this.#parts;
    if (!table.routes.length) return;
    const url = addresses.read() ?? '/';
    const match = table.match(url, addresses.fragment());
    if (match) return this.#openDeepLink(match);
    const addressedId = () => addressedStep(stepsOf(read().tree).steps)?.id;
    const before = addressedId();
    if (url !== '/' || !root.currentItem) element.dispatchEvent(new NotFoundEvent(url));
    turns.take(() => {
      if (addressedId() !== before || this.#navigations.isWaiting) return;
      // A path is the server's business too, so it stays as it was typed.
      if (addresses.isPathMode && url !== '/') this.#follower.unmatched = addresses.read();
      this.#showSomething();
    });
  }

  /** For a document or an entry from before the last reset. */
  #followReset() {
    const { table, endings } = this.#parts;
    this.startOver(this.#isSite ? undefined : table.match(endings.resetPath));
  }

  #reload({ steps, aside, kind }: RouterState) {
    const { addresses, table, read } = this.#parts;
    const [addressed, fragment] = [addressedStep(steps), addresses.fragment()];
    // The address counts for more than the pages, if it leads elsewhere and the user has seen it.
    const wasSeen = kind === 'app' || (kind === 'passing' && navigationTiming()?.type === 'reload');
    const route = table.match(addresses.read())?.route;
    if (wasSeen && route && route.path !== table.match(addressed?.url)?.route.path)
      return this.openAddress();
    if (!kind) steps = steps.map((step) => (step === addressed ? { ...step, fragment } : step));
    this.#navigations.start(
      { kind: 'reload', stored: treeOf({ steps, aside }), isImmediate: true },
      {
        holdsHistory: true,
        onRefused: () => this.#showSomething(),
        onOpened: (opened) => {
          if (opened.kind !== 'reload') this.#showSomething();
          else if (stepsOf(read().tree).steps[0]?.id !== steps[0]!.id) this.openAddress();
        },
      },
    );
  }

  #openDeepLink(match: Match<Route>) {
    const fallBack = () => this.#showSomething();
    const circumstances = { holdsHistory: true, onRefused: fallBack, onOpened: fallBack };
    this.#navigations.start({ kind: 'deep-link', match }, circumstances);
  }

  /** Whatever went wrong: the stack's own content, the root, or the first route that needs no params. */
  #showSomething(paths = ['/', ...this.#parts.table.routes.map(({ path }) => path)]): void {
    const { table, read } = this.#parts;
    const [path, ...rest] = paths;
    const { tree } = read();
    const stack = shownViews(tree).find(({ branch }) => !isTabs(branch))?.branch;
    if (path === undefined || stack?.pages.length !== 0) return;
    const next = () => this.#showSomething(rest);
    const match = table.match(fillPath(path, {}));
    if (!match || !canOpen(table, tree, match)) return next();
    const circumstances = { holdsHistory: true, onRefused: next, onOpened: next };
    const target = { kind: 'link', match, isImmediate: true } as const;
    attempt(() => this.#navigations.start(target, circumstances));
  }
}
