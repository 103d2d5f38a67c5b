interface CloseWatcher {
  onclose: (() => void) | null;
  destroy(): void;
}
declare const CloseWatcher: (new () => CloseWatcher) | undefined;

export const hasCloseWatcher = (): boolean => typeof CloseWatcher !== 'undefined';

/** Tells of each close request, such as Android's Back, where the browser reports them. */
export function watchForClose(onClose: () => unknown, signal: AbortSignal): void {
  if (!hasCloseWatcher() || signal.aborted) return;
  let watcher: CloseWatcher;
  const renew = () => {
    watcher = new CloseWatcher!();
    watcher.onclose = () => {
      // First, so that a guard's own dialog is the newer.
      renew();
      onClose();
    };
  };
  renew();
  signal.addEventListener('abort', () => watcher.destroy());
}
