import { tagOf } from '../../dom/registry.js';
import type { Plugin } from '../../plugins/plugin.js';
import { isFactory, isPromise, isUrl } from '../../sources/kinds.js';
import { download, forgetDownloads, isModuleUrl } from '../../fetching/download.js';
import { importModule } from './modules.js';
import { checkUrl, originsOf } from '../../fetching/origins.js';
import { requestOf } from '../../fetching/page-request.js';

/** A page that waits for `promise`, and calls `again` for each retry. */
function pageFor(promise: unknown, again = () => promise): HTMLElement {
  const page = document.createElement('stack-page');
  const unused = [promise];
  // The page reports a failure itself, once it is connected.
  Promise.resolve(promise).catch(() => {});
  requestOf(page).importer = () => unused.pop() ?? again();
  return page;
}

function pageAt(url: string): HTMLElement {
  const page = document.createElement('stack-page');
  page.setAttribute('src', url);
  return page;
}

/** URLs and promises as sources. Each becomes a `<stack-page>`, which then loads. */
export const loading: Plugin = {
  name: 'loading',

  source(source, { method, host, again }) {
    if (isPromise(source)) return () => pageFor(source, again);
    if (again || !isUrl(source)) return undefined;
    // Resolved now: a router may have changed the address by the time the entry loads.
    const url = checkUrl(method, source, host);
    return () => pageAt(url);
  },

  properties(item, properties) {
    if (tagOf(item) !== 'stack-page') return properties;
    // A page passes them on to what it loads; `status` or `src` among them are not meant for it.
    requestOf(item).properties = properties;
    return Object.fromEntries(
      Object.entries(properties).filter(([name]) => !/^(status|view|loaded|src)$/.test(name)),
    );
  },

  forgetPreloads: forgetDownloads,

  preload(source, host) {
    if (isFactory(source)) return Promise.resolve(source({}));
    if (!isUrl(source)) return isPromise(source) ? Promise.resolve(source) : undefined;
    const url = checkUrl('preload', source, host);
    return (isModuleUrl(url) ? importModule : download)(url, originsOf(host));
  },
};
