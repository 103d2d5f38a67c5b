import { afterTwoFrames } from '../dom/ready.js';
import type { Site } from '../router/parts.js';
import { scrollsDocument } from '../router/scroll-keeper.js';
import type { SiteStore } from './site-store.js';

/** Leaves it to the browser to restore the document's offset, except while a page covers the server's. */
export function shareScrollRestoration(store: SiteStore): Site['update'] {
  let sitesOwn: ScrollRestoration | undefined;
  let isCovered = false;

  function giveBack() {
    if (isCovered || !sitesOwn || !store.isUnwritten) return;
    history.scrollRestoration = sitesOwn;
    sitesOwn = undefined;
  }

  return (views, steps) => {
    isCovered = steps.slice(1).some(({ joins, present }) => !joins && !present);
    if (isCovered && scrollsDocument(views)) {
      sitesOwn ??= store.isUnwritten ? history.scrollRestoration : 'auto';
      history.scrollRestoration = 'manual';
    } else if (sitesOwn) {
      // Once the traversal that led here can no longer scroll.
      void afterTwoFrames().then(giveBack);
    }
  };
}
