import type { Descriptor } from '../api/sources.js';
import type { Stack } from '../api/views.js';
import { badCall, report } from '../checks/errors.js';
import { idOf } from '../dom/members.js';
import { whenRendered } from '../dom/ready.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { isStack } from '../views/nesting.js';
import { pushFrom } from '../views/presentation.js';
import { addMost } from './converge.js';
import type { Attempt } from './navigations.js';
import type { Route, RouteTable } from './route-table.js';
import { isSameAddress, isSamePath, type Match } from './routes.js';
import type { ScrollKeeper } from './scroll-keeper.js';
import { newStep, type Step } from './state.js';
import { hasStack, isEmptyStack, showStack } from './tabs.js';
import type { Trail } from './trail.js';

export interface OpenOptions {
  replace?: boolean;
  /** With its `#`. */
  fragment?: string;
  isImmediate?: boolean;
  /** The link or form that asks for the page. */
  origin?: Element;
}

export interface OpenerParts {
  trail: Trail;
  table: RouteTable;
  scroll: Pick<ScrollKeeper, 'expect'>;
  /** Creates what waits in the tab on show. */
  releaseWaiting(signal: AbortSignal): void;
  /** Leaves history alone until the result is called. */
  hold(signal: AbortSignal): () => void;
}

export function unknownStack({ path, stack }: Route): TypeError {
  const problem = `the route "${path}" has stack="${stack}", which matches nothing`;
  return badCall('stack-router', problem, "give the id of a <stack-view> in the router's view");
}

/** Puts routes' pages into their stacks. */
export class Opener {
  readonly #parts: OpenerParts;

  constructor(parts: OpenerParts) {
    this.#parts = parts;
  }

  /** The step of the page that `match` would go on top of, if that is its page already. */
  stepShowing(match: Match<Route>): Step | undefined {
    const { waypoints, views } = this.#parts.trail.read();
    const { stack: id } = match.route;
    const stack = views.find((view) => isStack(view) && (!id || view.id === id));
    const top = stack && waypoints.findLast(({ view }) => view === stack);
    return top?.isShown && isSameAddress(top.step.url, match.url) ? top.step : undefined;
  }

