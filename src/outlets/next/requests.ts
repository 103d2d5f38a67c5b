/** What only Next's server knows: whether it has redirected a request, and which paths are routes. */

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

/** The app's `basePath`, from one place's whole URL and its URL as the router has it. */
function basePathOf(whole: string, own: string): string {
  const [wholePath, ownPath] = [whole, own].map((url) =>
    new URL(url, location.href).pathname.replace(/\/$/, ''),
  );
  return wholePath!.slice(0, wholePath!.length - ownPath!.length);
}

/** The redirect, if the router has come to `url` by one. `pathname` is without the `basePath`. */
export function redirectTo(url: string, pathname: string): Visit<unknown>['redirect'] {
  if (!asked) return undefined;
  const from = asked.path.slice(asked.hasBase ? basePathOf(url, pathname).length : 0) || '/';
  return from === pathname ? undefined : { from };
}

/** `current` is the router's own URL. If the server cannot be reached, the router gets to say so. */
export async function isRoute(path: string, current: string): Promise<boolean> {
  const url = basePathOf(location.href, current) + path;
  const response = await fetch(url, { method: 'HEAD' }).catch(() => undefined);
  return response?.status !== 404;
}
