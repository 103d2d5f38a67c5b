import type { Stack } from '../api/views.js';
import { badCall, report } from '../checks/errors.js';
import { idOf } from '../dom/members.js';
import { whenRendered } from '../dom/ready.js';
import { isElement, pathFrom } from '../dom/tree.js';
import { pushFrom } from '../input/push-from.js';
import { isStack } from '../views/nesting.js';
import { keep } from './read-views.js';
import { amend } from './records.js';
import { addMost, restoreSteps } from './restore-steps.js';
import type { Route } from './route-table.js';
import { isSamePath, type Match } from './routes.js';
import { newStep, type Step } from './state.js';
import { hasStack, showStack, unknownStack } from './tabs.js';
import { stepShowing, type RouteTarget, type Target } from './targets.js';
import type { RouterParts } from './parts.js';

/**
 * Brings the views to `target`. Unless a guard or a page makes it wait, it is done on return.
 * `onOpened` is called once the target has had its chance to put a page on show.
 */
export function writeViews(
  parts: RouterParts,
  target: Target,
  signal: AbortSignal,
  onOpened?: () => void,
): Promise<void> | undefined {
  // What follows may unload a tab.
  keep(parts.read(), parts.records);
  if (target.kind === 'deep-link') return openDeepLink(parts, target, signal, onOpened);
  try {
    if ('steps' in target) return restoreSteps(parts, target, signal);
    push(parts, target, signal);
  } finally {
    onOpened?.();
  }
}

/** Makes the views hold `steps` at once, with no `beforenavigate`. */
export function restoreUnasked(parts: RouterParts, steps: Step[], signal: AbortSignal): void {
  const target: Target = { kind: 'history', steps, creates: [], isImmediate: true };
  writeViews(parts, target, signal)?.catch(report);
}

function push(parts: RouterParts, target: RouteTarget, signal: AbortSignal) {
  const match = target.chain.at(-1)!;
  const former = parts.read().views.findLast(isStack);
  const stack = showStackFor(parts, match, !target.isImmediate);
  if (!stack) return;
  const hasMoved = !!match.route.stack && stack !== former;
  // A page in another tab, such as a sign-in, cannot be replaced, but it can go.
  const isLeftBehind = target.replace && hasMoved && former?.isConnected;
  if (isLeftBehind && !pathFrom(stack).includes(former) && former.depth > 1)
    former.pop('immediate');
  const { tabToFill, steps } = parts.read();
  if (tabToFill) restoreUnasked(parts, steps, signal);
  if (stepShowing(parts.read(), match)) return;

  const operation = target.isImmediate || hasMoved ? 'immediate' : undefined;
  // A tab that has just been loaded may have come with its first page.
  const items = descriptorsFor(parts, stack.depth ? [match] : target.chain);
  // An element can be in the stack only once, so going to it again goes back to it.
  const existing = stack.entries.find(
    ({ item, source }) =>
      item &&
      parts.table.isPageOf(match.route, item) &&
      (isElement(source) || source === `#${idOf(item)}`),
  )?.item;
  if (existing) stack.replace(existing, items, operation ?? 'pop');
  else if (target.replace && !hasMoved) stack.replace(stack.currentItem, items, operation);
  else pushFrom(target.origin, stack, items, operation);
}

async function openDeepLink(
  parts: RouterParts,
  { chain }: RouteTarget,
  signal: AbortSignal,
  onOpened?: () => void,
) {
  const { root } = parts;
  let stack: Stack | undefined;
  for (const rest = [...chain]; rest.length && !signal.aborted;) {
    const id = rest[0]!.route.stack;
    const end = rest.findIndex(({ route }) => route.stack && route.stack !== id);
    const run = rest.splice(0, end < 0 ? rest.length : end);
    // The stack may be in a page that is still loading.
    const around = (stack ?? root).currentItem;
    if (id && around && !hasStack(root, id)) {
      const release = parts.hold(signal);
      await whenRendered(around);
      release();
    }
    stack = signal.aborted ? undefined : showStackFor(parts, run[0]!, false);
    if (!stack) break;
    fill(parts, stack, run);
  }
  if (!signal.aborted) onOpened?.();
}

/** Makes `stack` hold `run`. Its own first page stays if it is the first of them, or their root. */
function fill(parts: RouterParts, stack: Stack, run: Match<Route>[]) {
  const { url, route, fragment } = run[0]!;
  const own = parts.read().pages.find((page) => page.view === stack && page.backIndex < 0);
  const isFirst = own?.step.url === url;
  const isRoot = !route.stack && (own?.step.url ?? '/') === '/' && !isSamePath(url, '/');
  const keepsOwn = !!stack.depth && (isFirst || isRoot);
  if (keepsOwn) stack.popToIndex(0, 'immediate');
  if (isFirst && run.length === 1) {
    amend(own.record, { fragment });
    parts.scroll.expect(own.record.step);
  }
  addMost(stack, descriptorsFor(parts, run.slice(Number(isFirst))), !keepsOwn, 'immediate');
}

/** The stack that a route opens in: the one that it names, or else the outermost on show. */
function showStackFor(parts: RouterParts, { route }: Match<Route>, animate: boolean) {
  const { root } = parts;
  if (route.stack) {
    if (hasStack(root, route.stack)) return showStack(root, route.stack, animate);
    return void report(unknownStack(route));
  }
  const stack = parts.read().views.find(isStack);
  const problem = `the route "${route.path}" has no stack to open in`;
  if (!stack) report(badCall('stack-router', problem, 'give it a "stack"'));
  return stack;
}

function descriptorsFor({ records, table, scroll }: RouterParts, matches: Match<Route>[]) {
  return matches.map(({ url, fragment }) => {
    const step = newStep({ url, fragment });
    scroll.expect(step);
    return records.expect(table.toDescriptor(step)!, step);
  });
}