  /** One route's page on top. A tab that is still empty gets the route's parents beneath it. */
  onTop(match: Match<Route>, options: OpenOptions = {}): Attempt {
    const { trail, table } = this.#parts;
    const { stack: id } = match.route;
    const isOurs = (other?: Match<Route>): other is Match<Route> => other?.route.stack === id;
    const held = [...trail.waiting.values()].flat().map(({ url }) => table.match(url));
    const waiting = id ? held.filter(isOurs) : [];
    const needsParents = id && !waiting.length && isEmptyStack(trail.root, id);
    const chain = needsParents ? table.withParents(match).filter(isOurs) : [match];
    return {
      creates: [...waiting.filter(({ url }) => url !== match.url), ...chain],
      redirect: (target) => this.onTop(target, { ...options, fragment: target.fragment }),
      go: (signal) => {
        const former = trail.read().views.findLast(isStack);
        const stack = this.#showStackFor(match, !options.isImmediate);
        if (!stack) return;
        const hasMoved = !!id && stack !== former;
        // A page in another tab, such as a sign-in, cannot be replaced, but it can go.
        const isLeftBehind = options.replace && hasMoved && former?.isConnected;
        if (isLeftBehind && !pathFrom(stack).includes(former) && former.depth > 1)
          former.pop('immediate');
        this.#parts.releaseWaiting(signal);
        const replace = options.replace && !hasMoved;
        this.#push(stack, chain, {
          ...options,
          replace,
          isImmediate: options.isImmediate || hasMoved,
        });
      },
    };
  }

  /** The page over its unloaded parents, in place of what the stacks hold. */
  asDeepLink(match: Match<Route>, onEnd: () => void): Attempt {
    const { trail, table } = this.#parts;
    const chain = table.withParents(match);
    const open = async (signal: AbortSignal) => {
      let stack: Stack | undefined;
      for (let start = 0; start < chain.length && !signal.aborted;) {
        const first = chain[start]!;
        const id = first.route.stack;
        const length = chain
          .slice(start)
          .findIndex(({ route }) => route.stack && route.stack !== id);
        const run = chain.slice(start, (start += length < 0 ? Infinity : length));
        // The stack may be in a page that is still loading.
        const around = (stack ?? trail.root).currentItem;
        if (id && around && !hasStack(trail.root, id)) {
          const release = this.#parts.hold(signal);
          await whenRendered(around);
          release();
        }
        stack = signal.aborted ? undefined : this.#showStackFor(first, false);
        if (!stack) break;
        this.#fill(stack, run, match);
      }
      if (!signal.aborted) onEnd();
    };
    return { creates: chain, redirect: (target) => this.asDeepLink(target, onEnd), go: open };
  }

  /** The stack that a route opens in: the one that it names, or else the outermost on show. */
  #showStackFor({ route }: Match<Route>, animate: boolean): Stack | undefined {
    const { trail } = this.#parts;
    if (route.stack) {
      if (hasStack(trail.root, route.stack)) return showStack(trail.root, route.stack, animate);
      return void report(unknownStack(route));
    }
    const stack = trail.read().views.find(isStack);
    const problem = `the route "${route.path}" has no stack to open in`;
    if (!stack) report(badCall('stack-router', problem, 'give it a "stack"'));
    return stack;
  }

  #descriptorsFor(chain: Match<Route>[], fragment?: string): Descriptor[] {
    const { trail, table, scroll } = this.#parts;
    return chain.map((match) => {
      const step = newStep({
        url: match.url,
        fragment: (match === chain.at(-1) && fragment) || undefined,
      });
      scroll.expect(step);
      return trail.expect(table.toDescriptor(step)!, step);
    });
  }

  #push(
    stack: Stack,
    chain: Match<Route>[],
    { replace, fragment, isImmediate, origin }: OpenOptions,
  ) {
    const { table } = this.#parts;
    const match = chain.at(-1)!;
    if (this.stepShowing(match)) return;
    const operation = isImmediate ? 'immediate' : undefined;
    // A tab that has just been loaded may have come with its first page.
    const items = this.#descriptorsFor(stack.depth ? [match] : chain, fragment);
    // An element can be in the stack only once, so going to it again goes back to it.
    const existing = stack.entries.find(
      ({ item, source }) =>
        item &&
        table.isPageOf(match.route, item) &&
        (isElement(source) || source === `#${idOf(item)}`),
    )?.item;
    if (existing) stack.replace(existing, items, operation ?? 'pop');
    else if (replace) stack.replace(stack.currentItem, items, operation);
    else pushFrom(origin, stack, items, operation);
  }

  /** Makes `stack` hold `run`. Its own first page stays if it is the first of them, or their root. */
  #fill(stack: Stack, run: Match<Route>[], { url, fragment }: Match<Route>) {
    const { trail, scroll } = this.#parts;
    const own = trail
      .read()
      .waypoints.find(({ view, backIndex }) => view === stack && backIndex < 0)?.step;
    const ownFragment = run.at(-1)!.url === url ? fragment : undefined;
    const isFirst = own?.url === run[0]!.url;
    const isRoot =
      !run[0]!.route.stack && (own?.url ?? '/') === '/' && !isSamePath(run[0]!.url, '/');
    const keepsOwn = !!stack.depth && (isFirst || isRoot);
    if (keepsOwn) stack.popToIndex(0, 'immediate');
    if (isFirst && run.length === 1) scroll.expect(Object.assign(own, { fragment: ownFragment }));
    addMost(
      stack,
      this.#descriptorsFor(run.slice(Number(isFirst)), ownFragment),
      !keepsOwn,
      'immediate',
    );
  }
}
