/** How a feature hears of the toolbars, tabs and drawers, as `Plugin.connect` tells it of views. */

import { shared } from '../dom/copies.js';

type Watcher = (control: HTMLElement, connection: AbortSignal) => void;

const { connected, watchers } = shared('controls', {
  connected: new Map<HTMLElement, AbortSignal>(),
  watchers: [] as Watcher[],
});

export function announceControl(control: HTMLElement, connection: AbortSignal): void {
  connected.set(control, connection);
  connection.addEventListener('abort', () => connected.delete(control));
  for (const watcher of watchers) watcher(control, connection);
}

/** Calls `watcher` for each control that is connected, now or later. */
export function watchControls(watcher: Watcher): void {
  watchers.push(watcher);
  for (const [control, connection] of connected) watcher(control, connection);
}
