import type { Stack } from '../../api/views.js';
import { isPresented, isSplit, linksOf } from '../../dom/registry.js';
import type { Direction } from '../../input/direction.js';
import { fromLeadingEdge, trackDrags } from '../../input/drags.js';
import { hasOwnDrag } from '../../input/own-drags.js';
import type { HeldTransition } from '../../transitions/hold.js';
import { isRtl } from '../../transitions/settings.js';
import { backTarget, isStack, itemsAround } from '../../views/nesting.js';
import { swipeEdgeOf } from './swipe-edge.js';

/** Lets a drag from the leading edge of `stack` scrub the pop that `back()` would play. */
export function enableSwipeBack(
  stack: Stack,
  holdPop: (target: Stack) => HeldTransition | undefined,
  signal: AbortSignal,
): void {
  trackDrags(stack, signal, (down) => {
    const target = backTarget(stack);
    // A swipe or switch view that has a step to go back is not to be popped with its page.
    if (!isStack(target)) return;
    const page = target.currentItem!;
    if (isPresented(page) && !linksOf(page).slidesOut) return;
    const rtl = isRtl(stack);
    const direction: Direction = [rtl ? -1 : 1, 0];
    // The page's edge may lie elsewhere than the stack's: beside a list, in a sheet, or at the window's.
    const isInset = isSplit(target) || itemsAround(page, stack).some(isPresented);
    const box = (isInset ? page : stack).getBoundingClientRect();
    const fromEdge = fromLeadingEdge(down, box, rtl);
    if (
      fromEdge > swipeEdgeOf(page, stack, box.width) ||
      (isInset && fromEdge < 0) ||
      hasOwnDrag(down, stack, direction)
    )
      return;

    let held: HeldTransition | undefined;
    return {
      direction,
      length: isInset ? box.width : target.clientWidth,
      begin: () => !!(held = holdPop(target)),
      follow: (progress) => held!.seek(progress),
      // Unless the pop takes over at once, the page comes back, so that a guard can use it.
      release: ({ isCompleted }) => held!.release() && isCompleted && void target.back(),
    };
  });
}
