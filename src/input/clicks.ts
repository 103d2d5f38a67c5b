import { matches } from '../dom/members.js';

/** The nearest element that matches `selector`, unless the click has a meaning to the browser. */
export function plainClickTarget(event: MouseEvent, selector: string): HTMLElement | undefined {
  const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const target = (event.composedPath() as HTMLElement[]).find((node) => matches(node, selector));
  const opensElsewhere = matches(target, '[download],[target]:not([target=""],[target=_self])');
  const isLink = matches(target, '[href]');
  return event.defaultPrevented || (isLink && (modified || opensElsewhere)) ? undefined : target;
}
