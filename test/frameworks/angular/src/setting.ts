import { effect, signal } from '@angular/core';
import {
  injectPageActive,
  injectStackPage,
  type StackPageOptions,
} from 'stack-view-element/angular';

const [, first, mode] = location.pathname.split('/');
export const shape = first;
export const base = `/${shape}/${mode}`;
export const isPlain = mode === 'plain';

export const log: string[] = [];
export const session = {
  user: 'Ada' as string | null,
  saved: 0,
  effects: 0,
  hold: true,
  isBlocking: false,
};
export const caption = signal('');

export const setPage = (options: StackPageOptions) => isPlain || injectStackPage(options);

/** Runs `start` while the page is in use, as the manual says to. */
export function whileActive(start: () => (() => void) | void) {
  const isActive = isPlain ? () => true : injectPageActive();
  effect((onCleanup) => {
    const stop = isActive() && start();
    if (stop) onCleanup(stop);
  });
}
