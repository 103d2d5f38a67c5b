import type { PageStrings } from '../api/views.js';
import { shared } from '../dom/copies.js';
import { refreshViewsIn } from '../dom/registry.js';
import type { Plugin } from './plugin.js';

interface Installed {
  plugins: Plugin[];
  /** `StackView.strings`. Plug-ins add their texts to it. */
  texts: Partial<PageStrings>;
}

/** Shared by every bundle on the page, since only the first gets to define an element. */
const installed = shared<Installed>('installed', { plugins: [], texts: {} });

export const plugins = installed.plugins;
export const texts = installed.texts as PageStrings;

export function isInstalled(name: string): boolean {
  return plugins.some((plugin) => plugin.name === name);
}

/** Adds features, also to the views that exist. */
export function install(...added: Plugin[]): void {
  plugins.push(...added.filter(({ name }) => !isInstalled(name)));
  // Later, so that the entry can define its elements first.
  if (globalThis.document) queueMicrotask(() => refreshViewsIn(document));
}

/** The first answer that a plug-in gives. */
export function askPlugins<Answer>(ask: (plugin: Plugin) => Answer): Answer | undefined {
  for (const plugin of plugins) {
    const answer = ask(plugin);
    if (answer) return answer;
  }
  return undefined;
}
