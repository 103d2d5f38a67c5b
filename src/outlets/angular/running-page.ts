/** Tells which page's code is adding a key listener. */

import { inject, InjectionToken, type RendererFactory2 } from '@angular/core';
import { always, type Owner } from '../key-listeners.js';

export const OWNER = new InjectionToken<Owner>('stack-view page');

let running: Owner | undefined;

/** For while Angular checks a page, which runs its lifecycle hooks. */
export const setRunning = (owner: Owner | undefined): void => void (running = owner);

export function runningPage(): Owner | undefined {
  try {
    // A service of the whole app is no page's, though a page may be the first to ask for it.
    return inject(OWNER, { optional: true }) ?? always;
  } catch {
    // Nothing is being constructed.
    return running;
  }
}

/** `target`, with another method in the place of one. All others run on `target` itself. */
function overriding<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  method: Target[Name],
): Target {
  return new Proxy(target, {
    get(_target, key) {
      const value: unknown = key === name ? method : Reflect.get(target, key);
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}

/** Renderers whose listeners are `owner`'s, such as that for `(document:keydown)`, whenever they are added. */
export function renderersOf(owner: Owner, factory: RendererFactory2): RendererFactory2 {
  return overriding(factory, 'createRenderer', (host, type) => {
    const renderer = factory.createRenderer(host, type);
    return overriding(renderer, 'listen', (...args) => {
      const former = running;
      running = owner;
      try {
        return renderer.listen(...args);
      } finally {
        running = former;
      }
    });
  });
}
