import { TITLE_ATTRIBUTE, titleOf } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { badCall } from '../checks/errors.js';
import { animateDocuments } from '../documents/documents.js';
import { linksOf, refreshViewsIn } from '../dom/registry.js';
import type { RouterParts, RouterSettings, Site } from '../router/parts.js';
import { isStack } from '../views/nesting.js';
import { Departures } from './departures.js';
import { shareScrollRestoration } from './scroll-restoration.js';
import { FIRST_STEP_ID, SiteStore } from './site-store.js';
import { SiteTable } from './site-table.js';
import { wayOutOf } from './way-out.js';

/** Gives the stack its way back from the first page, and tells the controls when that changes. */
function offerWayOut(parts: RouterParts, store: SiteStore, departures: Departures) {
  const { root, signal } = parts;
  const refresh = () => refreshViewsIn(root);
  linksOf(root).wayOut = wayOutOf(parts, store, departures);
  refresh();
  addEventListener('popstate', refresh, { signal });
  // A page that is prerendered has no history until it is shown.
  document.addEventListener('prerenderingchange', refresh, { signal });
  signal.addEventListener('abort', () => {
    delete linksOf(root).wayOut;
    refresh();
  });
}

function giveTitle(stack: Stack) {
  const page = stack.get(0);
  if (page && !titleOf(page)) page.setAttribute(TITLE_ATTRIBUTE, document.title);
}

/** The browser navigates between the server's pages, and the router keeps what is pushed over one. */
export function createSite({ root, addresses, endings, readRoutes, signal }: RouterSettings): Site {
  if (!isStack(root)) {
    const problem = 'mode="site" has no stack to follow';
    throw badCall('stack-router', problem, 'give "for" the id of a <stack-view>');
  }
  const departures = new Departures(signal);
  const store = new SiteStore(addresses.read(), departures, endings);
  return {
    store,
    firstId: FIRST_STEP_ID,
    table: new SiteTable(readRoutes, addresses, root, store.served),
    start(parts) {
      store.onStranded = () => {
        parts.hold();
        location.reload();
      };
      giveTitle(root);
      offerWayOut(parts, store, departures);
      animateDocuments();
    },
    update: shareScrollRestoration(store),
  };
}
