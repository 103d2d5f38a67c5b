import { download } from '../../fetching/download.js';
import { withTimeout } from '../../fetching/failure.js';
import { isRemapped } from './import-map.js';

const imported = new Map<string, unknown>();
const failures = new Map<string, number>();

/** `import()` follows any redirect and hides why it failed, so the file is fetched first. */
export async function importModule(
  address: string,
  origins: readonly string[],
  signal?: AbortSignal,
): Promise<unknown> {
  if (!imported.has(address)) {
    // Where the app's own import map leads is the app's choice.
    const { url } = isRemapped(address)
      ? { url: address }
      : await download(address, origins, signal);
    const failed = failures.get(url) ?? 0;
    // Browsers remember a failed import by its address, fragment included.
    const specifier = failed ? `${url}#${failed}` : url;
    try {
      const module: Promise<unknown> = import(
        /* @vite-ignore */ /* webpackIgnore: true */ specifier
      );
      imported.set(address, await withTimeout(module));
    } catch (error) {
      failures.set(url, failed + 1);
      throw error;
    }
  }
  return imported.get(address);
}
