import { gapsBetween, screenOf, SIDES } from '../../screen/gaps.js';

/** Keeps `dialog`, which is in the top layer, over the part of the window that `area` takes. */
export function anchorTo(dialog: HTMLElement, area: Element, signal: AbortSignal): void {
  const follow = () => {
    if (signal.aborted) return;
    const gaps = gapsBetween(area.getBoundingClientRect(), screenOf(area.ownerDocument));
    const [top, right, bottom, left] = SIDES.map((side) => `${Math.max(gaps[side], 0)}px`);
    Object.assign(dialog.style, {
      inset: `${top} ${right} ${bottom} ${left}`,
      width: `calc(100% - ${left} - ${right})`,
      height: `calc(100% - ${top} - ${bottom})`,
    });
  };
  // Later: a change of layout during a resize is reported as an error.
  const resizes = new ResizeObserver(() => requestAnimationFrame(follow));
  resizes.observe(area);
  addEventListener('resize', follow, { signal });
  signal.addEventListener('abort', () => resizes.disconnect());
  follow();
}
