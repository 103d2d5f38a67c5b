/** Next does not tell of a redirect by the server, so the outlet notes what was asked for. */

import { wrapMethod } from '../../dom/wrap-method.js';
import type { Visit } from '../pages.js';
import { appRouter } from './internals.js';

/** The path of the last link or call, until the router has arrived. Only a call's lacks the `basePath`. */
let asked: { path: string; hasBase: boolean } | undefined;

function note(href: string, hasBase: boolean) {
  const { origin, pathname } = new URL(href, location.href);
  if (origin === location.origin) asked = { path: pathname, hasBase };
}

/** Call before the app renders, since `useRouter()` gives copies of the router's methods. */
export function watchRequests(): void {
  const router = appRouter();
  if (!router || !globalThis.document) return;
  for (const name of ['push', 'replace'])
    wrapMethod(router, name, (call, args) => (note(String(args[0]), false), call(...args)));
  const onClick = (event: Event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    // Only a link that is malformed has no origin.
    if (link?.origin) note(link.href, true);
  };
  addEventListener('click', onClick, true);
}

export function forgetRequest(): void {
  asked = undefined;
}

/** The redirect, if the router has come to `url` by one. `pathname` is without the `basePath`. */
export function redirectTo(url: string, pathname: string): Visit<unknown>['redirect'] {
  if (!asked) return undefined;
  const whole = new URL(url, location.href).pathname;
  const base = asked.hasBase
    ? whole.slice(0, whole.length - pathname.replace(/^\/$/, '').length)
    : '';
  const from = asked.path.slice(base.replace(/\/$/, '').length) || '/';
  return from === pathname ? undefined : { from };
}
