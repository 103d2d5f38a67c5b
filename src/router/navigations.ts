import { badArgument, badCall, report } from '../checks/errors.js';
import { whenRendered } from '../dom/ready.js';
import { askToLeave, withPagesInside } from '../views/leaving.js';
import { followStack } from './inner-views.js';
import { askGuards, type Refusal } from './guards.js';
import type { RouterParts } from './parts.js';
import type { Route } from './route-table.js';
import type { Match } from './routes.js';
import { planFor, redirectTarget, type Plan, type Target } from './targets.js';
import { stepsOf } from './tree-steps.js';
import {
  currentIndex,
  findPage,
  pageAt,
  shownViews,
  unaskedPages,
  walk,
  type Branch,
} from './tree.js';
import { fillViews, writeViews } from './view-writer.js';

const MAX_REDIRECTS = 20;

export interface Circumstances {
  /** Whether history has moved already, and so must be left alone while a guard decides. */
  holdsHistory?: boolean;
  /** Called unless the guards allow it at once. */
  onDelay?(): void;
  /** A guard has refused, or a page does not go at once. */
  onRefused?(): void;
  /** Called with the target, after redirects, once it has had its chance to put a page on show. */
  onOpened?(target: Target): void;
}

export interface NavigationHost extends RouterParts {
  resolve(url: string): Match<Route> | undefined;
}

/** One navigation, through all of its redirects. */
interface Journey extends Circumstances {
  target: Target;
  signal: AbortSignal;
  allowed: Set<string>;
  leftOut: Set<string>;
  redirects: string[];
  /** Whether the pages that it removes have agreed. */
  mayLeave?: boolean;
  /** Where it last stood for want of a stack, and whether it has let the page there render. */
  stop?: { place: string; hasWaited?: boolean };
}

export function noStackFor({ path, stack }: Route): TypeError {
  const [problem, remedy] = stack
    ? [
        `has stack="${stack}", which matches nothing`,
        "give the id of a <stack-view> in the router's view",
      ]
    : ['has no stack to open in', 'give it a "stack"'];
  return badCall('stack-router', `the route "${path}" ${problem}`, remedy);
}

/** Takes one target at a time past its guards and the pages that it removes. The newest wins. */
export class Navigations {
  /** While the views are being changed, what they are about to hold, if that is the end of it. */
  destination?: Branch;
  readonly #host: NavigationHost;
  #latest?: AbortController;
  #waiting?: { page?: string; holdsHistory?: boolean };

  constructor(host: NavigationHost) {
    this.#host = host;
  }

  /** Whether history is to be left alone for now. */
  get holdsHistory(): boolean {
    return this.#host.turns.isWriting || !!this.#waiting?.holdsHistory;
  }

  get isWaiting(): boolean {
    return this.#host.turns.isWriting || !!this.#waiting;
  }

