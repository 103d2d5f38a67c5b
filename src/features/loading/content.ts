import { isSiteStack } from '../../dom/registry.js';
import { parseUrl } from '../../dom/support.js';
import type { SourceHost } from '../../plugins/plugin.js';
import { assignProperties } from '../../sources/properties.js';
import { resolveSource } from '../../sources/resolve.js';
import { stacksAround } from '../../views/nesting.js';
import { parseHtml } from '../../fetching/decode.js';
import { download, isModuleUrl } from '../../fetching/download.js';
import { LoadFailure, withTimeout } from '../../fetching/failure.js';
import { contentOf, prepare, type Content } from '../../fetching/html.js';
import { importModule } from './modules.js';
import { isAllowed, originsOf } from '../../fetching/origins.js';
import { requestOf } from '../../fetching/page-request.js';

export interface PageContent extends Content {
  /** The item that a module gave, which takes part in the lifecycle. */
  item?: HTMLElement;
}

/** Loads what `page` is to show: its `src`, or else the promise that it was made for. */
export async function loadContent(
  page: HTMLElement,
  src: string | null | undefined,
  signal: AbortSignal,
): Promise<PageContent> {
  const host: SourceHost = stacksAround(page)[0] ?? page;
  const origins = originsOf(host);
  let module: unknown;
  if (src) {
    const url = parseUrl(src, page.baseURI);
    if (!url || !isAllowed(url, origins)) throw new LoadFailure('origin', src);
    if (!isModuleUrl(url.href)) {
      const file = await download(url.href, origins, signal);
      const layoutId = page.parentNode === host && isSiteStack(host) ? host.id : undefined;
      return contentOf(prepare(await parseHtml(file), file.url), file.url, page, layoutId);
    }
    module = await importModule(url.href, origins, signal);
  } else {
    module = await withTimeout(requestOf(page).importer!());
  }
  signal.throwIfAborted();

  const exported = (module as { default?: unknown } | undefined)?.default;
  if (!exported) throw new Error('its module has no default export');
  const source = resolveSource('import', exported, host);
  const { properties = {} } = requestOf(page);
  const item = typeof source === 'function' ? source(properties) : source;
  assignProperties(item, properties);
  return { item, nodes: [item], url: src ? parseUrl(src, page.baseURI)!.href : undefined };
}
