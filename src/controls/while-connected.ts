import type { ReactiveElement } from 'lit';

/** Calls `start` each time that `host` is connected, with a signal for when it no longer is. */
export function whileConnected(host: ReactiveElement, start: (signal: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  host.addController({
    hostConnected: () => start((connection = new AbortController()).signal),
    hostDisconnected: () => connection?.abort(),
  });
}
