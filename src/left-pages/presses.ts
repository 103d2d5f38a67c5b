import { onItemEvent } from '../api/events.js';
import type { View } from '../api/views.js';
import { pathFrom } from '../dom/tree.js';
import { dropClick } from '../input/clicks.js';
import { onRelease } from '../input/release.js';
import type { Belongings } from './belongings.js';

/** Each press that is under way in a view, with what it began on. */
const targets = new Map<PointerEvent, Element>();

function onPress(down: PointerEvent) {
  // Of nested views, the innermost sees furthest into closed shadow roots.
  targets.set(down, down.composedPath()[0] as Element);
  const { signal } = onRelease(down, () => targets.delete(down));
  const view = down.currentTarget as View;
  // No release can reach an item once it is detached.
  const cancel = (item: Element) => {
    const target = targets.get(down);
    if (target && pathFrom(target).includes(item))
      target.dispatchEvent(new PointerEvent('pointercancel', down));
  };
  onItemEvent(view, 'removed', cancel, signal);
}

/** Sees to it that a press which began before a navigation ends where it began, with no click. */
export const presses: Belongings = {
  from: 'beneath',

  // Adding it again does nothing.
  watch: (view) => view.addEventListener('pointerdown', onPress, true),

  giveUp(item) {
    for (const [{ pointerId }, target] of targets) {
      const path = pathFrom(target);
      if (!path.includes(item)) continue;
      dropClick();
      const isCaptured = path.some((node) => (node as Element).hasPointerCapture?.(pointerId));
      try {
        if (!isCaptured) target.setPointerCapture(pointerId);
      } catch {
        // The pointer is gone, or the target is.
      }
    }
  },
};
