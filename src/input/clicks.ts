import { withAttribute } from '../api/attributes.js';
import { matches } from '../dom/members.js';

export const BACK_ATTRIBUTE = 'data-stack-back';
export const TRIGGER_ATTRIBUTES = ['data-stack-push', 'data-stack-replace', BACK_ATTRIBUTE];

/** What asks a view to go somewhere when it is clicked. */
export const TRIGGER = TRIGGER_ATTRIBUTES.map(withAttribute).join();

/** The nearest element that matches `selector`, unless the click has a meaning to the browser. */
export function plainClickTarget(event: MouseEvent, selector: string): HTMLElement | undefined {
  const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const target = (event.composedPath() as HTMLElement[]).find((node) => matches(node, selector));
  const opensElsewhere = matches(target, '[download],[target]:not([target=""],[target=_self])');
  const isLink = matches(target, '[href]');
  const isBrowsers = isLink && (modified || opensElsewhere || target!.isContentEditable);
  return event.defaultPrevented || isBrowsers ? undefined : target;
}

/** Keeps the press that is under way from becoming a click. */
export function dropClick(): void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const drop = (click: MouseEvent) => {
    // One from a key or a script counts no presses.
    if (!click.detail) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    listeners.abort();
  };
  addEventListener('click', drop, options);
  addEventListener('pointerdown', () => listeners.abort(), options);
}
