import { windowOf } from '../dom/tree.js';

/** Calls `onEnd` when the pointer of `down` is released or cancelled, wherever that happens. */
export function onRelease(down: PointerEvent, onEnd: (end: PointerEvent) => void): AbortController {
  const listeners = new AbortController();
  const listener = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    listeners.abort();
    onEnd(event);
  };
  for (const type of ['pointerup', 'pointercancel'] as const) {
    windowOf(down.target).addEventListener(type, listener, {
      capture: true,
      signal: listeners.signal,
    });
  }
  return listeners;
}
