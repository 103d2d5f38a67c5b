import type { Stack } from '../../api/views.js';
import { scrollOf } from '../../display/page-scroll.js';
import { scrollTo } from '../../dom/members.js';
import { isSplit } from '../../dom/registry.js';
import { scrollerAround, topInScroller } from '../../dom/scrollers.js';
import { isElement } from '../../dom/tree.js';
import { pageOf } from '../../views/presentation.js';

/** While the stack is split. A `<stack-page>` scrolls its body. */
function ownScrollerOf(list: HTMLElement): Element {
  const { scroller } = list as { scroller?: Node };
  return isElement(scroller) ? scroller : list;
}

/**
 * Runs a change between split and not. Under `flow`, the list scrolls by itself only while the stack
 * is split, so its offset passes to or from what scrolls around the stack.
 */
export function keepListScroll(stack: Stack, change: () => void): void {
  const list = stack.get(0);
  if (!stack.flow || !list) return change();
  const outer = scrollerAround(stack);
  const isCurrent = pageOf(stack) === list;
  const setOuterOffset = (top: number) => {
    if (isCurrent) scrollTo(outer, { top, behavior: 'instant' });
    else scrollOf(list).outerOffset = top;
  };
  const start = outer.scrollTop + topInScroller(stack, outer);
  const outerOffset = isCurrent ? outer.scrollTop : (scrollOf(list).outerOffset ?? 0);
  const ownOffset = ownScrollerOf(list).scrollTop;
  change();
  if (isSplit(stack)) {
    scrollTo(ownScrollerOf(list), { top: outerOffset - start, behavior: 'instant' });
    setOuterOffset(Math.min(outerOffset, start));
  } else if (ownOffset) {
    setOuterOffset(start + ownOffset);
  }
}
