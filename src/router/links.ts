import { isSameDocument } from '../dom/addresses.js';
import { parseUrl } from '../dom/support.js';
import { plainClickTarget } from '../input/clicks.js';
import type { AddressBook } from './address.js';
import type { Route, RouteTable } from './route-table.js';
import { isCatchAll, type Match } from './routes.js';

export interface LinkListener {
  /** A link to a route. The browser will not follow it. */
  route(match: Match<Route>, link: Element): void;
  /** A link to a place in the page on show, which the browser is about to follow. */
  anchor(hash: string): void;
}

/** A link that was written for hash mode would otherwise do nothing, and in silence. */
function warnOfHashLink(hash: string, addresses: AddressBook, table: RouteTable) {
  const address = hash.slice(1);
  const match = address[0] === '/' && table.match(address);
  if (!match || isCatchAll(match.route)) return;
  console.warn(
    `stack-view: in path mode, the link "${hash}" opens no route; link to "${addresses.href(address)}".`,
  );
}

export function listenForLinks(
  addresses: AddressBook,
  table: RouteTable,
  listener: LinkListener,
  signal: AbortSignal,
): void {
  const onClick = (event: MouseEvent) => {
    const link = plainClickTarget(event, 'a[href],area[href]') as HTMLAnchorElement | undefined;
    const url = link && parseUrl(link.href);
    if (!url) return;
    const isHashRoute = !addresses.isPathMode && url.hash[1] === '/';
    const isAnchor = url.hash && !isHashRoute && isSameDocument(url);
    if (isAnchor) warnOfHashLink(url.hash, addresses, table);
    // Firefox would follow the anchor that it is at by wiping the entry's state, and say nothing.
    if (isAnchor && url.hash !== location.hash) return listener.anchor(url.hash);
    const match = table.match(addresses.read(url.href), addresses.fragment(url.href));
    // `*` would also catch links to files and to other apps on the server.
    if (!match || (isCatchAll(match.route) && !isHashRoute)) return;
    event.preventDefault();
    listener.route(match, link);
  };
  // On the window, so that `data-stack-push` and the app's own handlers come first.
  addEventListener('click', onClick, { signal });
}
