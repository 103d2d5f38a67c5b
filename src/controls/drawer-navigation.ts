import type { View } from '../api/views.js';
import { drawers } from '../dom/drawers.js';
import { matches } from '../dom/members.js';
import { viewsIn } from '../dom/registry.js';
import { plainClickTarget, TRIGGER } from '../input/clicks.js';

const LINK = ':is(a,area)[href]:not([href="#"],[aria-expanded],[role=button])';

/** Calls `onNavigate` for the browser's Back, and for a click in `drawer` that goes somewhere outside it. */
export function listenForNavigation(
  drawer: HTMLElement,
  onNavigate: () => void,
  signal: AbortSignal,
): void {
  const onClick = (event: MouseEvent) => {
    const inside = viewsIn(drawer);
    const outside = (viewsIn(document) as View[]).filter((view) => !inside.includes(view));
    const before = outside.map((view) => view.currentItem);
    const link = plainClickTarget(event, LINK);
    // A link may take its time, through a guard or a framework's router.
    const isLeaving = link && !matches(link, TRIGGER);
    // Once every handler has had the click.
    setTimeout(() => {
      if (isLeaving || outside.some((view, index) => view.currentItem !== before[index]))
        onNavigate();
    });
  };
  drawer.addEventListener('click', onClick, { capture: true, signal });
  drawer.addEventListener('choose', onNavigate, { signal });
  addEventListener('popstate', (event) => event === drawers.routersMove || onNavigate(), {
    signal,
  });
}