  /** Call after any change: a page that the user has gone to meanwhile is a newer navigation. */
  abortIfOvertaken(): void {
    if (this.#waiting && this.#waiting.page !== this.#currentPage) this.abort();
  }

  /** Ends the navigation under way. One that is over keeps a signal that is not aborted. */
  abort(): void {
    const latest = this.#latest;
    this.#latest = undefined;
    this.#stopWaiting();
    latest?.abort();
  }

  /** Leaves history alone until another page is shown. */
  hold(): void {
    this.#waiting = { page: this.#currentPage, holdsHistory: true };
  }

  /** With no guard or page that waits, all of it happens before this returns. */
  start(target: Target, circumstances: Circumstances = {}): void {
    this.abort();
    const { signal } = (this.#latest = new AbortController());
    const [allowed, leftOut] = [new Set<string>(), new Set<string>()];
    this.#askGuards({ ...circumstances, target, signal, allowed, leftOut, redirects: [] });
    this.#host.schedule();
  }

  #plan({ target, leftOut }: Journey): [live: Branch, plan: Plan] {
    if ('match' in target) followStack(this.#host.root, target.match.route.stack);
    const { tree } = this.#host.read();
    return [tree, planFor(this.#host.table, tree, target, leftOut)];
  }

  #askGuards(journey: Journey): void {
    const { signal, allowed } = journey;
    if (signal.aborted) return;
    const [live, plan] = this.#plan(journey);
    const matches = plan.creates.filter(({ url }) => !allowed.has(url));
    if (!matches.length) return this.#askPages(journey, live, plan);

    const conclude = (refusal?: Refusal) => {
      const refused = matches.findIndex(({ url }) => url === refusal?.url);
      for (const { url } of refusal ? matches.slice(0, refused) : matches) allowed.add(url);
      if (refusal) this.#turnAside(journey, refusal, plan.optional.has(refusal.url));
      // Afresh, since a guard may have changed the views.
      else this.#askGuards(journey);
    };
    const answer = askGuards(this.#host.element, matches, signal);
    if (signal.aborted) return;
    if (!answer) return conclude();
    journey.onDelay?.();
    if (answer instanceof Promise) {
      this.#host.setPending(true);
      this.#waitFor(answer, journey, journey.holdsHistory, conclude);
    } else {
      this.#inTurn(journey, () => conclude(answer));
    }
  }

  #turnAside(journey: Journey, { url, redirect }: Refusal, isOptional: boolean) {
    journey.leftOut.add(url);
    this.#dropParked(url, journey.leftOut);
    if (isOptional) return this.#askGuards(journey);
    const match = redirect !== undefined && this.#resolveRedirect(redirect, journey.redirects);
    if (!match) return this.#end(journey, () => journey.onRefused?.());
    journey.leftOut.delete(match.url);
    journey.target = redirectTarget(journey.target, match);
    this.#askGuards(journey);
  }

  /** A tab with a page that is not allowed starts afresh, and its other pages are not asked about. */
  #dropParked(url: string, leftOut: Set<string>) {
    const path = findPage(
      this.#host.read().tree,
      ({ step, isUnasked }) => isUnasked && step.url === url,
    );
    const holder = path?.findLast(({ branch }) => branch.view);
    if (!holder) return;
    walk(pageAt(holder).inner, ({ step }) => !!leftOut.add(step.url ?? url));
    pageAt(holder).inner = undefined;
  }

  #askPages(journey: Journey, live: Branch, plan: Plan) {
    if (journey.mayLeave || !plan.asks.length) return this.#write(journey, live, plan);
    const pages = () =>
      (journey.signal.aborted ? [] : this.#plan(journey)[1].asks).flatMap(
        ({ branch, index, isRemoved }) => {
          const item = branch.view!.get(index);
          return isRemoved ? withPagesInside(item) : (item ?? []);
        },
      );
    const go = () => {
      journey.mayLeave = true;
      this.#inTurn(journey, () => this.#askGuards(journey));
      return !journey.signal.aborted;
    };
    askToLeave({ within: this.#host.root, pages, go }).catch(report);
    if (!journey.mayLeave && !journey.signal.aborted) journey.onRefused?.();
  }

  #write(journey: Journey, live: Branch, { wanted, next, unplaced, startsOver }: Plan) {
    const host = this.#host;
    const { target } = journey;
    const { kind, origin } = target;
    const isImmediate = target.isImmediate || kind === 'deep-link';
    for (const page of unaskedPages(wanted)) page.isUnasked = false;
    if (startsOver) host.history.startOver();
    // What the new page's own code starts comes after all of this.
    host.turns.write(() => {
      this.destination = next ? undefined : wanted;
      try {
        writeViews(host, live, wanted, { isImmediate, origin, isBack: 'stored' in target });
        fillViews(host, host.read().tree);
      } finally {
        this.destination = undefined;
        host.schedule();
      }
      if (next) this.#goOn({ ...journey, target: next }, unplaced!);
      else this.#end(journey, () => journey.onOpened?.(target));
    });
  }

  /** Goes on into a stack that has come with the pages so far, or may once they have rendered. */
  #goOn(journey: Journey, route: Route) {
    const shown = shownViews(this.#host.read().tree).map(({ branch }) => branch);
    const place = `${route.path} ${shown.map(currentIndex).join()}`;
    const { stop } = journey;
    journey.mayLeave = false;
    if (stop?.place !== place) {
      this.#askGuards({ ...journey, stop: { place } });
    } else if (!stop.hasWaited) {
      const items = shown.flatMap(({ view }) => view?.currentItem ?? []);
      const goOn = () => this.#askGuards({ ...journey, stop: { place, hasWaited: true } });
      this.#waitFor(Promise.all(items.map(whenRendered)), journey, true, goOn);
    } else {
      report(noStackFor(route));
      this.#end(journey, () => journey.onOpened?.(journey.target));
    }
  }

  #waitFor<Value>(
    promise: Promise<Value>,
    journey: Journey,
    holdsHistory: boolean | undefined,
    then: (value: Value) => void,
  ) {
    // The page to compare with is the one that is current once the views are at rest.
    const waiting = (this.#waiting = { page: this.#currentPage, holdsHistory });
    this.#host.turns.take(() => (waiting.page = this.#currentPage));
    const goOn = (value: Value) =>
      this.#inTurn(journey, () => {
        this.abortIfOvertaken();
        if (journey.signal.aborted) return;
        this.#stopWaiting();
        then(value);
      });
    promise.then(goOn).catch(report);
  }

  #inTurn({ signal }: Journey, task: () => void) {
    this.#host.turns.take(() => signal.aborted || task());
  }

  #end({ signal }: Journey, then: () => void) {
    if (this.#latest?.signal === signal) this.#latest = undefined;
    this.#host.schedule();
    then();
  }

  /** Its id. The first page of a tab does not count, since it may come by itself. */
  get #currentPage() {
    const { steps } = stepsOf(this.#host.read().tree);
    return steps.findLast(({ joins, index }) => !joins || index)?.id;
  }

  #resolveRedirect(url: string, visited: string[]): Match<Route> | undefined {
    const match = this.#host.resolve(url);
    if (!match) {
      report(badArgument('redirect', 'url', url, 'the URL of a route'));
    } else if (visited.push(match.url) >= MAX_REDIRECTS) {
      const among = [...new Set(visited)].slice(-3).join(', ');
      const problem = `${MAX_REDIRECTS} redirects in a row, among ${among}`;
      report(new RangeError(`stack-view: ${problem}; look for a loop.`));
      return undefined;
    }
    return match;
  }

  #stopWaiting() {
    if (!this.#waiting) return;
    this.#waiting = undefined;
    this.#host.setPending(false);
    this.#host.schedule();
  }
}
