import { afterNextRender, type ComponentRef } from '@angular/core';
import { EXIT_MS, openOverlaysAround } from '../open-overlays.js';
import type { Outlet } from '../outlet.js';

/** The CDK does not say whose an overlay is, so one that was open as the page was left counts as its own. */
function unmountIfOverlayStays(page: Element, unmount: () => void) {
  const open = openOverlaysAround(page);
  const staysOpen = () =>
    openOverlaysAround(page).some((late) => open.some(({ overlay }) => overlay === late.overlay));
  if (open.some(({ isClosing }) => !isClosing)) unmount();
  else if (open.length) setTimeout(() => staysOpen() && unmount(), EXIT_MS);
}

/** Takes a page out of change detection while it is left, which also pauses its effects. */
export function sleepWhileLeft(
  id: number,
  outlet: Outlet<string>,
  frame: ComponentRef<unknown>,
): void {
  const { hostView, injector } = frame;
  let [wasAwake, wasInSight] = [true, true];
  const fallAsleep = () => outlet.isAwake(id) || hostView.detach();
  const unsubscribe = outlet.subscribe(() => {
    const [isAwake, isInSight] = [outlet.isAwake(id), outlet.isInSight(id)];
    // After one more check, in which its effects hear that it is left.
    if (wasAwake && !isAwake) afterNextRender(fallAsleep, { injector });
    if (isAwake && !wasAwake) {
      hostView.reattach();
      hostView.markForCheck();
    }
    if (wasInSight && !isInSight)
      unmountIfOverlayStays(outlet.handleOf(id).element!, () => void outlet.unmountLeft(id));
    [wasAwake, wasInSight] = [isAwake, isInSight];
  });
  frame.onDestroy(unsubscribe);
}
